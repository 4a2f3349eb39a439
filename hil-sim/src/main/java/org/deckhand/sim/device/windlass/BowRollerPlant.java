package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.BowRollerPhase;
import org.deckhand.controller.device.windlass.BowRollerSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Deck;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.plant.Berth;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.Tour;
import org.deckhand.sim.plant.World;

/** A simulated bow roller or plain windlass: its machine, tied to the wires, the weather and the rules. */
public final class BowRollerPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(BowRollerSpec.TYPE, BowRollerPlant::new);

    private static final double DEMO_DEPTH_M = 8;

    /** For S4, a command may take this long at the arm, and move chain at this share of the free speed. */
    private static final double AT_THE_ARM_S = 420;

    private static final double SLOWEST = 0.25;

    private final BowRollerSpec spec;
    private final World world;
    private final Machine machine;
    private final Integrator integrator;
    private final Wires wires;
    private final AnchorRules rules;
    private final Breakdowns breakdowns;
    private final Skipper skipper;

    private BowRollerPlant(Berth berth) {
        spec = (BowRollerSpec) berth.spec();
        world = berth.world();
        machine = new Machine(spec, () -> berth.vary(1));
        integrator = berth.integrator(machine, Machine.SIZE);
        wires = new Wires(berth, spec, machine);
        rules = new AnchorRules(berth, spec, machine, wires);
        breakdowns = new Breakdowns(berth, spec, machine, wires);

        skipper = new Skipper(berth, spec, machine);
        berth.waive(Waivers.of(spec, berth));
        publishTruth(berth);
        world.depthM.onSet(now -> lieAtAnchor());
        world.windKn.onSet(now -> lieAtAnchor());
        lieAtAnchor();
    }

    private void publishTruth(Berth berth) {
        SwingingArm arm = machine.arm;
        if (arm != null) {
            berth.truth("arm_deg", () -> arm.crankDeg(machine.state[Machine.OPENED_RAD]));
            berth.truth("arm_rad_s", () -> arm.arm.sense() * machine.state[Machine.ARM_RAD_S]);
        }
        berth.truth("rode_m", machine::rodeM);
        berth.truth("slack_m", machine::slackM);
        berth.truth("tension_n", machine::tensionN);
        berth.truth("chain_m_s", () -> machine.state[Machine.MOTOR_M_S]);
        berth.truth("motor_c", () -> machine.drivetrain.motorC);
    }

    private void lieAtAnchor() {
        machine.rode.lieIn(world.depthM.value(), world.windKn.value() * Units.KNOT);
    }

    @Override
    public void step(double stepS) {
        Drivetrain drivetrain = machine.drivetrain;
        drivetrain.energise(wires.up.on(), wires.down.on(), wires.slow.on(), stepS);
        machine.setStopper(wires.stopper.made());
        machine.rode.snag(breakdowns.foulGround(), machine.rodeM());
        machine.advance(integrator, stepS);
        double currentA = drivetrain.currentA(machine.state[Machine.MOTOR_M_S]);
        drivetrain.warm(currentA, world.airC.value(), stepS);
        wires.sense(currentA);
        rules.check(stepS);
    }

    @Override
    public boolean isTruly(String state) {
        return state.equals(DrivenDevice.STOWED) ? rules.stowed() : rules.deployed();
    }

    @Override
    public boolean isDriven() {
        return wires.up.isCommanded() || wires.down.isCommanded();
    }

    @Override
    public int hands() {
        return wires.hands();
    }

    @Override
    public Goal goalOf(Command command) {
        double withinS = AT_THE_ARM_S
                + spec.chain().lengthM() / (SLOWEST * spec.windlass().freeSpeedMS());
        Goal goal = switch (command.action()) {
            case BowRollerSpec.DEPLOY -> new Goal(DrivenDevice.DEPLOYED, withinS);
            case BowRollerSpec.RETRACT -> new Goal(DrivenDevice.STOWED, withinS);
            case BowRollerSpec.OPEN -> new Goal(BowRollerPhase.SEATED.state(), withinS);
            default -> new Goal(null, 0.5 + 1e-6);
        };
        rules.timeTheArm(goal.state() != null);
        return goal;
    }

    @Override
    public void show(Tour tour) {
        tour.set(world.depthM.name(), DEMO_DEPTH_M);
        tour.say("Anchoring in " + Numbers.plain(DEMO_DEPTH_M) + " m of water, at a scope of "
                + Numbers.plain(spec.limits().scope()) + ".");
        tour.carryOut(Command.of(BowRollerSpec.DEPLOY));
        tour.say("Brought up, with " + Numbers.fixed(tour.reading(BowRollerSpec.RODE_M), 1) + " m of chain out.");
        tour.pause(2);
        tour.say("Weighing anchor.");
        tour.carryOut(Command.of(BowRollerSpec.RETRACT));
    }

    @Override
    public void setScene(Deck deck) {
        skipper.setScene(deck);
    }

    @Override
    public void move(Deck deck) {
        skipper.move(deck);
    }
}
