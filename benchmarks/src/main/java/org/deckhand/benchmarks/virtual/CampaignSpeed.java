package org.deckhand.benchmarks.virtual;

import java.util.List;
import java.util.Set;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Campaign;
import org.deckhand.sim.campaign.Seeds;

/** Simulated time over real time on one thread, with the controller, the plant and the safety rules. */
public final class CampaignSpeed implements Benchmark {
    @Override
    public void run(BenchmarkContext shop) {
        // An ordinary windlass has few sensors and so is quick to simulate. The target was set without one.
        List<Profile> profiles = Campaign.builtIn().stream()
                .filter(profile -> profile.boat().gear().stream()
                        .noneMatch(gear -> gear.spec().mayGoWithout()))
                .toList();
        Campaign mix = new Campaign(profiles, Set.of(), false);
        speed(mix, "1001..1150");
        shop.atLeast("mild campaign, seeds 1 to 300", speed(mix, "1..300"), "x", 5000);
        for (String name : List.of("bow-roller", "thruster", "shaft-line", "demo")) {
            shop.note(
                    "the " + name + " profile alone, 40 seeds",
                    speed(new Campaign(List.of(Profile.load(name)), Set.of(), false), "1..40"),
                    "x");
        }
        Campaign rough = new Campaign(profiles, Set.of(), true);
        speed(rough, "1001..1100");
        shop.note("rough campaign, seeds 1 to 300", speed(rough, "1..300"), "x");
    }

    private static double speed(Campaign campaign, String seeds) {
        long startNs = System.nanoTime();
        double simulatedS = campaign.run(Seeds.parse(seeds), new OrderedWorkers(1), new Campaign.Listener() {})
                .seconds();
        return simulatedS / ((System.nanoTime() - startNs) / 1e9);
    }
}
