package org.deckhand.sim.scenario;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deckhand.protocol.Action;

/**
 * The names that a scenario may use on one target.
 *
 * @param keys what it can look at
 * @param settings what it can set
 * @param inputs what it can force
 * @param actions by device
 * @param controllerSteps what it can do to the controller
 */
public record Vocabulary(
        Map<String, Probe> keys,
        Map<String, Range> settings,
        Map<String, Range> inputs,
        List<String> faults,
        Map<String, List<Action>> actions,
        Set<ScenarioStep.Controller> controllerSteps) {
    /** The values that something can be given. */
    public record Range(boolean flag, double least, double most) {}
}
