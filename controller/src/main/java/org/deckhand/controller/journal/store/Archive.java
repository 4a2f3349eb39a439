package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.deckhand.protocol.BadInput;

/** A journal read from its oldest piece to its newest, a few at a time, whether or not a controller is writing it. */
public final class Archive {
    private static final int PIECES_AT_ONCE = 64;

    private final DataFolder folder;

    /** Takes the journal's pieces in order. */
    public interface Visitor {
        /** The pieces that follow are this run's. Its oldest may have been pruned. */
        void run(long id, JournalRun run);

        /** The same for a run whose own row cannot be read. Its pieces may be sound. */
        void damagedRun(long id, String how);

        void piece(Piece piece);
    }

    /** Something that is read from the tables. */
    public interface Query<T> {
        T from(Tables tables) throws IOException;
    }

    /** @param data the data folder, or the database in it */
    public Archive(Path data) {
        Path parent = data.toAbsolutePath().getParent();
        boolean isDatabase = parent != null && data.toAbsolutePath().equals(new DataFolder(parent).database());
        folder = new DataFolder(isDatabase ? Objects.requireNonNull(parent) : data);
        if (Files.notExists(folder.database()) || !Files.isDirectory(folder.path())) {
            throw new BadInput(data + (Files.exists(data) ? " holds no journal." : " does not exist.")
                    + " Name the folder that the controller was given as --data.");
        }
        if (!Files.isReadable(folder.database())) {
            throw new BadInput("There is no permission to read " + folder.database()
                    + ". Try it as the user that runs the controller.");
        }
    }

    public <T> T read(Query<T> query) {
        try (Tables tables = new Tables(folder)) {
            return query.from(tables);
        } catch (Damaged e) {
            throw new BadInput(folder.database() + " is damaged: " + e.getMessage() + ".", e);
        } catch (IOException e) {
            throw new BadInput(folder.database() + " cannot be read: " + DataFolder.cause(e) + ".", e);
        }
    }

    /** Visits the journal as it stands now. What a running controller adds meanwhile is left out. */
    public void walk(Visitor visitor) {
        // The spool first: a commit between the two then only makes it stale.
        Optional<SpoolFile.Left> tail = read(tables -> Spool.read(folder));
        long lastId = read(Tables::lastPieceId);
        Tables.Row last = null;
        long firstPiece = 0;
        while (true) {
            long afterId = last == null ? 0 : last.id();
            Map<Long, Tables.Start> starts = new HashMap<>();
            Map<Long, String> damage = new HashMap<>();
            List<Tables.Row> rows = read(tables -> {
                List<Tables.Row> found = tables.pieces(afterId, lastId, PIECES_AT_ONCE);
                for (long run : found.stream().map(Tables.Row::run).distinct().toList()) {
                    try {
                        starts.put(run, tables.start(run));
                    } catch (Damaged e) {
                        damage.put(run, DataFolder.cause(e));
                    }
                }
                return found;
            });
            // Ids that do not rise come only from a damaged file, and could lead round in a circle.
            if (rows.isEmpty() || rows.get(rows.size() - 1).id() <= afterId) {
                break;
            }
            for (Tables.Row row : rows) {
                if (last == null || last.run() != row.run()) {
                    Tables.Start start = starts.get(row.run());
                    if (start == null) {
                        firstPiece = row.id();
                        visitor.damagedRun(row.run(), Objects.requireNonNull(damage.get(row.run())));
                    } else {
                        firstPiece = start.firstPiece();
                        visitor.run(row.run(), start.run());
                    }
                }
                visitor.piece(row.piece(firstPiece));
                last = row;
            }
        }
        if (last != null && tail.isPresent() && tail.get().afterId() == last.id()) {
            visitor.piece(
                    new Piece(last.id() - firstPiece + 1, Packer.seal(tail.get().records()), null));
        }
    }
}
