package org.deckhand.benchmarks.virtual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.journal.replay.Replay;
import org.deckhand.controller.profile.Profile;

/** Replays the journal of a boat whose gear is seldom still, and one ten times as long. */
public final class ReplaySpeed implements Benchmark {
    private static final int CYCLES = 5;

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        Path shorter = shop.path("short");
        Path longer = shop.path("long");
        write(shorter, CYCLES);
        double journalS = write(longer, 10 * CYCLES);
        Meter.Race race = Meter.race(() -> replay(longer), () -> replay(shorter));

        shop.note("the long journal holds", journalS / 3600, "h");
        shop.atLeast("replay against real time", journalS / race.slowS(), "x", 10_000);
        shop.atMost("ten times the journal takes", race.ratio(), "x", Growth.ABOUT_TEN);
        shop.atMost(
                "and its live heap is larger by",
                Meter.peakLiveMb(() -> replay(longer)) - Meter.peakLiveMb(() -> replay(shorter)),
                "MB",
                Growth.FLAT_MB);
    }

    private static double write(Path data, int cycles) {
        try (JournalledRig boat = JournalledRig.start(Profile.load("demo"), data)) {
            boat.rig().simulation().catalogue().set("plant.shaft.order_rpm", 30);
            for (int i = 0; i < cycles; i++) {
                boat.rounds().cycle();
                boat.rounds().rest(Endurance.COOLING_S);
            }
            return boat.rig().nowS();
        }
    }

    private static void replay(Path data) {
        List<String> lines = new ArrayList<>();
        if (!Replay.check(data, lines::add)) {
            throw new IllegalStateException(String.join("\n", lines));
        }
    }
}
