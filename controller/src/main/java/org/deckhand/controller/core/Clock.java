package org.deckhand.controller.core;

/** The core's time, which only its events advance. A long of microseconds lasts 290,000 years. */
final class Clock {
    static final double SECONDS_PER_US = 1e-6;

    long nowUs;

    /** The devices are being evaluated for a tick, and not for an edge or a command. */
    boolean ticking;

    double secondsSince(long thenUs) {
        return (nowUs - thenUs) * SECONDS_PER_US;
    }
}
