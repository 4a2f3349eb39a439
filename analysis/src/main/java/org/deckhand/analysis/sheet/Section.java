package org.deckhand.analysis.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deckhand.report.Figure;

/**
 * One topic of a sheet. Numbers are given in SI. A key is the number's name in JSON, and its ending chooses the {@link
 * Unit} that it is shown in: {@code value("stroke_mm", "Stroke", 0.46)} shows 460 mm.
 */
public final class Section {
    private final String title;
    private final List<Entry> entries = new ArrayList<>();

    Section(String title) {
        this.title = title;
    }

    /** The method or an assumption, in a sentence or two. */
    public Section note(String text) {
        return add(new Entry.Note(text));
    }

    /** NaN stands for "there is none". */
    public Section value(String key, String label, double si) {
        return add(new Entry.Value(key, label, si));
    }

    public Section word(String key, String label, String word) {
        return add(new Entry.Word(key, label, word));
    }

    /** A list for JSON alone: people read these numbers in a table. */
    public Section numbers(String key, double... si) {
        return add(new Entry.Numbers(key, Arrays.stream(si).boxed().toList()));
    }

    public Section check(Check check) {
        return add(check);
    }

    public Section table(Table table) {
        return add(table);
    }

    /** Shown in the HTML report alone. */
    public Section figure(String caption, Figure figure) {
        return add(new Entry.Picture(caption, figure));
    }

    /** Says what could not be worked out, and which profile keys would allow it. */
    public Section needs(String calculation, String profileKeys) {
        return add(new Entry.Need(calculation, profileKeys));
    }

    public String title() {
        return title;
    }

    public List<Entry> entries() {
        return List.copyOf(entries);
    }

    public <T extends Entry> List<T> all(Class<T> type) {
        return entries.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private Section add(Entry entry) {
        entries.add(entry);
        return this;
    }
}
