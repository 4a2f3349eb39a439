package org.deckhand.benchmarks.live;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.BrokerProcess;
import org.deckhand.benchmarks.harness.Child;
import org.deckhand.benchmarks.harness.Samples;
import org.deckhand.controller.loop.RealTime;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.protocol.BadInput;

/** From the shaft lock's edge to the run permit's, and the lateness of the tick, each beside the bare system's. */
public final class Reaction implements Benchmark {
    private static final int EDGES = Integer.getInteger("edges", 200);

    /** Any quicker, and the controller would take the switch for a loose one, and hold the permit back. */
    private static final int EDGE_MS = 2200;

    private static final int SETTLE_MS = 10_000;
    private static final double RELAY_MS = 200;

    private final boolean loaded;
    private final Trigger permit = new Trigger();
    private final Trigger bare = new Trigger();
    private final Samples edgeUs = new Samples(EDGES);
    private final Samples wakeUs = new Samples(EDGES);
    private long beatNs;
    private volatile long longestBeatNs;

    public Reaction(boolean loaded) {
        this.loaded = loaded;
    }

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        Profile profile = Trigger.profile();
        BrokerProcess broker = new BrokerProcess(shop);
        int port = BenchmarkContext.freePort();
        LiveBoard board = shop.keep(new LiveBoard(profile, Map.of()));
        TickWatch ticks = new TickWatch(board.source());
        RunningController station = shop.keep(RunningController.onWires(
                profile, new Connections(shop.path("data"), BrokerUrl.parse(broker.url()), port, null), ticks::open));
        board.onDriven("shaft.run_permit", permit::effect);
        board.onDriven("anchor.heartbeat", this::beat);
        broker.process().await("New client connected");
        Child load = null;
        if (loaded) {
            load = shop.start(BenchmarkContext.java(
                    "tools",
                    CommandLoad.class,
                    String.valueOf(port),
                    shop.path("data").toString(),
                    String.valueOf((SETTLE_MS + EDGES * EDGE_MS) / 1000 + 2)));
            load.await("begun");
            broker.process().signal("STOP");
        }
        Thread.sleep(SETTLE_MS);

        boolean realTime = CompletableFuture.supplyAsync(RealTime::claim, work -> new Thread(work).start())
                .join();
        Child cyclictest = shop.start(List.of(
                "cyclictest",
                "--quiet",
                "--verbose",
                "--interval=10000",
                "--laptop",
                "--loops=" + EDGES * EDGE_MS / 10,
                realTime ? "--priority=" + RealTime.PRIORITY : "--policy=other"));
        ticks.recording = true;
        measureEdges(board);
        ticks.recording = false;

        shop.note("priority of the loop and of both baselines", realTime ? RealTime.PRIORITY : 0, "");
        report(shop, "edge to output", edgeUs, "waking a parked thread", wakeUs);
        report(shop, "tick lateness", ticks.latenessUs, "cyclictest", latenessOf(cyclictest));
        shop.atMost("longest gap between heartbeats", longestBeatNs / 1e6, "ms", RELAY_MS);
        shop.atMost(
                "devices in fault",
                station.hub().view().devices().stream()
                        .filter(device -> device.fault() != null)
                        .count(),
                "",
                0);
        if (load != null) {
            shop.atLeast("commands answered", Double.parseDouble(load.await("commands (\\S+)")), "/s", 990);
            shop.note(
                    "pictures to each of ten stream clients", Double.parseDouble(load.await("pictures (\\S+)")), "/s");
            broker.process().signal("CONT");
        }
    }

    private void beat() {
        long nowNs = System.nanoTime();
        longestBeatNs = beatNs == 0 ? 0 : Math.max(longestBeatNs, nowNs - beatNs);
        beatNs = nowNs;
    }

    /** The two kinds of sample take turns, each at a random moment of the tick. */
    private void measureEdges(LiveBoard board) throws InterruptedException {
        RealTime.claim();
        Thread parked = new Thread(
                () -> {
                    while (true) {
                        LockSupport.park();
                        bare.effect();
                    }
                },
                "parked");
        parked.setDaemon(true);
        parked.start();
        Runnable wake = () -> LockSupport.unpark(parked);
        Runnable engage = board.setter("shaft.lock_engaged", true);
        Runnable release = board.setter("shaft.lock_engaged", false);
        SplittableRandom luck = new SplittableRandom(1);
        for (int i = 0; i < EDGES; i++) {
            rest(luck);
            wakeUs.add(bare.time(wake));
            rest(luck);
            while (!board.isOn("shaft.run_permit")) {
                Thread.sleep(EDGE_MS);
            }
            edgeUs.add(permit.time(engage));
            release.run();
        }
    }

    private static void rest(SplittableRandom luck) {
        LockSupport.parkNanos((EDGE_MS / 2 - 8) * 1_000_000L + luck.nextInt(10_000_000));
    }

    private static Samples latenessOf(Child cyclictest) throws InterruptedException {
        List<String> lines = cyclictest.rest();
        Samples us = new Samples(lines.size());
        lines.stream()
                .filter(line -> line.matches(" *0: *\\d+: *\\d+"))
                .forEach(line -> us.add(Double.parseDouble(line.split(":")[2])));
        if (us.count() == 0) {
            throw new BadInput("cyclictest measured nothing. It said: " + String.join(" ", lines));
        }
        return us;
    }

    private void report(BenchmarkContext shop, String what, Samples ours, String baseline, Samples theirs) {
        shop.note(baseline + ", median", theirs.median(), "us");
        shop.note(baseline + ", p99 of " + theirs.count(), theirs.percentile(99), "us");
        shop.note(what + ", median", ours.median(), "us");
        if (loaded) {
            shop.atMost(what + ", p99 of " + ours.count(), ours.percentile(99), "us", 2000);
        } else {
            shop.note(what + ", p99 of " + ours.count(), ours.percentile(99), "us");
            shop.atMost(what + " against " + baseline + ", p99", ours.percentile(99) / theirs.percentile(99), "x", 2);
        }
    }
}
