package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The data folder: its files' names, the lock that gives it to one controller, and setting a journal aside. */
public final class DataFolder implements AutoCloseable {
    private static final Logger LOGGER = LoggerFactory.getLogger(DataFolder.class);
    private static final String DATABASE = "journal.db";
    private static final String LOG = DATABASE + "-wal";
    private static final String TAIL = "journal.tail";
    private static final String LIVE = "journal.live";
    private static final String BEHIND = "journal.behind";
    private static final String ASIDE = "damaged-";
    /** The database comes first: once it has gone, no start can take the rest for a journal. */
    private static final List<String> FILES = List.of(DATABASE, LOG, DATABASE + "-shm", TAIL);
    /** Closing any channel to a file drops the whole process's lock on it, so a second try must not get that far. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private @Nullable FileChannel lock;
    private @Nullable Path held;

    public DataFolder(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    Path database() {
        return path.resolve(DATABASE);
    }

    Path log() {
        return path.resolve(LOG);
    }

    Path tail() {
        return path.resolve(TAIL);
    }

    /** A link to the spool in shared memory. */
    Path live() {
        return path.resolve(LIVE);
    }

    /** Makes the folder if need be, and takes it. The system lets the lock go however the process ends. */
    void claim() throws IOException {
        if (lock != null) {
            return;
        }
        for (Path above = path; above != null; above = above.getParent()) {
            if (Files.isRegularFile(above)) {
                throw new BadInput(above + " is a file, and the journal needs a folder. Give another with --data.");
            }
        }
        Path real = (Files.isDirectory(path) ? path : Files.createDirectories(path)).toRealPath();
        if (!HELD.add(real)) {
            throw taken();
        }
        held = real;
        try {
            lock = FileChannel.open(path.resolve("journal.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw taken();
            }
        } catch (IOException | BadInput e) {
            close();
            throw e;
        }
    }

    private BadInput taken() {
        return new BadInput(
                path + " is in use by another controller. Stop that one, or give this one its own folder with --data.");
    }

    /** Some of a journal's files are here, whether or not the database is. */
    boolean hasRemains() {
        return FILES.stream().map(path::resolve).anyMatch(Files::exists);
    }

    /** Tells the next start that the stored state may be old. The file is empty, so even a full disk has room for it. */
    void fellBehind() throws IOException {
        if (lock != null && !isBehind()) {
            Files.createFile(path.resolve(BEHIND));
        }
    }

    /**
     * Readies a folder for gear that was there before the controller started. A new folder has seen none of its movements,
     * so its counts are not to be believed.
     *
     * @param others folders that may have served the same gear, and will miss what it does from now on
     */
    public static void takeOver(Path data, List<Path> others) {
        if (Files.notExists(data.resolve(DATABASE))) {
            markBehind(data);
        }
        others.stream().filter(other -> Files.exists(other.resolve(DATABASE))).forEach(DataFolder::markBehind);
    }

    private static void markBehind(Path data) {
        try {
            Files.write((Files.isDirectory(data) ? data : Files.createDirectories(data)).resolve(BEHIND), new byte[0]);
        } catch (IOException e) {
            // A start that cannot write its folder doubts its counts anyway.
            LOGGER.debug("{} cannot be marked", data, e);
        }
    }

    void caughtUp() throws IOException {
        Files.deleteIfExists(path.resolve(BEHIND));
    }

    boolean isBehind() {
        return Files.exists(path.resolve(BEHIND));
    }

    boolean hasSetAside() {
        return Files.exists(path.resolve(ASIDE + 1));
    }

    /** Moves the journal's files to a new folder within this one, where {@code export} can still be tried on them. */
    Path setAside() throws IOException {
        int number = 1;
        while (Files.exists(path.resolve(ASIDE + number))) {
            number++;
        }
        Path aside = Files.createDirectory(path.resolve(ASIDE + number));
        for (String name : FILES) {
            if (Files.exists(path.resolve(name))) {
                Files.move(path.resolve(name), aside.resolve(name));
            }
        }
        if (Files.isRegularFile(live()) && Files.isReadable(live())) {
            Files.copy(live(), aside.resolve(LIVE));
        }
        Spool.discard(this);
        return aside;
    }

    /** Why a file could not be used. Some of the JDK's messages are only the file's name. */
    public static String cause(Throwable failure) {
        if (failure instanceof AccessDeniedException denied) {
            return "there is no permission to use " + denied.getFile();
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + " is missing, or cannot be made";
        }
        if (failure instanceof FileSystemException other && other.getReason() == null) {
            return other.getFile() + " cannot be used";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    @Override
    public void close() throws IOException {
        try {
            if (lock != null) {
                lock.close();
            }
        } finally {
            if (held != null) {
                HELD.remove(held);
            }
            lock = null;
            held = null;
        }
    }
}
