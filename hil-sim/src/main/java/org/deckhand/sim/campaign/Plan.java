package org.deckhand.sim.campaign;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deckhand.sim.scenario.ScenarioSetup;
import org.jspecify.annotations.Nullable;

/**
 * All that a seed decides before its run. Each part has luck of its own, so that the rest stay as they were when
 * shrinking drops one.
 *
 * @param rough the sea is rough, the gear differs from its profile, and the crew must live with what goes wrong
 * @param scene the luck of the sea and the weather; null leaves them calm
 * @param omitted what shrinking has taken out of a rough scene
 */
record Plan(
        ScenarioSetup setup,
        String device,
        boolean rough,
        @Nullable Long scene,
        Set<String> omitted,
        List<Move> moves,
        List<PlannedFault> planned) {
    /** One move of the operator's. The planned faults' clocks start with the one that is {@code fateful}. */
    record Move(long luck, boolean fateful) {}

    /** The kind of device that is worked. */
    String type() {
        return setup.profile().boat().find(device).orElseThrow().spec().type();
    }

    Plan withoutFault(PlannedFault fault) {
        return new Plan(setup, device, rough, scene, omitted, moves, without(planned, fault));
    }

    Plan withoutMove(Move move) {
        return new Plan(setup, device, rough, scene, omitted, without(moves, move), planned);
    }

    Plan withoutScene() {
        return new Plan(setup, device, rough, null, omitted, moves, planned);
    }

    /** @param part a setting of the rough scene, or one of its other parts */
    Plan omitting(String part) {
        Set<String> more = new HashSet<>(omitted);
        more.add(part);
        return new Plan(setup, device, rough, scene, more, moves, planned);
    }

    Plan withoutSpread() {
        return new Plan(
                new ScenarioSetup(setup.profile(), setup.seed(), 0, setup.chips()),
                device,
                rough,
                scene,
                omitted,
                moves,
                planned);
    }

    private static <T> List<T> without(List<T> all, T one) {
        return all.stream().filter(other -> !other.equals(one)).toList();
    }
}
