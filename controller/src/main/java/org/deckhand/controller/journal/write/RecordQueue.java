package org.deckhand.controller.journal.write;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalEntry.Kind;
import org.deckhand.controller.journal.store.Snapshot;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * Carries records from the control thread to the writer, in arrays that are made once. The control thread never waits
 * or allocates here: when there is no room it notes a gap, and records nothing until it can take a checkpoint.
 */
final class RecordQueue implements Recorder {
    /** Four seconds of the greatest flood of commands that the hub lets through. */
    static final int CAPACITY = 1 << 14;

    static final long CHECKPOINT_US = 300_000_000;

    private final Boat boat;
    private final WakeSignal wakeSignal;
    private final Kind[] kinds = new Kind[CAPACITY];
    private final long[] times = new long[CAPACITY];
    private final double[] values = new double[CAPACITY];
    private final @Nullable Object[] subjects = new Object[CAPACITY];
    private final @Nullable Object[] details = new Object[CAPACITY];
    private final String[] keys;
    private final AtomicLong written = new AtomicLong();
    private final AtomicLong read = new AtomicLong();
    private final AtomicLong wholeUs = new AtomicLong();
    private volatile boolean snapshotInUse;
    private volatile boolean checkpointWanted;
    private @Nullable Snapshot snapshot;
    private boolean dropping;
    private long tickUs;
    private long checkpointUs;

    /** Takes what the queue held, on the writer's thread. */
    interface Reader {
        void entry(JournalEntry entry);

        /** The core's state at the end of the tick at this time. */
        void checkpoint(long atUs, byte[] state);
    }

    /** @param wakeSignal rung when gear may start to move, and when the queue is half full */
    RecordQueue(Boat boat, WakeSignal wakeSignal) {
        this.boat = boat;
        this.wakeSignal = wakeSignal;
        keys = boat.signals().all().stream().map(Signal::key).toArray(String[]::new);
    }

    @Override
    public void started(Core core) {
        if (snapshot != null) {
            throw new IllegalStateException("a journal records one core: open it again for the next");
        }
        Snapshot made = new Snapshot(boat, core);
        // Reflection builds its accessors at first use, which must not be in a tick.
        made.take();
        snapshot = made;
    }

    @Override
    public void ticked(Core core) {
        tickUs = core.nowUs();
        boolean due = dropping || checkpointWanted || tickUs - checkpointUs >= CHECKPOINT_US;
        if (due && snapshot != null && !snapshotInUse && held() < CAPACITY / 2) {
            snapshot.take();
            snapshotInUse = true;
            checkpointWanted = false;
            checkpointUs = tickUs;
            dropping = false;
            put(Kind.MARK, tickUs, snapshot, 0, null);
        }
        if (!dropping) {
            wholeUs.lazySet(tickUs);
        }
    }

    @Override
    public void input(long atUs, Signal signal, double value) {
        put(Kind.INPUT, atUs, keys[signal.index()], value, null);
    }

    @Override
    public void lost(long atUs, Signal signal, boolean lost) {
        put(Kind.LOST, atUs, keys[signal.index()], lost ? 1 : 0, null);
    }

    @Override
    public void instrument(long atUs, Instrument instrument, double value) {
        put(Kind.INSTRUMENT, atUs, instrument, value, null);
    }

    @Override
    public void skip(long nextTickUs) {
        put(Kind.SKIP, tickUs, Boat.NAME, (double) nextTickUs, null);
    }

    @Override
    public void command(long atUs, String device, Command command) {
        put(Kind.COMMAND, atUs, device, 0, command);
    }

    @Override
    public void answered(long atUs, String device, @Nullable Finding refusal) {
        put(Kind.ANSWER, atUs, device, 0, refusal);
    }

    @Override
    public void output(long atUs, Signal signal, double value) {
        put(Kind.OUTPUT, atUs, keys[signal.index()], value, null);
        if (signal.kind().isDigital()) {
            wakeSignal.ring();
        }
    }

    @Override
    public void notice(Notice notice) {
        put(Kind.NOTICE, notice.atUs(), notice.device(), 0, notice);
    }

    private long held() {
        return written.get() - read.get();
    }

    private void put(Kind kind, long atUs, Object subject, double value, @Nullable Object detail) {
        if (dropping) {
            return;
        }
        long held = held();
        // The last place is kept for the gap.
        dropping = held == CAPACITY - 1;
        long position = written.get();
        int at = (int) (position % CAPACITY);
        kinds[at] = dropping ? Kind.GAP : kind;
        times[at] = atUs;
        subjects[at] = subject;
        values[at] = value;
        details[at] = detail;
        written.lazySet(position + 1);
        if (held == CAPACITY / 2) {
            wakeSignal.ring();
        }
    }

    /** Asks for a checkpoint at the next tick. */
    void wantCheckpoint() {
        checkpointWanted = true;
    }

    /** Empties the queue. Returns the time of a tick up to which the reader has now had everything. */
    long drain(Reader reader) {
        long untilUs = wholeUs.get();
        long end = written.get();
        for (long position = read.get(); position < end; position++) {
            int at = (int) (position % CAPACITY);
            if (kinds[at] == Kind.MARK && subjects[at] instanceof Snapshot taken) {
                reader.checkpoint(times[at], taken.pack());
                snapshotInUse = false;
            } else {
                reader.entry(entry(at));
            }
            details[at] = null;
            read.lazySet(position + 1);
        }
        return untilUs;
    }

    private JournalEntry entry(int at) {
        String subject =
                subjects[at] instanceof Instrument which ? JournalEntry.key(which) : String.valueOf(subjects[at]);
        return switch (kinds[at]) {
            case COMMAND -> JournalEntry.command(times[at], subject, (Command) Objects.requireNonNull(details[at]));
            case ANSWER -> JournalEntry.answer(times[at], subject, (Finding) details[at]);
            case NOTICE -> JournalEntry.notice((Notice) Objects.requireNonNull(details[at]));
            case GAP -> JournalEntry.of(Kind.GAP, times[at], Boat.NAME, Double.NaN);
            default -> JournalEntry.of(kinds[at], times[at], subject, values[at]);
        };
    }
}
