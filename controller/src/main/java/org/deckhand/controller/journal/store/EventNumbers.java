package org.deckhand.controller.journal.store;

import java.util.Map;

/**
 * The numbers that the log book keeps through a restart.
 *
 * @param serial of the newest event
 * @param seqs of each device's newest event
 * @param cursors how far each reader has delivered
 */
public record EventNumbers(long serial, Map<String, Long> seqs, Map<String, Long> cursors) {
    static final EventNumbers NONE = new EventNumbers(0, Map.of(), Map.of());
}
