package org.deckhand.controller.core;

import org.deckhand.protocol.DisplayUnits;

/** A reason with the values behind it. The core makes these, and other threads turn them into text. */
public record Finding(Reason reason, String subject, double seen, double limit) {
    public static Finding of(Reason reason) {
        return new Finding(reason, "", Double.NaN, Double.NaN);
    }

    public static Finding of(Reason reason, String subject) {
        return new Finding(reason, subject, Double.NaN, Double.NaN);
    }

    public static Finding of(Reason reason, double seen, double limit) {
        return new Finding(reason, "", seen, limit);
    }

    public String code() {
        return reason.code();
    }

    /** In metres, as the journal's records have it. Not for the control thread. */
    public String message() {
        return message(DisplayUnits.METRES);
    }

    /** For people. Not for the control thread. */
    public String message(DisplayUnits units) {
        return FindingText.of(this, units);
    }
}
