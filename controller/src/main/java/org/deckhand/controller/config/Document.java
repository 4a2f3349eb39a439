package org.deckhand.controller.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;

/** Reads one YAML file. Whatever is wrong with it comes out as a {@link BadInput} with its file and line. */
public final class Document {
    static final int LARGEST_BYTES = 16 << 20;
    static final int LONGEST_LINE = 1 << 20;
    static final int MOST_VALUES = 2_000_000;
    static final int DEEPEST = 40;

    private Document() {}

    /** Hands the file's tree to the reader, and then refuses any key that the reader did not ask for. */
    public static <T> T read(String fileName, String text, Function<Node, T> reader) {
        return read(fileName, text, reader, null);
    }

    /** The same, with a listener to all that the reader asks. */
    public static <T> T read(String fileName, String text, Function<Node, T> reader, @Nullable KeyListener listener) {
        if (text.length() > LARGEST_BYTES) {
            throw tooLarge(fileName);
        }
        AskedKeys reading = new AskedKeys(fileName, listener);
        Node root = Node.root(reading, Syntax.parse(fileName, text));
        T result;
        try {
            result = reader.apply(root);
        } catch (RuntimeException e) {
            throw reading.causeOf(e);
        }
        reading.finish();
        return result;
    }

    /** A file's text, in whichever encoding it was saved. */
    public static String text(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(LARGEST_BYTES + 1);
            if (bytes.length > LARGEST_BYTES) {
                throw tooLarge(file.toString());
            }
            return Encoding.decode(file.toString(), bytes);
        } catch (NoSuchFileException e) {
            throw new BadInput(file + ": there is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new BadInput(file + ": no permission to read it.", e);
        } catch (IOException e) {
            throw new BadInput(file + ": it cannot be read: " + e.getMessage(), e);
        }
    }

    private static BadInput tooLarge(String file) {
        return new BadInput(file + ": the file is too large. The limit is " + (LARGEST_BYTES >> 20) + " MB.");
    }
}
