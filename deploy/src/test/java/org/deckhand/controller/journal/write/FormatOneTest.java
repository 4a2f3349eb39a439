package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A journal as an owner has it, which every later version must read. Never make it anew: a new format gets a folder of its
 * own. {@code run demo --plant} wrote it: one run that anchored and met a blocked hatch, and a second that was killed.
 */
class FormatOneTest {
    @TempDir
    Path data;

    @BeforeEach
    void copyTheFixture() throws IOException {
        for (String name : List.of("journal.db", "journal.db-wal", "journal.tail", "journal.live")) {
            try (InputStream in = FormatOneTest.class.getResourceAsStream("/journal/format-1/" + name)) {
                Files.copy(Objects.requireNonNull(in, name), data.resolve(name));
            }
        }
    }

    @Test
    void givesItsStoredStateToAControllerThatGoesOnWritingIt() {
        try (JournalFixture fixture = new JournalFixture(data, Profile.load("demo"))) {
            Stored stored = fixture.journal.stored();
            assertThat(stored.lost()).isFalse();
            assertThat(JournalFixture.value(stored, "anchor", "rode_m")).isEqualTo(6.0019617272827);
            assertThat(JournalFixture.value(stored, "anchor", "contactor_operations"))
                    .isEqualTo(44);
            assertThat(JournalFixture.value(stored, "anchor", "run_hours")).isEqualTo(0.0029705555555555405);
            assertThat(fixture.rig.device("thruster").fault())
                    .extracting(Finding::code)
                    .isEqualTo("hatch-stuck");
            fixture.journal.step(fixture.rig.hub(), 0);
        }
        assertThat(RecordedEvents.of(data).keySet()).containsExactly(1L, 2L, 3L);
        assertThat(Cli.run("export", data.toString()).out())
                .contains("2026-12-21T10:13:31.438Z,2,11.5,output,boat,horn,0,,");
    }

    @Test
    void exportsEveryRecordEventAndStoredValue() {
        Cli export = Cli.run("export", data.toString());
        assertThat(export.status()).isZero();
        assertThat(export.out().lines())
                .hasSize(1314)
                .contains("2026-12-21T10:12:41.426Z,1,9.962654,command,anchor,,,\"action=deploy rode_m=6\",")
                .endsWith("2026-12-21T10:13:31.438Z,2,11.5,output,boat,horn,0,,");
        assertThat(Cli.run("export", data.toString(), "--events").out().lines())
                .hasSize(18)
                .anyMatch(row -> row.contains(",fault,fault,hatch-stuck,"));
        assertThat(Cli.run("export", data.toString(), "--stored").out())
                .contains("anchor,rode_m,6.0019617272827,", "thruster,fault,,\"code=hatch-stuck seen=1.01 limit=1\"");
    }

    /** A later controller may decide otherwise, so the verdict is not promised. */
    @Test
    void isReplayedToAVerdictAndNeverTakenForDamaged() {
        Cli replay = Cli.run("replay", data.toString());
        assertThat(replay.out())
                .containsSubsequence("Run 1", "Run 2", "The replay ")
                .doesNotContain("DAMAGED", "the core FAILED");
        assertThat(replay.err()).isEmpty();
    }
}
