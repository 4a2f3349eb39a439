package org.deckhand.benchmarks.service;

import java.io.IOException;
import java.util.List;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.BrokerProcess;
import org.deckhand.benchmarks.harness.Child;
import org.deckhand.benchmarks.harness.Samples;

/** Start-up, the MQTT round trip, resident memory and idle CPU, beside a Node-RED that only echoes. */
public final class Service implements Benchmark {
    private static final int STARTS = 5;
    private static final int CALLS = 1000;
    private static final int IDLE_S = 30;
    private static final String OURS = "deckhand/demo/anchor";
    private static final String LINK_THREADS = "plant-link";
    private static final String THEIRS = "echo";

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        BrokerProcess broker = new BrokerProcess(shop);
        Installation boat = new Installation(shop, broker);
        Child nodeRed = NodeRed.start(shop, broker);
        Samples readyS = new Samples(STARTS);
        for (int i = 0; i < STARTS; i++) {
            Thread.sleep(2000);
            long startNs = System.nanoTime();
            Child trial = boat.startController();
            readyS.add((System.nanoTime() - startNs) / 1e9);
            trial.close();
        }
        shop.atMost("start to ready, median of " + STARTS, readyS.median(), "s", 2);

        Child controller = boat.startController();
        Thread.sleep(2000);
        boat.cycle();
        roundTrips(shop, broker);
        shop.note("Node-RED, resident", nodeRed.residentMb(), "MB");
        shop.note("run, resident after a cycle and the round trips", controller.residentMb(), "MB");
        shop.atMost("resident memory against Node-RED", controller.residentMb() / nodeRed.residentMb(), "x", 1);

        Thread.sleep(15_000);
        idle(shop, controller);
    }

    private static void idle(BenchmarkContext shop, Child controller) throws IOException, InterruptedException {
        Child sleeper = shop.start(List.of("cyclictest", "--quiet", "--interval=10000", "--laptop", "--policy=other"));
        Thread.sleep(1000);
        Child.Usage bareBefore = sleeper.usage("");
        Child.Usage linkBefore = controller.usage(LINK_THREADS);
        Child.Usage allBefore = controller.usage("");
        Thread.sleep(IDLE_S * 1000L);
        Child.Usage all = controller.usage("").since(allBefore);
        Child.Usage link = controller.usage(LINK_THREADS).since(linkBefore);
        Child.Usage bare = sleeper.usage("").since(bareBefore);
        shop.atMost("CPU when idle, of one core", 100 * all.cpuS() / IDLE_S, "%", 2);
        shop.note("of that, the plant link's threads", 100 * link.cpuS() / IDLE_S, "%");
        shop.note("wake-ups when idle", all.wakes() / IDLE_S, "/s");
        shop.note(
                "as many of cyclictest's, which do no work",
                100 * bare.cpuS() / bare.wakes() * all.wakes() / IDLE_S,
                "%");
    }

    private static void roundTrips(BenchmarkContext shop, BrokerProcess broker) throws Exception {
        Samples oursMs = new Samples(CALLS);
        Samples theirsMs = new Samples(CALLS);
        try (Caller caller = new Caller(broker.url(), List.of(OURS, THEIRS))) {
            for (int i = -CALLS / 2; i < CALLS; i++) {
                Thread.sleep(5);
                double ours = caller.roundTripMs(OURS);
                Thread.sleep(5);
                double theirs = caller.roundTripMs(THEIRS);
                if (i >= 0) {
                    oursMs.add(ours);
                    theirsMs.add(theirs);
                }
            }
        }
        shop.note("Node-RED's echo, median of " + CALLS, theirsMs.median(), "ms");
        shop.note("command to reply, median of " + CALLS, oursMs.median(), "ms");
        shop.atMost("command to reply against Node-RED", oursMs.median() / theirsMs.median(), "x", 1);
    }
}
