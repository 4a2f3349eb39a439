package org.deckhand.controller.config;

import org.deckhand.protocol.BadInput;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Counts a file's values as they are parsed, so that too many are refused before they have filled the memory. */
final class CountingParser implements Parser {
    /** What one value takes while the file is read, at the most. */
    private static final int BYTES_PER_VALUE = 500;

    private final String file;
    private final Parser parser;
    private final long memoryBytes;
    private long values;

    CountingParser(String file, Parser parser) {
        this(file, parser, Runtime.getRuntime().maxMemory());
    }

    CountingParser(String file, Parser parser, long memoryBytes) {
        this.file = file;
        this.parser = parser;
        this.memoryBytes = memoryBytes;
    }

    @Override
    public boolean checkEvent(Event.ID choice) {
        return parser.checkEvent(choice);
    }

    @Override
    public Event peekEvent() {
        return parser.peekEvent();
    }

    @Override
    public Event getEvent() {
        Event event = counted();
        if (values <= memoryBytes / BYTES_PER_VALUE) {
            return event;
        }
        // The rest is counted and dropped: more memory would not help a file that passes the limit.
        while (!event.is(Event.ID.StreamEnd)) {
            event = counted();
        }
        throw new BadInput(file + ": the file has " + values + " values, and the " + (memoryBytes >> 20)
                + " MB of memory that Java was given hold " + memoryBytes / BYTES_PER_VALUE
                + ". Split it, or raise -Xmx.");
    }

    private Event counted() {
        Event event = parser.getEvent();
        if (event instanceof NodeEvent && ++values > Document.MOST_VALUES) {
            throw new BadInput(file + ":" + (event.getStartMark().getLine() + 1) + ": the file passes the limit of "
                    + Document.MOST_VALUES + " values.");
        }
        return event;
    }
}
