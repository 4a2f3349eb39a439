package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;

/**
 * Notices an arm that moves further than the windlass has let it: on a slipping clutch, or behind a welded contactor.
 *
 * <p>It keeps an allowance, in metres of chain. What the motor moves is paid in, generously, and what the arm moves is
 * drawn out. The allowance has a ceiling, so that a long movement cannot save up for a later fall. Below zero, the arm
 * has overrun. The allowance does not come back with time, so a clutch that slips in fits and starts is noticed too.
 * An arm that bounces on its chain goes nowhere, so only ground that is new since the motor last started is drawn out.
 */
final class OverrunWatch {
    /** The estimate of a short pulse is rough. The chain can really move up to this many times as far. */
    static final double GREATEST_TIMES_ESTIMATE = 2.5;

    /** The arm counts as still if it moves less than this fraction of a fine step. Anything smaller is sensor noise. */
    private static final double STILL_FRACTION_OF_FINE_STEP = 0.2;

    /** The ceiling: the arm may fall through this many times the limit on slack with no cause shown. */
    private static final double CEILING_SLACK_LIMITS = 3;

    /** An overrun is over once the arm has been still for this long. */
    private static final double OVER_S = 1;

    private final double ceilingM;
    private final double noiseM;
    private final Stopwatch sinceArmMoved;
    private double allowanceM;
    private double stillAtM = Double.NaN;

    // The stretch that the arm has covered since the motor last started.
    private double leastM = Double.NaN;
    private double mostM = Double.NaN;

    private boolean motorMoved;

    OverrunWatch(DeviceContext context, WindlassSpec spec) {
        ceilingM = CEILING_SLACK_LIMITS * spec.limits().slackM();
        noiseM = STILL_FRACTION_OF_FINE_STEP * spec.inch().fineM();
        sinceArmMoved = context.stopwatch();
        allowanceM = ceilingM;
    }

    /**
     * @param movedM the motor's estimate since the last evaluation
     * @param drawnM the chain that the arm has drawn since it was shut; NaN without an angle
     */
    void sense(double movedM, double drawnM) {
        allowanceM = Math.min(ceilingM, allowanceM + GREATEST_TIMES_ESTIMATE * Math.abs(movedM));
        double travelM = Math.abs(drawnM - stillAtM);
        if (movedM != 0 && !motorMoved || Double.isNaN(leastM + stillAtM)) {
            leastM = stillAtM;
            mostM = stillAtM;
        }
        motorMoved = movedM != 0;
        if (travelM > noiseM) {
            allowanceM -= Math.max(0, Math.max(drawnM - mostM, leastM - drawnM));
            leastM = Math.min(leastM, drawnM);
            mostM = Math.max(mostM, drawnM);
            stillAtM = drawnM;
            sinceArmMoved.restart();
        } else if (Double.isNaN(travelM)) {
            stillAtM = drawnM;
            excuse();
        } else if (armStillS() > OVER_S && overran()) {
            excuse();
        }
    }

    boolean overran() {
        return allowanceM < 0;
    }

    double armStillS() {
        return sinceArmMoved.seconds();
    }

    /** Fills the allowance again. With the protections off, the arm goes where the operator sends it. */
    void excuse() {
        allowanceM = ceilingM;
    }
}
