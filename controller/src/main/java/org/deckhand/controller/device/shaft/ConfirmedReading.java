package org.deckhand.controller.device.shaft;

import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;

/**
 * An analog reading with its wild samples taken out.
 *
 * <p>It looks at the sensor seven times over a span that is longer than one sample stands. The value moves only as far
 * as all seven looks agree that it has moved. So anything shorter than the span, be it high, low or no reading at all,
 * leaves no trace, and any real change comes through one span late. A sensor that keeps giving high samples among
 * low ones would never be believed that way, so after three spans it is taken at its highest.
 */
final class ConfirmedReading {
    private static final int LOOKS = 7;

    private static final int FLICKER_LOOKS = 3 * LOOKS;

    private final Input sensor;
    private final double wildBy;
    private final double everyS;
    private final Stopwatch sinceLook;
    private final double[] looks = new double[LOOKS];
    private int next;
    private int held;
    private int missed;
    private int flickered;
    private double value = Double.NaN;

    /**
     * @param wildBy a sample that lies this far above the value is more than noise
     * @param what the thing measured, as the manual names it
     */
    ConfirmedReading(DeviceContext context, Input sensor, double spanS, double wildBy, String what) {
        this.wildBy = wildBy;
        this.sensor = sensor;
        everyS = Math.ceil(spanS / (LOOKS - 1) / Core.TICK_S - 1e-6) * Core.TICK_S;
        sinceLook = context.stopwatch();
        context.ridesThrough("a wild sample of " + what, Math.round(LOOKS * everyS * 100) / 100.0);
        context.ridesThrough(
                "high samples among low ones of " + what, Math.round((FLICKER_LOOKS + 1) * everyS * 100) / 100.0);
    }

    /** Call at every evaluation. Says whether it was time for a look. */
    boolean update() {
        if (held + missed > 0 && sinceLook.seconds() < everyS - 1e-6) {
            return false;
        }
        sinceLook.restart();
        double now = sensor.value();
        missed = Double.isNaN(now) ? Math.min(missed + 1, LOOKS) : 0;
        if (missed == 0) {
            take(now);
        } else if (missed == LOOKS) {
            held = 0;
            value = Double.NaN;
        }
        return true;
    }

    private void take(double now) {
        looks[next] = now;
        next = (next + 1) % LOOKS;
        double least = now;
        double most = now;
        for (double look : looks) {
            least = Math.min(least, look);
            most = Math.max(most, look);
        }
        if (confirmed()) {
            flickered = most - value >= wildBy ? flickered + 1 : 0;
            value = flickered > FLICKER_LOOKS ? most : Math.max(least, Math.min(most, value));
        } else {
            held++;
            value = confirmed() ? least : now;
        }
    }

    /** NaN once the sensor has given nothing for a whole span. */
    double value() {
        return value;
    }

    /** False for the first span after a start or a gap, in which the value is only the latest sample. */
    boolean confirmed() {
        return held == LOOKS;
    }
}
