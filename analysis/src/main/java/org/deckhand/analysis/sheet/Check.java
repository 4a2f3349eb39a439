package org.deckhand.analysis.sheet;

import org.deckhand.protocol.Unit;

/**
 * A value held against its limit, both in SI. A value that is not a number never passes.
 *
 * @param low the limit, or the lower edge of a barred band
 * @param high the limit, or the upper edge of that band
 * @param advisory good practice rather than a requirement: missing it is reported, and fails nothing
 * @param remedy what to do if it is missed, or empty
 */
public record Check(
        String key, String label, double value, Bound bound, double low, double high, boolean advisory, String remedy)
        implements SheetEntry {
    /** Where the value must lie. */
    public enum Bound {
        AT_MOST,
        AT_LEAST,
        ABOVE,
        OUTSIDE
    }

    /** The outcome. */
    public enum Verdict {
        PASS,
        CAUTION,
        FAIL
    }

    /** A value typed as its own limit must pass, whatever unit conversion did to its last bit. */
    private static final double ROUNDING = 1e-12;

    public static Check atMost(String key, String label, double value, double limit) {
        return new Check(key, label, value, Bound.AT_MOST, limit, limit, false, "");
    }

    public static Check atLeast(String key, String label, double value, double limit) {
        return new Check(key, label, value, Bound.AT_LEAST, limit, limit, false, "");
    }

    public static Check above(String key, String label, double value, double limit) {
        return new Check(key, label, value, Bound.ABOVE, limit, limit, false, "");
    }

    public static Check outside(String key, String label, double value, double low, double high) {
        return new Check(key, label, value, Bound.OUTSIDE, low, high, false, "");
    }

    public Check asAdvice() {
        return new Check(key, label, value, bound, low, high, true, remedy);
    }

    public Check otherwise(String whatToDo) {
        return new Check(key, label, value, bound, low, high, advisory, whatToDo);
    }

    /** The limit, or the nearer edge of the band. */
    public double limit() {
        return value < (low + high) / 2 ? low : high;
    }

    /** The distance to the limit, negative on its wrong side. */
    public double margin() {
        return switch (bound) {
            case AT_MOST -> high - value;
            case AT_LEAST, ABOVE -> value - low;
            case OUTSIDE -> Math.max(low - value, value - high);
        };
    }

    /** The margin over the limit, or NaN where that means nothing: a limit of zero, or a scale with no true zero. */
    public double marginShare() {
        return limit() == 0 || Unit.of(key) == Unit.CELSIUS ? Double.NaN : margin() / Math.abs(limit());
    }

    public Verdict verdict() {
        boolean kept = bound == Bound.ABOVE ? margin() > 0 : margin() >= -ROUNDING * Math.abs(limit());
        return kept ? Verdict.PASS : advisory ? Verdict.CAUTION : Verdict.FAIL;
    }
}
