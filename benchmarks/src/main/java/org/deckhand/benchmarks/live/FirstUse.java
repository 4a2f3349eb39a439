package org.deckhand.benchmarks.live;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.Child;
import org.deckhand.benchmarks.harness.Samples;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.protocol.Command;

/**
 * The first emergency stop and the first fault of a new JVM, each beside the later ones of the same JVM. The fault is
 * a shaft lock that chatters, timed from its last edge to the horn, because that has no filter to wait for.
 */
public final class FirstUse implements Benchmark {
    private static final int STARTS = 5;
    private static final int REPEATS = 5;

    /** A switch chatters at its eighth edge. These are the seven before it. */
    private static final int EDGES_BEFORE_CHATTER = 7;

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        for (String input : List.of("boat.estop", "shaft.lock_engaged")) {
            Samples firstUs = new Samples(STARTS);
            Samples warmUs = new Samples(STARTS * REPEATS);
            for (int start = 0; start < STARTS; start++) {
                try (Child child = shop.start(BenchmarkContext.java(
                        "control",
                        FirstUse.class,
                        input,
                        shop.path(input + start).toString()))) {
                    firstUs.add(Double.parseDouble(child.await("^took (\\S+)")));
                    for (int i = 0; i < REPEATS; i++) {
                        warmUs.add(Double.parseDouble(child.await("^took (\\S+)")));
                    }
                }
            }
            String what = input.endsWith("estop") ? "emergency stop" : "fault";
            shop.note("a later " + what + ", median", warmUs.median() / 1e3, "ms");
            shop.atMost("the first " + what + ", worst of " + STARTS + " starts", firstUs.worst() / 1e3, "ms", 5);
        }
    }

    /** One life of a controller with its shaft at rest. Takes the input that trips it, and a data folder. */
    public static void main(String[] args) throws Exception {
        Profile profile = Trigger.profile();
        Trigger effect = new Trigger();
        boolean stop = args[0].endsWith("estop");
        try (LiveBoard board = new LiveBoard(profile, Map.of());
                RunningController station = RunningController.onWires(
                        profile, new Connections(Path.of(args[1]), null, 0, null), board.source())) {
            board.onDriven(stop ? "shaft.run_permit" : "boat.horn", effect::effect);
            Runnable trip = board.setter(args[0], true);
            Runnable mend = board.setter(args[0], false);
            for (int i = 0; i <= REPEATS; i++) {
                Thread.sleep(1000);
                if (!board.isOn("shaft.run_permit")) {
                    throw new IllegalStateException("the shaft has no permit to lose");
                }
                for (int edge = 0; !stop && edge < EDGES_BEFORE_CHATTER; edge++) {
                    (edge % 2 == 0 ? trip : mend).run();
                    Thread.sleep(50);
                }
                double tookUs = effect.time(stop ? trip : mend);
                Thread.sleep(100);
                Objects.requireNonNull(
                        station.hub().view().find("shaft").orElseThrow().fault(), "no fault was latched");
                System.out.println("took " + tookUs);
                mend.run();
                Thread.sleep(600);
                station.hub()
                        .submit(Boat.NAME, Command.RESET.getBytes(StandardCharsets.UTF_8), Origin.BENCH)
                        .join();
            }
        }
    }
}
