package org.deckhand.controller.config;

/**
 * Hears what the readers ask of a file. There is no schema, so this is how the reference of keys learns which keys exist,
 * and their defaults and ranges.
 */
public interface KeyListener {
    /** What a reader did with a key. */
    enum Use {
        /** It cannot do without it. */
        REQUIRED,
        /** It looked whether it is there. */
        OPTIONAL,
        /** It has a value for its absence, which is the detail. */
        DEFAULT,
        /** It read it as a number. */
        NUMBER,
        /** It read it as text. */
        TEXT,
        /** It held the value to a range or a choice, which the detail gives in words. */
        RANGE,
        /** It read it as a list. */
        LIST,
        /** It read it as a mapping. */
        MAPPING,
        /** It read it as a mapping whose keys the file chooses. */
        NAMES
    }

    /** @param path the keys as they were asked for, in lower case, with {@code []} for an item of a list */
    void heard(String path, Use use, String detail);
}
