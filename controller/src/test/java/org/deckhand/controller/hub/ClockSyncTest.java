package org.deckhand.controller.hub;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClockSyncTest {
    private static final Instant NOW = Instant.parse("2026-06-01T06:00:00Z");

    @ParameterizedTest
    @CsvSource({
        "0, , true",
        "1, , true",
        "5, , false",
        "5, 1, false",
        "-1, , false",
        "-1, 1, true",
        "-1, 10, false",
        "-1, -24, false"
    })
    void takesTheKernelsWordOrElseARecentSynchronisation(
            int kernel, @Nullable Integer markedHoursAgo, boolean set, @TempDir Path folder) throws IOException {
        Path mark = folder.resolve("synchronized");
        if (markedHoursAgo != null) {
            Files.setLastModifiedTime(
                    Files.createFile(mark), FileTime.from(NOW.minus(Duration.ofHours(markedHoursAgo))));
        }
        assertThat(new ClockSync(() -> kernel, mark, () -> NOW).getAsBoolean()).isEqualTo(set);
    }
}
