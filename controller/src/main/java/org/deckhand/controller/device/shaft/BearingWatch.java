package org.deckhand.controller.device.shaft;

import java.util.Arrays;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.OptionalSensor;

/** One bearing's temperature, and how fast it rises. */
final class BearingWatch {
    /** A rise is measured over this many samples, which is long enough to stand out from a sensor's steps. */
    private static final int SAMPLES = 6;

    private static final double SAMPLE_S = 5;

    /** An alarm ends this far under its limit, so that a reading on the limit cannot flood the log. */
    private static final double COOLED_BY_C = 2;

    private static final double EASED_TO_SHARE = 0.5;

    private final String name;
    private final ShaftSpec.Limits limits;
    private final Input sensor;

    private final Warning warm;
    private final Warning heating;
    private final Stopwatch sinceSample;
    private final double[] earlierC = new double[SAMPLES];
    private int oldest;
    private boolean hasHistory;
    private double riseCMin = Double.NaN;

    BearingWatch(DeviceContext context, Bearing bearing, ShaftSpec.Limits limits) {
        this.limits = limits;
        name = bearing.name();
        sensor = OptionalSensor.alarmed(context, ShaftSignals.temperature(bearing), ShaftReason.SENSOR_DEAD);
        warm = context.alarm(ShaftReason.BEARING_WARM, name);
        heating = context.alarm(ShaftReason.BEARING_HEATING, name);
        sinceSample = context.stopwatch();
    }

    String name() {
        return name;
    }

    /** NaN when unknown. */
    double celsius() {
        return sensor.value();
    }

    double riseCMin() {
        return riseCMin;
    }

    /** An alarm outlasts its sensor: a bearing that burns through its wire has not cooled. */
    void watch() {

        double now = celsius();
        if (Double.isNaN(now)) {
            hasHistory = false;
            riseCMin = Double.NaN;
            return;
        }
        if (!hasHistory) {
            Arrays.fill(earlierC, now);
            hasHistory = true;
            sinceSample.restart();
        } else if (sinceSample.seconds() >= SAMPLE_S) {
            earlierC[oldest] = now;
            oldest = (oldest + 1) % SAMPLES;
            sinceSample.restart();
        }
        riseCMin = (now - earlierC[oldest]) * 60 / ((SAMPLES - 1) * SAMPLE_S + sinceSample.seconds());
        warm.set(now >= limits.alarmC() - (warm.active() ? COOLED_BY_C : 0), now, limits.alarmC());
        heating.set(
                riseCMin >= limits.riseCMin() * (heating.active() ? EASED_TO_SHARE : 1), riseCMin, limits.riseCMin());
    }
}
