package org.deckhand.controller.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The allowance is 4 mm, and the patience 1 s. */
class MotionCheckTest {
    private static final SignalSpec MM = SignalSpec.analogIn("mm");
    private static final SignalSpec PLUS = SignalSpec.digitalOut("plus");
    private static final SignalSpec MINUS = SignalSpec.digitalOut("minus");

    private record Axis(Input position, OpposedOutputs valve, MotionCheck motion) {}

    private int driven;
    private boolean powered = true;
    private int strays;
    private final PartHost<Axis> host = new PartHost<>(List.of(MM, PLUS, MINUS), site -> {
        OpposedOutputs valve = OpposedOutputs.valve(site.context(), PLUS, MINUS);
        return new Axis(site.context().input(MM), valve, new MotionCheck(valve, 4, 1));
    });

    @BeforeEach
    void restAt100Mm() {
        host.each(axis -> {
            axis.motion().update(axis.position().value(), host.elapsedS(), powered);
            strays += axis.motion().strayed() ? 1 : 0;
            axis.valve().towards(driven).set(driven != 0);
        });
        host.set(MM, 100).start().run(1);
    }

    private boolean stalled() {
        return host.part().motion().stalled();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void movingFurtherThanTheAllowanceUnaskedIsReportedOnce(int way) {
        host.set(MM, 100 + way * 3.9).tick();
        assertThat(strays).isZero();
        host.set(MM, 100 + way * 4.1).run(1);
        assertThat(strays).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void theCreepOfHealthySealsNeverAddsUpButALeakDoes(int way) {
        host.ramp(MM, way * 0.03, 200);
        assertThat(strays).isZero();
        host.ramp(MM, way * 0.1, 80);
        assertThat(strays).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void theValveExplainsOnlyAMovementItsOwnWay(int way) {
        driven = way;
        host.ramp(MM, way * 15, 3);
        assertThat(strays).isZero();
        assertThat(stalled()).isFalse();
        host.ramp(MM, -way * 15, 0.3);
        assertThat(strays).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void gainingLessThanTheAllowanceInASpellOfPatienceIsAStall(int way) {
        driven = way;
        host.ramp(MM, way * 3, 0.95);
        assertThat(stalled()).isFalse();
        host.ramp(MM, way * 3, 0.1);
        assertThat(stalled()).isTrue();
        driven = 0;
        host.run(0.02);
        assertThat(stalled()).isFalse();
    }

    @Test
    void aValveWithNoPowerCannotStall() {
        driven = 1;
        powered = false;
        host.run(5);
        assertThat(stalled()).isFalse();
    }

    @Test
    void aReadingThatComesBackElsewhereIsAccepted() {
        host.set(MM, Double.NaN).tick().set(MM, 200).run(1);
        assertThat(strays).isZero();
        host.set(MM, 205).tick();
        assertThat(strays).isOne();
    }

    @Test
    void anExcusedFallComesOnTopOfTheAllowance() {
        host.part().motion().excuseFall(10);
        host.set(MM, 87).tick();
        assertThat(strays).isZero();
        host.set(MM, 85).tick();
        assertThat(strays).isOne();
    }

    @Test
    void sinkingAgainstTheValveIsAStallEvenWhereTheFallIsExcused() {
        driven = 1;
        for (int i = 0; i < 110; i++) {
            host.part().motion().excuseFall(0.06);
            host.ramp(MM, -6, 0.01);
        }
        assertThat(strays).isZero();
        assertThat(stalled()).isTrue();
    }
}
