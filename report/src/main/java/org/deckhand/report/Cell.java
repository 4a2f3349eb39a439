package org.deckhand.report;

/**
 * One cell of a table.
 *
 * @param numeric set flush right, as is its column's heading
 * @param link where it leads, or empty
 */
public record Cell(String text, boolean numeric, Tone tone, String link) {
    public static Cell text(String text) {
        return new Cell(text, false, Tone.PLAIN, "");
    }

    public static Cell number(String text) {
        return new Cell(text, true, Tone.PLAIN, "");
    }

    public Cell toned(Tone newTone) {
        return new Cell(text, numeric, newTone, link);
    }

    /** To the heading of this page that has this anchor. */
    public Cell linkedTo(String anchor) {
        return new Cell(text, numeric, tone, "#" + anchor);
    }

    /** To a file, by its path from the page's own folder. */
    public Cell linkedToFile(String path) {
        return new Cell(text, numeric, tone, "./" + path);
    }
}
