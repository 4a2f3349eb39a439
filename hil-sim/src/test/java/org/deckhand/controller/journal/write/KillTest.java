package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.deckhand.controller.journal.replay.Replayed;
import org.deckhand.controller.journal.store.JournalFiles;
import org.deckhand.controller.journal.store.RecordedEvents;
import org.deckhand.controller.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * SIGKILL at random moments, on one folder. {@code -Ddeckhand.kills=100} sets how often. The second that may be lost is
 * the victim's virtual one, which a busy machine cannot stretch, unless {@code -Ddeckhand.kills.realTime=true}.
 */
class KillTest {
    private static final int KILLS = Integer.getInteger("deckhand.kills", 4);
    private static final boolean REAL_TIME = Boolean.getBoolean("deckhand.kills.realTime");
    private static final long SECOND_US = 1_000_000;
    private final Profile profile = Profile.load("demo");
    private final Random random = new Random(1);

    @TempDir
    Path folder;

    /** A line of the victim's. */
    private record Progress(long atUs, long records, long serial, long operations) {
        static Progress of(String line) {
            long[] numbers =
                    Stream.of(line.split(" ")).mapToLong(Long::parseLong).toArray();
            return new Progress(numbers[0], numbers[1], numbers[2], numbers[3]);
        }
    }

    @Test
    void opensAfterEveryKillWithEveryEventOlderThanASecond() throws Exception {
        Path data = folder.resolve("data");
        long lastRun = 0;
        long checked = 0;
        for (int kill = 0; kill < KILLS; kill++) {
            // Every fourth comes while the journal is being opened, and the very first while it is being made.
            Optional<Progress> due = kill(data, kill, kill % 4 == 0);
            Path copy = folder.resolve("copy" + kill);
            try (Journal next = Journal.open(Files.exists(data) ? JournalFixture.copy(data, copy) : copy, profile)) {
                assertThat(next.stored().lost()).as("lost at kill %d", kill).isFalse();
                assertThat(copy.resolve("damaged-1")).doesNotExist();
                NavigableMap<Long, List<String>> runs = RecordedEvents.of(copy);
                if (due.isPresent()) {
                    assertThat(runs.lastKey()).as("the run of kill %d", kill).isGreaterThan(lastRun);
                    assertThat((long) runs.lastEntry().getValue().size())
                            .as("records at kill %d", kill)
                            .isGreaterThanOrEqualTo(due.get().records());
                    assertThat(next.events().after(0, Integer.MAX_VALUE))
                            .hasSizeGreaterThanOrEqualTo((int) due.get().serial());
                    assertThat(JournalFixture.value(next.stored(), "anchor", "contactor_operations"))
                            .as("operations at kill %d", kill)
                            .isGreaterThanOrEqualTo((double) due.get().operations());
                    checked += due.get().records();
                }
                lastRun = runs.isEmpty() ? 0 : runs.lastKey();
            }
        }
        assertThat(checked).isPositive();
        JournalFiles.discardSpool(data);
        Replayed replay = Replayed.of(data);
        assertThat(replay.identical()).as(replay.text()).isTrue();
        assertThat(replay.text()).doesNotContain("gap");
        System.out.println(KILLS + " kills: all of " + checked + " records older than a second were found.");
    }

    /** Returns how far the victim had come a second before its death. */
    private Optional<Progress> kill(Path data, int seed, boolean early) throws Exception {
        Path log = folder.resolve("victim.log");
        Process target = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KillTarget.class.getName(),
                        data.toString(),
                        String.valueOf(seed),
                        String.valueOf(REAL_TIME))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        long killedUs;
        try {
            await().atMost(Duration.ofMinutes(2))
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> !target.isAlive()
                            || (early ? Files.readString(log).contains("opening") : hasLived(progress(log))));
            target.waitFor(random.nextInt(early ? 800 : 2000), TimeUnit.MILLISECONDS);
            assertThat(target.isAlive()).as(Files.readString(log)).isTrue();
            killedUs = System.nanoTime() / 1000;
        } finally {
            target.destroyForcibly().waitFor();
        }
        List<Progress> lines = progress(log);
        long endUs = REAL_TIME || lines.isEmpty()
                ? killedUs
                : lines.get(lines.size() - 1).atUs();
        return lines.stream().filter(line -> line.atUs() <= endUs - SECOND_US).reduce((older, newer) -> newer);
    }

    private static boolean hasLived(List<Progress> lines) {
        return !lines.isEmpty()
                && lines.get(lines.size() - 1).atUs() - lines.get(0).atUs() > SECOND_US;
    }

    private static List<Progress> progress(Path log) throws IOException {
        String text = Files.readString(log);
        return text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> line.matches("[\\d ]+"))
                .map(Progress::of)
                .toList();
    }
}
