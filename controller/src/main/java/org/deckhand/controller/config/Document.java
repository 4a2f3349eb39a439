package org.deckhand.controller.config;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.TypedNumber;
import org.jspecify.annotations.Nullable;

/** Reads one YAML file. Whatever is wrong with it comes out as a {@link BadInput} with its file and line. */
public final class Document {
    static final int LARGEST_BYTES = 16 << 20;
    static final int LONGEST_LINE = 1 << 20;
    static final int MOST_VALUES = 2_000_000;
    static final int DEEPEST = 40;

    private static final int MOST_DOUBTS = 10;
    private static final Pattern PADDED = Pattern.compile("[\\[ ](-?[1-9]\\d{0,2}\\.\\d\\d0)(?![\\d.eE])");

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
            throw withDoubt(reading.causeOf(e), fileName, text);
        }
        reading.finish();
        return result;
    }

    /** One number that is a thousand times too small is often blamed on another, which it makes impossible. */
    private static RuntimeException withDoubt(RuntimeException failure, String fileName, String text) {
        String message = String.valueOf(failure.getMessage());
        if (!(failure instanceof BadInput) || message.contains("separator")) {
            return failure;
        }
        return doubts(fileName, text).stream()
                .findFirst()
                .<RuntimeException>map(doubt -> new BadInput(message + "\n" + doubt, failure))
                .orElse(failure);
    }

    /**
     * A line for each number such as {@code 21.000}, whose point may have been meant to part the thousands. It cannot be
     * refused, since a spreadsheet writes 21 so too.
     */
    public static List<String> doubts(String fileName, String text) {
        List<String> doubts = new ArrayList<>();
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext() && doubts.size() < MOST_DOUBTS; line++) {
            Matcher padded = PADDED.matcher(lines.next().replaceFirst("(^| )#.*", ""));
            if (padded.find()) {
                doubts.add(fileName + ":" + line + ": " + padded.group(1) + " is read as "
                        + Numbers.plain(Double.parseDouble(padded.group(1))) + "."
                        + TypedNumber.separatorAdvice(padded.group(1)));
            }
        }
        return doubts;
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
