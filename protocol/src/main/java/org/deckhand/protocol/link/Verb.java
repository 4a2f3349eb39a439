package org.deckhand.protocol.link;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first word of a line on the plant link. */
public enum Verb {
    /** Each side's first line, with its version. */
    DECKHAND_PLANT_LINK(1),
    /** The plant has a controller already. */
    BUSY(0),
    /** The plant has a relay or drive at this place. */
    TAKES(1),
    /** The plant has listed all its places. */
    READY(0),
    /** The volts that the plant puts on a place. */
    IN(2),
    /** The volts that the controller puts on a place. */
    OUT(2),
    /** Whether a chip has stopped answering, as 1 or 0. */
    SILENT(2),
    /** A chip returns to its power-on state. */
    RESET(1),
    /** A reading of depth or speed. */
    INSTRUMENT(2),
    /** The plant wants reports from now on. */
    WATCH(0),
    /** One of the controller's keys, and its new value if it has one. */
    REPORT(1),
    /** A device, and a payload as on MQTT. */
    COMMAND(2),
    /** {@code accepted} or the refusal's code, and the message. */
    REPLY(2),
    /** Fills a silence. */
    ALIVE(0),
    /** The controller reads its analog sensors seldom from now on. */
    RESTING(0),
    /** It reads them at their full rates again. */
    WORKING(0);

    private static final Map<String, Verb> BY_WORD =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Verb::word, verb -> verb));

    /** How many fields must follow it. */
    final int fields;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Verb(int fields) {
        this.fields = fields;
    }

    static @Nullable Verb of(String word) {
        return BY_WORD.get(word);
    }

    public String word() {
        return word;
    }
}
