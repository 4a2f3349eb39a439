package org.deckhand.controller.journal.write;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.EventLog;
import org.deckhand.controller.journal.store.Batch;
import org.deckhand.controller.journal.store.DataFolder;
import org.deckhand.controller.journal.store.EventNumbers;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.controller.journal.store.Tables;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.BoatEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The boat's events: the newest in memory, where they wait for the disk, and the rest in the journal. */
final class LogBook implements EventLog {
    /** How many events may wait for a disk that has failed. */
    private static final int MOST_UNSAVED = 10_000;
    /** Readers that keep up never touch the disk. */
    private static final int KEPT_SAVED = 200;

    private static final Logger LOG = LoggerFactory.getLogger(LogBook.class);

    private final DataFolder folder;
    private final WakeSignal wakeSignal;
    private final NavigableMap<Long, BoatEvent> newest = new TreeMap<>();
    private final Map<String, Long> seqs;
    private final Map<String, Long> cursors;
    private long serial;
    private EventNumbers saved;

    LogBook(DataFolder folder, EventNumbers tally, WakeSignal wakeSignal) {
        this.folder = folder;
        this.wakeSignal = wakeSignal;
        seqs = new HashMap<>(tally.seqs());
        cursors = new HashMap<>(tally.cursors());
        serial = tally.serial();
        saved = tally;
    }

    @Override
    public synchronized void append(BoatEvent event) {
        newest.put(event.serial(), event);
        serial = event.serial();
        seqs.put(event.device(), event.seq());
        if (newest.size() > MOST_UNSAVED) {
            newest.pollFirstEntry();
        }
        wakeSignal.ring();
    }

    @Override
    public synchronized long lastSerial() {
        return serial;
    }

    @Override
    public synchronized long lastSeq(String device) {
        return seqs.getOrDefault(device, 0L);
    }

    @Override
    public List<BoatEvent> after(long after, int most) {
        List<BoatEvent> inMemory;
        long firstInMemory;
        synchronized (this) {
            inMemory =
                    newest.tailMap(after, false).values().stream().limit(most).toList();
            firstInMemory = newest.isEmpty() ? serial + 1 : newest.firstKey();
        }
        if (after + 1 >= firstInMemory) {
            return inMemory;
        }
        Stream<BoatEvent> older = fromDisk(after, most).stream().filter(event -> event.serial() < firstInMemory);
        return Stream.concat(older, inMemory.stream()).limit(most).toList();
    }

    /** Old events that cannot be read must not hold back the new ones. */
    private List<BoatEvent> fromDisk(long after, int most) {
        try (Tables tables = new Tables(folder)) {
            return tables.events(after, most);
        } catch (IOException | BadInput e) {
            LOG.warn("the events after number {} cannot be read: {}", after, DataFolder.cause(e));
            return List.of();
        }
    }

    @Override
    public synchronized long cursor(String reader) {
        return cursors.getOrDefault(reader, 0L);
    }

    @Override
    public synchronized void advance(String reader, long to) {
        cursors.put(reader, to);
    }

    synchronized boolean hasUnsavedEvents() {
        return serial != saved.serial();
    }

    synchronized boolean hasUnsavedCursors() {
        return !cursors.equals(saved.cursors());
    }

    /** Adds all that is unsaved here. */
    synchronized Batch batch(List<Piece> pieces, Stored stored) {
        return new Batch(
                pieces,
                stored,
                List.copyOf(newest.tailMap(saved.serial(), false).values()),
                new EventNumbers(serial, Map.copyOf(seqs), Map.copyOf(cursors)));
    }

    synchronized void saved(EventNumbers tally) {
        saved = tally;
        newest.headMap(tally.serial() - KEPT_SAVED).clear();
    }
}
