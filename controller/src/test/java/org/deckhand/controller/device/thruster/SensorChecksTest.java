package org.deckhand.controller.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.controller.device.thruster.ThrusterSignals.AZIMUTH_CENTRED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.AZIMUTH_DEG;
import static org.deckhand.controller.device.thruster.ThrusterSignals.HATCH_CLOSED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.LEG_DEPLOYED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.LEG_STOWED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.PIN_A_IN;
import static org.deckhand.controller.device.thruster.ThrusterSignals.PIN_B_IN;
import static org.deckhand.controller.device.thruster.ThrusterSignals.STROKE_MM;

import java.util.List;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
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
        return new PartHost<>(fitted, site -> new ThrusterGear(site.context(), SPEC)).each(gear -> gear.update(Core.TICK_S, true, true, false, 0));
    }

    @Test
    void aStowedThrusterIsInOrder() {
        host.set(STROKE_MM, 459).set(LEG_STOWED, true).set(HATCH_CLOSED, true);
        host.set(PIN_A_IN, true).set(PIN_B_IN, true).start().run(5);
        assertThat(host.fault()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pin_a_in", "pin_b_in"})
    void aPinCannotBeInUnderALegThatIsNotUp(String pin) {
        host.set(SignalSpec.digitalIn(pin), true).start();
        assertThat(host.fault()).isEqualTo("sensors-disagree: a lock pin reads in, but leg_stowed is off");
    }

    @Test
    void theLegCannotBeDownThroughAClosedHatch() {
        host.set(STROKE_MM, 0).set(LEG_DEPLOYED, true).set(HATCH_CLOSED, true).start();
        assertThat(host.fault()).isEqualTo("sensors-disagree: leg_deployed and hatch_closed are both on");
    }

    /** A made switch allows 12 mm either side of its end, and an open one anything but the last 1 mm. */
    @ParameterizedTest
    @CsvSource({
        "leg_deployed, true, 11, false",
        "leg_deployed, true, 13, true",
        "leg_deployed, true, -13, true",
        "leg_deployed, false, 1.1, false",
        "leg_deployed, false, 0.9, true",
        "leg_stowed, true, 448, false",
        "leg_stowed, true, 447, true",
        "leg_stowed, false, 458.5, false",
        "leg_stowed, false, 458.7, true"
    })
    void aSwitchAndTheStrokeMustDifferByAClearMargin(String end, boolean made, double mm, boolean disagree) {
        host.set(SignalSpec.digitalIn(end), made).set(STROKE_MM, mm).start().run(1);
        assertThat(host.fault()).isEqualTo(disagree ? "sensors-disagree: " + end + " and stroke_mm disagree" : "");
    }

    @Test
    void theyMustAlsoGoOnDiffering() {
        host.start().set(AZIMUTH_DEG, 20).run(0.28).set(AZIMUTH_DEG, 0).tick();
        host.set(AZIMUTH_DEG, 20).run(0.28);
        assertThat(host.fault()).isEmpty();
        assertThat(host.run(0.05).fault()).isEqualTo("sensors-disagree: azimuth_centred and azimuth_deg disagree");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stroke_mm", "cap_bar", "rod_bar", "supply_bar", "azimuth_deg", "prop_rpm"})
    void aGaugeThatTheSequencesNeedMustBeInRange(String gauge) {
        host.start().set(SignalSpec.analogIn(gauge), Double.NaN).run(0.5);
        assertThat(host.fault()).isEqualTo("sensor-fault: " + gauge);
    }

    @Test
    void sensorsThatAreNotFittedContradictNothing() {
        List<SignalSpec> required =
                ThrusterSignals.ALL.stream().filter(SignalSpec::required).toList();
        assertThat(fittedWith(required).set(LEG_STOWED, true).start().run(5).fault())
                .isEmpty();
    }
}
