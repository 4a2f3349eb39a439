package org.deckhand.controller.journal.store;

import java.time.Instant;
import java.util.Objects;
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
        return new JournalRun(started, version, source, profile, new Stored(stored.devices(), true));
    }
}
