package org.deckhand.sim.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.scenario.Scenario;
import org.deckhand.sim.scenario.ScenarioSetup;
import org.junit.jupiter.api.Test;

class SummaryTest {
    private static final Profile DEMO = Profile.load("demo");

    private static PlanResult healthyRun(String device, int goalsReached) {
        ScenarioSetup setup = new ScenarioSetup(DEMO, 1, 0, false);
        return new PlanResult(
                new Plan(setup, device, false, null, Set.of(), List.of(), List.of()),
                new Scenario("", "", setup, List.of(), List.of()),
                1,
                "",
                false,
                true,
                goalsReached,
                goalsReached,
                Set.of());
    }

    @Test
    void oneKindOfGearCannotCoverForAnotherThatDoesNoWork() {
        Summary summary = new Summary("1..40", Set.of());
        for (int i = 0; i < 20; i++) {
            summary.add(healthyRun("shaft", 1));
            summary.add(healthyRun("anchor", 0));
        }
        assertThat(summary.passed()).isFalse();
        assertThat(summary.text()).contains("FAIL  no healthy run of a bow-roller finished any work.");
        summary.add(healthyRun("anchor", 1));
        assertThat(summary.passed()).isTrue();
    }
}
