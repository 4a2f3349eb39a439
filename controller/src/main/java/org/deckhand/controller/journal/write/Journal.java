package org.deckhand.controller.journal.write;

import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.EventLog;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.journal.store.DataFolder;
import org.deckhand.controller.journal.store.Disk;
import org.deckhand.controller.journal.store.Store;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.profile.Profile;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The journal and the stored state of one run of the controller. Open it, build the loop from {@link #stored} and
 * {@link #recorder} and the hub from {@link #events}, then {@link #start} it. Close it after the loop and the hub.
 */
public final class Journal implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Journal.class);
    private static final long NANOS_PER_US = 1000;
    private static final long CLOSING_MS = 10_000;

    private final WakeSignal wakeSignal = new WakeSignal();
    private final Stored stored;
    private final Disk disk;
    private final RecordQueue queue;
    private final LogBook book;
    private volatile boolean running = true;
    private @Nullable Thread thread;
    private @Nullable JournalWriter stepped;
    private long steppedUs;
    private long nextStepUs;

    /** @param wrap lets a test stand between the journal and its files */
    Journal(Path data, Profile profile, Instant now, Function<Disk, Disk> wrap) {
        DataFolder folder = new DataFolder(data);
        Store store = new Store(folder, profile, now);
        stored = store.stored();
        disk = wrap.apply(store);
        queue = new RecordQueue(profile.boat(), wakeSignal);
        book = new LogBook(folder, store.tally(), wakeSignal);
    }

    /**
     * A disk that is full, read-only or damaged does not fail this: it raises a warning once the journal is started.
     *
     * @throws BadInput if another controller has the folder, or its journal has a newer format
     */
    public static Journal open(Path data, Profile profile) {
        return new Journal(data, profile, Instant.now(), Function.identity());
    }

    /** What the last run left. */
    public Stored stored() {
        return stored;
    }

    /** For one core. */
    public Recorder recorder() {
        return queue;
    }

    public EventLog events() {
        return book;
    }

    /** Keeps the journal from now on, on threads of its own. */
    public void start(Hub hub) {
        ExecutorService diskThread = Executors.newSingleThreadExecutor(work -> daemon(work, "journal-disk"));
        JournalWriter writer = writer(hub, diskThread);
        thread = daemon(
                () -> {
                    while (running) {
                        wakeSignal.await(writer.pass(System.nanoTime() / NANOS_PER_US) * NANOS_PER_US);
                    }
                    finish(writer, System.nanoTime() / NANOS_PER_US);
                    diskThread.shutdown();
                },
                "journal");
        thread.start();
    }

    /** In place of {@link #start}, for virtual time: call it after every tick. It writes on the caller's thread. */
    public void step(Hub hub, long nowUs) {
        step(hub, nowUs, Runnable::run);
    }

    void step(Hub hub, long nowUs, Executor diskThread) {
        stepped = stepped == null ? writer(hub, diskThread) : stepped;
        steppedUs = nowUs;
        if (wakeSignal.answer() || nowUs >= nextStepUs) {
            nextStepUs = nowUs + stepped.pass(nowUs);
        }
    }

    private JournalWriter writer(Hub hub, Executor diskThread) {
        return new JournalWriter(hub, queue, book, stored, disk, diskThread);
    }

    private static Thread daemon(Runnable work, String name) {
        Thread made = new Thread(work, name);
        made.setDaemon(true);
        return made;
    }

    private static void finish(JournalWriter writer, long nowUs) {
        if (!writer.finish(nowUs)) {
            LOG.warn("the end of the journal could not be saved, so the next start may find old counts");
        }
    }

    /** Saves what is left. It gives up on a disk that hangs. */
    @Override
    public void close() {
        if (!running) {
            return;
        }
        running = false;
        if (thread != null) {
            wakeSignal.ring();
            try {
                thread.join(CLOSING_MS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        } else if (stepped != null) {
            finish(stepped, steppedUs);
        } else {
            disk.close();
        }
    }
}
