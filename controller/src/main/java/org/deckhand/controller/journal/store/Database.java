package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import org.deckhand.controller.core.Stored;
import org.deckhand.protocol.BoatEvent;

/** Writes a journal's tables, and keeps the file within its bound. After any failure it must be closed. */
final class Database implements AutoCloseable {
    private static final String SCHEMA = """
            CREATE TABLE runs (id INTEGER PRIMARY KEY, first_piece INTEGER NOT NULL, started_ms INTEGER NOT NULL,
                version TEXT NOT NULL, source TEXT NOT NULL, profile TEXT NOT NULL, stored BLOB NOT NULL);
            CREATE TABLE pieces (id INTEGER PRIMARY KEY, run INTEGER NOT NULL, checkpoint BLOB, records BLOB NOT NULL);
            CREATE TABLE events (serial INTEGER PRIMARY KEY, seq INTEGER NOT NULL, time_ms INTEGER NOT NULL,
                device TEXT NOT NULL, type TEXT NOT NULL, state TEXT NOT NULL, fault TEXT, code TEXT,
                message TEXT NOT NULL);
            CREATE TABLE tallies (kind TEXT, name TEXT, value INTEGER NOT NULL, PRIMARY KEY (kind, name)) WITHOUT ROWID;
            CREATE TABLE stored (id INTEGER PRIMARY KEY CHECK (id = 1), state BLOB NOT NULL)
            """;

    private static final int PAGE_BYTES = 4096;
    private static final int LOG_PAGES = 250;
    /** An event takes about 100 bytes and at most 300, so the log book gets no more than an eighth of the file. */
    private static final long BYTES_PER_EVENT = 2500;
    /** Freed pages are used again. Only more than this many, as after the bound was lowered, are given back. */
    private static final long SPARE_PAGES = 64;
    /** So that no one commit takes long, however far the file is over its bound. */
    private static final int PRUNINGS_PER_COMMIT = 64;

    private final Sql sql;
    private final long maxBytes;

    /** Where a run stands in the file. */
    record Place(long run, long firstPiece) {}

    Database(Path file, long maxBytes) throws IOException {
        this.maxBytes = maxBytes;
        sql = new Sql(file, "mode=rw");
        try {
            sql.economise();
            sql.script("PRAGMA synchronous = FULL; PRAGMA secure_delete = OFF; PRAGMA wal_autocheckpoint = " + LOG_PAGES
                    + "; PRAGMA journal_size_limit = " + 2 * LOG_PAGES * PAGE_BYTES);
        } catch (IOException e) {
            sql.close();
            throw e;
        }
    }

    /** The file appears whole or not at all, so an empty one is always damage and never a start that was cut short. */
    static void create(Path file, Stored stored) throws IOException {
        Path pending = file.resolveSibling(file.getFileName() + ".new");
        Files.deleteIfExists(pending);
        try (Sql sql = new Sql(pending, "mode=rwc")) {
            sql.script("PRAGMA journal_mode = OFF; PRAGMA page_size = " + PAGE_BYTES
                    + "; PRAGMA auto_vacuum = INCREMENTAL; BEGIN; PRAGMA application_id = " + Tables.APPLICATION_ID
                    + "; PRAGMA user_version = " + Tables.FORMAT + "; " + SCHEMA);
            sql.update("INSERT INTO stored VALUES (1, ?)", StoredBlock.pack(stored));
            sql.script("COMMIT; PRAGMA journal_mode = WAL");
        }
        Files.move(pending, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Takes in what the last run left in its spool, and enters the new run. */
    Place begin(JournalRun run, Stored current, Optional<SpoolFile.Left> tail) throws IOException {
        sql.script("BEGIN IMMEDIATE");
        if (tail.isPresent() && tail.get().records().length > 0) {
            sql.update(
                    "INSERT OR IGNORE INTO pieces SELECT id + 1, run, NULL, ? FROM pieces WHERE id = ?",
                    Packer.seal(tail.get().records()),
                    tail.get().afterId());
        }
        // A run that saved no piece has nothing to tell, and a crash at every start must not fill the disk with them.
        sql.update("DELETE FROM runs WHERE id > (SELECT ifnull((SELECT run FROM pieces ORDER BY id DESC LIMIT 1), 0))");
        Place place =
                new Place(sql.number("SELECT max(id) FROM runs") + 1, sql.number("SELECT max(id) FROM pieces") + 1);
        sql.update(
                "INSERT INTO runs VALUES (?, ?, ?, ?, ?, ?, ?)",
                place.run(),
                place.firstPiece(),
                run.started().toEpochMilli(),
                run.version(),
                run.source(),
                run.profile(),
                StoredBlock.pack(run, place.firstPiece()));
        store(current);
        sql.script("COMMIT");
        return place;
    }

    void commit(Place place, Batch batch) throws IOException {
        sql.script("BEGIN IMMEDIATE");
        for (Piece piece : batch.pieces()) {
            sql.update(
                    "INSERT OR REPLACE INTO pieces VALUES (?, ?, ?, ?)",
                    place.firstPiece() + piece.number(),
                    place.run(),
                    piece.checkpoint(),
                    piece.records());
        }
        for (BoatEvent event : batch.events()) {
            sql.update(
                    "INSERT OR REPLACE INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    event.serial(),
                    event.seq(),
                    event.time().toEpochMilli(),
                    event.device(),
                    event.type().wireName(),
                    event.state(),
                    event.fault(),
                    event.code(),
                    event.message());
        }
        store(batch.stored());
        tally("serial", Map.of("", batch.tally().serial()));
        tally("seq", batch.tally().seqs());
        tally("cursor", batch.tally().cursors());
        sql.update("DELETE FROM events WHERE serial <= ?", batch.tally().serial() - maxBytes / BYTES_PER_EVENT);
        prune();
        sql.script("COMMIT");
    }

    /** Like {@link #tally}, it leaves a page that would not change unwritten. */
    private void store(Stored stored) throws IOException {
        sql.update("UPDATE stored SET state = ?1 WHERE state != ?1", StoredBlock.pack(stored));
    }

    private void tally(String kind, Map<String, Long> values) throws IOException {
        for (Map.Entry<String, Long> each : values.entrySet()) {
            sql.update(
                    "INSERT INTO tallies VALUES (?1, ?2, ?3) ON CONFLICT DO UPDATE SET value = ?3 WHERE value != ?3",
                    kind,
                    each.getKey(),
                    each.getValue());
        }
    }

    /** Cuts only where a replay can begin: at a checkpoint, or at the start of a run. */
    private void prune() throws IOException {
        for (int left = PRUNINGS_PER_COMMIT; left > 0 && usedBytes() > maxBytes; left--) {
            long cut = sql.number("""
                    SELECT p.id FROM pieces p JOIN runs r ON r.id = p.run
                    WHERE p.id > (SELECT min(id) FROM pieces) AND (p.checkpoint IS NOT NULL OR p.id = r.first_piece)
                    ORDER BY p.id LIMIT 1""");
            if (sql.update("DELETE FROM pieces WHERE id < ?", cut) == 0) {
                break;
            }
            sql.update("DELETE FROM runs WHERE id < (SELECT run FROM pieces WHERE id = ?)", cut);
        }
        long spare = sql.number("PRAGMA freelist_count");
        if (spare > SPARE_PAGES && usedBytes() + (spare - SPARE_PAGES) * PAGE_BYTES > maxBytes) {
            sql.script("PRAGMA incremental_vacuum(" + (spare - SPARE_PAGES) + ")");
        }
    }

    private long usedBytes() throws IOException {
        return (sql.number("PRAGMA page_count") - sql.number("PRAGMA freelist_count")) * PAGE_BYTES;
    }

    @Override
    public void close() throws IOException {
        sql.close();
    }
}
