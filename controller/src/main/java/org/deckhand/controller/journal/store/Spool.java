package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A run's two {@link SpoolFile}s. The records go to one in shared memory, which outlives a kill and never touches the card: on
 * ext4 a file that is always being changed costs 70 MB a day, most of it for its time stamp. The one on the card only
 * names the newest piece, so that a database that has lost its end is found out even after a power cut. Where there is no
 * shared memory, it takes the records too.
 */
final class Spool implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);
    private static final Path MEMORY = Path.of("/dev/shm");

    private final DataFolder folder;
    private final SpoolFile onCard;
    private final @Nullable SpoolFile inMemory;
    private boolean holding;

    /** Makes both anew, so what the old ones held must be in the database by now. */
    Spool(DataFolder folder) throws IOException {
        this.folder = folder;
        discard(folder);
        onCard = new SpoolFile(folder.tail());
        inMemory = inMemory(folder);
    }

    private static @Nullable SpoolFile inMemory(DataFolder folder) {
        try {
            Path file = MEMORY.resolve(prefix(folder) + UUID.randomUUID());
            // The link first, so that no kill can leave a file that nothing leads to.
            Files.createSymbolicLink(folder.live(), file);
            return new SpoolFile(
                    file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-r-----")));
        } catch (IOException | UnsupportedOperationException e) {
            LOG.debug("there is no shared memory for the journal's tail", e);
            return null;
        }
    }

    /** A copy of a folder has the same link, and must not delete the original's file. */
    private static String prefix(DataFolder folder) throws IOException {
        return "deckhand-tail-"
                + Integer.toHexString(folder.path().toRealPath().toString().hashCode()) + "-";
    }

    /** Removes the spool in memory, and the link to it. */
    static void discard(DataFolder folder) throws IOException {
        if (Files.isSymbolicLink(folder.live())) {
            Path file = Files.readSymbolicLink(folder.live());
            if (MEMORY.equals(file.getParent())
                    && String.valueOf(file.getFileName()).startsWith(prefix(folder))
                    && isOwn(folder.live())) {
                Files.delete(file);
            }
        }
        Files.deleteIfExists(folder.live());
    }

    /** After a reboot the link leads nowhere, and any user could put a file there. */
    private static boolean isOwn(Path link) throws IOException {
        return Files.isRegularFile(link)
                && Files.isReadable(link)
                && Files.getOwner(link).equals(Files.getOwner(link, LinkOption.NOFOLLOW_LINKS));
    }

    /** The records that follow the last commit, wherever they are. */
    static Optional<SpoolFile.Left> read(DataFolder folder) throws IOException {
        Optional<SpoolFile.Left> live = isOwn(folder.live()) ? SpoolFile.read(folder.live()) : Optional.empty();
        return live.isPresent() ? live : SpoolFile.read(folder.tail());
    }

    void restart(long afterId) throws IOException {
        onCard.restart(afterId);
        if (inMemory != null) {
            inMemory.restart(afterId);
        }
        holding = false;
    }

    void add(byte[] records) throws IOException {
        holding = true;
        Objects.requireNonNullElse(inMemory, onCard).add(records);
    }

    @Override
    public void close() throws IOException {
        try (onCard;
                inMemory) {
            if (!holding) {
                discard(folder);
            }
        }
    }
}
