package org.deckhand.sim.campaign;

import java.util.Objects;
import org.deckhand.controller.core.Device;
import org.deckhand.sim.scenario.ScenarioStep;
import org.jspecify.annotations.Nullable;

/** Says when a run's planned fault begins and ends. */
final class FaultTimer {
    private static final long NEVER = Long.MAX_VALUE;

    private enum Phase {
        UNLIT,
        BURNING,
        HAPPENING,
        OVER
    }

    private final PlannedFault planned;
    private Phase phase = Phase.UNLIT;
    private long dueUs = NEVER;
    private int changes = -1;
    private String state = "";
    private @Nullable String step;

    FaultTimer(PlannedFault planned) {
        this.planned = planned;
    }

    PlannedFault planned() {
        return planned;
    }

    void light() {
        phase = Phase.BURNING;
    }

    /** The step that is due at this tick, if any. */
    @Nullable
    ScenarioStep due(long nowUs, Device device) {
        if (phase == Phase.BURNING
                && dueUs == NEVER
                && !(device.state().equals(state) && Objects.equals(device.step(), step))) {
            state = device.state();
            step = device.step();
            if (++changes == planned.timing().afterChanges()) {
                dueUs = nowUs + Math.round(planned.timing().delayS() * 1e6);
            }
        }
        return nowUs >= dueUs ? next(nowUs) : null;
    }

    /** The beginning or the end, whichever comes next, brought forward to now. */
    @Nullable
    ScenarioStep next(long nowUs) {
        dueUs = NEVER;
        if (phase != Phase.BURNING) {
            phase = Phase.OVER;
            return planned.end();
        }
        phase = Phase.HAPPENING;
        dueUs = planned.end() == null
                ? NEVER
                : nowUs + Math.round(planned.timing().lastsS() * 1e6);
        return planned.begin();
    }

    boolean isBurning() {
        return phase == Phase.BURNING;
    }

    boolean isHappening() {
        return phase == Phase.HAPPENING;
    }

    boolean hasBegun() {
        return phase == Phase.HAPPENING || phase == Phase.OVER;
    }
}
