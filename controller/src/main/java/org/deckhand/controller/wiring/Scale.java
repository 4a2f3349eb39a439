package org.deckhand.controller.wiring;

/** A straight line from volts to a signal's own unit. */
public record Scale(double voltsLow, double voltsHigh, double readsLow, double readsHigh) {
    /** Any other sensor may overshoot its span by this share of it. Further out, its wire is open or shorted. */
    private static final double OVERRANGE = 0.08;

    /** NAMUR NE 43: a loop has failed at or below 3.6 mA, and at or above 21 mA. */
    private static final double FAILED_LOW_MA = 3.6;

    private static final double FAILED_HIGH_MA = 21;

    /** A 4-20 mA loop, known by a span that begins at a fifth of its top, whatever resistor it is read across. */
    public boolean isLoop() {
        return Math.abs(Math.min(voltsLow, voltsHigh) / Math.max(voltsLow, voltsHigh) - 0.2) < 0.005;
    }

    public double volts(double value) {
        return voltsLow + (value - readsLow) * (voltsHigh - voltsLow) / (readsHigh - readsLow);
    }

    /** NaN when the voltage shows a failed sensor or wire. */
    public double value(double volts) {
        if (isLoop()) {
            double milliamps = 4 + 16 * (volts - Math.min(voltsLow, voltsHigh)) / Math.abs(voltsHigh - voltsLow);
            return milliamps > FAILED_LOW_MA + 1e-9 && milliamps < FAILED_HIGH_MA - 1e-9 ? along(volts) : Double.NaN;
        }
        double share = (volts - voltsLow) / (voltsHigh - voltsLow);
        return share >= -OVERRANGE && share <= 1 + OVERRANGE ? along(volts) : Double.NaN;
    }

    /** The value on the line, however far outside the span. */
    public double along(double volts) {
        return readsLow + (volts - voltsLow) / (voltsHigh - voltsLow) * (readsHigh - readsLow);
    }

    /** The nearest value within the span. */
    public double clamp(double value) {
        return Math.max(Math.min(readsLow, readsHigh), Math.min(Math.max(readsLow, readsHigh), value));
    }

    /** How far a converter must reach, so that at its own limit it shows a short and not a reading. */
    public double highestVolts() {
        return Math.max(voltsLow, voltsHigh) + 1.25 * OVERRANGE * Math.abs(voltsHigh - voltsLow);
    }
}
