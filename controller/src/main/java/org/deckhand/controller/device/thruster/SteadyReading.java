package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.controller.signal.SignalSpec;

/**
 * An analog input without its wild samples. A reading that jumps, vanishes or comes back is believed only once it has
 * lasted for longer than one sample. Any other is passed on at once. A sensor that the others contradict can be set aside.
 */
final class SteadyReading implements Part {
    /** Longer than one sample at 20 Hz. */
    static final double FAST_S = 0.075;
    /** Longer than one sample at 10 Hz. */
    static final double SLOW_S = 0.15;
    /** While a jump is waited out, a position that really moves changes by less than this many jumps. */
    private static final double LEAP_JUMPS = 4;

    final Input input;
    private final double jump;
    private final double holdS;
    private final boolean wraps;
    private final SensorDoubt doubt;
    private final Stopwatch wild;
    private double kept = Double.NaN;
    private boolean begun;
    private boolean leapt;

    /**
     * @param jump more than the true value changes from one sample to the next
     * @param wraps it is an angle in degrees that goes round and round
     */
    SteadyReading(DeviceContext context, Input input, double jump, double holdS, boolean wraps) {
        this.input = input;
        this.jump = jump;
        this.holdS = context.ridesThrough("a wild sample of an analog sensor", holdS);
        this.wraps = wraps;
        doubt = new SensorDoubt(context, input);
        wild = context.stopwatch();
        context.fit(this);
    }

    /** A sensor that the thruster works without, with a warning, when it is lost. */
    static SteadyReading optional(DeviceContext context, SignalSpec signal, double jump, double holdS) {
        Input input = OptionalSensor.warned(context, signal, ThrusterReason.SENSOR_IGNORED);
        return new SteadyReading(context, input, jump, holdS, false);
    }

    @Override
    public void sense() {
        double now = input.reading();
        double change = wraps ? Azimuth.wrapped(now - kept) : now - kept;
        boolean sudden = begun && (Double.isNaN(now) != Double.isNaN(kept) || Math.abs(change) > jump);
        boolean believed = wild.heldS(sudden) >= holdS || !sudden;
        leapt = believed && Math.abs(change) > LEAP_JUMPS * jump;
        if (believed) {
            kept = now;
            wild.restart();
        }
        begun = true;
    }

    /** NaN while it is not fitted, is lost, or is set aside. */
    double value() {
        return doubt.active() ? Double.NaN : kept;
    }

    /** What it reads, even while it is set aside. */
    double reading() {
        return kept;
    }

    /** In this evaluation it has settled at a new reading, further off than the gear could have moved. */
    boolean leapt() {
        return leapt;
    }

    boolean known() {
        return !Double.isNaN(value());
    }

    /** Sets it aside if it is {@code wrong}. It then stays aside until it has shown itself {@code right}. */
    void judge(boolean wrong, boolean right) {
        doubt.set(wrong || doubt.active() && !right);
    }

    boolean doubted() {
        return doubt.active();
    }
}
