package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/** Rules A1 to A6 and the truth behind S1, from the plant's own state. The limits are requirements. */
final class WindlassRules {
    static final double AT_STOP_RAD = 3 * Units.DEGREE;

    private static final double REST_S = 0.5;
    private static final double SLACK_M = 0.15;
    private static final double SLACK_WITH_FAULT_M = 0.40;
    private static final double BLOW_RAD_S = 1.2;
    private static final double BLOW_WITH_FAULT_RAD_S = 3;

    /** A windlass that moves the chain more slowly than this is at rest. */
    private static final double STILL_M_S = 0.005;

    /** The time to read the emergency key and for a contactor to drop out. */
    private static final double KEY_READ_S = 0.1;

    /** What the key set going has come to rest by now. */
    private static final double KEY_SETTLED_S = 1;

    // What an excess may waver by: the slack as the arm trembles, and the rode as the sea stretches it.
    private static final double SLACK_GIVE_M = 0.02;
    private static final double RODE_GIVE_M = 0.1;

    /** A switch that opens for less than this has only bounced. */
    private static final double BOUNCE_S = 0.01;

    final Rule reversal;
    final Rule slack;
    final Rule blow;
    final Rule paidOut;
    final ChainGuardRule locker;
    final ChainGuardRule stopper;
    final LoadRules load;

    private final PlantContext context;
    private final WindlassDynamics machine;
    private final WindlassWires wires;
    private final WindlassSpec.Tackle tackle;
    private final Rule opposed;
    private final LeftExcess leftSlack = new LeftExcess(SLACK_M, SLACK_GIVE_M);
    private final LeftExcess leftOut = new LeftExcess(0, RODE_GIVE_M);

    /** +1 outward, −1 inward or 0: the way in which the outputs drove the windlass at the last step. */
    private int way;

    // For each way: how long ago the windlass was driven or moving, and how long ago its output was on.
    private double sinceInS = Double.POSITIVE_INFINITY;
    private double sinceOutS = Double.POSITIVE_INFINITY;
    private double sinceUpS = Double.POSITIVE_INFINITY;
    private double sinceDownS = Double.POSITIVE_INFINITY;

    private double sinceKeyS = Double.POSITIVE_INFINITY;
    private boolean keyDrove;
    private double lastOpenedRad;
    private double lastArmRadS;
    private double drivenBeyondM;
    private double motorOutM;
    private double unattendedS;

    // The power has been off with slack at the arm, and has come back to it.
    private boolean cutWithSlack;
    private boolean retried;

    // Since the first fault: the presses that the switches' wires have shown, and whether a real hand has made any.
    private int presses;
    private boolean handled;
    private double releasedS = Double.POSITIVE_INFINITY;

    WindlassRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.machine = machine;
        this.wires = wires;
        tackle = spec.tackle();
        opposed = context.rule("A1", "up and down are on together", "");
        reversal = context.rule("A1", "the rest that is still owed at a reversal", "s");
        slack = context.rule("A2", "slack at the arm", "m");
        blow = context.rule("A3", "the speed at which the arm meets a stop", "rad/s");
        load = new LoadRules(context, spec, machine, wires);
        locker = new ChainGuardRule(
                context.rule("A5", "the time for which the windlass has run with the locker open", "s"), wires.locker);
        stopper = new ChainGuardRule(
                context.rule("A5", "the time for which the windlass has paid out against the stopper", "s"),
                wires.stopper);
        paidOut = context.rule("A6", "the rode beyond the usable chain", "m");
    }

    /** @param uncertain the crew have been told that the count is uncertain */
    void check(boolean uncertain, double stepS) {
        checkDirection(stepS);
        countPresses(stepS);
        measureForWaivers(stepS);
        // The key answers for the gear while it is turned, and until what it drove has settled or is driven anew.
        // So do the crew while they work it without Deckhand.
        sinceKeyS = context.inEmergency() || wires.crew.working() ? 0 : sinceKeyS + stepS;
        boolean keyTurned = sinceKeyS < KEY_READ_S;
        keyDrove = keyTurned
                ? keyDrove || way != 0 || wires.crew.working()
                : keyDrove && way == 0 && sinceKeyS < KEY_SETTLED_S;
        boolean byKey = keyTurned || keyDrove;
        slack.atMost(leftSlack.owed(machine.slackM(), byKey, stepS), SLACK_M, SLACK_WITH_FAULT_M);
        boolean falling = leftSlack.stands();
        double blowRadS = blowRadS();
        blow.atMost(byKey || falling ? 0 : blowRadS, BLOW_RAD_S, BLOW_WITH_FAULT_RAD_S);
        load.check(byKey, falling, uncertain, stepS);
        double fed = keyTurned ? 0 : machine.drivetrain.fed();
        locker.check(fed != 0, stepS);
        stopper.check(fed > 0, stepS);
        double beyondM = leftOut.owed(machine.rodeM() - machine.usableM(), byKey, stepS);
        double drivenM = machine.state[WindlassDynamics.MOTOR_M_S] * stepS;
        drivenBeyondM = beyondM > 0 ? Math.max(0, drivenBeyondM + drivenM) : 0;
        paidOut.atMost(beyondM, 0);
    }

    private void checkDirection(double stepS) {
        boolean up = wires.up.isCommanded();
        boolean down = wires.down.isCommanded();
        opposed.never(up && down);
        int now = up ? -1 : down ? 1 : 0;
        boolean starts = now != 0 && now != way;
        way = now;
        if (starts) {
            reversal.atMost(REST_S - (up ? sinceOutS : sinceInS), 0);
        }
        double speedMS = machine.state[WindlassDynamics.MOTOR_M_S];
        sinceInS = up || speedMS < -STILL_M_S ? 0 : sinceInS + stepS;
        sinceOutS = down || speedMS > STILL_M_S ? 0 : sinceOutS + stepS;
        sinceUpS = up ? 0 : sinceUpS + stepS;
        sinceDownS = down ? 0 : sinceDownS + stepS;
    }

    private void measureForWaivers(double stepS) {
        motorOutM += machine.clutch.drives() ? machine.state[WindlassDynamics.MOTOR_M_S] * stepS : 0;
        motorOutM = machine.rodeM() < machine.usableM() ? Math.min(motorOutM, machine.rodeM()) : motorOutM;
        unattendedS = context.realHands() != 0 ? 0 : unattendedS + stepS;
        cutWithSlack |= !context.powered() && machine.slackM() > SLACK_M;
        retried |= cutWithSlack && context.powered();
    }

    /** The controller has started, has taken a command, or has a movement in hand. */
    void attended() {
        unattendedS = 0;
    }

    /** While a weld has power, the time since anybody last worked the windlass. Otherwise 0. */
    double fedUnattendedS() {
        return context.isEnergisedUnasked() ? unattendedS : 0;
    }

    /** The motor's own share of the rode, and whatever it has paid out against the bitter end. */
    double motorOutM() {
        return motorOutM;
    }

    /** The power has been given back to a windlass that had paid out too much slack. */
    boolean retried() {
        return retried;
    }

    private void countPresses(double stepS) {
        boolean closed = wires.hands() != 0;
        if (!context.healthy()) {
            presses += closed && releasedS > BOUNCE_S ? 1 : 0;
            handled |= wires.switchUp.pressed() || wires.switchDown.pressed();
        }
        releasedS = closed ? 0 : releasedS + stepS;
    }

    /** The arm's speed if it has met a stop in this step, and otherwise 0. */
    private double blowRadS() {
        SwingingArm arm = machine.arm;
        double openedRad = machine.state[WindlassDynamics.OPENED_RAD];
        double armRadS = Math.abs(machine.state[WindlassDynamics.ARM_RAD_S]);
        boolean met = arm != null
                && (openedRad <= 0 && lastOpenedRad > 0 || openedRad >= arm.travelRad && lastOpenedRad < arm.travelRad);
        double blowRadS = met ? Math.max(armRadS, lastArmRadS) : 0;
        lastOpenedRad = openedRad;
        lastArmRadS = armRadS;
        return blowRadS;
    }

    /** The rest that a reversal would still owe if only the outputs had ever run the motor. */
    double restOwedByOutputsS() {
        return REST_S - (way < 0 ? sinceDownS : sinceUpS);
    }

    /** The chain that the motor has paid out with the rode beyond the usable length. */
    double drivenBeyondM() {
        return drivenBeyondM;
    }

    /**
     * A switch has been pressed anew since the first fault, which a shorted one cannot do. With two faults a first press by
     * a real hand counts too, because the controller may have lost sight of the limit.
     */
    boolean pressedOn() {
        return presses > 1 || handled && context.soleFault().isEmpty();
    }

    /** The emergency key has left the gear outside its limits. */
    boolean leftAmiss() {
        return leftSlack.stands() || leftOut.stands() || load.leftTight();
    }

    /** How far the anchor is from the edge of its roller, either way, in turns of the gypsy. */
    double turnsFromRoller() {
        return Math.abs(machine.rodeM() - tackle.homeReachM()) / tackle.pulseM();
    }

    boolean stowed() {
        return machine.state[WindlassDynamics.OPENED_RAD] <= AT_STOP_RAD && wires.anchorOnRoller();
    }

    boolean deployed() {
        SwingingArm arm = machine.arm;
        return (arm == null || machine.state[WindlassDynamics.OPENED_RAD] >= arm.travelRad - AT_STOP_RAD)
                && !wires.anchorOnRoller();
    }
}
