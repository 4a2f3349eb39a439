package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run's hold on the data folder. It connects again after every failure, so a disk that recovers is used again. */
public final class Store implements Disk {
    private static final Logger LOG = LoggerFactory.getLogger(Store.class);

    private final DataFolder folder;
    private final long maxBytes;
    private final AtomicReference<@Nullable String> damage = new AtomicReference<>();
    private JournalRun run;
    private Stored found = Stored.NOTHING;
    private EventNumbers tally = EventNumbers.NONE;
    /** Why the file that is there must be set aside before anything is written. */
    private @Nullable String unusable;
    /** A card that ruins one file after another must not be filled with them. */
    private boolean replacedInRun;

    private Database.@Nullable Place place;
    private @Nullable Database database;
    private @Nullable Spool tail;

    /** Reads what the last run left. Throws only {@link BadInput}: a bad disk must not keep the gear from working. */
    public Store(DataFolder folder, Profile profile, Instant now) {
        this.folder = folder;
        maxBytes = profile.journal().maxBytes();
        try {
            folder.claim();
        } catch (IOException e) {
            LOG.debug("{} cannot be claimed yet", folder.path(), e);
        }
        try {
            recall(profile);
        } catch (IOException e) {
            found = found.doubted();
            tally = EventNumbers.NONE;
            unusable = DataFolder.cause(e);
        } catch (BadInput e) {
            quietly(folder);
            throw e;
        }
        if (folder.isBehind()) {
            if (!found.devices().isEmpty()) {
                LOG.warn("{} may have missed movements of the gear, so its counts are not believed", folder.path());
            }
            found = found.doubted();
        }
        run = new JournalRun(now, JournalRun.thisVersion(), profile.source(), profile.text(), found);
        try {
            connect(found);
        } catch (IOException e) {
            // The last run may have been just as unable to save, while the gear moved.
            run = run.doubted();
            fail(e);
        }
    }

    private void recall(Profile profile) throws IOException {
        if (Files.notExists(folder.database())) {
            if (folder.hasRemains()) {
                throw new Damaged("its database is missing");
            }
            found = folder.hasSetAside() ? Stored.LOST : Stored.NOTHING;
            return;
        }
        try (Tables tables = new Tables(folder)) {
            // First, and under its own checksum: damage elsewhere must not unlatch a fault or zero the service
            // counters.
            found = tables.stored();
            Optional<JournalRun> last = tables.lastRun();
            if (last.isPresent()) {
                found = Handover.of(found, last.get(), profile);
            } else if (!found.devices().isEmpty()) {
                found = found.doubted();
            }
            tables.check();
            tally = tables.tally();
            // SQLite silently drops a damaged end of its log, which would pass an old count off as the newest.
            if (SpoolFile.read(folder.tail()).map(SpoolFile.Left::afterId).orElse(0L) > tables.lastPieceId()) {
                throw new Damaged("its newest part is missing");
            }
        }
    }

    /** What the core starts from. */
    public Stored stored() {
        return run.stored();
    }

    public EventNumbers tally() {
        return tally;
    }

    private void connect(Stored current) throws IOException {
        if (Files.notExists(folder.path())) {
            // The lock went with the folder.
            folder.close();
        }

        folder.claim();
        if (unusable != null && folder.hasRemains()) {
            refuseNewerFormat();
            damage.set(unusable + ". It was set aside in " + folder.setAside() + ", and a new one begun");
        }
        unusable = null;
        if (Files.notExists(folder.database())) {
            if (folder.hasRemains()) {
                folder.setAside();
            }
            if (place != null) {
                damage.compareAndSet(null, "its database went missing, and a new one was begun");
            }
            place = null;
            Database.create(folder.database(), current);
        }
        database = new Database(folder.database(), maxBytes);
        if (place == null) {
            place = database.begin(run, current, Spool.read(folder));
        }
    }

    /** A file that could not be read at the start may prove to be a newer Deckhand's. */
    private void refuseNewerFormat() {
        try {
            new Tables(folder).close();
        } catch (IOException e) {
            LOG.debug("{} is still unreadable", folder.database(), e);
        }
    }

    @Override
    public void commit(Batch batch) throws IOException {
        try {
            // SQLite would go on writing to a file that somebody has deleted.
            if (database == null || Files.notExists(folder.database())) {
                disconnect();
                connect(batch.stored());
            }
            Database.Place here = Objects.requireNonNull(place);
            Objects.requireNonNull(database).commit(here, batch);
            tail = tail == null ? new Spool(folder) : tail;
            tail.restart(here.firstPiece()
                    + batch.pieces().get(batch.pieces().size() - 1).number());
            folder.caughtUp();
        } catch (IOException e) {
            fail(e);
            throw e;
        } catch (RuntimeException e) {
            // A transaction left open would make the next commit fail as though the file were damaged.
            IOException failure = new IOException(DataFolder.cause(e), e);
            fail(failure);
            throw failure;
        }
    }

    @Override
    public void spool(byte[] records) throws IOException {
        try {
            Objects.requireNonNull(tail, "a commit comes first").add(records);
        } catch (IOException e) {
            fail(e);
            throw e;
        }
    }

    private void fail(IOException failure) {
        disconnect();
        quietly(folder::fellBehind);
        if (failure instanceof Damaged && !replacedInRun) {
            replacedInRun = true;
            unusable = failure.getMessage();
        }
    }

    @Override
    public Optional<String> takeDamage() {
        return Optional.ofNullable(damage.getAndSet(null));
    }

    private void disconnect() {
        quietly(database);
        quietly(tail);
        database = null;
        tail = null;
    }

    private void quietly(@Nullable AutoCloseable resource) {
        try {
            if (resource != null) {
                resource.close();
            }
        } catch (Exception e) {
            LOG.debug("the journal in {} did not close cleanly", folder.path(), e);
        }
    }

    @Override
    public void close() {
        disconnect();
        quietly(folder);
    }
}
