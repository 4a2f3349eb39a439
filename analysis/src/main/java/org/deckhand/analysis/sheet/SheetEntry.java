package org.deckhand.analysis.sheet;

import java.util.List;
import org.deckhand.report.Figure;

/** One thing on a sheet. {@link SheetSection} says what each is for. */
public sealed interface SheetEntry
        permits Check,
                Table,
                SheetEntry.Note,
                SheetEntry.Value,
                SheetEntry.Word,
                SheetEntry.Numbers,
                SheetEntry.Picture,
                SheetEntry.Need {
    /** Prose. */
    record Note(String text) implements SheetEntry {}

    /** One number. */
    record Value(String key, String label, double si) implements SheetEntry {}

    /** A result that is a name, not a number. */
    record Word(String key, String label, String word) implements SheetEntry {}

    /** Several numbers of one unit. */
    record Numbers(String key, List<Double> si) implements SheetEntry {}

    /** A plot or drawing. */
    record Picture(String caption, Figure figure) implements SheetEntry {}

    /** A calculation left undone for want of data. */
    record Need(String calculation, String profileKeys) implements SheetEntry {}
}
