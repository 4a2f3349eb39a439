package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.bench.Bench;
import org.deckhand.sim.bench.BenchTotals;
import org.deckhand.sim.bench.FaultList;
import org.deckhand.sim.bench.Library;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.bench.Outcome;
import org.deckhand.sim.scenario.Results;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.TraceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand bench}. */
@Command(
        name = "bench",
        description = "Play scenarios against the simulated plant, in virtual time. Exits 1 if any fails.")
@SuppressWarnings("NullAway.Init")
final class BenchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SCENARIO",
            arity = "0..*",
            description = "Scenario files or folders. \"scenarios\" is the library that ships with Deckhand.")
    private List<Path> paths = List.of();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write junit.xml, report.html and CSV traces here. After each " + TraceFile.STAGE_MB
                    + " MB a trace keeps only a tenth of its rows.")
    private @Nullable Path out;

    @Option(
            names = "--faults",
            paramLabel = "PROFILE",
            arity = "0..1",
            fallbackValue = "demo",
            description = "List the faults that a scenario can inject, for this profile or for demo.")
    private @Nullable String faults;

    @Option(names = "--unpack", paramLabel = "DIR", description = "Copy the shipped scenarios here, to read or change.")
    private @Nullable Path unpack;

    @Mixin
    private Threads threads;

    @Mixin
    private DefeatOption without;

    @Override
    public Integer call() {
        PrintWriter print = spec.commandLine().getOut();
        if (Stream.of(!paths.isEmpty(), faults != null, unpack != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new BadInput("bench takes either scenarios, or --faults, or --unpack. "
                    + "To play the shipped library: deckhand bench scenarios");
        }
        if (faults != null) {
            print.print(FaultList.text(Profile.load(faults).requireWired()));
            print.flush();
            return 0;
        }
        if (unpack != null) {
            print.println(Library.unpack(unpack) + " scenarios are now in " + unpack + ".");
            return 0;
        }
        OrderedWorkers workers = threads.workers();
        List<Scenario> scenarios = Bench.read(paths);
        Set<String> defeated = without.titles(
                scenarios.stream().map(each -> each.setup().profile()).toList(), print);
        Results results = out == null ? null : Results.in(out);
        BenchTotals tally =
                LogSetup.quietly(() -> Bench.playAll(scenarios, defeated, workers, results, each -> tell(print, each)));
        print.println(tally.verdict());
        tally.waivers().forEach((waiver, uses) -> print.println("  " + uses + " x " + waiver));
        if (out != null) {
            print.println("Report: " + out.resolve("report.html"));
        }
        return tally.failed() == 0 ? 0 : 1;
    }

    private static void tell(PrintWriter print, Outcome outcome) {
        Scenario scenario = outcome.scenario();
        String line = (outcome.passed() ? "pass  " : "FAIL  ") + scenario.file() + ": " + scenario.name() + " ("
                + Numbers.fixed(outcome.seconds(), 1) + " s)";
        print.println(line.replaceAll("\\p{Cc}", " "));
        if (!outcome.passed()) {
            print.println("      " + outcome.message());
        }
    }
}
