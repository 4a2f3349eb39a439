package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.deckhand.controller.core.Stored;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.BoatEvent;
import org.jspecify.annotations.Nullable;

/** Reads a journal's tables, and never writes to its file. Keep one only briefly: a running controller prunes. */
public final class Tables implements AutoCloseable {
    static final int FORMAT = 1;
    /** "DKHD", in the file's header. */
    static final int APPLICATION_ID = 0x444B4844;

    /** A file up to this size is checked whole at a start. A larger one would keep the gear waiting for the card. */
    private static final long CHECKED_BYTES = 4_000_000;

    /** Of a larger file, so many of the newest runs are checked. */
    private static final long CHECKED_RUNS = 20;

    private final Path file;
    private final Sql sql;

    /** A piece as it stands in its table. */
    record Row(long id, long run, byte[] records, byte @Nullable [] checkpoint) {
        Piece piece(long firstPiece) {
            return new Piece(id - firstPiece, records, checkpoint);
        }
    }

    /** A run as it stands in its table. */
    record Start(JournalRun run, long firstPiece) {}

    /** Refuses a newer format with {@link BadInput}. */
    public Tables(DataFolder folder) throws IOException {
        file = folder.database();
        // With nothing in its log the file is whole, and "immutable" reads it without making files, on any disk.
        sql = new Sql(file, folder.log().toFile().length() > 0 ? "mode=ro" : "mode=ro&immutable=1");
        try {
            sql.script("BEGIN");
            long format = sql.number("PRAGMA user_version");
            if (sql.number("PRAGMA application_id") != APPLICATION_ID || format < 1) {
                throw new Damaged("it is empty, or is not a journal");
            }
            if (format > FORMAT) {
                throw new BadInput(file + " has journal format " + format + ", and this Deckhand knows only format "
                        + FORMAT + ". It was left untouched. Use a newer Deckhand, or another folder.");
            }
        } catch (IOException | BadInput e) {
            sql.close();
            throw e;
        }
    }

    void check() throws IOException {
        boolean small = Files.size(file) <= CHECKED_BYTES;
        for (String part : small ? List.of("1") : List.of("stored", "tallies")) {
            if (!sql.rows("PRAGMA quick_check(" + part + ")", row -> row.getString(1))
                    .equals(List.of("ok"))) {
                throw new Damaged("its pages do not fit together");
            }
        }
        // Runs are numbered without gaps, from that of the oldest piece that is kept.
        long newest = newestRun();
        long oldest = Math.max(1, sql.number("SELECT run FROM pieces ORDER BY id LIMIT 1"));
        for (long id = small ? oldest : Math.max(oldest, newest - CHECKED_RUNS + 1); id <= newest; id++) {
            start(id);
        }
    }

    private long newestRun() throws IOException {
        return Math.max(
                sql.number("SELECT max(id) FROM runs"), sql.number("SELECT run FROM pieces ORDER BY id DESC LIMIT 1"));
    }

    /** The run that left the stored state. */
    Optional<JournalRun> lastRun() throws IOException {
        long id = newestRun();
        return id == 0 ? Optional.empty() : Optional.of(start(id).run());
    }

    public Stored stored() throws IOException {
        List<Stored> rows = sql.rows("SELECT state FROM stored", row -> StoredBlock.unpack(row.getBytes(1)));
        if (rows.size() != 1) {
            throw new Damaged("its stored state is missing");
        }
        return rows.get(0);
    }

    EventNumbers tally() throws IOException {
        return new EventNumbers(
                sql.number("SELECT value FROM tallies WHERE kind = 'serial'"), tallies("seq"), tallies("cursor"));
    }

    private Map<String, Long> tallies(String kind) throws IOException {
        Map<String, Long> byName = new HashMap<>();
        sql.rows("SELECT name, value FROM tallies WHERE kind = ?", row -> Map.entry(text(row, 1), row.getLong(2)), kind)
                .forEach(entry -> byName.put(entry.getKey(), entry.getValue()));
        return byName;
    }

    public List<BoatEvent> events(long after, int most) throws IOException {
        return sql.rows(
                "SELECT serial, seq, time_ms, device, type, state, fault, code, message FROM events"
                        + " WHERE serial > ? ORDER BY serial LIMIT ?",
                row -> new BoatEvent(
                        row.getLong(1),
                        row.getLong(2),
                        Instant.ofEpochMilli(row.getLong(3)),
                        text(row, 4),
                        type(text(row, 5)),
                        text(row, 6),
                        row.getString(7),
                        row.getString(8),
                        text(row, 9)),
                after,
                most);
    }

    private static BoatEvent.Type type(String name) throws Damaged {
        return Stream.of(BoatEvent.Type.values())
                .filter(type -> type.wireName().equals(name))
                .findFirst()
                .orElseThrow(() -> new Damaged("an event is of no known type"));
    }

    public long lastPieceId() throws IOException {
        return sql.number("SELECT max(id) FROM pieces");
    }

    List<Row> pieces(long afterId, long lastId, int most) throws IOException {
        return sql.rows(
                "SELECT id, run, records, checkpoint FROM pieces WHERE id > ? AND id <= ? ORDER BY id LIMIT ?",
                row -> new Row(
                        row.getLong(1),
                        row.getLong(2),
                        Objects.requireNonNullElse(row.getBytes(3), new byte[0]),
                        row.getBytes(4)),
                afterId,
                lastId,
                most);
    }

    Start start(long id) throws IOException {
        return sql
                .rows(
                        "SELECT started_ms, version, source, profile, stored, first_piece FROM runs WHERE id = ?",
                        Tables::start,
                        id)
                .stream()
                .findFirst()
                .orElseThrow(() -> new Damaged("a run is missing"));
    }

    private static Start start(ResultSet row) throws SQLException, Damaged {
        Unpacker block = Unpacker.unseal(row.getBytes(5));
        JournalRun run = new JournalRun(
                Instant.ofEpochMilli(row.getLong(1)),
                text(row, 2),
                text(row, 3),
                text(row, 4),
                StoredBlock.read(block));
        long firstPiece = row.getLong(6);
        if (block.hasMore() && block.count() != run.checksum(firstPiece)) {
            throw new Damaged("a run's checksum does not hold");
        }
        return new Start(run, firstPiece);
    }

    private static String text(ResultSet row, int column) throws SQLException, Damaged {
        String text = row.getString(column);
        if (text == null) {
            throw new Damaged("a text is missing");
        }
        return text;
    }

    @Override
    public void close() throws IOException {
        sql.close();
    }
}
