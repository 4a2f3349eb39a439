package org.deckhand.controller.journal.write;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalEntry.Kind;
import org.deckhand.controller.journal.store.Packer;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.controller.journal.store.SpoolFile;
import org.jspecify.annotations.Nullable;

/** The records that are not yet committed: an open piece that grows, and the closed ones that wait for the disk. */
final class PendingRecords implements RecordQueue.Reader {
    /** Half the spool, which leaves room for the heads of its frames. */
    private static final int PIECE_BYTES = SpoolFile.SIZE / 2;
    /** Beyond this the queue is left to overflow, which makes a gap. */
    private static final int BACKLOG_BYTES = 2_000_000;
    /** What a piece costs in memory or in its table besides its blocks, roughly. */
    private static final int PIECE_OVERHEAD = 64;
    /** The wall clock is noted again when it has moved this far against the core's time. */
    private static final long CLOCK_STEP_MS = 1000;
    /** Pruning goes from checkpoint to checkpoint, so there must be many within the bound. */
    private static final int CHECKPOINTS_IN_BOUND = 32;

    private final RecordQueue queue;
    private final long checkpointBytes;
    private final Deque<Piece> closed = new ArrayDeque<>();
    private Packer open = new Packer();
    private int spooled;
    private long number;
    private long backlog;
    private long sinceCheckpoint;
    private long wholeUs;
    private long wallAtZeroMs;
    private boolean clockNoted;
    private boolean weighty;
    private boolean gap;

    PendingRecords(RecordQueue queue, long maxBytes) {
        this.queue = queue;
        checkpointBytes = maxBytes / CHECKPOINTS_IN_BOUND;
    }

    /** Takes what the queue holds, if there is room for it. */
    void gather(Instant wall) {
        if (backlog > BACKLOG_BYTES) {
            return;
        }
        long beforeUs = wholeUs;
        wholeUs = Math.max(wholeUs, queue.drain(this));
        long atZeroMs = wall.toEpochMilli() - wholeUs / 1000;
        // While the core stands still its time tells nothing of the clock.
        if (wholeUs > beforeUs && Math.abs(atZeroMs - wallAtZeroMs) > CLOCK_STEP_MS) {
            wallAtZeroMs = atZeroMs;
            noteClock(wholeUs);
        }
    }

    /** Until a tick has been seen, the core is taken to have started now. */
    void startClock(Instant wall) {
        wallAtZeroMs = wall.toEpochMilli();
    }

    private void noteClock(long atUs) {
        clockNoted = true;
        long wholeMs = atUs / 1000;
        JournalEntry.of(Kind.CLOCK, wholeMs * 1000, "", (double) (wallAtZeroMs + wholeMs))
                .pack(open);
    }

    @Override
    public void entry(JournalEntry entry) {
        if (!clockNoted) {
            noteClock(entry.atUs());
        }
        entry.pack(open);
        gap |= entry.kind() == Kind.GAP;
        // The horn may pulse for days on an empty boat. Inputs that matter cause something else.
        weighty |= entry.kind().isEffect() && !entry.subject().equals(Boat.NAME + "." + SharedControls.HORN.name());
        if (open.size() >= PIECE_BYTES) {
            close(null);
        }
    }

    @Override
    public void checkpoint(long atUs, byte[] state) {
        wholeUs = atUs;
        close(state);
    }

    /** Ends the open piece, so that the next commit takes it. */
    void close() {
        close(null);
    }

    private void close(byte @Nullable [] checkpoint) {
        JournalEntry.of(Kind.MARK, wholeUs, "", 0).pack(open);
        Piece piece = new Piece(number++, open.sealed(), checkpoint);
        closed.add(piece);
        backlog += cost(piece);
        sinceCheckpoint = checkpoint == null ? sinceCheckpoint + cost(piece) : 0;
        if (sinceCheckpoint > checkpointBytes) {
            queue.wantCheckpoint();
        }
        open = new Packer();
        spooled = 0;
        clockNoted = false;
        weighty = false;
    }

    private static long cost(Piece piece) {
        return piece.size() + PIECE_OVERHEAD;
    }

    List<Piece> closed() {
        return List.copyOf(closed);
    }

    boolean hasClosed() {
        return !closed.isEmpty();
    }

    void committed(int pieces) {
        for (int i = 0; i < pieces; i++) {
            backlog -= cost(closed.remove());
        }
    }

    /** The open piece holds a command, a notice or a drive's output: something that an inquiry would ask about. */
    boolean isWeighty() {
        return weighty;
    }

    /** What the open piece has gained since this was last asked. */
    byte[] takeUnspooled() {
        byte[] fresh = open.from(spooled);
        spooled = open.size();
        return fresh;
    }

    /** Whether a gap has come since this was last asked. */
    boolean takeGap() {
        boolean was = gap;
        gap = false;
        return was;
    }
}
