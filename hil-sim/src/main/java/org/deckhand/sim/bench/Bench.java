package org.deckhand.sim.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.scenario.Player;
import org.deckhand.sim.scenario.Probe;
import org.deckhand.sim.scenario.Results;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioReader;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.deckhand.sim.scenario.TraceFile;
import org.jspecify.annotations.Nullable;

/** Plays scenarios against the controller, in virtual time. */
public final class Bench {
    private Bench() {}

    /** A reader that knows the bench's names. */
    public static ScenarioReader reader() {
        return new ScenarioReader(setup -> new TestBed(setup, Set.of()).target().vocabulary());
    }

    /** Reads and checks every scenario in these files and folders, each once. All their mistakes are told together. */
    public static List<Scenario> read(List<Path> paths) {
        ScenarioReader reader = reader();
        Set<Path> seen = new HashSet<>();
        List<Scenario> scenarios = new ArrayList<>();
        List<String> mistakes = new ArrayList<>();
        for (Path path : paths) {
            for (Library.Source source : Library.find(path)) {
                try {
                    if (seen.add(Path.of(source.file()).toAbsolutePath().normalize())) {
                        scenarios.add(source.read(reader));
                    }
                } catch (BadInput e) {
                    mistakes.add(e.getMessage());
                }
            }
        }
        if (!mistakes.isEmpty()) {
            throw new BadInput(String.join("\n", mistakes));
        }
        return scenarios;
    }

    public static Outcome play(Scenario scenario) {
        return play(scenario, Set.of());
    }

    /** The same, against a controller that lacks the interlocks with these titles. */
    public static Outcome play(Scenario scenario, Set<String> defeated) {
        return play(scenario, new TestBed(scenario.setup(), defeated), player -> {});
    }

    /** The watcher is called at the start and after every tick, once the steps of that moment are done. */
    static Outcome play(Scenario scenario, TestBed bed, Consumer<Player> watcher) {
        ScenarioTarget target = bed.target();
        Player player = new Player(scenario, target);
        while (true) {
            boolean more = player.advance();
            watcher.accept(player);
            if (!more) {
                return new Outcome(
                        scenario, target.nowUs() / 1e6, player.failure().orElse(null), target.waivers(), bed.log());
            }
            bed.tick();
        }
    }

    /** Plays them all, and tells of each in order. With {@code results}, it writes the traces and both reports. */
    public static BenchTotals playAll(
            List<Scenario> scenarios, OrderedWorkers workers, @Nullable Results results, Consumer<Outcome> told) {
        return playAll(scenarios, Set.of(), workers, results, told);
    }

    /** The same, against a controller that lacks the interlocks with these titles. Both reports say so. */
    public static BenchTotals playAll(
            List<Scenario> scenarios,
            Set<String> defeated,
            OrderedWorkers workers,
            @Nullable Results results,
            Consumer<Outcome> told) {
        List<Outcome> outcomes = new ArrayList<>();
        Consumer<Outcome> kept = told.andThen(outcomes::add);
        if (results == null) {
            workers.work(scenarios.size(), i -> play(scenarios.get((int) i), defeated), kept);
            return BenchTotals.of(outcomes);
        }
        List<String> traces = traceNames(scenarios);
        List<BenchReport.Chapter> chapters = new ArrayList<>();
        workers.work(
                scenarios.size(),
                i -> record(scenarios.get((int) i), defeated, results, traces.get((int) i)),
                chapter -> {
                    chapters.add(chapter);
                    kept.accept(chapter.outcome());
                });
        results.write(
                "junit.xml",
                JunitXml.of(
                        ("deckhand bench " + DefeatedInterlocks.caveat(defeated)).strip(),
                        outcomes.stream().map(Bench::testCase).toList()));
        results.write("report.html", BenchReport.html(chapters, DefeatedInterlocks.caveat(defeated)));
        return BenchTotals.of(outcomes);
    }

    private static BenchReport.Chapter record(
            Scenario scenario, Set<String> defeated, Results results, String traceName) {
        TestBed bed = new TestBed(scenario.setup(), defeated);
        ScenarioTarget target = bed.target();
        Collection<Probe> keys = target.vocabulary().keys().values();
        Recording recording = new Recording(keys);
        List<Double> stepsS = new ArrayList<>();
        try (TraceFile trace = new TraceFile(results.folder().resolve(traceName), keys)) {
            Outcome outcome = play(scenario, bed, player -> {
                double nowS = target.nowUs() / 1e6;
                trace.row(target.nowUs());
                recording.sample(nowS);
                while (stepsS.size() <= player.stepsDone()
                        && stepsS.size() < scenario.steps().size()) {
                    stepsS.add(nowS);
                }
            });
            return new BenchReport.Chapter(
                    outcome,
                    traceName,
                    stepsS,
                    recording.story(scenario.steps().subList(0, stepsS.size()), !outcome.passed()));
        }
    }

    /** Each after its file. Files of one name are told apart by their folders, and failing that by a number. */
    private static List<String> traceNames(List<Scenario> scenarios) {
        Map<String, Long> uses = scenarios.stream()
                .collect(Collectors.groupingBy(each -> ScenarioReader.stem(each.file()), Collectors.counting()));
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<String> names = new ArrayList<>();
        for (Scenario scenario : scenarios) {
            String stem = ScenarioReader.stem(scenario.file());
            String wanted = uses.getOrDefault(stem, 0L) > 1 ? folderOf(scenario) + "-" + stem : stem;
            String name = wanted;
            for (int copy = 2; !taken.add(name); copy++) {
                name = wanted + "-" + copy;
            }
            names.add(name + ".csv");
        }
        return names;
    }

    private static String folderOf(Scenario scenario) {
        Path file = Path.of(scenario.file()).toAbsolutePath().normalize();
        return file.getName(Math.max(0, file.getNameCount() - 2)).toString();
    }

    private static JunitXml.Case testCase(Outcome outcome) {
        Scenario scenario = outcome.scenario();
        Stream<String> log = outcome.log().stream().map(entry -> Numbers.fixed(entry.atS(), 2) + " s  " + entry.text());
        return new JunitXml.Case(
                folderOf(scenario) + "." + ScenarioReader.stem(scenario.file()),
                scenario.name(),
                outcome.seconds(),
                outcome.message(),
                Stream.concat(outcome.waivers().stream().map(waiver -> "waived: " + waiver), log)
                        .collect(Collectors.joining("\n")));
    }
}
