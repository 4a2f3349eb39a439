package org.deckhand.sim.device.windlass;

/**
 * What a person has left beyond a limit while that was theirs to answer for, such as slack that was paid out with the
 * emergency key. Afterwards it may stay or shrink, but never grow.
 */
final class LeftExcess {
    /** The ceiling comes down to the peak of each stretch of this length, so that a value which swings is not held to its troughs. */
    private static final double STRETCH_S = 2;

    private final double limit;
    private final double give;
    private double ceiling = Double.NEGATIVE_INFINITY;
    private double peak = Double.NEGATIVE_INFINITY;
    private double stretchS;

    /** @param give what the value may waver by */
    LeftExcess(double limit, double give) {
        this.limit = limit;
        this.give = give;
    }

    /** Returns the value that the controller answers for: all of it, or 0 while it is no more than was left. */
    double owed(double value, boolean theirs, double stepS) {
        ceiling = theirs && value > ceiling ? value : ceiling;
        peak = value > peak ? value : peak;
        stretchS += stepS;
        if (stretchS > STRETCH_S) {
            ceiling = Math.min(ceiling, peak);
            peak = value;
            stretchS = 0;
        }
        return stands() && value <= ceiling + give ? 0 : value;
    }

    boolean stands() {
        return ceiling > limit;
    }
}
