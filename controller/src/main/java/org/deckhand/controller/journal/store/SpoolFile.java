package org.deckhand.controller.journal.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;

/**
 * The records since the last commit, in a small mapped file. An idle boat's sensor noise and instrument readings never
 * stop, and a commit every second would write a gigabyte a day. Here they outlive a kill at once.
 *
 * <p>The file is a row of frames: a length, a checksum and the bytes. The first frame holds the id of the piece that the
 * records follow. Each checksum goes on from the one before, so frames left from an earlier piece never pass.
 */
public final class SpoolFile implements AutoCloseable {
    /** The writer commits long before this is full. */
    public static final int SIZE = 64 * 1024;

    private static final int PAGE = 4096;
    private static final int FRAME_HEAD = Character.BYTES + Integer.BYTES;

    private final ByteBuffer mapped;
    private final Pipe pipe;
    private final CRC32 checksum = new CRC32();

    /** What a spool held: packed entries that follow the piece with this id. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Left(long afterId, byte[] records) {}

    /** Makes the file anew. */
    SpoolFile(Path file, FileAttribute<?>... permissions) throws IOException {
        Files.deleteIfExists(file);
        try (FileChannel channel = FileChannel.open(
                file,
                Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE),
                permissions)) {
            // Page by page, or the kernel may keep the file in one large block and write it all out each time.
            while (channel.size() < SIZE) {
                channel.write(ByteBuffer.allocate(PAGE));
            }
            mapped = channel.map(FileChannel.MapMode.READ_WRITE, 0, SIZE);
        }
        pipe = Pipe.open();
    }

    void restart(long afterId) throws IOException {
        mapped.clear();
        checksum.reset();
        add(ByteBuffer.allocate(Long.BYTES).putLong(afterId).array());
    }

    void add(byte[] bytes) throws IOException {
        if (FRAME_HEAD + bytes.length > mapped.remaining()) {
            throw new IOException("its tail is full");
        }
        checksum.update(bytes);
        ByteBuffer frame = ByteBuffer.allocate(FRAME_HEAD + bytes.length);
        frame.putChar((char) bytes.length).putInt((int) checksum.getValue()).put(bytes);
        // The kernel does the copying. If Java code touched the page, a slow disk could hold that thread where the
        // JVM cannot stop it, and the next garbage collection would hold the control thread for as long.
        for (int at = 0; at < frame.capacity(); at += PAGE) {
            int left = pipe.sink().write(frame.slice(at, Math.min(PAGE, frame.capacity() - at)));
            while (left > 0) {
                left -= pipe.source().read(mapped);
            }
        }
    }

    /** Reads as far as the frames are whole. */
    static Optional<Left> read(Path file) throws IOException {
        ByteBuffer frames;
        try (InputStream in = Files.newInputStream(file)) {
            frames = ByteBuffer.wrap(in.readNBytes(SIZE));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        CRC32 running = new CRC32();
        ByteBuffer whole = ByteBuffer.allocate(frames.remaining());
        while (frames.remaining() > FRAME_HEAD) {
            int length = frames.getChar();
            int expected = frames.getInt();
            if (length == 0 || length > frames.remaining()) {
                break;
            }
            byte[] bytes = new byte[length];
            frames.get(bytes);
            running.update(bytes);
            if ((int) running.getValue() != expected) {
                break;
            }
            whole.put(bytes);
        }
        return whole.position() < Long.BYTES
                ? Optional.empty()
                : Optional.of(
                        new Left(whole.getLong(0), Arrays.copyOfRange(whole.array(), Long.BYTES, whole.position())));
    }

    @Override
    public void close() throws IOException {
        pipe.sink().close();
        pipe.source().close();
    }
}
