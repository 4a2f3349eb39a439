package org.deckhand.controller.device.shaft;

import java.util.Arrays;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Warning;

/**
 * Holds one bearing's sensor against the others, and alarms if it has frozen or drifted.
 *
 * <p>Bearings run at different temperatures, so it is their changes that are compared. They share one shaft, and so they
 * warm and cool together. A doubt only raises an alarm. The reading still counts towards every other alarm and trip,
 * because a sensor that looks wrong may be the only one that is right.
 */
final class BearingDoubt {
    /** One other sensor could as well be the wrong one. */
    private static final int LEAST_OTHERS = 2;

    /** A sensor that changes by less than this is showing only its noise. */
    private static final double STILL_C = 0.25;

    /** While the others move this far, and by this many of their own steps, even a lightly loaded bearing moves too. */
    private static final double MOVED_C = 3;

    private static final double MOVED_STEPS = 10;

    private static final double DRIFTED_C = 10;

    private final BearingWatch own;
    private final BearingWatch[] others;
    private final Warning frozen;
    private final Warning drifting;
    private final Drift down = new Drift(-1);
    private final Drift up = new Drift(1);

    /** Where this sensor, and each of the others, stood when this one last moved. */
    private double stillAtC = Double.NaN;

    private final double[] othersAtC;
    private final int[] othersBreaks;
    private int breaks;

    BearingDoubt(DeviceContext context, BearingWatch own, BearingWatch[] all) {
        this.own = own;
        others = Arrays.stream(all).filter(each -> each != own).toArray(BearingWatch[]::new);
        othersAtC = new double[others.length];
        othersBreaks = new int[others.length];
        frozen = context.alarm(ShaftReason.SENSOR_FROZEN, own.signal());
        drifting = context.alarm(ShaftReason.SENSOR_DRIFTING, own.signal());
    }

    boolean active() {
        return frozen.active() || drifting.active();
    }

    void watch(boolean atRest) {
        double now = own.celsius();
        int known = 0;
        double coolest = Double.POSITIVE_INFINITY;
        double hottest = Double.NEGATIVE_INFINITY;
        for (BearingWatch other : others) {
            if (!Double.isNaN(other.celsius())) {
                known++;
                coolest = Math.min(coolest, other.celsius());
                hottest = Math.max(hottest, other.celsius());
            }
        }
        if (Double.isNaN(now) || known < LEAST_OTHERS) {
            return;
        }
        boolean broken = breaks != own.breaks();
        breaks = own.breaks();
        watchFrozen(now, known);
        // Under way, a sensor that drifts upward is just like a bearing that is failing, and it is treated as one.
        boolean drifted = down.watch(now, coolest, broken) | up.watch(now, hottest, broken || !atRest);
        drifting.set(drifted, now, Double.NaN);
    }

    /**
     * It is frozen if it has stood still while most of the others have moved one way, and have left it behind. Those
     * that only come towards it prove nothing: it may have got there first.
     */
    private void watchFrozen(double now, int known) {
        boolean still = Math.abs(now - stillAtC) < STILL_C;
        stillAtC = still ? stillAtC : now;
        int warmed = 0;
        int cooled = 0;
        for (int i = 0; i < others.length; i++) {
            double otherC = others[i].celsius();
            if (!still || othersBreaks[i] != others[i].breaks()) {
                othersAtC[i] = otherC;
                othersBreaks[i] = others[i].breaks();
            }
            double farC = Math.max(MOVED_C, MOVED_STEPS * others[i].finestStepC());
            warmed += otherC - othersAtC[i] >= farC && otherC > now ? 1 : 0;
            cooled += othersAtC[i] - otherC >= farC && otherC < now ? 1 : 0;
        }
        frozen.set(still && (frozen.active() || 2 * Math.max(warmed, cooled) > known), now, Double.NaN);
    }

    /** A reading that has gone one way by itself, until it stands well clear of all the others. */
    private static final class Drift {
        private final double sign;
        private double fromC = Double.NaN;
        private double fromLeadC;
        private boolean found;

        /** @param sign 1 for upward, and -1 for downward */
        Drift(double sign) {
            this.sign = sign;
        }

        /** @param nearestC the furthest that any other bearing stands in this direction */
        boolean watch(double nowC, double nearestC, boolean afresh) {
            double leadC = sign * (nowC - nearestC);
            if (afresh || !(sign * (nowC - fromC) > 0)) {
                fromC = nowC;
                fromLeadC = leadC;
            }
            found = found
                    ? leadC >= DRIFTED_C / 2
                    : sign * (nowC - fromC) >= DRIFTED_C && leadC >= DRIFTED_C + Math.max(0, fromLeadC);
            return found;
        }
    }
}
