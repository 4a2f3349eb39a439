package org.deckhand.benchmarks.virtual;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Key;
import org.deckhand.sim.rig.Readings;

/** 10,000 cycles of each mechanism in one life of the controller, under the safety rules and with a journal. */
public final class Endurance implements Benchmark {
    /** Without a pause the windlass would reach its thermal switch. */
    static final double COOLING_S = 60;

    private static final int CYCLES = Integer.getInteger("cycles", 10_000);
    private static final double PULSE_M = 0.33;
    private static final int JOURNAL_MB = 16;

    @Override
    public void run(BenchmarkContext shop) throws IOException {
        endure(shop, "thruster", false);
        endure(shop, "bow-roller", true);
    }

    private static void endure(BenchmarkContext shop, String name, boolean countsChain) throws IOException {
        Path data = shop.path(name);
        Profile profile = Profile.parse(name, BuiltInProfiles.text(name) + "journal: {max_mb: " + JOURNAL_MB + "}\n");
        try (JournalledRig boat = JournalledRig.start(profile, data)) {
            Map<String, Key> keys = Readings.of(boat.rig());
            DoubleSupplier countError =
                    () -> countsChain ? Math.abs(read(keys, "anchor.rode_m") - read(keys, "plant.anchor.rode_m")) : 0;
            double worstM = 0;
            double earlyHeapMb = 0;
            double earlyJournalMb = 0;
            for (int cycle = 1; cycle <= CYCLES; cycle++) {
                boat.rounds().deploy();
                worstM = Math.max(worstM, countError.getAsDouble());
                boat.rounds().retract();
                worstM = Math.max(worstM, countError.getAsDouble());
                boat.rounds().rest(countsChain ? COOLING_S : 0);
                if (cycle == CYCLES / 5) {
                    earlyHeapMb = Meter.liveMb();
                    earlyJournalMb = Meter.folderMb(data);
                }
            }
            shop.note(
                    name + ": " + CYCLES + " cycles with no fault and no rule broken, in",
                    boat.rig().nowS() / 86_400,
                    "days");
            if (countsChain) {
                shop.atMost(name + ": worst error of the count, at anchor or home", worstM, "m", PULSE_M);
            }
            shop.atMost(
                    name + ": growth of the live heap after the first fifth",
                    Meter.liveMb() - earlyHeapMb,
                    "MB",
                    Growth.FLAT_MB);
            shop.note(name + ": journal after the first fifth, bounded at " + JOURNAL_MB, earlyJournalMb, "MB");
            shop.atMost(
                    name + ": journal at the end, with its write-ahead log",
                    Meter.folderMb(data),
                    "MB",
                    1.25 * JOURNAL_MB);
        }
    }

    private static double read(Map<String, Key> keys, String name) {
        return Catalogue.named(keys, name, "key").value();
    }
}
