package org.deckhand.analysis.sheet;

import java.util.ArrayList;
import java.util.List;

/** Everything worked out for one device. */
public final class Sheet {
    private final String device;
    private final String kind;
    private final List<SheetSection> sections = new ArrayList<>();

    public Sheet(String device, String kind) {
        this.device = device;
        this.kind = kind;
    }

    /** Starts the next section. */
    public SheetSection section(String title) {
        SheetSection section = new SheetSection(title);
        sections.add(section);
        return section;
    }

    public String device() {
        return device;
    }

    public String kind() {
        return kind;
    }

    public List<SheetSection> sections() {
        return List.copyOf(sections);
    }

    public <T extends SheetEntry> List<T> all(Class<T> type) {
        return sections.stream().flatMap(section -> section.all(type).stream()).toList();
    }

    public boolean passed() {
        return all(Check.class).stream().noneMatch(check -> check.verdict() == Check.Verdict.FAIL);
    }
}
