package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.device.windlass.ChainDirection.IN;
import static org.deckhand.controller.device.windlass.ChainDirection.OUT;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_DEG;
import static org.deckhand.controller.device.windlass.WindlassSignals.SLOW;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InchingTest {
    private static HostedWindlass easing(HostedWindlass windlass, ChainDirection way) {
        return windlass.keep(gear -> gear.inching.easeArm(way));
    }

    /**
     * A coarse step is 5 ticks, and a fine one is as short as a pulse may be. At 0.7 m the arm pulls 2895 N, which leaves
     * room for the snatch of 20 mm. Hauling midway, there is room for 20 mm too.
     */
    @ParameterizedTest
    @CsvSource({"0.07, OUT, 4", "0.09, OUT, 5", "0.3, OUT, 5", "0.7, OUT, 4", "0.78, OUT, 3", "0.3, IN, 6"})
    void stepsAreFineNearAStopAndElsewhereAsCoarseAsTheChainCanBear(double atM, ChainDirection way, int ticks) {
        assertThat(easing(HostedWindlass.withArmAt(atM), way).nextPulseTicks()).isEqualTo(ticks);
    }

    @Test
    void anArmWhoseAngleIsNotKnownGetsFineSteps() {
        HostedWindlass windlass = HostedWindlass.withSoftChain(ARM_DEG);
        assertThat(easing(windlass, OUT).nextPulseTicks()).isEqualTo(4);
    }

    @Test
    void anArmThatIsBehindGetsFineSteps() {
        HostedWindlass windlass =
                HostedWindlass.withArmAt(HostedWindlass.MIDWAY_M).pulse(OUT, 4).rest();
        assertThat(easing(windlass, OUT).nextPulseTicks()).isEqualTo(4);
    }

    @Test
    void aStuckArmGetsNoMoreChainOnceTheSlackIsAtItsLimit() {
        HostedWindlass windlass =
                easing(HostedWindlass.withArmAt(HostedWindlass.MIDWAY_M), OUT).run(10);
        assertThat(windlass.host.gauge("slack_m")).isBetween(0.045, 0.045 + 0.0228);
    }

    @ParameterizedTest
    @CsvSource({"true, 4", "false, 5"})
    void chainThatTheArmNeedNotFollowGetsTheStepThatIsAskedFor(boolean fine, int ticks) {
        HostedWindlass windlass = HostedWindlass.withFixedRoller().keep(gear -> gear.inching.easeChain(OUT, fine, 0));
        assertThat(windlass.nextPulseTicks()).isEqualTo(ticks);
        assertThat(windlass.nextPulseTicks()).isEqualTo(ticks);
    }

    @Test
    void aSlowSpeedCreepsWithNoPauseForAsLongAsTheArmKeepsUp() {
        HostedWindlass windlass = easing(HostedWindlass.twoSpeedWithArmAt(HostedWindlass.MIDWAY_M), OUT)
                .swing(0.09, 200);
        assertThat(windlass.host.on(SLOW)).isTrue();
        assertThat(windlass.host.gauge("contactor_operations")).isEqualTo(1);
        assertThat(windlass.host.ticksUntil(() -> !windlass.driven()))
                .as("12 mm at 97.5 mm/s")
                .isBetween(12, 14);
    }

    /** 12 mm at 97.5 mm/s, after 48 ms to pull in and gather speed, is 17 ticks. */
    @Test
    void nearShutItCreepsOneStepAtATimeThoughTheArmKeepsUp() {
        HostedWindlass windlass =
                easing(HostedWindlass.twoSpeedWithArmAt(0.03), OUT).swing(0.09, 15);
        assertThat(windlass.driven()).isTrue();
        assertThat(windlass.swing(0.09, 5).driven()).isFalse();
    }

    @Test
    void afterAnOverrunTheSlowSpeedIsNotTrustedUntilTheArmIsShut() {
        HostedWindlass windlass =
                HostedWindlass.twoSpeedWithArmAt(0.1).swing(1, 20).run(3);
        easing(windlass, IN).host.ticksUntil(windlass::driven);
        assertThat(windlass.host.on(SLOW)).isFalse();
        windlass.pulse(IN, 60).armTo(0).rest().rest();
        easing(windlass, OUT).host.ticksUntil(windlass::driven);
        assertThat(windlass.host.on(SLOW)).isTrue();
    }
}
