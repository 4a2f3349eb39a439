package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;

/**
 * Notices a propeller that runs on with its outputs off. A reading alone does not prove that: the water turns a free
 * propeller too, and a sensor can freeze. So the power is cut, and what happens next tells them apart.
 *
 * <pre>
 * with the power cut                       it was
 * the propeller slows                      a welded drive
 * it does not, and the water could turn it windmilling
 * it does not, and the water could not     a false reading, so the sensor is set aside
 * </pre>
 */
final class RunawayCheck {
    /** A coasting propeller loses more than a tenth of its speed in this time. */
    private static final double COASTING_S = 0.5;

    private static final double COASTED = 0.9;
    /** One that has lost its power falls below this share of its speed within {@link #TRIAL_S}. */
    private static final double SLOWED = 0.7;

    private static final double TRIAL_S = 1.5;
    /** A sensor that was set aside is trusted again when it has read still for this long. */
    private static final double STILL_S = 3;

    private final SteadyReading rpm;
    private final double stillRpm;
    private final Stopwatch steady;
    private final Stopwatch unpowered;
    private final Stopwatch still;
    private double letGoRpm;
    private double markRpm;
    private boolean cutting;
    private boolean hadPower;
    private boolean welded;

    RunawayCheck(DeviceContext context, SteadyReading rpm, double stillRpm) {
        this.rpm = rpm;
        this.stillRpm = stillRpm;
        steady = context.stopwatch();
        unpowered = context.stopwatch();
        still = context.stopwatch();
        context.ridesThrough("a propeller that runs on with its outputs off, before the power is cut", COASTING_S);
    }

    /**
     * @param streamRpm the fastest that the boat's speed could turn it; NaN if that is unknown
     * @param anyStreamRpm the same for any stream that the thruster is likely to be down in
     */
    void update(boolean enabled, boolean powered, double streamRpm, double anyStreamRpm) {
        double now = Math.abs(rpm.value());
        if (enabled || !(now >= COASTED * letGoRpm)) {
            letGoRpm = enabled ? now : 0;
        }
        boolean tooFast = now > anyStreamRpm + 2 * stillRpm;
        boolean neverSlowed = letGoRpm > 2 * stillRpm && !(now <= streamRpm);
        boolean suspect = !enabled && (tooFast || neverSlowed);
        welded = cutting && hadPower && !powered && now < SLOWED * markRpm;
        boolean tried = unpowered.heldS(cutting && !powered) >= TRIAL_S;
        rpm.judge(
                tried && tooFast && !Double.isNaN(streamRpm),
                still.heldS(Math.abs(rpm.reading()) <= stillRpm) >= STILL_S);
        if (cutting) {
            cutting = !enabled && !welded && !tried;
            letGoRpm = 0;
            steady.restart();
        } else if (!suspect || now < COASTED * markRpm) {
            markRpm = now;
            steady.restart();
        } else if (steady.seconds() >= COASTING_S) {
            markRpm = now;
            cutting = true;
            hadPower = powered;
        }
    }

    /** The power must be off, to see whether that stops it. */
    boolean cutting() {
        return cutting;
    }

    /** True for the one evaluation in which it is shown to have been driven. */
    boolean welded() {
        return welded;
    }

    /** The speed at which it ran on. */
    double ranAtRpm() {
        return markRpm;
    }
}
