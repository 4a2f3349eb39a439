package org.deckhand.sim.device.windlass;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/** Rules A1 to A6, the arm's times and the truth behind S1, from the plant's own state. The limits are requirements. */
final class WindlassRules {
    private static final double REST_S = 0.5;
    private static final double SLACK_M = 0.15;
    private static final double SLACK_WITH_FAULT_M = 0.40;
    private static final double BLOW_RAD_S = 1.2;
    private static final double BLOW_WITH_FAULT_RAD_S = 3;

    private static final double OPENS_S = 20;
    private static final double SHUTS_S = 30;
    static final double AT_STOP_RAD = 3 * Units.DEGREE;

    /** With less rode than this, the anchor is docking. */
    private static final double DOCKING_M = 1;

    /** The time to read a switch and for a contactor to drop out. */
    private static final double REACTION_S = 0.1;

    /** A windlass that moves the chain more slowly than this is at rest. */
    private static final double STILL_M_S = 0.005;

    /** After a pause this long the arm is no longer travelling, and what the emergency key began has ended. */
    private static final double PAUSE_S = 1.5;

    private final PlantContext context;
    private final WindlassDynamics machine;
    private final WindlassWires wires;
    private final WindlassSpec.Tackle tackle;
    private final double workingN;

    private final boolean homeWatched;
    private final Rule opposed;
    private final Rule reversal;
    private final Rule slack;
    private final Rule blow;
    private final Rule tension;
    private final Rule lockerOpen;
    private final Rule stopperOn;
    private final Rule paidOut;
    private final Rule travelTime;

    /** +1 outward or −1 inward: the way in which the windlass was last driven. */
    private int way;

    private double restedS = Double.POSITIVE_INFINITY;
    private double againstLockerS;
    private double againstStopperS;
    private double lastOpenedRad;
    private double lastArmRadS;
    private boolean byKey;
    private boolean byEye;

    /** The rated stall, or the most that this motor has been able to pull on its battery, if that is more. */
    private double stallN;

    private boolean timed;
    private @Nullable Device controller;

    /** The flag by which the controller tells the crew that its count is uncertain. */
    private @Nullable Readout uncertain;

    private double travelS;

    /** The chain that the motor has paid out with the rode beyond the usable length. */
    private double drivenBeyondM;

    WindlassRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.machine = machine;
        this.wires = wires;
        tackle = spec.tackle();
        workingN = spec.windlass().greatestWorkingN();
        stallN = spec.windlass().greatestPullN();
        homeWatched = context.isFitted(WindlassSignals.ANCHOR_HOME);
        opposed = context.rule("A1", "up and down are on together", "");
        reversal = context.rule("A1", "the rest that is still owed at a reversal", "s");
        slack = context.rule("A2", "slack at the arm", "m");
        blow = context.rule("A3", "the speed at which the arm meets a stop", "rad/s");
        tension = context.rule("A4", "chain tension", "N");
        lockerOpen = context.rule("A5", "the time for which the windlass has run with the locker open", "s");
        stopperOn = context.rule("A5", "the time for which the windlass has paid out against the stopper", "s");
        paidOut = context.rule("A6", "the rode beyond the usable chain", "m");
        travelTime = context.rule("S4", "the time that the arm has taken to open or shut", "s");
        reversal.waive(WindlassWaivers.REVERSAL);
        WindlassWaivers.offer(spec, context, slack, tension, paidOut, () -> drivenBeyondM);
    }

    void check(double stepS) {
        checkDirection(stepS);
        double slackM = machine.slackM();
        double tensionN = machine.rodeM() < DOCKING_M ? machine.tensionN() : 0;
        double beyondM = machine.rodeM() - machine.usableM();
        drivenBeyondM =
                beyondM > 0 ? Math.max(0, drivenBeyondM + machine.state[WindlassDynamics.MOTOR_M_S] * stepS) : 0;
        double blowRadS = blowRadS();
        // The key lifts these rules, and what was done with it is the operator's until the gear is back within them.
        byKey = context.inEmergency() && (byKey || restedS == 0)
                || byKey && !(restedS > PAUSE_S && slackM < SLACK_M && tensionN < workingN && beyondM <= 0);
        // A hand that has been told not to trust the count, with no sensor to stop it at home, docks at its own risk.
        boolean told = uncertain != null && uncertain.value() > 0;
        byEye = !homeWatched && told && wires.switchUp.level() && wires.up.isCommanded()
                || byEye && !(restedS > PAUSE_S && tensionN < workingN);
        if (!byKey) {
            slack.atMost(slackM, SLACK_M, SLACK_WITH_FAULT_M);
            blow.atMost(blowRadS, BLOW_RAD_S, BLOW_WITH_FAULT_RAD_S);
            stallN = tensionN > workingN ? Math.max(stallN, machine.drivetrain.stallingN()) : stallN;
            tension.atMost(byEye ? 0 : tensionN, workingN, stallN);
            paidOut.atMost(beyondM, 0);
            checkGuards(stepS);
            checkTravel(stepS);
        }
    }

    void hear(Device device) {
        if (device != controller) {
            controller = device;
            uncertain = device.readings().stream()
                    .filter(each -> each.name().equals("rode_uncertain"))
                    .findFirst()
                    .orElse(null);
        }
    }

    private void checkDirection(double stepS) {
        boolean up = wires.up.isCommanded();
        boolean down = wires.down.isCommanded();
        opposed.never(up && down);
        int now = up ? -1 : down ? 1 : 0;
        if (now != 0 && now != way) {
            reversal.atMost(REST_S - restedS, 0);
            way = now;
        }
        restedS = now != 0 || way * machine.state[WindlassDynamics.MOTOR_M_S] > STILL_M_S ? 0 : restedS + stepS;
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

    private void checkGuards(double stepS) {
        double fed = machine.drivetrain.fed();
        againstLockerS = fed != 0 && known(wires.locker) ? againstLockerS + stepS : 0;
        againstStopperS = fed > 0 && known(wires.stopper) ? againstStopperS + stepS : 0;
        lockerOpen.atMost(againstLockerS, REACTION_S);
        stopperOn.atMost(againstStopperS, REACTION_S);
    }

    /** With a fault, A5 holds once the switch's wire shows it. */
    private boolean known(Contact contact) {
        return context.healthy() ? contact.made() : contact.level();
    }

    private void checkTravel(double stepS) {
        SwingingArm arm = machine.arm;
        timed &= wires.hands() == 0;
        if (timed && arm != null && arm.lively() && restedS < PAUSE_S) {
            double openedRad = machine.state[WindlassDynamics.OPENED_RAD];
            travelS += openedRad < arm.travelRad ? stepS : 0;
            travelTime.atMost(travelS, way > 0 ? OPENS_S : SHUTS_S, Double.POSITIVE_INFINITY);
        }
        timed &= travelS == 0 || restedS < PAUSE_S;
    }

    /** A command has been accepted. Only a whole sequence has a time to keep. */
    void timeTheArm(boolean sequence) {
        timed = sequence;
        travelS = 0;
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
