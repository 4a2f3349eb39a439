package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One sensor that fails, or only blinks, leaves the crew their thruster, and never makes it do harm. */
class FailedSensorTest {
    private static final double THRUSTING_N = 10_000;

    private static Watch in(String situation) {
        Watch watch = Watch.stowed().run(1);
        return switch (situation) {
            case "stowed" -> watch;
            case "unlocking", "lowering" ->
                watch.send("deploy").reach(situation, 20).run(1);
            case "thrusting" ->
                watch.send("deploy")
                        .reach("deployed", 60)
                        .set("lever_deg", 40)
                        .set("lever_percent", 60)
                        .run(4);
            default ->
                watch.send("deploy")
                        .reach("lowering", 20)
                        .run(8)
                        .send("retract")
                        .reach(situation, 30)
                        .run(1);
        };
    }

    private static void assertThrustsFor(Watch watch, double seconds) {
        for (double s = 0; s < seconds; s += 0.1) {
            assertThat(watch.run(0.1).truth("thrust_n")).isGreaterThan(THRUSTING_N);
        }
    }

    /** The sensors that it has warned of or set aside. */
    private static List<String> blamed(Watch watch) {
        return watch.trial.events.stream()
                .filter(event -> event.type() == BoatEvent.Type.WARNING)
                .filter(event -> String.valueOf(event.code()).startsWith("sensor-"))
                .map(event -> event.message().replaceAll("(?s).*?(\\w+_\\w+).*", "$1"))
                .distinct()
                .toList();
    }

    private static String sensorOf(String fault) {
        return fault.substring(0, fault.indexOf('.'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stroke_mm.open",
                "stroke_mm.frozen",
                "stroke_mm.drift",
                "stroke_mm.jump",
                "cap_bar.shorted",
                "cap_bar.frozen",
                "cap_bar.drift",
                "rod_bar.frozen",
                "supply_bar.drift",
                "oil_c.drift",
                "prop_rpm.open",
                "azimuth_centred.stuck-on",
                "azimuth_centred.stuck-off",
                "azimuth_centred.chatter",
                "leg_deployed.stuck-off",
                "leg_deployed.stuck-on",
                "leg_deployed.chatter",
                "leg_deployed.intermittent-off",
                "leg_stowed.stuck-on",
                "leg_stowed.stuck-off",
                "pin_a_out.stuck-off",
                "pin_b_out.stuck-on",
                "pin_b_out.chatter",
                "pin_a_in.stuck-on",
                "hatch_closed.stuck-on",
                "hatch_open.stuck-on",
                "power_on.stuck-off"
            })
    void thrustGoesOnAndItStowsWithNoResetAndBlamesOnlyThatSensor(String fault) {
        Watch watch = in("thrusting").inject(fault);
        assertThrustsFor(watch, 16);
        watch.set("lever_percent", 0).run(3).set("lever_percent", 60).run(3);
        assertThrustsFor(watch, 1);
        watch.set("lever_percent", 0).run(3).send("retract").reach("stowed", 70);
        assertThat(watch.trial.events).extracting(BoatEvent::type).doesNotContain(BoatEvent.Type.FAULT);
        assertThat(blamed(watch)).containsExactly(sensorOf(fault));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hatch_open.stuck-off", "hatch_open.chatter"})
    void withTheHatchNotProvedOpenItThrustsButDoesNotRise(String fault) {
        Watch watch = in("thrusting").inject(fault);
        assertThrustsFor(watch, 3);
        watch.set("lever_percent", 0).run(3).send("retract").finish();
        assertThat(watch.fault()).isEqualTo("hatch-stuck");
        assertThat(watch.truth("stroke_mm")).isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource({
        "stowed, leg_stowed, 0, 0.15",
        "stowed, leg_deployed, 1, 0.15",
        "stowed, pin_a_in, 0, 0.15",
        "stowed, pin_b_out, 1, 0.15",
        "stowed, hatch_closed, 0, 0.15",
        "stowed, azimuth_centred, 0, 0.15",
        "stowed, stroke_mm, 100, 0.02",
        "stowed, azimuth_deg, 90, 0.02",
        "unlocking, leg_stowed, 0, 0.05",
        "unlocking, pin_a_in, 0, 0.05",
        "lowering, leg_deployed, 1, 0.05",
        "lowering, pin_a_out, 0, 0.05",
        "lowering, hatch_closed, 1, 0.05",
        "lowering, hatch_open, 0, 0.05",
        "lowering, prop_rpm, 300, 0.02",
        "raising, azimuth_centred, 0, 0.05",
        "raising, leg_stowed, 1, 0.05",
        "raising, stroke_mm, 0, 0.02",
        "raising, azimuth_deg, -400, 0.02",
        "locking, cap_bar, 0, 0.05",
        "closing, pin_b_in, 0, 0.05",
        "closing, hatch_open, 1, 0.05",
        "closing, stroke_mm, 300, 0.02",
        "thrusting, hatch_open, 0, 0.15",
        "thrusting, lever_active, 0, 0.05",
        "thrusting, lever_percent, -500, 0.05",
        "thrusting, lever_deg, 500, 0.1"
    })
    void aBlinkOrOneWildSampleIsRiddenThroughInSilence(String situation, String input, double value, double seconds) {
        Watch watch = in(situation);
        watch.trial.rig.simulation().force("thruster." + input, value);
        watch.run(seconds).trial.rig.simulation().release("thruster." + input);
        if (situation.equals("thrusting")) {
            assertThrustsFor(watch, 2);
        } else {
            assertThat(watch.run(1).finish().state()).isIn("stowed", "deployed");
        }
        assertThat(watch.trial.events)
                .extracting(BoatEvent::type)
                .doesNotContain(BoatEvent.Type.FAULT, BoatEvent.Type.WARNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"leg_deployed.stuck-off", "stroke_mm.drift", "pin_a_in.stuck-on", "oil_c.drift"})
    void aSensorThatComesRightIsTrustedAgain(String fault) {
        Watch watch = Watch.deployed().inject(fault).run(16);
        assertThat(watch.reading(sensorOf(fault))).isNaN();
        assertThat(watch.clear(fault).run(11).reading(sensorOf(fault))).isNotNaN();
    }

    @Test
    void aDeadValveIsNotBlamedOnTheStroke() {
        Watch watch = in("lowering").run(5).inject("lower.dead").finish();
        assertThat(watch.fault()).isEqualTo("leg-stalled");
        assertThat(blamed(watch)).isEmpty();
    }

    @Test
    void aStrokeThatIsFrozenAtTheBottomDoesNotMakeARaisedLegDeployed() {
        Watch watch =
                Watch.deployed().inject("stroke_mm.frozen").byHand("leg", 1, 10).run(3);
        assertThat(watch.truth("stroke_mm")).isGreaterThan(10);
        assertThat(watch.refusal("{'action':'thrust','percent':50}")).isEqualTo("not-deployed");
    }

    @Test
    void anAngleThatIsFrozenAheadDoesNotOutvoteItsSwitchEvenAfterARestart() {
        Watch watch = Watch.deployed()
                .inject("azimuth_deg.frozen")
                .thrust(0, 30, 0.5)
                .send("stop")
                .run(1);
        watch.trial.rig.restart();
        watch.run(3).send("retract").finish();
        assertThat(watch.truth("azimuth_deg")).isGreaterThan(10);
        assertThat(watch.fault()).isEqualTo("azimuth-stuck");
        assertThat(blamed(watch)).isEmpty();
    }

    @Test
    void steeringDoesNotHideAnAngleThatDrifts() {
        Watch watch = in("thrusting").inject("azimuth_deg.drift").run(3);
        assertThat(watch.fault()).isEqualTo("azimuth-moved");
        assertThat(watch.truth("azimuth_deg")).isCloseTo(40, within(10.0));
    }
}
