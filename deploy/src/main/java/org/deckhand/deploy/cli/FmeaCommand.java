package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.station.Version;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Shard;
import org.deckhand.sim.fmea.Fmea;
import org.deckhand.sim.fmea.FmeaFiles;
import org.deckhand.sim.fmea.FmeaResults;
import org.deckhand.sim.fmea.FmeaRow;
import org.deckhand.sim.fmea.TrueGear;
import org.deckhand.sim.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code deckhand fmea}. */
@Command(
        name = "fmea",
        description =
                "Try every fault of a boat's gear in every situation, on the simulator, and report what each does. Exits 1 if any breaks a rule.")
@SuppressWarnings("NullAway.Init")
final class FmeaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROFILE", description = "A profile's file or built-in name.")
    private String name;

    @Option(names = "--pairs", description = "Also try each pair of faults, once.")
    private boolean pairs;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Make the gear differ from its profile by one of its tolerances, as in plant.anchor.speed_scale=2.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only the I-th of N equal shares of the trials.")
    private @Nullable String shard;

    @Option(
            names = "--merge",
            paramLabel = "DIR",
            arity = "1..*",
            description = "Run nothing, and join the results that shards have left in these folders.")
    private List<Path> merged = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write fmea.html, fmea.csv and the scenarios here. The default is the current folder.")
    private Path out = Path.of(".");

    @Mixin
    private Threads threads;

    @Mixin
    private DefeatOption without;

    @Override
    public Integer call() {
        if (shard != null && !merged.isEmpty()) {
            throw new BadInput("--merge joins shards that have run, so it takes no --shard.");
        }
        Shard share = shard == null ? Shard.WHOLE : Shard.parse(shard);
        OrderedWorkers workers = threads.workers();
        Profile profile = Profile.load(name).requireWired();
        PrintWriter print = spec.commandLine().getOut();
        Set<String> defeated = without.titles(List.of(profile), print);
        TrueGear truly = TrueGear.read(profile, settings);
        FmeaFiles files = new FmeaFiles(out, profile);
        FmeaResults results = merged.isEmpty()
                ? files.withOtherShards(
                        LogSetup.quietly(() -> run(new Fmea(profile, pairs, defeated, truly), share, workers, files)))
                : files.merge(merged);
        print.print(results.text(without.arguments(), files.scenarios()));
        print.println("Wrote " + files.report(results) + ", and fmea.csv beside it.");
        print.flush();
        return results.passed() && (merged.isEmpty() || results.missingShards().isEmpty()) ? 0 : 1;
    }

    private FmeaResults run(Fmea fmea, Shard share, OrderedWorkers workers, FmeaFiles files) {
        Progress progress = new Progress(spec.commandLine().getErr(), fmea.trials(share), "trials");
        return fmea.run(share, workers, Version.number(), new Fmea.Listener() {
            private long done;
            private long failed;
            private double virtualS;

            @Override
            public void tried(FmeaRow row, Scenario scenario, double seconds) {
                files.write(row, scenario);
                failed += row.passed() ? 0 : 1;
                virtualS += seconds;
                progress.tell(++done, failed, virtualS);
            }
        });
    }
}
