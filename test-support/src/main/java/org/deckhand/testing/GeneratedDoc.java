package org.deckhand.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A page that is made from the code. Its test fails when it is stale, and -Ddeckhand.regenerate=true rewrites it. */
public final class GeneratedDoc {
    /** The repository's root. */
    public static final Path ROOT = Path.of(System.getProperty("deckhand.root"));

    private GeneratedDoc() {}

    public static void check(String path, String expected) throws IOException {
        Path file = ROOT.resolve(path);
        if (Boolean.getBoolean("deckhand.regenerate")) {
            Files.writeString(file, expected);
        }
        assertThat(Files.readString(file))
                .as(path + " is stale. Run the tests with -Ddeckhand.regenerate=true")
                .isEqualTo(expected);
    }
}
