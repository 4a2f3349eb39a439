package org.deckhand.analysis.sheet;

import java.util.ArrayList;
import java.util.List;

/** Everything worked out for one device. */
public final class Sheet {
    private final String device;
    private final String kind;
    private final List<Section> sections = new ArrayList<>();

    public Sheet(String device, String kind) {
        this.device = device;
        this.kind = kind;
    }

    /** Starts the next section. */
    public Section section(String title) {
        Section section = new Section(title);
        sections.add(section);
        return section;
    }

    public String device() {
        return device;
    }

    public String kind() {
        return kind;
    }

    public List<Section> sections() {
        return List.copyOf(sections);
    }

    public <T extends Entry> List<T> all(Class<T> type) {
        return sections.stream().flatMap(section -> section.all(type).stream()).toList();
    }

    public boolean passed() {
        return all(Check.class).stream().noneMatch(check -> check.verdict() == Check.Verdict.FAIL);
    }
}
