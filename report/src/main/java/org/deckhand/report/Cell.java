package org.deckhand.report;

/**
 * One cell of a table.
 *
 * @param numeric set flush right, as is its column's heading
 * @param anchor the heading of this page that it links to, or empty
 */
public record Cell(String text, boolean numeric, Tone tone, String anchor) {
    public static Cell text(String text) {
        return new Cell(text, false, Tone.PLAIN, "");
    }

    public static Cell number(String text) {
        return new Cell(text, true, Tone.PLAIN, "");
    }

    public Cell toned(Tone newTone) {
        return new Cell(text, numeric, newTone, anchor);
    }

    public Cell linkedTo(String newAnchor) {
        return new Cell(text, numeric, tone, newAnchor);
    }
}
