package org.deckhand.analysis.sheet;

import java.util.List;
import org.deckhand.report.Figure;

/** One thing on a sheet. {@link Section} says what each is for. */
public sealed interface Entry
        permits Check, Table, Entry.Note, Entry.Value, Entry.Word, Entry.Numbers, Entry.Picture, Entry.Need {
    /** Prose. */
    record Note(String text) implements Entry {}

    /** One number. */
    record Value(String key, String label, double si) implements Entry {}

    /** A result that is a name, not a number. */
    record Word(String key, String label, String word) implements Entry {}

    /** Several numbers of one unit. */
    record Numbers(String key, List<Double> si) implements Entry {}

    /** A plot or drawing. */
    record Picture(String caption, Figure figure) implements Entry {}

    /** A calculation left undone for want of data. */
    record Need(String calculation, String profileKeys) implements Entry {}
}
