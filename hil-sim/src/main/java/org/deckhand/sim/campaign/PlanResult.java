package org.deckhand.sim.campaign;

import java.util.Set;
import org.deckhand.sim.scenario.Scenario;

/**
 * How one plan went.
 *
 * @param scenario plays it again
 * @param failure its kind, the same for failures that are alike; empty for a pass
 * @param ruleBroken the failure is not merely a missed goal, so it counts whatever steps led to it
 * @param healthy it had no fault, so its goals were owed
 * @param goals those that were owed
 * @param reached counts of whatever the summary lists, by heading
 */
record PlanResult(
        Plan plan,
        Scenario scenario,
        double seconds,
        String failure,
        boolean ruleBroken,
        boolean healthy,
        int goals,
        int goalsReached,
        Set<Mark> reached) {
    /** Something that a run reached. */
    record Mark(Heading heading, String type, String name) {}

    /** What a summary counts. */
    enum Heading {
        STATE,
        TRANSITION,
        INJECTED,
        LATCHED,
        LATCHED_WHILE_HEALTHY,
        /** The settings and other parts of a rough scene. */
        ROUGHNESS,
        WAIVER
    }

    boolean passed() {
        return failure.isEmpty();
    }
}
