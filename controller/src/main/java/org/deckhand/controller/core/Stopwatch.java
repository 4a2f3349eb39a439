package org.deckhand.controller.core;

/** Measures time on the core's clock. It runs from the core's start. */
public final class Stopwatch {
    private final Clock clock;
    private long startUs;
    private boolean holding;

    Stopwatch(Clock clock) {
        this.clock = clock;
    }

    public void restart() {
        startUs = clock.nowUs;
    }

    public double seconds() {
        return clock.secondsSince(startUs);
    }

    /** Call at every evaluation: how long the condition has held without a break, or 0. */
    public double heldS(boolean condition) {
        if (condition && holding) {
            return seconds();
        }
        restart();
        holding = condition;
        return 0;
    }
}
