package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.device.windlass.ChainDirection.OUT;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contactors are rated to pull in after 33 ms, which takes 4 ticks. One that is a fifth quicker takes 3. */
class MotorPulsesTest {
    private HostedWindlass windlass = HostedWindlass.withArmAt(HostedWindlass.MIDWAY_M);

    private MotorPulses step(ChainDirection way, double stepM, double loadN, boolean answered) {
        WindlassGear gear = windlass.gear();
        MotorPulses pulses = new MotorPulses(
                gear.spec, gear.motor, gear.arm, gear.stroke, gear.slack, new Snatch(gear.spec, gear.arm));
        windlass.keep(each -> pulses.pulse(way, stepM, loadN, answered));
        return pulses;
    }

    /** The length of each pulse, as the arm answers them in turn with these movements. */
    private List<Integer> ticksWhenAnswered(double... answersM) {
        List<Integer> ticks = new ArrayList<>();
        for (double answerM : answersM) {
            ticks.add(windlass.nextPulseTicks());
            windlass.armBy(answerM);
        }
        return ticks;
    }

    @ParameterizedTest
    @CsvSource({"OUT, 0.028, 0, 5", "OUT, 0.030, 0, 6", "IN, 0.020, 1655, 6", "OUT, 0.001, 0, 4", "OUT, 5, 0, 60"})
    void aPulseIsTheLongestThatStaysWithinTheStepButAlwaysClosesTheContactor(
            ChainDirection way, double stepM, double loadN, int ticks) {
        step(way, stepM, loadN, true);
        assertThat(windlass.nextPulseTicks()).isEqualTo(ticks);
    }

    @Test
    void theNextPulseWaitsUntilTheArmIsAtRest() {
        step(OUT, 0.028, 0, true);
        windlass.nextPulseTicks();
        windlass.swing(0.1, 100);
        assertThat(windlass.host.gauge("contactor_operations")).isEqualTo(1);
    }

    @Test
    void pulsesThatFallShortGrowByATickUpToFour() {
        step(OUT, 0.028, 0, true);
        assertThat(ticksWhenAnswered(0.017, 0.017, 0.017, 0.017, 0.017, 0.017)).containsExactly(5, 6, 7, 8, 9, 9);
    }

    @Test
    void pulsesThatGoTooFarShrinkButNeverBelowTheRatedOne() {
        step(OUT, 0.030, 0, true);
        assertThat(ticksWhenAnswered(0.034, 0.034, 0.034, 0.01, 0)).containsExactly(6, 5, 4, 4, 5);
    }

    @Test
    void pulsesThatAreAboutRightStayAsTheyAre() {
        step(OUT, 0.028, 0, true);
        assertThat(ticksWhenAnswered(0.019, 0.030, 0)).containsExactly(5, 5, 5);
    }

    @Test
    void pulsesThatNothingAnswersAreNotTrimmed() {
        step(OUT, 0.028, 0, false);
        assertThat(ticksWhenAnswered(0, 0, 0)).containsExactly(5, 5, 5);
    }

    @Test
    void aRestartForgetsTheTrim() {
        MotorPulses pulses = step(OUT, 0.028, 0, true);
        assertThat(ticksWhenAnswered(0.01, 0.01)).containsExactly(5, 6);
        pulses.restart();
        assertThat(windlass.nextPulseTicks()).isEqualTo(5);
    }

    @Test
    void whereTheArmPullsHardPulsesAreBriefUntilOneGoesUnanswered() {
        windlass = HostedWindlass.withArmAt(0.6);
        step(OUT, 0.012, 0, true);
        assertThat(ticksWhenAnswered(0.011, 0, 0.016, 0.016)).containsExactly(3, 3, 4, 4);
    }

    /** Near 0.75 m the arm pulls 3.1 kN. A fall of 25 mm adds 2.25 kN, which passes 90% of the 5.59 kN allowed. */
    @ParameterizedTest
    @CsvSource({"0.025, true", "0.015, false"})
    void whereEvenTheBriefestPulseSnatchesASecondFollowsAsTheArmFalls(double fallM, boolean paired) {
        windlass = HostedWindlass.withArmAt(0.725);
        step(OUT, 0.012, 0, true);
        ticksWhenAnswered(fallM, 0);
        assertThat(windlass.armBy(0.2 * fallM).run(0.02).driven()).isFalse();
        assertThat(windlass.armBy(0.1 * fallM).run(0.01).driven()).isEqualTo(paired);
        assertThat(windlass.run(0.03).armBy(fallM).run(0.02).driven())
                .as("a third")
                .isFalse();
    }

    /** A pair that lets the arm fall 30 mm is two pulses of 15 mm, and one of those is gentle enough alone. */
    @Test
    void aPairSharesItsAnswerBetweenItsTwoPulses() {
        windlass = HostedWindlass.withArmAt(0.7);
        step(OUT, 0.012, 0, true);
        ticksWhenAnswered(0.025, 0.01);
        assertThat(windlass.run(0.01).driven()).as("the second of the pair").isTrue();
        ticksWhenAnswered(0.02, 0.01);
        assertThat(windlass.run(0.01).driven()).isFalse();
    }
}
