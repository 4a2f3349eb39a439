package org.deckhand.sim.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.Bench;
import org.deckhand.sim.bench.Outcome;
import org.deckhand.sim.scenario.ScenarioReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanRunnerTest {
    private static final Planner PLANNER = new Planner(
            Stream.of("bow-roller", "thruster", "shaft-line").map(Profile::load).toList(), true);
    private static final ScenarioReader READER = Bench.reader();

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRunWrittenAsAFilePlaysTheSameToTheTick(long seed) {
        PlanResult run = PlanRunner.run(PLANNER.plan(seed), Set.of());
        Outcome again = Bench.play(READER.read("seed.yaml", run.scenario().yaml(), Path.of("")));
        assertThat(again.passed()).as(again.message()).isEqualTo(run.passed());
        assertThat(again.seconds()).isEqualTo(run.seconds());
    }
}
