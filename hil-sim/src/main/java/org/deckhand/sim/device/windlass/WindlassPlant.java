package org.deckhand.sim.device.windlass;

import java.util.Set;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.windlass.WindlassPhase;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.plant.DemoScript;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.World;
import org.jspecify.annotations.Nullable;

/** A simulated bow roller or plain windlass: its machine, tied to the wires, the weather and the rules. */
public final class WindlassPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(WindlassSpec.TYPE, WindlassPlant::new, WindlassDrill::new);

    public static final PlantKind ORDINARY =
            new PlantKind(WindlassSpec.ORDINARY, WindlassPlant::new, WindlassDrill::new);

    private static final double DEMO_DEPTH_M = 8;

    private static final double JOG_S = 0.5;

    /** A jog may wait this long for a relay that has in truth never opened. */
    private static final double PICK_UP_S = 0.1;

    /** These say that a movement has ended where the sensors cannot vouch for its goal. */
    private static final Set<String> DOUBTFUL_ENDS = Set.of("count-uncertain", "not-confirmed");

    private final PlantContext context;
    private final WindlassSpec spec;
    private final World world;
    private final WindlassDynamics machine;
    private final Integrator integrator;
    private final WindlassWires wires;
    private final WindlassRules rules;
    private final HandRules handRules;
    private final CommandRules commandRules;
    private final DutyRules dutyRules;

    /** Null for a bow roller that has no controls but Deckhand's. */
    private final @Nullable CountRule count;

    private final @Nullable OwnControlRules ownRules;

    private final WindlassFaults faults;
    private final Anchorage anchorage;
    private final WatchRules watchRules;
    private final WindlassOperator operator;

    /** Nothing but the gypsy shows where the anchor is. */
    private final boolean blind;

    private @Nullable Device controller;

    /** The flag by which the controller tells the crew that its count is uncertain. */
    private @Nullable Readout uncertain;

    /** The controller had a movement in hand at the last look, and has been running since. */
    private boolean busy;

    private WindlassPlant(PlantContext context) {
        this.context = context;
        spec = (WindlassSpec) context.spec();
        world = context.world();
        machine = new WindlassDynamics(spec, () -> context.vary(1));
        integrator = context.integrator(machine, WindlassDynamics.SIZE);
        wires = new WindlassWires(context, spec, machine);
        rules = new WindlassRules(context, spec, machine, wires);
        handRules = new HandRules(context, spec, machine, wires);
        commandRules = new CommandRules(context, spec, machine, wires);
        dutyRules = new DutyRules(context, spec, machine, wires);
        count = spec.mayGoWithout() || spec.fitting().ownControls()
                ? new CountRule(context, spec, machine, wires)
                : null;
        ownRules = spec.fitting().ownControls() ? new OwnControlRules(context, wires) : null;
        WindlassWaivers.offerAll(context, machine, rules, commandRules);
        faults = new WindlassFaults(context, spec, machine, wires);

        WindlassTolerances.offer(context, machine, wires);
        context.setting("motoring", 0, 0, 1).onSet(share -> machine.rode.boat.motoring = share);
        anchorage = new Anchorage(context, machine, spec.windage().areaM2());
        watchRules = new WatchRules(context, spec, machine, anchorage);
        operator = new WindlassOperator(context, spec, machine, wires.crew.takesSwitches);
        blind = spec.swing().isEmpty() && !context.isFitted(WindlassSignals.ANCHOR_HOME);

        publishTruth(context);
        world.onChange(this::lieAtAnchor);
        lieAtAnchor();
    }

    private void publishTruth(PlantContext context) {
        SwingingArm arm = machine.arm;
        if (arm != null) {
            context.truth("arm_deg", () -> arm.crankDeg(machine.state[WindlassDynamics.OPENED_RAD]));
            context.truth("arm_rad_s", () -> arm.arm.sense() * machine.state[WindlassDynamics.ARM_RAD_S]);
        }
        context.truth("rode_m", machine::rodeM);
        context.truth("slack_m", machine::slackM);
        context.truth("tension_n", machine::tensionN);
        context.truth("chain_m_s", () -> machine.state[WindlassDynamics.MOTOR_M_S]);
        context.truth("motor_c", () -> machine.drivetrain.motorC);
    }

    private void lieAtAnchor() {
        machine.rode.lieIn(world.depthNowM());
        machine.rode.boat.feel(world);
    }

    @Override
    public void step(double stepS) {
        Drivetrain drivetrain = machine.drivetrain;
        wires.crew.step();
        drivetrain.energise(wires.crew.coil(true), wires.crew.coil(false), wires.slow.on(), stepS);
        machine.setStopper(wires.stopper.made());
        machine.restless = world.restless();
        machine.rode.heave(world.heaveM(), machine.rodeM());
        machine.rode.snag(faults.foulGround(), machine.rodeM());
        machine.advance(integrator, stepS);
        double currentA = drivetrain.currentA(machine.state[WindlassDynamics.MOTOR_M_S]);
        drivetrain.warm(currentA, world.airC.value(), stepS);
        wires.sense(currentA);
        rules.check(countUncertain(), stepS);
        handRules.check(stepS);
        dutyRules.check(busy, stepS);
        if (count != null) {
            count.check(stepS);
        }
        if (anchorage.step()) {
            watchRules.check(countUncertain());
        }
        if (busy) {
            commandRules.busy(countUncertain(), stepS);
        } else {
            commandRules.idle();
        }
        busy = false;
    }

    private boolean countUncertain() {
        return uncertain != null && uncertain.value() > 0;
    }

    @Override
    public void watch(Device device) {
        watchRules.attend(device, device != controller);
        if (device != controller) {
            controller = device;

            rules.attended();
            uncertain = CrewView.reading(device, "rode_uncertain").orElse(null);
        }
        busy = device.busy();
        if (busy) {
            rules.attended();
        } else {
            rules.load.idle();
        }
        handRules.hear(device);
        if (count != null) {
            count.hear(device);
        }
        if (ownRules != null) {
            ownRules.check(device);
        }
    }

    @Override
    public void heard(Command command, boolean accepted) {
        if (accepted) {
            watchRules.heard(command);
            rules.attended();
        }
        if (accepted && command.is(WindlassSpec.SET_RODE)) {
            commandRules.countGiven();
            dutyRules.countGiven(command.argument(WindlassSpec.RODE_M, 0));
            if (count != null) {
                count.given();
            }
        }
    }

    @Override
    public boolean hindered() {
        return commandRules.hindered(blind, countUncertain()) || rules.leftAmiss();
    }

    @Override
    public double earnedS() {
        return commandRules.earnedS();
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
    public boolean runsAway() {
        double fed = machine.drivetrain.fed();
        return fed * machine.state[WindlassDynamics.MOTOR_M_S] > 0
                && !(fed > 0 ? wires.down : wires.up).isCommanded()
                && !wires.crew.holds(fed < 0);
    }

    @Override
    public boolean workedDirectly() {
        return wires.crew.working();
    }

    @Override
    public int hands() {
        return (wires.switchUp.pressed() ? 1 : 0) | (wires.switchDown.pressed() ? 2 : 0);
    }

    @Override
    public double longestPressS() {
        return longestPressS(spec);
    }

    static double longestPressS(WindlassSpec spec) {
        return 60
                + spec.chain().lengthM()
                        / ((spec.drive().learns() ? 0.25 : 0.5)
                                * spec.windlass().freeSpeedMS());
    }

    @Override
    public void waive(CommonChecks checks) {
        if (count != null) {
            new OrdinaryWaivers(context, machine, rules, count).offer(checks);
        }
        new WeldWaivers(context, machine, rules).forRunaway(checks.runaway());
        if (blind) {
            new UnseenWaivers(context, machine, rules).forUnwatchedAnchor(checks.truthful());
        }
    }

    @Override
    public boolean explainsAnEnd(String code) {
        return blind && code.equals("dock-by-jog") || DOUBTFUL_ENDS.contains(code);
    }

    @Override
    public Goal goalOf(Command command) {
        double withinS = CommandRules.SPARE_S;
        Goal goal = switch (command.action()) {
            case WindlassSpec.DEPLOY -> new Goal(DrivenDevice.DEPLOYED, withinS);
            case WindlassSpec.RETRACT -> new Goal(DrivenDevice.STOWED, withinS);
            case WindlassSpec.OPEN -> new Goal(WindlassPhase.SEATED.state(), withinS);
            default -> new Goal(null, JOG_S + (context.healthy() ? 1e-6 : PICK_UP_S));
        };
        commandRules.commanded(!command.is(WindlassSpec.RETRACT));
        dutyRules.commanded(command);
        rules.load.commanded(command.is(WindlassSpec.JOG_UP));
        return goal;
    }

    @Override
    public void show(DemoScript script) {
        script.set(world.depthM.name(), DEMO_DEPTH_M);
        if (!spec.fitting().paysOut()) {
            showTheCrew(script);
            return;
        }
        script.say("Anchoring in " + Numbers.plain(DEMO_DEPTH_M) + " m of water, at a scope of "
                + Numbers.plain(spec.limits().scope()) + ".");
        script.carryOut(Command.of(WindlassSpec.DEPLOY));
        script.say("Brought up, with " + Numbers.fixed(script.reading(WindlassSpec.RODE_M), 1) + " m of chain out.");
        showWatch(script);
        script.say("Weighing anchor.");
        if (blind && spec.fitting().ownControls()) {
            script.carryOut(Command.of(WindlassSpec.RETRACT), DrivenDevice.STOPPED);
            haulByOwnSwitch(script, "Docking it");
        } else {
            script.carryOut(Command.of(WindlassSpec.RETRACT));
        }
    }

    /** Deckhand cannot let go here, so it is shown counting what the crew do. */
    private void showTheCrew(DemoScript script) {
        String key = "plant." + context.name() + ".";
        script.say("Letting go on the clutch, in " + Numbers.plain(DEMO_DEPTH_M) + " m of water.");
        script.set(key + CrewControls.CLUTCH_OPEN, 1);
        script.pause(DEMO_DEPTH_M / 2);
        script.set(key + CrewControls.CLUTCH_OPEN, 0);
        script.pause(3);
        script.say(
                "Brought up, with " + Numbers.fixed(script.reading(WindlassSpec.RODE_M), 1) + " m of chain counted.");
        haulByOwnSwitch(script, "Weighing anchor");
    }

    private void haulByOwnSwitch(DemoScript script, String work) {
        String key = "plant." + context.name() + ".";
        script.say(work + " with the boat's own switch.");
        script.set(key + CrewControls.REMOTE_UP, 1);
        for (int i = 0; i < 600 && script.reading(WindlassSpec.RODE_M) > 0; i++) {
            script.pause(0.1);
        }
        script.set(key + CrewControls.REMOTE_UP, 0);
        script.pause(3);
    }

    /** With a gateway that gives no position there is no watch to show. */
    private void showWatch(DemoScript script) {
        script.pause(2);
        if (script.reading("watching") > 0) {
            script.say(
                    "The anchor watch has armed itself: the bow is " + Numbers.fixed(script.reading("from_anchor_m"), 0)
                            + " m from the anchor, and the horn sounds beyond "
                            + Numbers.fixed(script.reading("watch_radius_m"), 0)
                            + " m.");
        }
    }

    @Override
    public void setScene(OperatorControls controls) {
        operator.setScene(controls);
    }

    @Override
    public void move(OperatorControls controls) {
        operator.move(controls);
    }
}
