package org.deckhand.controller.journal.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.deckhand.controller.core.Stored;

/** Reads and alters a journal's files, as another program might. */
public final class JournalFiles {
    private JournalFiles() {}

    static Sql sql(Path data) throws IOException {
        return new Sql(new DataFolder(data).database(), "mode=rw");
    }

    /** Keeps every other writer out until it is closed. */
    public static Closeable lock(Path data) throws IOException {
        Sql rival = sql(data);
        rival.script("BEGIN IMMEDIATE");
        return rival::close;
    }

    /** Writes every piece anew, with whatever the forger packs in place of each entry. */
    public static void forge(Path data, BiConsumer<JournalEntry, Packer> forger) throws IOException {
        try (Sql sql = sql(data)) {
            for (long id : sql.rows("SELECT id FROM pieces", row -> row.getLong(1))) {
                Packer out = new Packer();
                byte[] records = sql.rows("SELECT records FROM pieces WHERE id = ?", row -> row.getBytes(1), id)
                        .get(0);
                RecordedEvents.entries(records).forEach(entry -> forger.accept(entry, out));
                sql.update("UPDATE pieces SET records = ? WHERE id = ?", out.sealed(), id);
            }
        }
    }

    /** Makes every run seem to have been started by this version, from this state. */
    public static void forgeStart(Path data, String version, Stored stored) throws IOException {
        try (Sql sql = sql(data)) {
            sql.update("UPDATE runs SET version = ?, stored = ?", version, StoredBlock.pack(stored));
        }
    }

    public static JournalRun firstRun(Path data) {
        return new Archive(data).read(tables -> tables.start(1).run());
    }

    public static List<Piece> pieces(Path data) {
        return new Archive(data)
                .read(tables -> tables.pieces(0, Long.MAX_VALUE, Integer.MAX_VALUE)).stream()
                        .map(row -> row.piece(1))
                        .toList();
    }

    /** Removes what a killed controller has left in shared memory. */
    public static void discardSpool(Path data) throws IOException {
        Spool.discard(new DataFolder(data));
    }
}
