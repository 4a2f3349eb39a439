package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;

/**
 * Makes what it can of a gypsy that turns with no power, on a boat whose own controls are watched. One magnet shows no
 * direction, but chain falls out on the clutch far faster than a hand cranks it in:
 *
 * <pre>
 * a run of regular turns that is                              counts    and the count is
 * faster than any motor                                       outward   as sure as it was
 * longer than all that was out                                outward   the same, unless it is as slow as a crank
 * faster than a hand can crank                                outward   uncertain: it may be a haul that no sense shows
 * anything else                                               nothing   uncertain
 * </pre>
 *
 * <p>A run's first turns cannot be judged, so they go into the doubt, and are taken out of it once the run has proved itself.
 */
final class FreeRun {
    /** Nobody tightens the clutch and ships a handle as quickly as this, so turns this close together go the same way. */
    static final double SAME_RUN_S = 5;

    /** The chain counts as running for this long after a turn. */
    private static final double RUNNING_S = 2;

    private static final double QUICKEST_CRANK_S = 1;

    /** No windlass is faster than this, or than twice what its profile says, even on a charging battery. */
    private static final double FASTEST_MOTOR_M_S = 1.5;

    /** So many turns in a row are regular if each takes within this factor of the time of the last. */
    private static final int REGULAR_TURNS = 3;

    private static final double REGULAR = 1.6;

    /** Chain that stops and starts again seldom has the same speed on both sides of the pause, within this fraction. */
    private static final double ALIKE = 0.15;

    /** The input's filter makes a pass seem up to this much longer than it is. */
    private static final double FILTER_S = 0.03;

    /** A switch that chatters is never closed for this long. */
    private static final double CHATTER_S = 0.2;

    /** A run is given this long to prove itself before the crew are told of the doubt. */
    private static final double PROVING_S = 2;

    private final double pulseM;
    private final double fastTurnS;
    private final Input gypsy;
    private final Stopwatch sinceRise;
    private final Stopwatch sinceStart;
    private double closedS;
    private double lastGapS;
    private double earlierGapS;
    private int turns;
    private int counted;
    private int regular;
    private boolean outward;
    private boolean sure;

    // As the run began.
    private double mostM;
    private double doubtBeforeM;

    /** What this run leaves in doubt, whatever it proves. */
    private double lastingM;

    FreeRun(DeviceContext context, WindlassSpec spec, Input gypsy) {
        this.gypsy = gypsy;
        pulseM = spec.tackle().pulseM();
        fastTurnS = pulseM / Math.max(FASTEST_MOTOR_M_S, 2 * spec.windlass().freeSpeedMS());
        sinceRise = context.stopwatch();
        sinceStart = context.stopwatch();
    }

    /** Call in each evaluation, before {@link #pulse}. */
    void sense(boolean driven) {
        if (gypsy.fell()) {
            closedS = sinceRise.seconds();
        }
        if (driven || sinceRise.seconds() > SAME_RUN_S) {
            end();
        }
    }

    void end() {
        turns = 0;
        outward = false;
        sure = false;
    }

    /**
     * The gypsy has met its magnet with no power. Returns the turns that must now be counted outward.
     *
     * @param nowMostM the most that can be out
     * @param nowDoubtM the count's doubt
     * @param mayHaulUnseen a sense wire cannot be trusted
     */
    int pulse(double nowMostM, double nowDoubtM, boolean mayHaulUnseen) {
        double gapS = sinceRise.seconds();
        sinceRise.restart();
        if (turns == 0) {
            begin(nowMostM, nowDoubtM);
            return 0;
        }
        // The magnet is a quarter of a turn at most, so a switch that is closed for a third of the time is not passing.
        // Its first pass may be twice as slow as that, because the chain starts from rest.
        if (gapS < (turns == 1 ? 1.5 : 3) * (closedS - FILTER_S)) {
            return notATurn();
        }
        turns++;
        regular = turns > 2 && Math.max(gapS / lastGapS, lastGapS / gapS) < REGULAR ? regular + 1 : 0;
        double times = lastGapS / Math.min(gapS, earlierGapS);
        if (turns > 3 && times > REGULAR && Math.abs(earlierGapS / gapS - 1) < ALIKE) {
            // The run has gone on at its old speed after a long gap, so the sensor may have dropped out.
            lastingM += (Math.rint(times) - 1) * pulseM;
        }
        if (regular >= REGULAR_TURNS) {
            // A crank can bring in more than was counted out, if some of it fell while the sensor was dead.
            boolean pastAll = doubtBeforeM == 0 && (turns - 2) * pulseM > mostM;
            sure |= tooFastForMotor(Math.max(gapS, lastGapS)) || pastAll && gapS < QUICKEST_CRANK_S;
            outward |= sure || pastAll || gapS < QUICKEST_CRANK_S && !mayHaulUnseen;
        }
        earlierGapS = lastGapS;
        lastGapS = gapS;
        int due = outward ? turns - counted : 0;
        counted += due;
        return due;
    }

    private void begin(double nowMostM, double nowDoubtM) {
        turns = 1;
        counted = 0;
        regular = 0;
        lastingM = 0;
        mostM = nowMostM;
        doubtBeforeM = nowDoubtM;
        sinceStart.restart();
    }

    /** The gypsy has paused or is rocking on its magnet, or else its switch chatters, and then no turn of the run was real. */
    private int notATurn() {
        if (closedS < CHATTER_S) {
            sure = false;
            begin(Double.POSITIVE_INFINITY, doubtM() + pulseM);
            outward = false;
        } else if (regular >= 0) {
            // A spell of rocking may begin with a real turn, but goes no further.
            lastingM += pulseM;
        }
        regular = -1;
        return 0;
    }

    /** Something else has put the count in doubt. */
    void doubt(double moreM) {
        lastingM += moreM;
    }

    /** The count's whole doubt, with this run's. A turn that was counted the wrong way is two turns wrong, and part of one has no pulse. */
    double doubtM() {
        return doubtBeforeM + lastingM + (sure ? 0 : (turns + counted + 1) * pulseM);
    }

    /** The turns of this run that have been counted. */
    int counted() {
        return counted;
    }

    boolean begun() {
        return turns > 0;
    }

    boolean justBegun() {
        return turns == 1;
    }

    /** No motor brings the magnet round in this time. */
    boolean tooFastForMotor(double gapS) {
        return gapS < fastTurnS;
    }

    boolean running() {
        return turns >= StrayPulses.RUNNING_TURNS && sinceRise.seconds() < RUNNING_S && regular >= 0;
    }

    boolean runningOut() {
        return outward && running();
    }

    /** It began with the anchor home, as letting go does. */
    boolean fromHome() {
        return mostM < pulseM;
    }

    /** The count was certain, and may be so again in a moment. */
    boolean proving() {
        return turns > 0 && doubtBeforeM == 0 && sinceStart.seconds() < PROVING_S;
    }
}
