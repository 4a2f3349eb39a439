package org.deckhand.sim.campaign;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.sim.scenario.ScenarioSetup;
import org.jspecify.annotations.Nullable;

/**
 * All that a seed decides before its run. Each part has luck of its own, so that the rest stay as they were when
 * shrinking drops one.
 *
 * @param rough the sea is rough, the gear differs from its profile, and the crew must live with what goes wrong
 * @param scene the luck of the sea and the weather; null leaves them calm
 */
record Plan(
        ScenarioSetup setup,
        String device,
        boolean rough,
        @Nullable Long scene,
        List<Move> moves,
        List<PlannedFault> planned) {
    /** One move of the operator's. The planned faults' clocks start with the one that is {@code fateful}. */
    record Move(long luck, boolean fateful) {}

    /** The kind of device that is worked. */
    String type() {
        return setup.profile().boat().find(device).orElseThrow().spec().type();
    }

    /** The plans that are one part simpler. */
    List<Plan> simpler() {
        List<Plan> plans = new ArrayList<>();
        for (PlannedFault fault : planned) {
            plans.add(new Plan(
                    setup,
                    device,
                    rough,
                    scene,
                    moves,
                    planned.stream().filter(other -> !other.equals(fault)).toList()));
        }
        for (int i = moves.size() - 1; i >= 0; i--) {
            List<Move> fewer = new ArrayList<>(moves);
            fewer.remove(i);
            plans.add(new Plan(setup, device, rough, scene, fewer, planned));
        }
        if (scene != null) {
            plans.add(new Plan(setup, device, rough, null, moves, planned));
        }
        if (setup.spreadPercent() != 0) {
            plans.add(new Plan(
                    new ScenarioSetup(setup.profile(), setup.seed(), 0, setup.chips()),
                    device,
                    rough,
                    scene,
                    moves,
                    planned));
        }
        return plans;
    }
}
