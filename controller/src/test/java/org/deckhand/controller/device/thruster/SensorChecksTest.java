package org.deckhand.controller.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.device.thruster.ThrusterSignals.AZIMUTH_CENTRED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.AZIMUTH_DEG;
import static org.deckhand.controller.device.thruster.ThrusterSignals.HATCH_CLOSED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.HATCH_OPEN;
import static org.deckhand.controller.device.thruster.ThrusterSignals.LEG_STOWED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.PIN_A_IN;
import static org.deckhand.controller.device.thruster.ThrusterSignals.PIN_B_IN;
import static org.deckhand.controller.device.thruster.ThrusterSignals.STROKE_MM;

import java.util.List;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in leg has a stroke of 459.6 mm, and end zones of 4 mm. Each test begins part-way, with the pod ahead. */
class SensorChecksTest {
    private static final ThrusterSpec SPEC =
            (ThrusterSpec) Profile.load("thruster").boat().gear().get(0).spec();

    private final PartHost<ThrusterGear> host =
            fittedWith(ThrusterSignals.ALL).set(STROKE_MM, 200).set(AZIMUTH_CENTRED, true);

    private static PartHost<ThrusterGear> fittedWith(List<SignalSpec> fitted) {
        return new PartHost<>(fitted, site -> new ThrusterGear(site.context(), SPEC))
                .each(gear -> gear.update(Core.TICK_S, true, true, false, 0));
    }

    @Test
    void aStowedThrusterIsInOrder() {
        host.set(STROKE_MM, 459).set(LEG_STOWED, true).set(HATCH_CLOSED, true);
        host.set(PIN_A_IN, true).set(PIN_B_IN, true).start().run(5);
        assertThat(host.fault()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pin_a_in", "pin_b_in", "hatch_closed"})
    void aSwitchThatTheLegCouldNotHavePassedIsSetAside(String name) {
        host.start().run(1).set(SignalSpec.digitalIn(name), true).run(1);
        assertThat(host.fault()).isEmpty();
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("sensor-doubted: " + name);
    }

    @Test
    void withNoStrokeToSayWhichLiesAPinInUnderALegThatIsNotUpLatches() {
        host.set(STROKE_MM, Double.NaN).set(PIN_A_IN, true).start();
        assertThat(host.fault()).isEqualTo("sensors-disagree: a lock pin reads in, but leg_stowed is off");
    }

    /** The leg rests at an end, where its two witnesses agree, and then one of them changes. */
    @ParameterizedTest
    @CsvSource({
        "leg_deployed, 0, true, 3.9, ''",
        "leg_deployed, 0, true, 4.5, stroke_mm",
        "leg_deployed, 0, true, -13, stroke_mm",
        "leg_deployed, 0, false, 0, leg_deployed",
        "leg_stowed, 459, true, 456, ''",
        "leg_stowed, 459, true, 447, stroke_mm",
        "leg_stowed, 459, false, 459, leg_stowed"
    })
    void theWitnessThatChangesAloneIsSetAside(String end, double mm, boolean made, double thenMm, String liar) {
        SignalSpec limit = SignalSpec.digitalIn(end);
        host.set(HATCH_OPEN, true).set(limit, true).set(STROKE_MM, mm).start().run(1);
        host.set(limit, made).set(STROKE_MM, thenMm).run(1);
        assertThat(host.fault()).isEmpty();
        assertThat(host.told(BoatEvent.Type.WARNING))
                .isEqualTo(liar.isEmpty() ? List.of() : List.of("sensor-doubted: " + liar));
        assertThat(host.part().leg.down() || host.part().leg.up()).isTrue();
    }

    @Test
    void anAngleThatHasStrayedDoesNotOutvoteItsSwitch() {
        host.start().run(1).set(AZIMUTH_DEG, 20).run(1.5);
        assertThat(host.fault()).isEmpty();
        assertThat(host.run(0.2).fault()).isEqualTo("sensors-disagree: azimuth_centred and azimuth_deg disagree");
    }

    @Test
    void anAngleThatHasDoneNothingWrongDoes() {
        assertThat(host.start()
                        .set(AZIMUTH_CENTRED, false)
                        .run(1)
                        .part()
                        .azimuth
                        .centred())
                .isFalse();
        assertThat(host.run(1).part().azimuth.centred()).isTrue();
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("sensor-doubted: azimuth_centred");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stroke_mm", "cap_bar", "rod_bar", "supply_bar", "prop_rpm"})
    void anOptionalGaugeThatIsLostIsOnlyWarnedOf(String gauge) {
        host.start().set(SignalSpec.analogIn(gauge), Double.NaN).run(0.6);
        assertThat(host.fault()).isEmpty();
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("sensor-ignored: " + gauge);
    }

    @Test
    void thePodsAngleMustBeInRange() {
        assertThat(host.start().set(AZIMUTH_DEG, Double.NaN).run(0.1).fault()).isEqualTo("sensor-fault: azimuth_deg");
    }

    @Test
    void sensorsThatAreNotFittedContradictNothing() {
        List<SignalSpec> required =
                ThrusterSignals.ALL.stream().filter(SignalSpec::required).toList();
        assertThat(fittedWith(required).set(LEG_STOWED, true).start().run(5).fault())
                .isEmpty();
    }
}
