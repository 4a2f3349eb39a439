package org.deckhand.deploy.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Campaign;
import org.deckhand.sim.campaign.CampaignFiles;
import org.deckhand.sim.campaign.Seeds;
import org.deckhand.sim.campaign.Summary;
import org.deckhand.sim.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code deckhand campaign}. */
@Command(
        name = "campaign",
        description = "Run scenarios made up from seeds, and shrink those that fail. Exits 1 if any does.")
@SuppressWarnings("NullAway.Init")
final class CampaignCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(names = "--seeds", paramLabel = "A..B", required = true, description = "The seeds, both ends included.")
    private String range;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only the I-th of N equal shares of the seeds.")
    private @Nullable String shard;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "A profile's file or built-in name; may be repeated. The default is every built-in one.")
    private List<String> profiles = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write each failure's scenario, summary.txt and junit.xml here.")
    private @Nullable Path out;

    @Option(names = "--mild", description = "Short, calm runs with at most one fault, in place of rough ones.")
    private boolean mild;

    @Mixin
    private Threads threads;

    @Mixin
    private DefeatOption without;

    @Override
    public Integer call() {
        Seeds seeds = shard == null ? Seeds.parse(range) : Seeds.parse(range).shard(shard);
        OrderedWorkers workers = threads.workers();
        List<Profile> boats = profiles.isEmpty()
                ? Campaign.builtIn()
                : profiles.stream()
                        .map(name -> Profile.load(name).requireWired())
                        .toList();
        Campaign campaign =
                new Campaign(boats, without.titles(boats, spec.commandLine().getOut()), !mild);
        CampaignFiles files = out == null ? null : new CampaignFiles(out);
        Teller teller = new Teller(seeds.count(), files);
        Summary summary = LogSetup.quietly(() -> campaign.run(seeds, workers, teller));

        spec.commandLine().getOut().print(summary.text());
        spec.commandLine().getOut().flush();
        if (files != null) {
            files.finish(summary);
        }
        return summary.passed() ? 0 : 1;
    }

    /** Failures go to standard output. Progress depends on the machine, so it goes to standard error. */
    private final class Teller implements Campaign.Listener {
        private final Progress progress;
        private final @Nullable CampaignFiles files;

        Teller(long total, @Nullable CampaignFiles files) {
            progress = new Progress(spec.commandLine().getErr(), total, "seeds");
            this.files = files;
        }

        @Override
        public void progress(Summary soFar) {
            progress.tell(soFar.runs(), soFar.failed(), soFar.seconds());
        }

        @Override
        public void failed(Scenario scenario, String message, boolean shrunk) {
            PrintWriter printer = spec.commandLine().getOut();
            printer.println("FAIL  " + message);
            if (files != null) {
                printer.println("      deckhand bench " + files.failed(scenario, message) + without.arguments());
            } else if (shrunk) {
                printer.println(scenario.yaml().indent(6));
            }
        }
    }
}
