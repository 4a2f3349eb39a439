package org.deckhand.sim.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deckhand.sim.bench.Bench;
import org.deckhand.sim.scenario.Failure;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioStep;

/** Makes a failure as short as it can be while it still fails in the same way. */
final class Shrinker {
    /** Replays of one failure. It bounds the time, and being a count it gives the same result on every machine. */
    private static final int MOST_TRIES = 150;

    private final PlanResult original;
    private final Set<String> defeated;
    private int tries;

    Shrinker(PlanResult original, Set<String> defeated) {
        this.original = original;
        this.defeated = defeated;
    }

    Scenario shrunk() {
        PlanResult best = original;
        for (Optional<PlanResult> next = simpler(best); next.isPresent(); next = simpler(best)) {
            best = next.get();
        }
        // Without its command a goal is missed for no good reason, so only the operator may vouch for a missed goal.
        return best.ruleBroken() ? withFewerSteps(best.scenario()) : best.scenario();
    }

    private Optional<PlanResult> simpler(PlanResult run) {
        for (Plan plan : run.plan().simpler()) {
            tries++;
            PlanResult again = PlanRunner.run(plan, defeated);
            if (again.failure().equals(original.failure())) {
                return Optional.of(again);
            }
        }
        return Optional.empty();
    }

    /** Drops runs of steps, long ones first. */
    private Scenario withFewerSteps(Scenario scenario) {
        Scenario best = scenario;
        for (int size = Integer.highestOneBit(best.steps().size()); size > 0; size /= 2) {
            for (int to = best.steps().size() - 1; to >= size && tries < MOST_TRIES; to -= size) {
                List<ScenarioStep> fewer = new ArrayList<>(best.steps());
                if (to < fewer.size()) {
                    fewer.subList(to - size, to).clear();
                    best = upToTheSameFailure(best.withSteps(fewer)).orElse(best);
                }
            }
        }
        return best;
    }

    private Optional<Scenario> upToTheSameFailure(Scenario scenario) {
        tries++;
        Failure failure = Bench.play(scenario, defeated).failure();
        return failure != null
                        && failure.ruleBroken()
                        && PlanRunner.kindOf(failure.why()).equals(original.failure())
                ? Optional.of(scenario.withSteps(scenario.steps().subList(0, failure.step() + 1)))
                : Optional.empty();
    }
}
