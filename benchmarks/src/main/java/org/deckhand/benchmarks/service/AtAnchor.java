package org.deckhand.benchmarks.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.benchmarks.harness.BrokerProcess;
import org.deckhand.benchmarks.harness.Child;
import org.deckhand.controller.profile.BuiltInProfiles;

/** The CPU that {@code deckhand run} takes with its gear asleep, against what the same process takes awake and idle. */
public final class AtAnchor implements Benchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int WINDOW_S = 15;

    /** Longer than the controller waits before it rests. */
    private static final int SETTLE_S = 8;

    private static final String LOCK = "lock_engaged: {chip: shaft_pins, pin: 0";

    private record Cost(Child.Usage awake, Child.Usage asleep) {
        double ratio() {
            return asleep.cpuS() / awake.cpuS();
        }
    }

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        Installation boat = new Installation(shop, new BrokerProcess(shop));
        Cost locked = measure(boat, withShaftLocked(shop).toString(), ROUNDS);
        double seconds = ROUNDS * WINDOW_S;
        shop.note("wake-ups awake", locked.awake.wakes() / seconds, "/s");
        shop.note("wake-ups asleep", locked.asleep.wakes() / seconds, "/s");
        shop.note("CPU awake, of one core", 100 * locked.awake.cpuS() / seconds, "%");
        shop.atMost("CPU asleep, of one core", 100 * locked.asleep.cpuS() / seconds, "%", 1);
        shop.atMost("CPU asleep against awake", locked.ratio(), "x", 0.333);
        shop.note(
                "the same with the shaft free to turn, which allows no rest",
                measure(boat, "demo", 1).ratio(),
                "x");
    }

    /** Only a scenario can lock the plant's shaft, and that asks for reports. So the controller reads the switch inverted. */
    private static Path withShaftLocked(BenchmarkContext shop) throws IOException {
        String demo = BuiltInProfiles.text("demo");
        if (!demo.contains(LOCK + "}")) {
            throw new IllegalStateException("the demo's shaft lock is no longer wired as " + LOCK + "}");
        }
        return Files.writeString(shop.path("locked.yaml"), demo.replace(LOCK, LOCK + ", active: low"));
    }

    /** The two take turns, so that a change in the machine's load falls on both. The first turn is for the compiler. */
    private static Cost measure(Installation boat, String profile, int rounds)
            throws IOException, InterruptedException {
        Child.Usage awake = new Child.Usage(0, 0);
        Child.Usage asleep = awake;
        try (Child controller = boat.startController(profile)) {
            Thread.sleep(2000);
            window(boat, controller, "wake");
            window(boat, controller, "sleep");
            for (int round = 0; round < rounds; round++) {
                awake = awake.plus(window(boat, controller, "wake"));
                asleep = asleep.plus(window(boat, controller, "sleep"));
            }
        }
        return new Cost(awake, asleep);
    }

    private static Child.Usage window(Installation boat, Child controller, String action)
            throws IOException, InterruptedException {
        boat.command("boat", action, "");
        Thread.sleep(SETTLE_S * 1000L);
        Child.Usage before = controller.usage();
        Thread.sleep(WINDOW_S * 1000L);
        return controller.usage().since(before);
    }
}
