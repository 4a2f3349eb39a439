package org.deckhand.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.live.FirstUse;
import org.deckhand.benchmarks.live.Reaction;
import org.deckhand.benchmarks.service.AtAnchor;
import org.deckhand.benchmarks.service.Service;
import org.deckhand.benchmarks.service.Soak;
import org.deckhand.benchmarks.virtual.Allocation;
import org.deckhand.benchmarks.virtual.CampaignSpeed;
import org.deckhand.benchmarks.virtual.Defeats;
import org.deckhand.benchmarks.virtual.Endurance;
import org.deckhand.benchmarks.virtual.Growth;
import org.deckhand.benchmarks.virtual.Nights;
import org.deckhand.benchmarks.virtual.PlantSpeed;
import org.deckhand.benchmarks.virtual.ReplaySpeed;
import org.deckhand.protocol.BadInput;

/** {@code ./benchmark [NAME...]}. It exits with 1 if a target is missed, and 2 if a benchmark could not be run. */
public final class Benchmarks {
    private static final String HERE = "--here";

    private Benchmarks() {}

    /** @param jvm the file of options under deploy/jvm */
    private record Entry(String name, String jvm, boolean lengthy, Supplier<Benchmark> make) {}

    private static final List<Entry> ALL = List.of(
            new Entry("reaction", "control", false, () -> new Reaction(false)),
            new Entry("loaded", "control", false, () -> new Reaction(true)),
            new Entry("cold", "tools", false, FirstUse::new),
            new Entry("allocation", "control", false, Allocation::new),
            new Entry("service", "tools", false, Service::new),
            new Entry("rest", "tools", false, AtAnchor::new),
            new Entry("campaign", "tools", false, CampaignSpeed::new),
            new Entry("plant", "tools", false, PlantSpeed::new),
            new Entry("replay", "tools", false, ReplaySpeed::new),
            new Entry("growth", "tools", false, Growth::new),
            new Entry("nights", "tools", true, Nights::new),
            new Entry("defeats", "tools", true, Defeats::new),
            new Entry("endurance", "tools", true, Endurance::new),
            new Entry("soak", "tools", true, Soak::new));

    public static void main(String[] args) throws Exception {
        if (args.length == 2 && args[0].equals(HERE)) {
            System.exit(runHere(ALL.stream()
                    .filter(entry -> entry.name.equals(args[1]))
                    .findFirst()
                    .orElseThrow()));
        }
        List<String> names = ALL.stream().map(Entry::name).toList();
        List<String> wanted = List.of(args);
        if (!names.containsAll(wanted)) {
            System.err.println(
                    "Usage: ./benchmark [NAME...], where a name is one of: " + String.join(", ", names) + ".");
            System.exit(2);
        }
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.arch")
                + ", Linux " + System.getProperty("os.version") + ", Java " + Runtime.version());
        int status = 0;
        for (Entry entry : ALL) {
            if (wanted.isEmpty() ? !entry.lengthy : wanted.contains(entry.name)) {
                System.out.println("\n" + entry.name);
                status = Math.max(
                        status,
                        new ProcessBuilder(BenchmarkContext.java(entry.jvm, Benchmarks.class, HERE, entry.name))
                                .inheritIO()
                                .start()
                                .waitFor());
            }
        }
        System.exit(status);
    }

    private static int runHere(Entry entry) {
        try (BenchmarkContext shop = new BenchmarkContext()) {
            entry.make.get().run(shop);
            return shop.allMet() ? 0 : 1;
        } catch (BadInput e) {
            System.err.println("  could not run: " + e.getMessage());
            return 2;
        } catch (Exception e) {
            // Thrown on, it would leave the JVM waiting for the benchmark's other threads.
            System.err.println("  broke off: " + e);
            return 2;
        }
    }
}
