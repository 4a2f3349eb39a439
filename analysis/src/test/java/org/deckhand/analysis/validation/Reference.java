package org.deckhand.analysis.validation;

import java.math.BigDecimal;

/**
 * One row of the validation table.
 *
 * @param quantity with its unit, in which both values are given
 * @param reference as its source prints it, so that its digits are known
 * @param source "published", "derived", or a book's authors
 * @param reason why the values differ, or empty
 */
public record Reference(
        String quantity, String reference, String source, double ours, double tolerance, String reason) {
    /** Agrees within 0.1 %, or to the digits given. */
    public static Reference of(String quantity, String reference, String source, double ours) {
        BigDecimal given = new BigDecimal(reference);
        double tolerance =
                Math.max(given.abs().doubleValue() / 1000, given.ulp().doubleValue() / 2);
        return new Reference(quantity, reference, source, ours, tolerance, "");
    }

    public Reference within(double allowed) {
        return new Reference(quantity, reference, source, ours, allowed, reason);
    }

    public Reference withinPercent(double percent) {
        return within(Math.abs(expected()) * percent / 100);
    }

    public Reference because(String why) {
        return new Reference(quantity, reference, source, ours, tolerance, why);
    }

    /** A figure that another method gave, and that ours is not meant to match. */
    public Reference differsBecause(String why) {
        return within(Double.POSITIVE_INFINITY).because(why);
    }

    public double expected() {
        return Double.parseDouble(reference);
    }
}
