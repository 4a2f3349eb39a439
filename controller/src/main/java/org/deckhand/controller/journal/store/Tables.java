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
import java.util.stream.Stream;
import org.deckhand.controller.core.Stored;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.BoatEvent;

/** Reads a journal's tables, and never writes to its file. Keep one only briefly: a running controller prunes. */
public final class Tables implements AutoCloseable {
    static final int FORMAT = 1;
    /** "DKHD", in the file's header. */
    static final int APPLICATION_ID = 0x444B4844;

    /** A file up to this size is checked whole at a start. A larger one would keep the gear waiting for the card. */
    private static final long CHECKED_BYTES = 4_000_000;

    private final Path file;
    private final Sql sql;

    /** A piece as it stands in its table. */
    record Row(long id, long run, Piece piece) {}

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
                "SELECT p.id, p.run, p.id - r.first_piece, p.records, p.checkpoint FROM pieces p"
                        + " JOIN runs r ON r.id = p.run WHERE p.id > ? AND p.id <= ? ORDER BY p.id LIMIT ?",
                row -> new Row(
                        row.getLong(1),
                        row.getLong(2),
                        new Piece(
                                row.getLong(3),
                                Objects.requireNonNullElse(row.getBytes(4), new byte[0]),
                                row.getBytes(5))),
                afterId,
                lastId,
                most);
    }

    /** Of a run that {@link #pieces} has named. */
    JournalRun run(long id) throws IOException {
        return sql
                .rows(
                        "SELECT started_ms, version, source, profile, stored FROM runs WHERE id = ?",
                        row -> new JournalRun(
                                Instant.ofEpochMilli(row.getLong(1)),
                                text(row, 2),
                                text(row, 3),
                                text(row, 4),
                                StoredBlock.unpack(row.getBytes(5))),
                        id)
                .stream()
                .findFirst()
                .orElseThrow(() -> new Damaged("a run is missing"));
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
