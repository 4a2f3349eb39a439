package org.deckhand.sim.bench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.sim.scenario.Expectation;
import org.deckhand.sim.scenario.Probe;
import org.deckhand.sim.scenario.ScenarioStep;

/** Watches every key of a run, and picks those that tell its story. */
final class Recording {
    private static final int PLOTS_OF_A_PASS = 3;
    private static final int PLOTS_OF_A_FAILURE = 12;
    private static final String TRUTH = "plant.";

    private final List<NumberHistory> tracks = new ArrayList<>();
    private final List<StateHistory> lanes = new ArrayList<>();

    /**
     * What a report draws of a run.
     *
     * @param switches by device
     * @param plots each holds what the controller made of a value, and the plant's truth, as far as both exist
     */
    record Story(
            List<StateHistory.Span> states,
            Map<String, List<StateHistory.Span>> switches,
            List<List<NumberHistory.Curve>> plots) {}

    Recording(Collection<Probe> keys) {
        for (Probe probe : keys) {
            String key = probe.key();
            if (probe.kind() == Probe.Kind.NUMBER) {
                tracks.add(new NumberHistory(probe));
            } else if (probe.kind() == Probe.Kind.WORD
                    ? key.endsWith(".state")
                    : !key.matches("(plant|reply)\\..*|.*\\.(heartbeat|busy)")) {
                lanes.add(new StateHistory(probe));
            }
        }
    }

    void sample(double atS) {
        for (NumberHistory track : tracks) {
            track.sample(atS);
        }
        for (StateHistory lane : lanes) {
            lane.sample(atS);
        }
    }

    /** The keys that the steps look at come first, the last step's foremost, and then what moved in the plant. */
    Story story(List<ScenarioStep> played, boolean failed) {
        List<String> named = new ArrayList<>();
        played.forEach(step -> conditions(step).forEach(condition -> named.add(0, condition.key())));
        Set<String> concerned = named.stream().map(Recording::owner).collect(Collectors.toSet());
        lanes.stream().filter(StateHistory::changed).forEach(lane -> concerned.add(owner(lane.key())));
        List<NumberHistory> moved = tracks.stream()
                .filter(each -> each.moved() && concerned.contains(owner(each.key())))
                .toList();
        List<List<NumberHistory.Curve>> plots = Stream.of(
                        named.stream(),
                        moved.stream().map(NumberHistory::key).filter(key -> key.startsWith(TRUTH)),
                        moved.stream().map(NumberHistory::key))
                .flatMap(Function.identity())
                .map(Recording::quantity)
                .distinct()
                .map(this::curves)
                .filter(curves -> !curves.isEmpty())
                .limit(failed ? PLOTS_OF_A_FAILURE : PLOTS_OF_A_PASS)
                .toList();
        List<StateHistory.Span> states = new ArrayList<>();
        Map<String, List<StateHistory.Span>> switches = new LinkedHashMap<>();
        for (StateHistory lane : lanes) {
            if (!lane.isFlag()) {
                states.addAll(lane.spans());
            } else if (failed && lane.changed()) {
                switches.computeIfAbsent(owner(lane.key()), device -> new ArrayList<>())
                        .addAll(lane.spans());
            }
        }
        return new Story(states, switches, plots);
    }

    private List<NumberHistory.Curve> curves(String quantity) {
        return tracks.stream()
                .filter(track -> quantity(track.key()).equals(quantity))
                .map(NumberHistory::curve)
                .toList();
    }

    private static Stream<Expectation> conditions(ScenarioStep step) {
        if (step instanceof ScenarioStep.Wait wait) {
            return Stream.concat(wait.until().stream(), wait.throughout().stream());
        }
        return step instanceof ScenarioStep.Expect expect ? expect.conditions().stream() : Stream.empty();
    }

    static String quantity(String key) {
        return key.startsWith(TRUTH) ? key.substring(TRUTH.length()) : key;
    }

    static String owner(String key) {
        return quantity(key).replaceFirst("\\..*", "");
    }
}
