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

    /** No bearing changes by this much from one sample to the next. */
    private static final double JUMP_C = 5;

    /** A reading that has jumped this far downward would let its bearing run well past the trip. */
    private static final double FALLEN_C = 10;

    private final Bearing bearing;
    private final ShaftSpec.Limits limits;
    private final Input sensor;
    private final ConfirmedReading reading;

    private final Warning warm;
    private final Warning heating;
    private final Warning jumped;
    private final Stopwatch sinceSample;
    private final Stopwatch sinceJump;
    private final double[] earlierC = new double[SAMPLES];
    private int oldest;
    private double celsius = Double.NaN;
    private double riseCMin = Double.NaN;
    private double finestStepC = JUMP_C;
    private int breaks;
    private boolean jumpInRise;
    private double jumpedByC;
    private double lastJumpC;

    /** What it has risen since its lubrication last came back; infinite if it has never been dry. */
    private double sinceOiledC = Double.POSITIVE_INFINITY;

    BearingWatch(DeviceContext context, Bearing bearing, ShaftSpec spec) {
        this.bearing = bearing;
        limits = spec.limits();
        sensor = OptionalSensor.alarmed(context, ShaftSignals.temperature(bearing), ShaftReason.SENSOR_DEAD);
        reading = new ConfirmedReading(
                context, sensor, spec.sampling().bearingSpanS(), JUMP_C, "a bearing's temperature");
        warm = context.alarm(ShaftReason.BEARING_WARM, bearing.name());
        heating = context.alarm(ShaftReason.BEARING_HEATING, bearing.name());
        jumped = context.alarm(ShaftReason.SENSOR_JUMPED, bearing.signal());
        sinceSample = context.stopwatch();
        sinceJump = context.stopwatch();
    }

    String name() {
        return bearing.name();
    }

    String signal() {
        return bearing.signal();
    }

    /** With no wild sample in it; NaN when unknown. */
    double celsius() {
        return celsius;
    }

    /** The same, but from the first sample on. It is for showing, and not for acting on. */
    double shownC() {
        return reading.value();
    }

    /** The sensor's latest sample says that it is below this. */
    boolean readsBelow(double limitC) {
        return sensor.value() < limitC;
    }

    double riseCMin() {
        return riseCMin;
    }

    boolean hot() {
        return celsius >= limits.tripC();
    }

    /** It is hot, or is climbing fast in the way that metal does. A reading that has merely jumped is not climbing. */
    boolean distressed() {
        boolean risenAnew = sinceOiledC >= limits.riseCMin() * (SAMPLES - 1) * SAMPLE_S / 60;
        return hot() || heating.active() && !jumpInRise && risenAnew && !Double.isNaN(celsius);
    }

    /** The lubrication is back. The heat of running dry is still in the measured rise, and is no witness of new harm. */
    void oiled() {
        sinceOiledC = 0;
    }

    /** The smallest change seen so far, which shows how coarse the sensor is. */
    double finestStepC() {
        return finestStepC;
    }

    /** Counts the jumps and gaps in its readings. Temperatures from either side of one cannot be compared. */
    int breaks() {
        return breaks;
    }

    /** Says whether there was anything new to look at. An alarm outlasts its sensor: a burnt wire has cooled nothing. */
    boolean watch() {
        if (!reading.update()) {
            return false;
        }
        double before = celsius;
        celsius = reading.confirmed() ? reading.value() : Double.NaN;
        breaks += Double.isNaN(before) == Double.isNaN(celsius) ? 0 : 1;
        if (Double.isNaN(celsius)) {
            riseCMin = Double.NaN;
            jumpedByC = 0;
            return true;
        }
        noteStep(celsius - before);
        // A fall that only undoes an earlier jump upward has brought it back to the truth.
        boolean fallen = jumpedByC <= -FALLEN_C || lastJumpC <= -FALLEN_C && Math.abs(jumpedByC) >= JUMP_C;
        jumped.set(fallen, -lastJumpC, Double.NaN);
        measureRise(Double.isNaN(before));
        warm.set(celsius >= limits.alarmC() - (warm.active() ? COOLED_BY_C : 0), celsius, limits.alarmC());
        heating.set(
                riseCMin >= limits.riseCMin() * (heating.active() ? EASED_TO_SHARE : 1), riseCMin, limits.riseCMin());
        return true;
    }

    private void noteStep(double changeC) {
        double stepC = Math.abs(changeC);
        if (stepC >= JUMP_C) {
            jumpedByC += changeC;
            lastJumpC = changeC;
            breaks++;
            jumpInRise = true;
            sinceJump.restart();
        } else if (stepC > 0) {
            finestStepC = Math.min(finestStepC, stepC);
            sinceOiledC = Math.max(0, sinceOiledC + changeC);
        }
        jumpInRise &= sinceJump.seconds() <= (SAMPLES + 1) * SAMPLE_S;
    }

    private void measureRise(boolean afresh) {
        if (afresh) {
            Arrays.fill(earlierC, celsius);
            sinceSample.restart();
        } else if (sinceSample.seconds() >= SAMPLE_S) {
            earlierC[oldest] = celsius;
            oldest = (oldest + 1) % SAMPLES;
            sinceSample.restart();
        }
        riseCMin = (celsius - earlierC[oldest]) * 60 / ((SAMPLES - 1) * SAMPLE_S + sinceSample.seconds());
    }
}
