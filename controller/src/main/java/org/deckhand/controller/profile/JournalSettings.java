package org.deckhand.controller.profile;

import org.deckhand.controller.config.Node;

/**
 * The profile's {@code journal} section.
 *
 * @param maxBytes the size beyond which the oldest part is pruned
 */
public record JournalSettings(long maxBytes) {
    private static final long BYTES_PER_MB = 1_000_000;

    public static JournalSettings read(Node section) {
        return new JournalSettings(section.get("max_mb", 256).integer(1, 100_000) * BYTES_PER_MB);
    }
}
