package org.deckhand.controller.journal.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.journal.replay.Export;
import org.deckhand.controller.journal.replay.Replay;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.loop.BenchWires;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.profile.Profile;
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
        Profile profile = Profile.load("demo");
        try (Journal journal = Journal.open(data, profile)) {
            Stored stored = journal.stored();
            assertThat(stored.doubts("anchor")).isFalse();
            assertThat(stored.devices().get("anchor").values())
                    .containsEntry("rode_m", 6.0019617272827)
                    .containsEntry("rode_doubt_m", 0.0)
                    .containsEntry("contactor_operations", 44.0)
                    .containsEntry("run_hours", 0.0029705555555555405);
            ControlLoop loop = new ControlLoop(
                    profile.boat(), stored, wakeSignal -> new BenchWires(profile), journal.recorder(), Set.of());
            Hub hub = new Hub(profile, loop, journal.events(), Instant::now, () -> 0);
            loop.pass(loop.nextTickUs());
            hub.dispatch();
            assertThat(loop.core().device("thruster").fault())
                    .extracting(Finding::code)
                    .isEqualTo("hatch-stuck");
            journal.step(hub, 0);
        }
        String records = records();
        assertThat(records.lines().map(row -> row.split(",")).filter(cells -> cells[3].equals("start")))
                .extracting(cells -> cells[1])
                .containsExactly("1", "2", "3");
        assertThat(records).contains("2026-12-21T10:13:31.438Z,2,11.5,output,boat,horn,0,,");
    }

    @Test
    void givesItsCountToARenamedDeviceInTheTermsOfANewPulse() {
        String text = Profile.load("demo")
                .text()
                .replace("\n  anchor:", "\n  bower:")
                .replace("pulse_m: 0.33", "pulse_m: 0.22");
        try (Journal journal = Journal.open(data, Profile.parse("boat.yaml", text))) {
            Stored.Memory memory = journal.stored().of("bower");
            assertThat(memory.value("rode_m")).isBetween(4.0, 4.01);
            assertThat(memory.value("rode_doubt_m")).isPositive();
        }
    }

    @Test
    void exportsEveryRecordEventAndStoredValue() {
        assertThat(records().lines())
                .hasSize(1314)
                .contains("2026-12-21T10:12:41.426Z,1,9.962654,command,anchor,,,\"action=deploy rode_m=6\",")
                .endsWith("2026-12-21T10:13:31.438Z,2,11.5,output,boat,horn,0,,");
        assertThat(table(Export::events).lines())
                .hasSize(18)
                .anyMatch(row -> row.contains(",fault,fault,hatch-stuck,"));
        assertThat(table(Export::stored))
                .contains("anchor,rode_m,6.0019617272827,", "thruster,fault,,\"code=hatch-stuck seen=1.01 limit=1\"");
    }

    /** A later controller may decide otherwise, so the verdict is not promised. */
    @Test
    void isReplayedToAVerdictAndNeverTakenForDamaged() {
        StringJoiner told = new StringJoiner("\n");
        Replay.check(data, told::add);
        assertThat(told.toString())
                .containsSubsequence("Run 1", "Run 2", "The replay ")
                .doesNotContain("DAMAGED", "the core FAILED");
    }

    private String records() {
        return table((export, out) ->
                assertThat(export.records(out)).as("damaged pieces").isZero());
    }

    private String table(BiConsumer<Export, PrintWriter> which) {
        StringWriter text = new StringWriter();
        which.accept(new Export(data), new PrintWriter(text));
        return text.toString();
    }
}
