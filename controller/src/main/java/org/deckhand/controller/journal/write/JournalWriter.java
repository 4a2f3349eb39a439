package org.deckhand.controller.journal.write;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.journal.store.Batch;
import org.deckhand.controller.journal.store.DataFolder;
import org.deckhand.controller.journal.store.Disk;
import org.deckhand.controller.view.DeviceView;
import org.jspecify.annotations.Nullable;

/**
 * The journal's duty cycle: it empties the queue, watches the stored state, and decides when to write. The writing is
 * another thread's, so that a disk that hangs is noticed and records go on being gathered meanwhile.
 */
final class JournalWriter {
    static final long SLOW_US = 5_000_000;
    static final long RETRY_US = 5_000_000;

    private static final long IDLE_PASS_US = 250_000;
    private static final long RESTING_PASS_US = 500_000;
    /** The hub's view of the stored state follows an output by up to 50 ms. */
    private static final long LIVELY_PASS_US = 20_000;

    private static final long LIVELY_FOR_US = 100_000;
    /** The time between commits while the stored state keeps changing. */
    private static final long PACE_US = 400_000;
    /** From rest this many commits may come at once: a movement begins with several changes in quick succession. */
    private static final int BURST = 4;

    private static final long COUNTERS_US = 60_000_000;

    private final Hub hub;
    private final RecordQueue queue;
    private final PendingRecords pending;
    private final LogBook book;
    private final Disk disk;
    private final Executor diskThread;
    private final JournalHealth health;
    private final Stored atStart;
    private final Map<String, Set<String>> counters = new HashMap<>();
    private Stored saved = Stored.NOTHING;
    private @Nullable Job job;
    private boolean begun;
    private boolean failing;
    private long commitUs;
    private long pacedUs = Long.MIN_VALUE / 2;
    private long weightyUs = Long.MIN_VALUE / 2;

    /** @param batch null if it only spools */
    private record Job(
            CompletableFuture<Void> done,
            long startUs,
            @Nullable Batch batch) {}

    /** A call to the disk. */
    private interface Write {
        void run() throws IOException;
    }

    JournalWriter(Hub hub, RecordQueue queue, LogBook book, Stored atStart, Disk disk, Executor diskThread) {
        this.hub = hub;
        this.queue = queue;
        this.book = book;
        this.atStart = atStart;
        this.disk = disk;
        this.diskThread = diskThread;
        pending = new PendingRecords(queue, hub.profile().journal().maxBytes());
        pending.startClock(hub.now().minusNanos(hub.view().atUs() * 1000));
        health = new JournalHealth(hub);
        for (DeviceView device : hub.view().devices()) {
            counters.put(
                    device.name(),
                    device.values().stream()
                            .filter(value -> value.role() == Readout.Role.COUNTER)
                            .map(DeviceView.Value::name)
                            .collect(Collectors.toSet()));
        }
    }

    /** Returns how long the next pass may wait. The time is any steady clock's. */
    long pass(long nowUs) {
        collect(nowUs);
        boolean wasWeighty = pending.isWeighty();
        pending.gather(hub.now());
        if (pending.isWeighty() && !wasWeighty) {
            weightyUs = nowUs;
        }
        if (pending.takeGap()) {
            health.gap(nowUs);
        }
        disk.takeDamage().ifPresent(how -> {
            health.damaged(how, nowUs);
            // The new file can be replayed from its first checkpoint.
            queue.wantCheckpoint();
        });
        boolean waiting = job != null || write(nowUs);
        health.review(nowUs);
        if (nowUs - weightyUs < LIVELY_FOR_US) {
            return LIVELY_PASS_US;
        }
        long idleUs = hub.resting() ? RESTING_PASS_US : IDLE_PASS_US;
        return waiting ? LIVELY_FOR_US : idleUs;
    }

    /** Returns true if something is held back that should not wait long. */
    private boolean write(long nowUs) {
        if (failing) {
            if (nowUs - commitUs >= RETRY_US) {
                commit(hub.stored(), nowUs);
            }
            return false;
        }
        Stored live = hub.stored();
        boolean urgent = !begun || book.hasUnsavedEvents() || differsBeyondCounters(live);
        boolean soon = pending.isWeighty() || pending.hasClosed() || book.hasUnsavedCursors();
        long sinceUs = nowUs - commitUs;
        if (urgent && pacedUs - nowUs <= (BURST - 1) * PACE_US) {
            pacedUs = Math.max(pacedUs, nowUs) + PACE_US;
            commit(live, nowUs);
        } else if (soon && sinceUs >= PACE_US || sinceUs >= COUNTERS_US && !live.equals(saved)) {
            commit(live, nowUs);
        } else {
            spool(nowUs);
            return urgent || soon;
        }
        return false;
    }

    /** Run hours change at every tick for as long as a shaft turns, and nothing hangs on their last minute. */
    private boolean differsBeyondCounters(Stored live) {
        for (Map.Entry<String, Stored.Memory> device : live.devices().entrySet()) {
            Stored.Memory now = device.getValue();
            Stored.Memory then = saved.devices().get(device.getKey());
            if (then == null || !Objects.equals(now.fault(), then.fault())) {
                return true;
            }
            Set<String> slow = counters.getOrDefault(device.getKey(), Set.of());
            for (Map.Entry<String, Double> value : now.values().entrySet()) {
                if (!value.getValue().equals(then.values().get(value.getKey())) && !slow.contains(value.getKey())) {
                    return true;
                }
            }
        }
        return false;
    }

    private void commit(Stored live, long nowUs) {
        if (!failing || !pending.hasClosed()) {
            pending.close();
        }
        // A device that has left the profile keeps its counts, in case it comes back.
        Map<String, Stored.Memory> all = new HashMap<>(atStart.devices());
        all.putAll(live.devices());
        Batch batch = book.batch(pending.closed(), new Stored(all, false));
        saved = live;
        begun = true;
        commitUs = nowUs;
        send(() -> disk.commit(batch), batch, nowUs);
    }

    private void spool(long nowUs) {
        // The spool can only follow what is committed.
        byte[] fresh = pending.hasClosed() ? new byte[0] : pending.takeUnspooled();
        if (fresh.length > 0) {
            send(() -> disk.spool(fresh), null, nowUs);
        }
    }

    private void send(Write write, @Nullable Batch batch, long nowUs) {
        Runnable work = () -> {
            try {
                write.run();
            } catch (IOException e) {
                throw new CompletionException(e);
            }
        };
        job = new Job(CompletableFuture.runAsync(work, diskThread), nowUs, batch);
    }

    private void collect(long nowUs) {
        Job sent = job;
        if (sent == null) {
            return;
        }
        boolean slow = nowUs - sent.startUs() > SLOW_US;
        if (!sent.done().isDone()) {
            if (slow) {
                health.diskTroubled("the disk is too slow", nowUs);
            }
            return;
        }
        job = null;
        try {
            sent.done().join();
        } catch (CompletionException e) {
            failing = true;
            health.diskTroubled(DataFolder.cause(Objects.requireNonNullElse(e.getCause(), e)), nowUs);
            return;
        }
        Batch batch = sent.batch();
        if (batch != null) {
            pending.committed(batch.pieces().size());
            book.saved(batch.tally());
            failing = false;
            if (!slow) {
                health.diskWell(nowUs);
            }
        }
    }

    /**
     * Saves all that is left, and closes the disk. It waits for the disk, so the caller must be able to give up on it.
     * Returns false if something could not be saved.
     */
    boolean finish(long nowUs) {
        awaitJob(nowUs);
        // Twice, because a full backlog leaves records in the queue until it has been saved.
        for (int round = 0; round < 2; round++) {
            boolean backlog = failing || pending.hasClosed();
            pending.gather(hub.now());
            failing = false;
            commit(hub.stored(), nowUs);
            awaitJob(nowUs);
            if (failing || !backlog) {
                break;
            }
        }
        disk.close();
        return !failing;
    }

    private void awaitJob(long nowUs) {
        if (job != null) {
            job.done().exceptionally(failure -> null).join();
            collect(nowUs);
        }
    }
}
