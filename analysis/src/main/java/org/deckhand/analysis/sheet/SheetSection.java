package org.deckhand.analysis.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deckhand.report.Figure;

/**
 * One topic of a sheet. Numbers are given in SI. A key is the number's name in JSON, and its ending chooses the {@link
 * Unit} that it is shown in: {@code value("stroke_mm", "Stroke", 0.46)} shows 460 mm.
 */
public final class SheetSection {
    private final String title;
    private final List<SheetEntry> entries = new ArrayList<>();

    SheetSection(String title) {
        this.title = title;
    }

    /** The method or an assumption, in a sentence or two. */
    public SheetSection note(String text) {
        return add(new SheetEntry.Note(text));
    }

    /** NaN stands for "there is none". */
    public SheetSection value(String key, String label, double si) {
        return add(new SheetEntry.Value(key, label, si));
    }

    public SheetSection word(String key, String label, String word) {
        return add(new SheetEntry.Word(key, label, word));
    }

    /** A list for JSON alone: people read these numbers in a table. */
    public SheetSection numbers(String key, double... si) {
        return add(new SheetEntry.Numbers(key, Arrays.stream(si).boxed().toList()));
    }

    public SheetSection check(Check check) {
        return add(check);
    }

    public SheetSection table(Table table) {
        return add(table);
    }

    /** Shown in the HTML report alone. */
    public SheetSection figure(String caption, Figure figure) {
        return add(new SheetEntry.Picture(caption, figure));
    }

    /** Says what could not be worked out, and which profile keys would allow it. */
    public SheetSection needs(String calculation, String profileKeys) {
        return add(new SheetEntry.Need(calculation, profileKeys));
    }

    public String title() {
        return title;
    }

    public List<SheetEntry> entries() {
        return List.copyOf(entries);
    }

    public <T extends SheetEntry> List<T> all(Class<T> type) {
        return entries.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private SheetSection add(SheetEntry entry) {
        entries.add(entry);
        return this;
    }
}
