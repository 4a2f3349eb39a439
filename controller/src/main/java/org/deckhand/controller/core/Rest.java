package org.deckhand.controller.core;

import org.deckhand.controller.signal.SignalSpec;

/**
 * When the controller may let the CPU rest, and how often it looks at things meanwhile. A boat at anchor lives on its
 * battery, and nearly all the CPU goes on waking up. So once every device has been idle for a while the core ticks less
 * often, until a switch changes or a command comes. That follows from the core's events alone, so a journal needs no record of it.
 */
public final class Rest {
    /** A timer that runs out during a rest is up to this late. */
    public static final long TICK_US = 100_000;

    /** Often enough to time a press of 0.1 s, and to see a gypsy's magnet pass although its edge was lost. */
    public static final long POLL_US = 20_000;

    /**
     * An analog reading ends no rest, or a noisy sensor would allow none. A sensor that has jumped is read at its full
     * rate for {@link #JUMP_US}, so that a wild sample or a short dip does not seem to last this long.
     */
    public static final long ANALOG_US = 200_000;

    public static final long JUMP_US = 2_000_000;

    /** Often enough for a press of 0.1 s to outlast its filter. */
    public static final long SLOW_POLL_US = 40_000;

    /** Longer than any filter, any check on the power, or any pause in the wake gesture. */
    static final long CALM_US = 5_000_000;

    private long fromUs = CALM_US;
    private boolean resting;

    Rest() {}

    /** How often a chip that carries this signal is polled during a rest. */
    public static long pollUs(SignalSpec signal) {
        return signal.isLocalSwitch() ? POLL_US : SLOW_POLL_US;
    }

    /** The first multiple of the period after this time. */
    public static long next(long nowUs, long periodUs) {
        return nowUs - Math.floorMod(nowUs, periodUs) + periodUs;
    }

    /** Ends a rest, and allows none for a while. */
    void putOff(long nowUs) {
        fromUs = nowUs + CALM_US;
        resting = false;
    }

    /** Call at the end of each tick. Returns the time of the next. */
    long afterTick(long nowUs, boolean idle) {
        if (!idle) {
            putOff(nowUs);
        }
        resting = nowUs >= fromUs;
        return next(nowUs, resting ? TICK_US : Core.TICK_US);
    }

    boolean resting() {
        return resting;
    }
}
