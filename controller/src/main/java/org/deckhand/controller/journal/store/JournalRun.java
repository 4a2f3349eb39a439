package org.deckhand.controller.journal.store;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Objects;
import java.util.zip.CRC32;
import org.deckhand.controller.core.Stored;

/**
 * One start of the controller, with all that its core was built from.
 *
 * @param version of the Deckhand that ran
 * @param source the profile's file name or built-in name
 * @param profile the profile's text
 */
public record JournalRun(Instant started, String version, String source, String profile, Stored stored) {
    public static String thisVersion() {
        return Objects.requireNonNullElse(JournalRun.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** The same, with counts that cannot be trusted. */
    JournalRun doubted() {
        return new JournalRun(started, version, source, profile, stored.doubted());
    }

    /** Of the columns in its row that have no checksum of their own. */
    long checksum(long firstPiece) {
        CRC32 crc = new CRC32();
        crc.update(String.join("\n", firstPiece + " " + started.toEpochMilli(), version, source, profile)
                .getBytes(StandardCharsets.UTF_8));
        return crc.getValue();
    }
}
