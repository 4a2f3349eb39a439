package org.deckhand.controller.journal.store;

import org.jspecify.annotations.Nullable;

/**
 * A stretch of one run's records: a row of the journal.
 *
 * @param number counts the run's pieces from 0
 * @param records packed entries, sealed
 * @param checkpoint the core's state after those records; most pieces have none
 */
@SuppressWarnings("ArrayRecordComponent") // Pieces are carried, never compared.
public record Piece(long number, byte[] records, byte @Nullable [] checkpoint) {
    public int size() {
        return records.length + (checkpoint == null ? 0 : checkpoint.length);
    }
}
