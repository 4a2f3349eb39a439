package org.deckhand.sim.campaign;

import org.deckhand.sim.scenario.ScenarioStep;
import org.jspecify.annotations.Nullable;

/**
 * Something that goes wrong in a run.
 *
 * @param kind what it is counted as
 * @param end puts it right; null if it needs no ending, or gets none
 * @param lawful it is a person's act, not a fault: once it is over, commands must reach their goals again
 */
record PlannedFault(
        String kind, ScenarioStep begin, @Nullable ScenarioStep end, Timing timing, boolean lawful) {
    /**
     * It comes {@code delayS} after the device has changed its state or step {@code afterChanges} times, so that short
     * steps get their share of trouble.
     */
    record Timing(int afterChanges, double delayS, double lastsS) {}
}
