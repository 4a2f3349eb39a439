package org.deckhand.controller.device.shaft;

import java.util.Arrays;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;

/**
 * Holds the speed sensor against the bearings' heat, and alarms if it has frozen or drifted.
 *
 * <p>The weather warms all bearings alike, but friction warms the heavily loaded ones most. So the gap between the warmest
 * bearing and the coolest follows the shaft's speed and little else. At any one speed the gap closes on its final value,
 * ever more slowly and without turning back. Heat is slow, so this keeps the last ten minutes, in four periods, and
 * looks for three things that cannot be:
 *
 * <pre>
 * the speed reads       but the bearings
 * at rest               are warming, and the gap widens
 * the same throughout   warm or cool together, and the gap gathers pace or turns back
 * far from what it was  have not changed at all
 * </pre>
 *
 * <p>The doubt only raises an alarm, which ends when the reading next moves.
 */
final class SpeedDoubt {
    private static final int PERIODS = 4;
    private static final int HALF = PERIODS / 2;
    private static final double PERIOD_S = 150;
    private static final int LEAST_BEARINGS = 3;

    /** A change must be this large, and this many of the sensors' steps, to be more than their rounding. */
    private static final double CLEAR_C = 1.5;

    private static final double CLEAR_STEPS = 6;

    /** A shaft that creeps has no oil film and makes heat, so rest means well under the turning speed. */
    private static final double REST_SHARE = 0.25;

    /** Of the overspeed limit. */
    private static final double FAR_SHARE = 0.45;

    private final ShaftSpec.Limits limits;
    private final BearingWatch[] bearings;
    private final Warning doubted;
    private final Stopwatch period;

    /** Each bearing at the start of each period and at the end of the last, oldest first. */
    private final double[] historyC;

    private final double[] leastRpm = new double[PERIODS];
    private final double[] mostRpm = new double[PERIODS];
    private int periodsSeen;
    private int breaks = -1;
    private double doubtedAtRpm;

    SpeedDoubt(DeviceContext context, BearingWatch[] bearings, ShaftSpec.Limits limits) {
        this.bearings = bearings;
        this.limits = limits;
        historyC = new double[(PERIODS + 1) * bearings.length];
        doubted = context.alarm(ShaftReason.SPEED_DOUBTED, "");
        period = context.stopwatch();
    }

    boolean active() {
        return doubted.active();
    }

    /** @param otherCause something else is known to be wrong with the bearings or their sensors */
    void watch(double rpm, boolean otherCause) {
        if (Math.abs(rpm - doubtedAtRpm) > limits.turningRpm()) {
            doubted.set(false);
        }
        int breaksNow = 0;
        for (BearingWatch bearing : bearings) {
            breaksNow += bearing.breaks();
        }
        if (otherCause || breaksNow != breaks || Double.isNaN(rpm + leastRpm[0])) {
            breaks = breaksNow;
            begin(rpm);
        }
        leastRpm[PERIODS - 1] = Math.min(leastRpm[PERIODS - 1], rpm);
        mostRpm[PERIODS - 1] = Math.max(mostRpm[PERIODS - 1], rpm);
        if (period.seconds() >= PERIOD_S) {
            periodsSeen = Math.min(periodsSeen + 1, PERIODS);
            record(PERIODS);
            if (!doubted.active() && contradicted()) {
                doubtedAtRpm = rpm;
                doubted.set(true, rpm, Double.NaN);
            }
            nextPeriod(rpm);
        }
    }

    /** Fills the history as if all had long been as it is now. */
    private void begin(double rpm) {
        for (int moment = 0; moment < PERIODS; moment++) {
            record(moment);
        }
        Arrays.fill(leastRpm, rpm);
        Arrays.fill(mostRpm, rpm);
        periodsSeen = 0;
        period.restart();
    }

    private void record(int moment) {
        for (int i = 0; i < bearings.length; i++) {
            historyC[moment * bearings.length + i] = bearings[i].celsius();
        }
    }

    private void nextPeriod(double rpm) {
        System.arraycopy(historyC, bearings.length, historyC, 0, PERIODS * bearings.length);
        System.arraycopy(leastRpm, 1, leastRpm, 0, PERIODS - 1);
        System.arraycopy(mostRpm, 1, mostRpm, 0, PERIODS - 1);
        leastRpm[PERIODS - 1] = rpm;
        mostRpm[PERIODS - 1] = rpm;
        period.restart();
    }

    private boolean contradicted() {
        int known = 0;
        int cool = 0;
        int warm = 0;
        for (int i = 0; i < bearings.length; i++) {
            double celsius = bearings[i].celsius();
            if (!Double.isNaN(celsius)) {
                cool = known == 0 || celsius < bearings[cool].celsius() ? i : cool;
                warm = known == 0 || celsius > bearings[warm].celsius() ? i : warm;
                known++;
            }
        }
        if (known < LEAST_BEARINGS) {
            return false;
        }
        if (most(0) - least(0) > limits.turningRpm()) {
            return speedChangedFar() && noBearingChanged();
        }
        double stepC = Math.max(bearings[warm].finestStepC(), bearings[cool].finestStepC());
        double clearC = Math.max(CLEAR_C, CLEAR_STEPS * stepC);
        double coolEarlierC = change(cool, 0, HALF);
        double coolLaterC = change(cool, HALF, PERIODS);
        double gapEarlierC = change(warm, 0, HALF) - coolEarlierC;
        double gapLaterC = change(warm, HALF, PERIODS) - coolLaterC;
        // The coolest must go the same way as the gap, so that one bad bearing decides nothing.
        if (most(0) < REST_SHARE * limits.turningRpm()) {
            return coolLaterC > 0 && gapEarlierC + gapLaterC >= clearC;
        }
        double gapOddC = beyondSettling(gapEarlierC, gapLaterC);
        return periodsSeen == PERIODS
                && Math.abs(gapOddC) >= clearC
                && gapOddC * beyondSettling(coolEarlierC, coolLaterC) > 0;
    }

    /** What settles changes by less than it did before, and the same way. This is how far a change lies outside that. */
    private static double beyondSettling(double earlierC, double laterC) {
        return laterC - Math.max(Math.min(0, earlierC), Math.min(Math.max(0, earlierC), laterC));
    }

    private boolean speedChangedFar() {
        return Math.max(least(HALF) - mostRpm[0], leastRpm[0] - most(HALF)) >= FAR_SHARE * limits.overspeedRpm();
    }

    private boolean noBearingChanged() {
        for (int i = 0; i < bearings.length; i++) {
            for (int moment = 1; moment <= PERIODS; moment++) {
                if (Math.abs(change(i, 0, moment)) >= CLEAR_C / 2) {
                    return false;
                }
            }
        }
        return true;
    }

    private double change(int bearing, int from, int to) {
        return historyC[to * bearings.length + bearing] - historyC[from * bearings.length + bearing];
    }

    private double least(int fromPeriod) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = fromPeriod; i < PERIODS; i++) {
            least = Math.min(least, leastRpm[i]);
        }
        return least;
    }

    private double most(int fromPeriod) {
        double most = 0;
        for (int i = fromPeriod; i < PERIODS; i++) {
            most = Math.max(most, mostRpm[i]);
        }
        return most;
    }
}
