package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.journal.replay.Exported;
import org.deckhand.controller.journal.replay.Replayed;
import org.deckhand.controller.journal.store.RecordedEvents;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.SimulatedBoard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BoundsTest {
    private static final Path THREAD_IO = Path.of("/proc/thread-self/io");
    private static final int DAY_S = 86_400;

    @TempDir
    Path data;

    @Test
    void staysWithinItsBoundAndWhatIsLeftReplaysIdentically() throws IOException {
        Profile cramped = JournalFixture.cramped();
        try (JournalFixture old = new JournalFixture(data, cramped)) {
            old.run(2);
        }
        JournalFixture fixture = new JournalFixture(data, cramped);
        long largest = 0;
        try (fixture) {
            fixture.run(1);
            Random random = new Random(1);
            // Readings that never repeat fill a journal fastest.
            for (int tick = 0; tick < 100_000; tick++) {
                fixture.rig.hub().read(Instrument.DEPTH_M, 4 + random.nextDouble());
                fixture.rig.hub().read(Instrument.SPEED_KN, random.nextDouble());
                fixture.run(0.01);
                if (tick % 1000 == 0) {
                    largest = Math.max(largest, Files.size(data.resolve("journal.db")));
                }
            }
            fixture.send("thruster", "deploy").until("thruster", "deployed");
            assertThat(Files.size(data.resolve("journal.db-wal"))).isLessThan(2_100_000);
        }
        assertThat(Math.max(largest, Files.size(data.resolve("journal.db")))).isBetween(900_000L, 1_100_000L);
        List<String> kept = RecordedEvents.of(data).firstEntry().getValue();
        assertThat(kept)
                .hasSizeLessThan(fixture.heard.size() * 3 / 4)
                .isEqualTo(fixture.heard.subList(fixture.heard.size() - kept.size(), fixture.heard.size()));
        assertThat(Replayed.of(data).text())
                .contains("Run 2", "its oldest part has been pruned", "identical to the journal, in 1 run.")
                .doesNotContain(" 0 outputs");
        assertThat(Exported.records(data).text()).contains(",pruned,");
        assertThat(JournalFixture.stored(data, cramped))
                .isEqualTo(fixture.rig.hub().stored());
    }

    @Test
    void aControllerThatIsStartedOverAndOverStaysWithinItsBound() throws IOException {
        Profile wordy = Profile.parse(
                "wordy",
                Profile.load("shaft-line").text() + "\njournal: {max_mb: 1}\n" + "# a remark\n".repeat(10_000));
        for (int start = 0; start < 16; start++) {
            try (JournalFixture fixture = new JournalFixture(data, wordy)) {
                fixture.run(0.1);
            }
        }
        assertThat(Files.size(data.resolve("journal.db"))).isLessThan(1_200_000);
        assertThat(RecordedEvents.of(data).keySet()).contains(16L).doesNotContain(1L);
    }

    /** {@code -Ddeckhand.idleMinutes=1440} runs the whole day. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void anIdleDayWritesUnder50Megabytes() throws IOException {
        int seconds = Integer.getInteger("deckhand.idleMinutes", 30) * 60;
        long[] written = new long[1];
        JournalFixture fixture =
                new JournalFixture(data, Profile.load("demo"), Function.identity(), SimulatedBoard::new);
        try (fixture) {
            fixture.diskThread = work -> {
                long before = bytesWritten();
                work.run();
                written[0] += bytesWritten() - before;
            };
            fixture.run(10);
            written[0] = 0;
            fixture.heard.clear();
            fixture.run(seconds);
        }
        long perDay = written[0] * DAY_S / seconds;
        System.out.println("Idle for " + seconds + " s: " + fixture.heard.size() + " records, " + perDay
                + " bytes a day written, and a file of " + Files.size(data.resolve("journal.db"))
                + ".");
        // The file system adds about as much again.
        assertThat(perDay).isBetween(1_000_000L, 50_000_000L / 3);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void betweenCommitsAnIdleBoatChangesNoFileOnTheCard() throws IOException {
        Path memory;
        try (JournalFixture fixture = new JournalFixture(data, Profile.load("demo"))) {
            fixture.run(10);
            byte[] tail = Files.readAllBytes(data.resolve("journal.tail"));
            byte[] log = Files.readAllBytes(data.resolve("journal.db-wal"));
            int records = RecordedEvents.of(data).firstEntry().getValue().size();
            fixture.run(200);
            assertThat(RecordedEvents.of(data).firstEntry().getValue()).hasSizeGreaterThan(records + 200);
            assertThat(data.resolve("journal.tail")).hasBinaryContent(tail);
            assertThat(data.resolve("journal.db-wal")).hasBinaryContent(log);
            memory = data.resolve("journal.live").toRealPath();
        }
        assertThat(memory).doesNotExist();
    }

    /** All that this thread has handed to the kernel to write. */
    private static long bytesWritten() {
        try {
            return Files.readAllLines(THREAD_IO).stream()
                    .filter(line -> line.startsWith("wchar: "))
                    .mapToLong(line -> Long.parseLong(line.substring("wchar: ".length())))
                    .sum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
