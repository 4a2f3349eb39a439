package org.deckhand.sim.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deckhand.protocol.Numbers;
import org.jspecify.annotations.Nullable;

/** Plays a scenario's steps. Whoever keeps the target's time, virtual or real, calls {@link #advance} after each tick. */
public final class Player {
    /** A command straight after a change waits this long, so that the controller has sensed the change. */
    public static final double SENSING_S = 0.25;

    private final List<ScenarioStep> steps;
    private final ScenarioTarget target;
    private final Map<String, Probe> keys;
    private int current;
    private long beganUs;
    private boolean acted;
    private boolean unsensed;
    private @Nullable Failure failure;

    public Player(Scenario scenario, ScenarioTarget target) {
        this.steps = scenario.steps();
        this.target = target;
        keys = target.vocabulary().keys();
        beganUs = target.nowUs();
    }

    /** Does all that can be done at this moment, and says whether the scenario needs more time. */
    public boolean advance() {
        while (failure == null && current < steps.size()) {
            String rule = target.brokenRule();
            if (rule != null) {
                failure = new Failure(current, target.nowUs() / 1e6, true, rule);
            } else if (!isDone(steps.get(current))) {
                return failure == null;
            } else {
                current++;
                beganUs = target.nowUs();
                acted = false;
            }
        }
        return false;
    }

    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** How many steps are behind it. */
    public int stepsDone() {
        return current;
    }

    private boolean isDone(ScenarioStep step) {
        if (step instanceof ScenarioStep.Expect expect) {
            return require(expect.conditions(), "");
        }
        if (step instanceof ScenarioStep.Wait wait) {
            unsensed &= target.nowUs() == beganUs;
            return isOver(wait);
        }
        boolean command = step instanceof ScenarioStep.Command;
        if (command && unsensed && !hasLasted(SENSING_S)) {
            return false;
        }
        if (!acted) {
            acted = true;
            unsensed = !command;
            target.act(step);
        }
        return !target.isOccupied();
    }

    private boolean isOver(ScenarioStep.Wait wait) {
        if (!wait.until().isEmpty() && hold(wait.until())) {
            return true;
        }
        if (!require(wait.throughout(), " throughout the wait") || !hasLasted(wait.seconds())) {
            return false;
        }
        return require(wait.until(), " within " + Numbers.plain(wait.seconds()) + " s");
    }

    private boolean hasLasted(double seconds) {
        return target.nowUs() - beganUs >= Math.round(seconds * 1e6);
    }

    private boolean hold(List<Expectation> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (!conditions.get(i).holds(probe(conditions.get(i)))) {
                return false;
            }
        }
        return true;
    }

    private boolean require(List<Expectation> conditions, String when) {
        if (hold(conditions)) {
            return true;
        }
        List<Expectation> unmet =
                conditions.stream().filter(each -> !each.holds(probe(each))).toList();
        String why = unmet.stream()
                .map(each -> "expected " + each.inWords() + when + ", but it is "
                        + probe(each).shown())
                .collect(Collectors.joining("; "));
        String more = target.circumstances(unmet.stream().map(Expectation::key).toList());
        failure = new Failure(current, target.nowUs() / 1e6, false, (why + ". " + more).strip());
        return false;
    }

    private Probe probe(Expectation condition) {
        return Objects.requireNonNull(keys.get(condition.key()));
    }
}
