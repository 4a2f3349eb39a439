package org.deckhand.controller.journal.store;

import java.util.List;
import org.deckhand.controller.core.Stored;
import org.deckhand.protocol.BoatEvent;

/** What one transaction saves. Saving it twice does no harm, so one whose fate is unknown is simply sent again. */
public record Batch(List<Piece> pieces, Stored stored, List<BoatEvent> events, EventNumbers tally) {}
