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

    private static final double LONG_WAIT_S = 10;

    private final PlanResult original;
    private final Set<String> defeated;
    private PlanResult best;
    private int tries;

    Shrinker(PlanResult original, Set<String> defeated) {
        this.original = original;
        best = original;
        this.defeated = defeated;
    }

    /** It leaves out one part of the plan after another, and then steps of the scenario, and last cuts the waits short. */
    Scenario shrunk() {
        Plan plan = original.plan();
        plan.planned().forEach(fault -> attempt(best.plan().withoutFault(fault)));
        for (int i = plan.moves().size() - 1; i >= 0; i--) {
            attempt(best.plan().withoutMove(plan.moves().get(i)));
        }
        attempt(best.plan().withoutScene());
        best.reached().stream()
                .filter(mark -> mark.heading() == PlanResult.Heading.ROUGHNESS)
                .map(PlanResult.Mark::name)
                .sorted()
                .forEach(part -> attempt(best.plan().omitting(part)));
        attempt(best.plan().withoutSpread());
        // Without its command a goal is missed for no good reason, so only the operator may vouch for a missed goal.
        return best.ruleBroken() ? withShorterWaits(withFewerSteps(best.scenario())) : best.scenario();
    }

    private void attempt(Plan simpler) {
        PlanResult again = PlanRunner.run(simpler, defeated);
        best = again.failure().equals(original.failure()) ? again : best;
    }

    private Scenario withShorterWaits(Scenario scenario) {
        Scenario shortest = scenario;
        for (int i = 0; i < shortest.steps().size() - 1; i++) {
            for (boolean cut = true; cut && i < shortest.steps().size() && tries < 2 * MOST_TRIES; ) {
                cut = false;
                if (shortest.steps().get(i) instanceof ScenarioStep.Wait wait
                        && wait.until().isEmpty()
                        && wait.seconds() >= LONG_WAIT_S) {
                    List<ScenarioStep> steps = new ArrayList<>(shortest.steps());
                    steps.set(i, ScenarioStep.Wait.of(Math.ceil(wait.seconds() / 3)));
                    Optional<Scenario> shorter = upToTheSameFailure(shortest.withSteps(steps));
                    cut = shorter.isPresent();
                    shortest = shorter.orElse(shortest);
                }
            }
        }
        return shortest;
    }

    /** Drops runs of steps, long ones first. */
    private Scenario withFewerSteps(Scenario scenario) {
        Scenario fewest = scenario;
        for (int size = Integer.highestOneBit(fewest.steps().size()); size > 0; size /= 2) {
            for (int to = fewest.steps().size() - 1; to >= size && tries < MOST_TRIES; to -= size) {
                List<ScenarioStep> fewer = new ArrayList<>(fewest.steps());
                if (to < fewer.size()) {
                    fewer.subList(to - size, to).clear();
                    fewest = upToTheSameFailure(fewest.withSteps(fewer)).orElse(fewest);
                }
            }
        }
        return fewest;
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
