package org.deckhand.controller.journal.replay;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.deckhand.controller.journal.store.JournalEntry;

/** Tells the wall clock's time from the core's, by the last reading that the run recorded. */
final class RunClock {
    private static final DateTimeFormatter MILLISECONDS = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private long wallAtZeroMs;

    RunClock(Instant started) {
        wallAtZeroMs = started.toEpochMilli();
    }

    void follow(JournalEntry entry) {
        if (entry.kind() == JournalEntry.Kind.CLOCK) {
            wallAtZeroMs = (long) entry.value() - entry.atUs() / 1000;
        }
    }

    String wall(long atUs) {
        return text(Instant.ofEpochMilli(wallAtZeroMs + atUs / 1000));
    }

    static String text(Instant time) {
        return MILLISECONDS.format(time);
    }

    /** Exact, with no trailing zeros. */
    static String seconds(long us) {
        return BigDecimal.valueOf(us, 6).stripTrailingZeros().toPlainString();
    }
}
