package org.deckhand.controller.device.shaft;

import java.util.Arrays;
import java.util.List;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;
import org.jspecify.annotations.Nullable;

/** All the bearings together: which is hottest, which heats fastest, and which sensors the rest contradict. */
final class Bearings {
    /** Sensors are compared over minutes, so this is often enough. */
    private static final double COMPARED_EVERY_S = 1;

    private final BearingWatch[] watches;
    private final BearingDoubt[] doubts;
    private final SpeedDoubt speedDoubt;
    private final Gauge shownHottestC;
    private final Gauge fastestRise;
    private final Stopwatch sinceCompared;
    private double hottestC = Double.NaN;
    private String hottestName = "";
    private int distressed;
    private boolean wasDry;

    Bearings(DeviceContext context, ShaftSpec spec) {
        watches = spec.design().bearings().stream()
                .filter(bearing ->
                        context.input(ShaftSignals.temperature(bearing)).fitted())
                .map(bearing -> new BearingWatch(context, bearing, spec))
                .toArray(BearingWatch[]::new);
        doubts = Arrays.stream(watches)
                .map(watch -> new BearingDoubt(context, watch, watches))
                .toArray(BearingDoubt[]::new);
        speedDoubt = new SpeedDoubt(context, watches, spec.limits());
        shownHottestC = context.gauge("hottest_bearing_c");
        fastestRise = context.gauge("bearing_rise_c_min");
        sinceCompared = context.stopwatch();
    }

    /** @param dry the lubrication's switch gives a reason for heat that the speed does not */
    void watch(SpeedWatch speed, boolean dry) {
        boolean looked = false;
        for (BearingWatch bearing : watches) {
            looked |= bearing.watch();
            if (wasDry && !dry) {
                bearing.oiled();
                looked = true;
            }
        }
        wasDry = dry;
        if (looked) {
            summarise();
        }
        if (sinceCompared.seconds() >= COMPARED_EVERY_S) {
            sinceCompared.restart();
            boolean otherCause = distressed > 0 || dry && speed.turning();
            for (BearingDoubt doubt : doubts) {
                doubt.watch(speed.known() && !speed.turning());
                otherCause |= doubt.active();
            }
            speedDoubt.watch(speed.rpm(), otherCause);
        }
    }

    private void summarise() {
        double shown = Double.NaN;
        double fastest = Double.NaN;
        hottestC = Double.NaN;
        distressed = 0;
        for (BearingWatch bearing : watches) {
            if (Double.isNaN(hottestC) || bearing.celsius() > hottestC) {
                hottestC = bearing.celsius();
                hottestName = bearing.name();
            }
            shown = Double.isNaN(shown) || bearing.shownC() > shown ? bearing.shownC() : shown;
            fastest = Double.isNaN(fastest) || bearing.riseCMin() > fastest ? bearing.riseCMin() : fastest;
            distressed += bearing.distressed() ? 1 : 0;
        }
        shownHottestC.set(shown);
        fastestRise.set(fastest);
    }

    List<BearingWatch> each() {
        return List.of(watches);
    }

    /** NaN when no temperature is known. */
    double hottestC() {
        return hottestC;
    }

    /** The same from the first sample on, before it has been confirmed. */
    double shownC() {
        return shownHottestC.value();
    }

    String hottestName() {
        return hottestName;
    }

    /** How many are hot, or heating fast. */
    int distressed() {
        return distressed;
    }

    /** Why a trip for heat cannot be reset yet. The latest sample is enough to allow it, since it would trip again. */
    @Nullable
    Finding notCooledTo(double limitC) {
        for (BearingWatch bearing : watches) {
            if (bearing.celsius() >= limitC && !bearing.readsBelow(limitC)) {
                return new Finding(ShaftReason.BEARING_HOT, bearing.name(), bearing.celsius(), limitC);
            }
        }
        return null;
    }

    boolean contradictSpeed() {
        return speedDoubt.active();
    }
}
