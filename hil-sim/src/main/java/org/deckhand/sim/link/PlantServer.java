package org.deckhand.sim.link;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Endpoint;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.RequestParser;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.scenario.Failure;
import org.deckhand.sim.scenario.Player;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioReader;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.deckhand.sim.scenario.TraceFile;
import org.jspecify.annotations.Nullable;

/** Runs a plant in real time for whichever controller is linked, with its trace, its scenario and its safety rules. */
public final class PlantServer implements AutoCloseable {
    /** After a longer pause the plant's clock slips. Racing to catch up would run it on stale outputs. */
    private static final long MOST_BEHIND_NS = Duration.ofMillis(40).toNanos();

    /** As on the bench, a controller has this long to start before the first step. */
    private static final long SETTLE_US = Rig.BOOT_US;

    private static final long FLUSH_US = 100_000;

    private final PlantPort port;
    private final Consumer<String> out;
    private final CountDownLatch ended = new CountDownLatch(1);
    private final Simulation simulation;
    private final LinkedPlant plant;
    private final ScenarioTarget target;
    private final Commentary commentary;
    private final @Nullable Scenario scenario;
    private final @Nullable TraceFile trace;
    private @Nullable Player player;
    private long unreadyUs;
    private long slippedNs;
    private volatile boolean started;
    private volatile boolean running = true;

    private PlantServer(
            Profile profile,
            PlantPort port,
            @Nullable Path traceFile,
            @Nullable Path scenarioFile,
            Consumer<String> out) {
        this.port = port;
        this.out = out;
        scenario = scenarioFile == null ? null : read(scenarioFile, profile, port);
        simulation = new Simulation(
                profile,
                scenario == null
                        ? Physics.of(1)
                        : Physics.of(scenario.setup().seed())
                                .withSpread(scenario.setup().spreadPercent() / 100));
        // The sensors have their values only after a step.
        simulation.step();
        plant = new LinkedPlant(simulation, port, traceFile != null || scenario != null, this::say);
        target = new ScenarioTarget(simulation, plant.controller());
        commentary = new Commentary(simulation, this::say);
        trace = traceFile == null
                ? null
                : new TraceFile(traceFile, target.vocabulary().keys().values());
    }

    /** Takes the port, and reads the scenario. The lines that it prints as it runs go to {@code out}. */
    public static PlantServer open(
            Profile profile, Endpoint address, @Nullable Path trace, @Nullable Path scenario, Consumer<String> out) {
        PlantPort port = new PlantPort(address);
        try {
            return new PlantServer(profile, port, trace, scenario, out);
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    /** Its names are checked on a plant like the one that its seed will then make. */
    private static Scenario read(Path file, Profile profile, PlantPort port) {
        ScenarioTarget like =
                new ScenarioTarget(new Simulation(profile, Physics.of(1)), new FarController(profile.boat(), port));
        return new ScenarioReader(profile, like.vocabulary()).read(file);
    }

    public int port() {
        return port.port();
    }

    /** Runs until the scenario is over or another thread closes it. Says whether every step and rule held. */
    public boolean run() {
        started = true;
        try (port;
                TraceFile rows = trace) {
            long dueNs = System.nanoTime();
            while (running) {
                if (plant.step()) {
                    tick(rows);
                }
                plant.flush();
                dueNs = pace(dueNs + 1000 * simulation.stepUs());
            }
            return conclude();
        } finally {
            ended.countDown();
        }
    }

    private long pace(long dueNs) {
        long lateNs = System.nanoTime() - dueNs;
        if (lateNs > MOST_BEHIND_NS) {
            slippedNs += lateNs;
            return dueNs + lateNs;
        }
        LockSupport.parkNanos(-lateNs);
        return dueNs;
    }

    private void tick(@Nullable TraceFile rows) {
        long nowUs = simulation.time().nowUs();
        commentary.tick();
        unreadyUs = plant.isReporting() ? unreadyUs : nowUs;
        if (scenario != null && player == null && nowUs - unreadyUs >= SETTLE_US) {
            say("playing " + RequestParser.quote(scenario.name()));
            player = new Player(scenario, target);
        }
        if (player != null && !player.advance()) {
            running = false;
        }
        if (rows != null) {
            rows.row(nowUs);
            if (nowUs % FLUSH_US == 0) {
                rows.flush();
            }
        }
    }

    private boolean conclude() {
        if (slippedNs > 0) {
            say("this machine fell behind, and the plant's clock lost " + Numbers.fixed(slippedNs / 1e9, 2) + " s");
        }
        target.waivers().forEach(waiver -> say("waived: " + waiver));
        if (scenario == null) {
            return simulation.referee().clean();
        }
        int done = player == null ? 0 : player.stepsDone();
        Optional<Failure> failure = player == null ? Optional.empty() : player.failure();
        boolean passed = failure.isEmpty()
                && done == scenario.steps().size()
                && simulation.referee().clean();
        out.accept(failure.map(why -> "FAIL " + why.message(scenario))
                .orElse((passed ? "PASS " : "FAIL ") + scenario.file() + ": " + done + " of "
                        + scenario.steps().size() + " steps done"));
        return passed;
    }

    private void say(String line) {
        out.accept(String.format(Locale.ROOT, "%8.2f s  %s", simulation.time().nowS(), line));
    }

    /** Ends {@link #run}, and waits until its trace is written. */
    @Override
    public void close() {
        running = false;
        try {
            if (started) {
                ended.await(5, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        port.close();
    }
}
