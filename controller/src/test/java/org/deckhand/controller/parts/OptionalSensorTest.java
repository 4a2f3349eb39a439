package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;

class OptionalSensorTest {
    private static final SignalSpec OIL = SignalSpec.analogIn("oil_c");
    private static final String LOST = "sensor-fault: oil_c";

    private final PartHost<Input> host = warned(List.of(OIL));

    private static PartHost<Input> warned(List<SignalSpec> fitted) {
        return new PartHost<>(fitted, site -> OptionalSensor.warned(site.context(), OIL, CommonReason.SENSOR_FAULT))
                .start();
    }

    @Test
    void aLossIsToldOnceAfterHalfASecondAndLatchesNothing() {
        host.set(OIL, Double.NaN).run(0.45);
        assertThat(host.told(BoatEvent.Type.WARNING)).isEmpty();
        host.run(0.1);
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly(LOST);
        assertThat(host.on(SharedControls.HORN)).isFalse();
        host.run(10);
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly(LOST);
        assertThat(host.fault()).isEmpty();
    }

    @Test
    void itsReturnIsToldAfterHalfASecondToo() {
        host.lose(OIL, true).ticksUntil(() -> !host.told(BoatEvent.Type.WARNING).isEmpty());
        host.lose(OIL, false).run(0.45);
        assertThat(host.told(BoatEvent.Type.CLEARED)).isEmpty();
        host.run(0.1);
        assertThat(host.told(BoatEvent.Type.CLEARED)).containsExactly(LOST);
    }

    @Test
    void aWireThatKeepsBreakingIsToldOnce() {
        for (int i = 0; i < 10; i++) {
            host.set(OIL, Double.NaN).run(0.4).set(OIL, 40).run(0.1);
        }
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly(LOST);
    }

    @Test
    void gapsThatStandApartDoNotAddUp() {
        for (int i = 0; i < 10; i++) {
            host.set(OIL, Double.NaN).run(0.4).set(OIL, 40).run(0.6);
        }
        assertThat(host.told(BoatEvent.Type.WARNING)).isEmpty();
    }

    @Test
    void aSensorThatIsNotFittedIsNotLost() {
        assertThat(warned(List.of()).run(5).told(BoatEvent.Type.WARNING)).isEmpty();
    }

    @Test
    void theLossOfAnOnlyGuardSoundsTheHorn() {
        PartHost<Input> guard = new PartHost<>(
                List.of(OIL), site -> OptionalSensor.alarmed(site.context(), OIL, CommonReason.SENSOR_FAULT));
        guard.start().set(OIL, Double.NaN).run(0.6);
        assertThat(guard.on(SharedControls.HORN)).isTrue();
    }
}
