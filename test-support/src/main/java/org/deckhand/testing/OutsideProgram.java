package org.deckhand.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs that some tests need. Where one is missing its tests skip aloud, and under CI=true they fail. */
public final class OutsideProgram {
    private OutsideProgram() {}

    public static Path require(String name) {
        Optional<Path> found = Stream.concat(
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)),
                        Stream.of("/usr/sbin", "/usr/local/sbin"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    public static void require(boolean present, String lack) {
        if (!present) {
            assertThat(System.getenv("CI"))
                    .as(lack + ", and CI must run every test")
                    .isNotEqualTo("true");
            System.err.println("SKIPPED: " + lack + ". .ci/run shows how to install it.");
            Assumptions.abort(lack);
        }
    }
}
