package org.deckhand.sim.device.ram;

import org.deckhand.controller.core.Device;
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
import org.deckhand.sim.plant.Setting;

/** Simulated two-position gear. It starts stowed, and locked if it has a lock. */
public final class RamPlant implements Plant, Operator {
    public static final PlantKind KIND = new PlantKind(RamSpec.TYPE, RamPlant::new, RamDrill::new);

    /** The lock's switch makes with its bolt this far in. */
    private static final double SHOT = 0.9;

    /** With a shorter travel than this, the last 5 % of it take under half a second. */
    private static final double QUICK_S = 9;

    private static final double HYSTERESIS = 0.002;

    /** For S3: a switch's filter, and the polling of its chip. */
    private static final double LETTING_GO_S = 0.1;

    private final PlantContext context;
    private final Setting switchPercent;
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
        this.context = context;
        RamSpec spec = (RamSpec) context.spec();
        ram = new RamDynamics(context, spec);
        rules = new RamRules(context, spec, ram);
        operator = new RamOperator(context, spec, rules);
        switchPercent = context.tolerance(
                        "switch_percent",
                        "how far from each end its limit switch makes, in % of the travel",
                        2,
                        0.1,
                        40)
                .rated(0.5, 3);
        withdrawn = context.positionSwitch(RamSignals.WITHDRAWN);
        extended = context.positionSwitch(RamSignals.EXTENDED);
        locked = context.positionSwitch(RamSignals.LOCKED);
        running = context.contact(RamSignals.RUNNING);
        deploySwitch = context.localSwitch(RamSignals.SWITCH_DEPLOY);
        retractSwitch = context.localSwitch(RamSignals.SWITCH_RETRACT);
        context.truth("position", ram::position);
        context.truth("lock", ram::bolt);
    }

    @Override
    public void step(double stepS) {
        ram.step(stepS);
        double nearEnd = switchPercent.value() / 100;
        withdrawn.below(ram.position(), nearEnd, HYSTERESIS);
        extended.above(ram.position(), 1 - nearEnd, HYSTERESIS);
        locked.above(ram.bolt(), SHOT, HYSTERESIS);
        running.set(ram.running());
        rules.check(stepS);
    }

    @Override
    public boolean isTruly(String state) {
        return state.equals(DrivenDevice.STOWED) ? rules.stowed() : rules.deployed();
    }

    @Override
    public boolean outrunsABlink() {
        return ((RamSpec) context.spec()).travelS() < QUICK_S;
    }

    @Override
    public boolean isDriven() {
        return ram.extend.isCommanded() || ram.withdraw.isCommanded();
    }

    @Override
    public boolean runsAway() {
        return !context.inEmergency()
                && (ram.speed() > 0 ? !ram.extend.isCommanded() : ram.speed() < 0 && !ram.withdraw.isCommanded());
    }

    @Override
    public double runawayFoundS() {
        return rules.weldFoundS;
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
    public double windDownS() {
        return LETTING_GO_S;
    }

    @Override
    public boolean hindered() {
        return rules.hindered();
    }

    /** That it has not come home explains the end of a retraction, and of nothing else. */
    @Override
    public boolean explainsAnEnd(String code) {
        return code.equals("not-stowed") && !rules.sentOut();
    }

    @Override
    public Goal goalOf(Command command) {
        boolean out = command.is(RamSpec.DEPLOY);
        return new Goal(out ? DrivenDevice.DEPLOYED : DrivenDevice.STOWED, rules.longestCommandS(out));
    }

    @Override
    public void heard(Command command, boolean accepted) {
        if (accepted && (command.is(RamSpec.DEPLOY) || command.is(RamSpec.RETRACT))) {
            rules.sent(command);
        }
    }

    @Override
    public void watch(Device device) {
        rules.watch(device);
    }

    @Override
    public void waive(CommonChecks checks) {
        rules.waive(checks);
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
