package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A connection to SQLite whose failures are {@link Damaged}, or an IOException in an installer's words. */
final class Sql implements AutoCloseable {
    private static final int BUSY_MS = 2000;
    private static final int CACHE_KB = 256;

    private final Connection connection;

    /** Turns a row into a value. */
    interface Row<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    /** @param options of an SQLite URI, such as {@code mode=ro} */
    Sql(Path file, String options) throws IOException {
        NativeSqlite.load();
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MS);
        config.setGetGeneratedKeys(false);
        try {
            connection = config.createConnection(
                    "jdbc:sqlite:" + file.toAbsolutePath().toUri() + "?" + options);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Keeps the page cache small: the kernel has the same pages. */
    void economise() throws IOException {
        script("PRAGMA cache_size = -" + CACHE_KB);
    }

    /** Runs statements that are separated by semicolons. */
    void script(String statements) throws IOException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Returns how many rows changed. */
    int update(String sql, @Nullable Object... arguments) throws IOException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            return statement.executeUpdate();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    <T> List<T> rows(String sql, Row<T> reader, @Nullable Object... arguments) throws IOException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, arguments);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> all = new ArrayList<>();
                while (rows.next()) {
                    all.add(reader.read(rows));
                }
                return all;
            }
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** The first value of the first row; 0 if there is none. */
    long number(String sql, @Nullable Object... arguments) throws IOException {
        List<Long> numbers = rows(sql, row -> row.getLong(1), arguments);
        return numbers.isEmpty() ? 0 : numbers.get(0);
    }

    private static void bind(PreparedStatement statement, @Nullable Object... arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
    }

    /** The numbers are SQLite's primary result codes. */
    private static IOException explain(SQLException e) {
        return switch (e.getErrorCode() & 0xFF) {
            case 1 -> new Damaged("its tables are not a journal's", e);
            case 5, 6 -> new IOException("another program has locked it", e);
            case 8 -> new IOException("the disk or the file is read-only", e);
            case 10 -> new IOException("the disk gives errors, or is full", e);
            case 11 -> new Damaged("its pages do not fit together", e);
            case 13 -> new IOException("the disk is full", e);
            case 14 -> new IOException("its files cannot be opened", e);
            case 26 -> new Damaged("it is not an SQLite file", e);
            default -> new IOException(e.getMessage(), e);
        };
    }

    /** Rolls back what is not committed. */
    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw explain(e);
        }
    }
}
