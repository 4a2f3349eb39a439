package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.controller.device.windlass.ChainDirection.IN;
import static org.deckhand.controller.device.windlass.ChainDirection.OUT;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_DEG;

import org.junit.jupiter.api.Test;

class ChainStrokeTest {
    private HostedWindlass windlass = HostedWindlass.withArmAt(HostedWindlass.MIDWAY_M);

    private ChainStroke stroke() {
        return windlass.gear().stroke;
    }

    @Test
    void eachStrokeHasItsOwnEstimateAndAnswer() {
        assertThat(stroke().answerM()).isNaN();
        windlass.pulse(OUT, 6).armBy(0.025).rest();
        assertThat(stroke().estimateM()).isCloseTo(0.029, within(0.001));
        assertThat(stroke().answerM()).isCloseTo(0.025, within(1e-5));
        windlass.pulse(IN, 6).armBy(-0.015).rest();
        assertThat(stroke().estimateM()).isCloseTo(-0.0181, within(0.001));
        assertThat(stroke().followedM()).isCloseTo(-0.015, within(1e-5));
        assertThat(stroke().answerM()).isCloseTo(0.015, within(1e-5));
    }

    /** The contactor drops out in 25 ms. Friction then stops the motor from 0.65 m/s in 0.08 · ln(30.4) = 0.27 s. */
    @Test
    void aLongStrokeEndsOnceTheMotorHasCoastedToRest() {
        windlass.pulse(OUT, 100);
        assertThat(windlass.host.ticksUntil(stroke()::settled)).isBetween(29, 31);
        assertThat(stroke().justEnded()).isTrue();
        windlass.host.tick();
        assertThat(stroke().justEnded()).isFalse();
    }

    /** Under load the motor stops within 0.11 s. */
    @Test
    void aShortStrokeEndsWhenThePauseIsOver() {
        windlass.pulse(IN, 4);
        assertThat(windlass.host.ticksUntil(stroke()::settled)).isBetween(15, 16);
    }

    @Test
    void aStrokeLastsUntilTheArmHasBeenStillForATenthOfASecond() {
        windlass.pulse(OUT, 4).swing(0.3, 50);
        assertThat(windlass.host.ticksUntil(stroke()::settled)).isBetween(10, 11);
    }

    @Test
    void aRestlessAngleHoldsItUpForTwoSecondsAtMost() {
        windlass.pulse(OUT, 4);
        for (int i = 0; i < 99; i++) {
            windlass.swing(0.3, 1).swing(-0.3, 1);
        }
        assertThat(stroke().settled()).isFalse();
        windlass.swing(0.3, 4);
        assertThat(stroke().settled()).isTrue();
    }

    @Test
    void travelDuringAGapInTheAngleIsNotLost() {
        windlass.pulse(OUT, 4).host.set(ARM_DEG, Double.NaN).run(0.05);
        windlass.armBy(0.015).rest();
        assertThat(stroke().answerM()).isCloseTo(0.015, within(1e-5));
    }

    @Test
    void theStrokeThatShutsTheArmHasNotPulledOnAShutArm() {
        windlass = HostedWindlass.withArmAt(0.025).pulse(IN, 4).armTo(0.01).rest();
        assertThat(stroke().pulledOnShutArm()).isFalse();
        windlass.pulse(IN, 4).rest();
        assertThat(stroke().pulledOnShutArm()).isTrue();
        windlass.pulse(OUT, 4).rest();
        assertThat(stroke().pulledOnShutArm()).isFalse();
    }
}
