package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;

/**
 * Loads SQLite's native library. Left to itself the driver compares its copy byte by byte, leaves a megabyte in
 * {@code /tmp} after every kill, and gives up when that disk is full or read-only.
 */
final class NativeSqlite {
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";
    private static final String IN_MEMORY = "/dev/shm";

    private static boolean loaded;

    private NativeSqlite() {}

    static synchronized void load() throws IOException {
        if (loaded || System.getProperty(FOLDER_PROPERTY) != null) {
            return;
        }
        try {
            loadThrough(Path.of(IN_MEMORY));
        } catch (IOException missingOrNoexec) {
            loadThrough(Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))));
        }
        loaded = true;
    }

    private static void loadThrough(Path parent) throws IOException {
        String name = LibraryLoaderUtil.getNativeLibName();
        String resource = LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name;
        Path folder = Files.createTempDirectory(parent, "deckhand-sqlite").toAbsolutePath();
        Path library = folder.resolve(name);
        try (InputStream in = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            Files.copy(Objects.requireNonNull(in, resource), library);
            System.load(library.toString());
            System.setProperty(FOLDER_PROPERTY, folder.toString());
            SQLiteJDBCLoader.initialize();
        } catch (Exception | UnsatisfiedLinkError e) {
            throw new IOException("SQLite's library cannot be loaded from " + parent + " (" + e.getMessage() + ")", e);
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
            // A library stays loaded without its file. Where the system will not let it go, it is left.
            if (library.toFile().delete() || Files.notExists(library)) {
                Files.delete(folder);
            }
        }
    }
}
