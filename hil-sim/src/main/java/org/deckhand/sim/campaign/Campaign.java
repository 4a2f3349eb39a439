package org.deckhand.sim.campaign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.Bench;
import org.deckhand.sim.bench.DefeatedInterlocks;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.scenario.Scenario;

/**
 * Runs a plan for each seed. The same seeds give the same summary, however many threads do the work.
 *
 * @param profiles each of their devices is drawn equally often
 * @param defeated the titles of interlocks to leave out, to prove that a campaign notices
 * @param rough otherwise runs are short and calm, with gear that is true to its profile and at most one fault
 */
public record Campaign(List<Profile> profiles, Set<String> defeated, boolean rough) {
    /** Of failures that are alike, so many are shrunk. The rest are written as they happened. */
    private static final int SHRUNK_OF_A_KIND = 3;

    /** Is told of a campaign's course, on the thread that started it. */
    public interface Listener {
        /** After each run. */
        default void progress(Summary soFar) {}

        /** The scenario fails in the same way under the bench, with this message if it was shrunk. */
        default void failed(Scenario scenario, String message, boolean shrunk) {}
    }

    /** Every built-in profile. Most runs go to those with one device, which simulate no idle gear. */
    public static List<Profile> builtIn() {
        List<Profile> mix = new ArrayList<>();
        for (String name : BuiltInProfiles.NAMES) {
            int share = switch (name) {
                case "bow-roller", "thruster" -> 24;
                case "windlass" -> 12;
                case "up-only-windlass", "rope-windlass", "guarded-windlass" -> 3;
                case "shaft-line",
                        "main-shaft",
                        "plain-windlass",
                        "chain-counter",
                        "slow-bow-roller",
                        "platform",
                        "hatch" -> 6;
                default -> 1;
            };
            mix.addAll(Collections.nCopies(share, Profile.load(name)));
        }
        return mix;
    }

    public Summary run(Seeds seeds, OrderedWorkers workers, Listener listener) {
        Planner planner = new Planner(profiles, rough);
        Summary summary = new Summary(
                (seeds.title() + (rough ? " " : ", mild ") + DefeatedInterlocks.caveat(defeated)).strip(),
                planner.reachable());
        workers.work(seeds.count(), i -> PlanRunner.run(planner.plan(seeds.get(i)), defeated), run -> {
            int alike = summary.add(run);
            if (alike > SHRUNK_OF_A_KIND) {
                listener.failed(run.scenario(), run.scenario().name(), false);
            } else if (alike > 0) {
                Scenario shrunk = new Shrinker(run, defeated).shrunk();
                listener.failed(shrunk, Bench.play(shrunk, defeated).message(), true);
            }
            listener.progress(summary);
        });
        return summary;
    }
}
