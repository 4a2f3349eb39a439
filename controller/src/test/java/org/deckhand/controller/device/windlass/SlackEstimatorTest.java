package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.controller.device.windlass.ChainDirection.IN;
import static org.deckhand.controller.device.windlass.ChainDirection.OUT;
import static org.deckhand.controller.device.windlass.WindlassSignals.ANCHOR_HOME;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_DEG;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlackEstimatorTest {
    private static final Offset<Double> MM = within(0.001);

    private HostedWindlass windlass = HostedWindlass.withArmAt(HostedWindlass.MIDWAY_M);

    private SlackEstimator slack() {
        return windlass.gear().slack;
    }

    private double slackM() {
        return windlass.host.gauge("slack_m");
    }

    @Test
    void chainPaidOutToAStuckArmAddsUpToTheLimit() {
        windlass.pulse(OUT, 4).rest().pulse(OUT, 4).rest();
        assertThat(slackM()).isCloseTo(2 * 0.0166, MM);
        assertThat(slack().taut()).isFalse();
        assertThat(slack().atLimit(OUT)).isFalse();
        windlass.pulse(OUT, 4).rest();
        assertThat(slack().atLimit(OUT)).isTrue();
    }

    @Test
    void anArmAtTheLimitGetsASecondToStartBeforeItIsStuck() {
        windlass.pulse(OUT, 10).run(0.95);
        assertThat(slack().atLimit(OUT)).isTrue();
        assertThat(slack().stuck(OUT)).isFalse();
        windlass.run(0.1);
        assertThat(slack().stuck(OUT)).isTrue();
    }

    @Test
    void anArmThatFollowsHalfOfEachEstimateHangsOnATautChain() {
        for (int i = 0; i < 10; i++) {
            windlass.pulse(OUT, 4).armBy(0.008).rest();
        }
        assertThat(slackM()).isZero();
        windlass.pulse(OUT, 4).rest();
        assertThat(slackM()).as("once it has jammed").isCloseTo(0.0166, MM);
    }

    @Test
    void anArmThatMakesLessThanAQuarterHasNotFollowed() {
        windlass.pulse(OUT, 4).armBy(0.003).rest();
        assertThat(slackM()).isCloseTo(0.0166 - 0.003, MM);
    }

    @Test
    void anArmThatComesFreeTakesUpItsSlack() {
        windlass.pulse(OUT, 6).rest().armBy(0.02).rest();
        assertThat(slackM()).isCloseTo(0.029 - 0.02, MM);
    }

    @Test
    void anArmThatFallsInwardLeavesSlackBehind() {
        windlass.pulse(IN, 4).run(0.1).armBy(-0.05).rest();
        assertThat(slackM()).isCloseTo(0.05 - 0.0091, MM);
    }

    @Test
    void haulingOnAStuckArmIsStrainWithTwiceTheLimit() {
        for (int i = 0; i < 4; i++) {
            windlass.pulse(IN, 6).rest();
        }
        assertThat(slack().behindM(IN)).isCloseTo(4 * 0.0181, within(0.004));
        assertThat(slackM()).isZero();
        assertThat(slack().stuck(IN)).isFalse();
        windlass.pulse(IN, 6).rest().pulse(IN, 6).rest();
        assertThat(slack().stuck(IN)).isTrue();
    }

    @Test
    void aNewTryForgetsStrainButSlackOutlastsEvenARestart() {
        windlass.pulse(IN, 6).rest();
        slack().forgetStrain();
        windlass.pulse(OUT, 6).rest();
        slack().forgetStrain();
        windlass.host.restart();
        assertThat(slackM()).isCloseTo(0.029, MM);
    }

    @Test
    void withNoAngleNothingIsKnownBetweenTheStops() {
        windlass = HostedWindlass.withArmAt(HostedWindlass.MIDWAY_M, ARM_DEG)
                .pulse(OUT, 30)
                .rest();
        assertThat(slackM()).isZero();
    }

    @Test
    void withNoAngleAnArmThatStaysShutStillShowsSlack() {
        windlass = HostedWindlass.withArmAt(0, ARM_DEG).pulse(OUT, 6).rest();
        assertThat(slackM()).isCloseTo(0.029, MM);
    }

    @Test
    void onTheOpenArmTheAnchorTakesTheFirst170MmAndOnceItLeavesThereIsNoSlack() {
        windlass =
                HostedWindlass.withArmAt(HostedWindlass.OPEN_M).pulse(OUT, 30).rest();
        assertThat(slackM()).isCloseTo(0.1838 - 0.17, MM);
        windlass.host.flip(ANCHOR_HOME, false);
        windlass.pulse(OUT, 100).rest();
        assertThat(slackM()).isZero();
    }

    @Test
    void aShutArmCountsAsTautWithAStepOrSoOfSlack() {
        windlass = HostedWindlass.withArmAt(0).pulse(OUT, 6).rest();
        assertThat(slack().taut()).isTrue();
        windlass.pulse(OUT, 4).rest();
        assertThat(slack().taut()).isFalse();
    }

    @Test
    void anArmWhoseSwitchMadeEarlyIsSnugAfterOneMorePull() {
        windlass = HostedWindlass.withArmAt(0.011);
        assertThat(slack().snug()).isFalse();
        windlass.pulse(IN, 4).rest();
        assertThat(slack().snug()).isTrue();
    }

    /** The windlass stalls at 1200 kgf, on a chain of 300 kN/m. */
    @Test
    void aStallOnTheShutArmLeavesStretchThatMustBePaidOutFirst() {
        windlass = HostedWindlass.withArmAt(0).pulse(IN, 100).rest();
        slack().runsFree();
        slack().forgetStrain();
        windlass.pulse(OUT, 10).rest();
        assertThat(slackM()).isCloseTo(0.0544 - 1200 * 9.81 / 300_000, MM);
    }

    /** In 1 s, less 48 ms to pull in and gather speed, the motor pays out 93 mm. The arm's travel counts 1.5 times. */
    @ParameterizedTest
    @CsvSource({"0.07, 0", "0.04, 0.033"})
    void atSlowSpeedAnArmThatMakesTwoThirdsOfTheEstimateKeepsUp(double armMS, double expectedM) {
        windlass = HostedWindlass.twoSpeedWithArmAt(HostedWindlass.MIDWAY_M);
        windlass.keep(gear -> gear.motor.run(OUT, true)).run(0.01).swing(armMS, 100);
        assertThat(slackM()).isCloseTo(expectedM, within(0.003));
    }

    @Test
    void theChainThatDockedTheAnchorIsNoStrainOnceTheArmLifts() {
        windlass = HostedWindlass.withArmAt(HostedWindlass.OPEN_M)
                .pulse(IN, 30)
                .rest()
                .armBy(-0.05)
                .rest();
        assertThat(slack().behindM(IN)).isCloseTo(0, MM);
    }
}
