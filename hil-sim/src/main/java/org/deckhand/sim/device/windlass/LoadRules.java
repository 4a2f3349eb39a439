package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rule A4: the tension that the motor makes. At the roller that is all of it. Further out the weather loads the chain too,
 * which is not the controller's doing, but hauling on into that load is.
 */
final class LoadRules {
    /** A motor that runs into a dead stop overshoots its stalling pull, and may be stronger than its rating. */
    static final double STALL_BLOW = 2.2;

    /** One that is inched into it does so by far less. */
    private static final double INCHED_BLOW = 1.3;

    /** No stall lasts longer than this. The gypsy alone takes most of it to show one. */
    private static final double STALLED_S = 4;

    /** The same for a hand that has been told not to trust the count, and has no current to stop it. */
    static final double BY_EYE_S = 62;

    /** With less rode than this, the anchor is docking. */
    private static final double DOCKING_M = 1;

    // The inrush, the time to tell a load from a snatch, and the time to stop.
    private static final double HAULS_ON_S = 1.2;
    private static final double HAULS_ON_WITH_FAULT_S = 1.6;

    /** Motors differ, so one is overloaded only if it also draws this much of the rated current for that load. */
    private static final double OVER_CURRENT = 1.05;

    /** Below this share of its free speed the windlass has stalled. */
    private static final double STALLED_SHARE = 0.1;

    /** Spells of overload add up, unless they are this far apart. */
    private static final double EASED_S = 1.5;

    /** The time to see that a hand has let go, and for the contactor to drop out. */
    private static final double LET_GO_S = 0.2;

    private static final double GIVE_SHARE = 0.1;

    final Rule docking;
    final Rule haulsOn;
    final Rule stalls;
    private final PlantContext context;
    private final WindlassDynamics machine;
    private final WindlassWires wires;
    private final LeftExcess left;
    private final double workingN;
    private final double overloadA;

    private final double blowN;

    /** A press that begins with less rode than this is made to dock the anchor. */
    private final double shortM;

    private final boolean homeWatched;
    private final boolean currentWatched;

    /** The rated stall, or the most that this motor has been able to pull on its battery, if that is more. */
    private double stallN;

    private double tensionN;
    private double overloadedS;
    private double stalledS;
    private double easedS;
    private double sinceByEyeS = Double.POSITIVE_INFINITY;
    private double sinceWarnedHandS = Double.POSITIVE_INFINITY;
    private boolean pressBeganShort;
    private boolean jogging;

    /** This docking by eye has been made on an uncertain count, and so at full speed. */
    private boolean doubted;

    LoadRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.machine = machine;
        this.wires = wires;
        workingN = spec.windlass().greatestWorkingN();
        overloadA = OVER_CURRENT * spec.windlass().currentA(workingN);

        stallN = spec.windlass().greatestPullN();
        blowN = STALL_BLOW * stallN;
        shortM = spec.limits().approachM() + spec.tackle().pulseM();
        left = new LeftExcess(workingN, GIVE_SHARE * workingN);
        homeWatched = context.isFitted(WindlassSignals.ANCHOR_HOME);
        currentWatched = context.isFitted(WindlassSignals.CURRENT_A);
        docking = context.rule("A4", "chain tension at the roller", "N");
        haulsOn = context.rule("A4", "the time for which the windlass has hauled on, overloaded", "s");
        stalls = context.rule("A4", "the time for which the windlass has hauled on, stalled", "s");
    }

    /**
     * @param byKey the emergency key answers for what happens now
     * @param falling so it does for an arm that falls through the slack which it left
     * @param uncertain the crew have been told that the count is uncertain
     */
    void check(boolean byKey, boolean falling, boolean uncertain, double stepS) {
        boolean hand = wires.switchUp.pressed();
        boolean atRoller = machine.rodeM() < DOCKING_M;
        boolean hauling = machine.drivetrain.fed() < 0;
        tensionN = atRoller || hauling ? machine.tensionN() : 0;
        pressBeganShort = hand ? pressBeganShort : machine.rodeM() < shortM;
        // With nothing to stop it at home, a person docks the anchor by eye and must let go in time.
        boolean docksByEye = hand && uncertain || machine.arm == null && (hand && pressBeganShort || jogging);
        sinceByEyeS = !homeWatched && docksByEye && wires.up.isCommanded() ? 0 : sinceByEyeS + stepS;
        doubted = docksByEye && wires.up.isCommanded() && uncertain || doubted && sinceByEyeS < EASED_S;
        boolean inched = context.healthy() && !doubted;

        boolean byEye = sinceByEyeS < EASED_S && tensionN <= (inched ? INCHED_BLOW * stallN : blowN);
        stallN = tensionN > workingN ? Math.max(stallN, machine.drivetrain.stallingN()) : stallN;
        docking.atMost(left.owed(atRoller ? tensionN : 0, byKey || falling || byEye, stepS), workingN, stallN);
        sinceWarnedHandS = hand && uncertain ? 0 : sinceWarnedHandS + stepS;
        checkHaul(hauling && !byKey && tensionN > workingN, sinceWarnedHandS < LET_GO_S, stepS);
    }

    private void checkHaul(boolean heavy, boolean byEye, double stepS) {
        easedS = heavy ? 0 : easedS + stepS;
        if (easedS > EASED_S) {
            overloadedS = 0;
            stalledS = 0;
        } else if (heavy) {
            double speedMS = machine.state[WindlassDynamics.MOTOR_M_S];
            boolean stalled = -speedMS < STALLED_SHARE * machine.drivetrain.freeSpeedMS();
            // A load that comes and goes with the waves is forgiven as fast as it adds up.
            stalledS = stalled ? stalledS + stepS : Math.max(0, stalledS - stepS);
            overloadedS = machine.drivetrain.currentA(speedMS) > overloadA ? overloadedS + stepS : 0;
            if (currentWatched) {
                haulsOn.atMost(overloadedS, HAULS_ON_S, HAULS_ON_WITH_FAULT_S);
            }
            stalls.atMost(stalledS, byEye ? BY_EYE_S : STALLED_S);
        } else if (machine.drivetrain.fed() < 0) {
            overloadedS = 0;
            stalledS = Math.max(0, stalledS - stepS);
        }
    }

    /** A command to move has been accepted. */
    void commanded(boolean jogUp) {
        jogging = jogUp;
    }

    /** The controller has nothing in hand. */
    void idle() {
        jogging = false;
    }

    double tensionN() {
        return tensionN;
    }

    boolean leftTight() {
        return left.stands();
    }
}
