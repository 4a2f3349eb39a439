package org.deckhand.benchmarks.virtual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.Bench;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.scenario.Results;
import org.deckhand.sim.scenario.Scenario;

/** What ten times the devices, and ten times the scenario, cost. */
public final class Growth implements Benchmark {
    static final double ABOUT_TEN = 12;
    static final double FLAT_MB = 2;

    /** A heartbeat and a permit for each of ten devices, clear of the boat's own pins and of the bus. */
    private static final int[] FREE_PINS = {4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 18, 19, 20, 21, 25, 26, 0};

    @Override
    public void run(BenchmarkContext shop) throws Exception {
        Profile one = shaftLines(1);
        Profile ten = shaftLines(10);
        shop.atMost(
                "ten times the devices take",
                Meter.race(() -> turn(ten), () -> turn(one)).ratio(),
                "x",
                ABOUT_TEN);

        Runnable shorter = bench(shop, 1);
        Runnable longer = bench(shop, 10);
        shop.atMost(
                "ten times the scenario, with its trace and report, takes",
                Meter.race(longer, shorter).ratio(),
                "x",
                ABOUT_TEN);
        shop.atMost(
                "and its live heap is larger by", Meter.peakLiveMb(longer) - Meter.peakLiveMb(shorter), "MB", FLAT_MB);
    }

    /** Shaft lines, because a Pi has pins for ten of them and not for ten of the others. */
    private static Profile shaftLines(int count) {
        String[] halves = BuiltInProfiles.text("shaft-line").split("(?m)^  shaft:\n");
        String design = halves[1].substring(0, halves[1].indexOf("    chips:"));
        StringBuilder text = new StringBuilder(halves[0]);
        for (int i = 0; i < count; i++) {
            text.append("  shaft").append(i).append(":\n").append(design);
            if (i % 4 == 0) {
                text.append(
                        "    chips:\n      adc%d: {type: ads1115, address: %d}\n      pins%1$d: {type: mcp23017, address: %d}\n"
                                .formatted(i / 4, 0x48 + i / 4, 0x20 + i / 4));
            }
            text.append("""
    signals:
      heartbeat: {gpio: %d}
      run_permit: {gpio: %d}
      lock_engaged: {chip: pins%d, pin: %d}
      lube_ok: {chip: pins%3$d, pin: %d}
      rpm: {chip: adc%3$d, channel: %4$d, volts: [0.6, 3.0], reads: [-200, 200], rate_hz: 20, deadband: 0.6}
""".formatted(FREE_PINS[2 * i], FREE_PINS[2 * i + 1], i / 4, i % 4, 8 + i % 4));
        }
        return Profile.parse("shaft-lines.yaml", text.toString());
    }

    private static void turn(Profile profile) {
        Rig rig = Rig.of(profile).start();
        profile.boat()
                .gear()
                .forEach(gear -> rig.simulation().catalogue().set("plant." + gear.name() + ".order_rpm", 30));
        rig.run(600);
    }

    private static Runnable bench(BenchmarkContext shop, int cycles) throws IOException {
        Path file = Files.writeString(
                shop.path("cycles.yaml"), "name: cycles\nprofile: demo\nsteps:\n" + """
  - command: {device: thruster, action: deploy}
  - wait: {until: {thruster.state: deployed}, within_s: 60}
  - command: {device: thruster, action: retract}
  - wait: {until: {thruster.state: stowed}, within_s: 60}
  - wait: {for_s: 120}
""".repeat(cycles));
        List<Scenario> scenarios = Bench.read(List.of(file));
        return () -> Bench.playAll(scenarios, new OrderedWorkers(1), Results.in(shop.path("out")), outcome -> {
            if (!outcome.passed()) {
                throw new IllegalStateException(outcome.message());
            }
        });
    }
}
