package org.deckhand.sim.scenario;

import java.util.List;

/**
 * A scenario, read and checked.
 *
 * @param file where it came from, as messages name it
 * @param lines the line of each step in that file; empty if it was made up
 */
public record Scenario(String file, String name, ScenarioSetup setup, List<ScenarioStep> steps, List<Integer> lines) {
    static final int FORMAT = 1;

    public Scenario withSteps(List<ScenarioStep> others) {
        return new Scenario(file, name, setup, List.copyOf(others), List.of());
    }

    /** As a file that reads back the same. */
    public String yaml() {
        return yaml(setup.profile().source());
    }

    /** The same, with the profile under another name or path. */
    public String yaml(String profile) {
        StringBuilder text = new StringBuilder();
        text.append("format: " + FORMAT + "\nname: " + new Value.Word(name).yaml());
        text.append("\nprofile: " + new Value.Word(profile).yaml() + "\nseed: " + setup.seed() + "\n");
        if (setup.spreadPercent() != 0) {
            text.append("spread_percent: " + new Value.Quantity(setup.spreadPercent()).yaml() + "\n");
        }
        text.append(setup.chips() ? "" : "chips: false\n").append("steps:\n");
        steps.forEach(step -> text.append("  - ").append(step.yaml()).append('\n'));
        return text.toString();
    }
}
