package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ceiling is three times the 45 mm limit on slack, and noise is a fifth of the 12 mm step. */
class OverrunWatchTest {
    private final PartHost<OverrunWatch> host =
            new PartHost<>(List.of(), site -> new OverrunWatch(site.context(), HostedWindlass.SPEC)).start();
    private final OverrunWatch watch = host.part();
    private double drawnM = 0.3;

    @BeforeEach
    void takeAFirstReading() {
        move(0, 0, 1);
    }

    /** In each tick the motor and the arm move by these lengths of chain. */
    private void move(double motorM, double armM, int ticks) {
        for (int i = 0; i < ticks; i++) {
            host.tick();
            drawnM += armM;
            watch.sense(motorM, drawnM);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void anArmMayMove135MmWithNoCause(int way) {
        move(0, way * 0.01, 13);
        assertThat(watch.overran()).isFalse();
        move(0, way * 0.01, 1);
        assertThat(watch.overran()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.002, 0.0049, false", "-0.002, -0.0049, false", "0.002, 0.006, true"})
    void anArmMayGoTwoAndAHalfTimesAsFarAsTheEstimate(double motorM, double armM, boolean overran) {
        move(motorM, armM, 200);
        assertThat(watch.overran()).isEqualTo(overran);
    }

    @Test
    void aLongMovementSavesNothingUpForALaterFall() {
        move(0.005, 0, 100);
        move(0, 0.14, 1);
        assertThat(watch.overran()).isTrue();
    }

    @Test
    void noiseIsNotMovementButASlowSlipIs() {
        for (int i = 0; i < 100; i++) {
            move(0, 0.002, 1);
            move(0, -0.002, 1);
        }
        assertThat(watch.armStillS()).isGreaterThan(2);
        move(0, 0.0001, 1400);
        assertThat(watch.overran()).isTrue();
    }

    @Test
    void anOverrunIsOverOnceTheArmHasBeenStillForASecond() {
        move(0, 0.2, 1);
        move(0, 0, 98);
        assertThat(watch.overran()).isTrue();
        move(0, 0, 4);
        assertThat(watch.overran()).isFalse();
    }

    @Test
    void anArmThatBouncesOnItsChainHasNotOverrun() {
        for (int i = 0; i < 50; i++) {
            move(0, 0.01, 1);
            move(0, -0.01, 1);
        }
        assertThat(watch.overran()).isFalse();
    }

    @Test
    void aSlipInFitsAndStartsAddsUp() {
        move(0, 0.1, 1);
        move(0, 0, 500);
        move(0, 0.1, 1);
        assertThat(watch.overran()).isTrue();
    }
}
