package org.deckhand.sim.device.ram;

import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.device.ram.RamSignals;
import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.DemoScript;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** Simulated two-position gear. It starts stowed, and locked if it has a lock. */
public final class RamPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(RamSpec.TYPE, RamPlant::new, RamDrill::new);

    /** The limit switches make this share of the travel from each end. */
    private static final double NEAR_END = 0.02;

    /** The lock's switch makes with its bolt this far in. */
    private static final double SHOT = 0.9;

    private static final double HYSTERESIS = 0.002;

    /** For S4: the longest horn, and some to spare. */
    private static final double BESIDES_TRAVEL_S = 12;

    private final RamSpec spec;
    private final RamDynamics ram;
    private final RamRules rules;
    private final RamOperator operator;
    private final Contact withdrawn;
    private final Contact extended;
    private final Contact locked;
    private final Contact running;
    private final Contact deploySwitch;
    private final Contact retractSwitch;

    private RamPlant(PlantContext context) {
        spec = (RamSpec) context.spec();
        ram = new RamDynamics(context, spec);
        rules = new RamRules(context, spec, ram);
        operator = new RamOperator(context, spec);
        withdrawn = context.contact(RamSignals.WITHDRAWN);
        extended = context.contact(RamSignals.EXTENDED);
        locked = context.contact(RamSignals.LOCKED);
        running = context.contact(RamSignals.RUNNING);
        deploySwitch = context.localSwitch(RamSignals.SWITCH_DEPLOY);
        retractSwitch = context.localSwitch(RamSignals.SWITCH_RETRACT);
        context.truth("position", ram::position);
        context.truth("lock", ram::bolt);
    }

    @Override
    public void step(double stepS) {
        ram.step(stepS);
        withdrawn.below(ram.position(), NEAR_END, HYSTERESIS);
        extended.above(ram.position(), 1 - NEAR_END, HYSTERESIS);
        locked.above(ram.bolt(), SHOT, HYSTERESIS);
        running.set(ram.running());
        rules.check(stepS);
    }

    @Override
    public boolean isTruly(String state) {
        return state.equals(DrivenDevice.STOWED) ? rules.stowed() : rules.deployed();
    }

    @Override
    public boolean isDriven() {
        return ram.extend.isCommanded() || ram.withdraw.isCommanded();
    }

    @Override
    public int hands() {
        return (deploySwitch.pressed() ? 1 : 0) | (retractSwitch.pressed() ? 2 : 0);
    }

    @Override
    public double longestPressS() {
        return rules.longestDriveS();
    }

    @Override
    public boolean explainsAnEnd(String code) {
        return code.equals("not-stowed");
    }

    @Override
    public Goal goalOf(Command command) {
        return new Goal(
                command.is(RamSpec.DEPLOY) ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED,
                1.5 * spec.travelS() + 3 * spec.lockS() + BESIDES_TRAVEL_S);
    }

    @Override
    public void show(DemoScript script) {
        script.say("Deploying: the horn sounds, any lock is drawn, and the ram extends.");
        script.carryOut(Command.of(RamSpec.DEPLOY));
        script.pause(2);
        script.say("Bringing it home again.");
        script.carryOut(Command.of(RamSpec.RETRACT));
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
