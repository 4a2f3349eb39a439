package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;

/**
 * How far the chain runs on after the motor is switched off, as its stops have shown it.
 *
 * <p>A gypsy gives one pulse a turn, so no stop measures this. But the rhythm of the run says how far off the magnet was at
 * the cut. If a pulse still falls, the chain ran at least that far, and if none does, it ran less. So each stop gives a lower
 * and an upper bound, and stops at different parts of a turn close in on the truth. The bounds only ever narrow, so an overrun
 * that grows cannot take them with it: it contradicts them, and that is a warning.
 *
 * <p>Every figure here is a stretch: the time that the motor takes to stop, over the time in its model. At one speed the
 * distance is in the same proportion.
 */
final class UsualOverrun {
    /** Only so many of the first sound stops may raise the lower bound. */
    private static final int BASELINE_STOPS = 20;

    /** A stop is odd if it ran on for more than this many times the upper bound. */
    private static final double ODD_TIMES = 1.5;

    private static final int ODD_STOPS = 2;

    private final Gauge stops;
    private final Gauge atLeast;
    private final Gauge atMost;
    private final Gauge last;
    private final Gauge oddStops;

    UsualOverrun(DeviceContext context, String key) {
        stops = context.memory(key + "_stops", 0);
        atLeast = context.memory(key + "_least", 0);
        atMost = context.memory(key + "_most", 0);
        last = context.memory(key + "_last", 0);
        oddStops = context.memory(key + "_odd", 0);
    }

    /**
     * A stop has shown the stretch to be between these.
     *
     * @param greatest the top of the fixed band
     * @param sound nothing was amiss in that run, so it may teach
     */
    void take(double least, double most, double greatest, boolean sound) {
        double boundNow = known() ? atMost.value() : greatest;
        if (least > ODD_TIMES * boundNow) {
            last.set(least);
            oddStops.set(Math.min(ODD_STOPS, oddStops.value() + 1));
            return;
        }
        if (most < ODD_TIMES * boundNow) {
            oddStops.set(0);
        }
        if (sound && !oddStops.on()) {
            if (stops.value() < BASELINE_STOPS) {
                stops.add(1);
                atLeast.set(Math.min(boundNow, Math.max(atLeast.value(), least)));
            }
            atMost.set(Math.max(atLeast.value(), Math.min(boundNow, most)));
        }
    }

    boolean known() {
        return stops.on();
    }

    /** The middle of what the stops allow of the range from half to twice the stretch that is expected. */
    double usual(double expected) {
        return Math.sqrt(allowed(MotorScale.LEAST * expected) * allowed(MotorScale.MOST * expected));
    }

    private double allowed(double stretch) {
        return known() ? Math.max(atLeast.value(), Math.min(atMost.value(), stretch)) : stretch;
    }

    /** The upper bound; infinite if there is none, or a stop has belied it. */
    double most() {
        return known() && !oddStops.on() ? atMost.value() : Double.POSITIVE_INFINITY;
    }

    boolean unusual() {
        return oddStops.value() >= ODD_STOPS;
    }

    /** The least that the last odd stop ran on. */
    double odd() {
        return last.value();
    }

    void forget() {
        stops.set(0);
        atLeast.set(0);
        atMost.set(0);
        last.set(0);
        oddStops.set(0);
    }
}
