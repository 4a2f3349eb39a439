package org.deckhand.controller.device.shaft;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;

/** All the bearings together: which is hottest, and which heats fastest. */
final class Bearings {
    /** Temperatures change slowly, so most ticks can pass them by. */
    private static final double EVERY_S = 0.1;

    private final BearingWatch[] watches;
    private final Gauge hottestC;
    private final Gauge fastestRise;
    private final Stopwatch sinceWatched;
    private boolean watched;
    private String hottestName = "";

    Bearings(DeviceContext context, ShaftSpec spec) {
        watches = spec.design().bearings().stream()
                .filter(bearing ->
                        context.input(ShaftSignals.temperature(bearing)).fitted())
                .map(bearing -> new BearingWatch(context, bearing, spec.limits()))
                .toArray(BearingWatch[]::new);
        hottestC = context.gauge("hottest_bearing_c");
        fastestRise = context.gauge("bearing_rise_c_min");
        sinceWatched = context.stopwatch();
    }

    void watch() {
        if (watched && sinceWatched.seconds() < EVERY_S) {
            return;
        }
        watched = true;
        sinceWatched.restart();
        double hottest = Double.NaN;
        double fastest = Double.NaN;
        for (BearingWatch bearing : watches) {
            bearing.watch();
            if (Double.isNaN(hottest) || bearing.celsius() > hottest) {
                hottest = bearing.celsius();
                hottestName = bearing.name();
            }
            if (Double.isNaN(fastest) || bearing.riseCMin() > fastest) {
                fastest = bearing.riseCMin();
            }
        }
        hottestC.set(hottest);
        fastestRise.set(fastest);
    }

    /** NaN when no temperature is known. */
    double hottestC() {
        return hottestC.value();
    }

    String hottestName() {
        return hottestName;
    }
}
