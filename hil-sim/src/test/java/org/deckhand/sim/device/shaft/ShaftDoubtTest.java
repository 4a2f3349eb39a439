package org.deckhand.sim.device.shaft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sensors are held against each other over minutes. That must find the false ones, and leave the true ones alone. */
class ShaftDoubtTest {
    private static final String ORDER = "plant.shaft.order_rpm";
    private static final Set<String> DOUBTS = Set.of("sensor-frozen", "sensor-drifting", "speed-doubted");

    private static Trial line(String text, long seed) {
        return new Trial(Rig.of(Profile.parse("line.yaml", text))
                .physics(Physics.of(seed).withSpread(0.2).withStepUs(10_000))
                .board(DirectBoard::new));
    }

    private static Trial line(long seed) {
        return line(BuiltInProfiles.text("main-shaft"), seed);
    }

    private static List<String> doubts(Trial trial) {
        return trial.events.stream()
                .filter(event -> event.type() == BoatEvent.Type.WARNING && DOUBTS.contains(event.code()))
                .map(event -> event.code() + " " + event.message())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.25, 5", "0, 35", "2, 25"})
    void aVoyageRaisesNoDoubt(String deadband, double ambientC) {
        Trial trial = line(BuiltInProfiles.text("main-shaft").replace("deadband: 0.25", "deadband: " + deadband), 1);

        trial.set("plant.shaft.ambient_c", ambientC).run(1800);
        for (double[] leg : new double[][] {{40, 700}, {140, 3600}, {70, 900}, {-50, 60}, {2.5, 900}, {0, 2400}}) {
            trial.set(ORDER, leg[0]).run(leg[1]);
        }

        assertThat(doubts(trial)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 60, 140})
    void bearingsThatStartFarApartRaiseNoDoubt(double rpm) {
        Trial trial = line(2).set("plant.shaft.aft_bush_c", 12)
                .set("plant.shaft.aft_line_c", 60)
                .set("plant.shaft.middle_line_c", 50)
                .set("plant.shaft.motor_aft_c", 42);

        assertThat(doubts(trial.set(ORDER, rpm).run(2400))).isEmpty();
    }

    @Test
    void aRestartOnPassageRaisesNoDoubt() {
        Trial trial = line(3).set(ORDER, 140).run(900).set(ORDER, 50).run(30);

        trial.rig.restart();

        assertThat(doubts(trial.run(1500))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"aft_bush_c", "middle_bush_c", "forward_line_c", "motor_aft_c"})
    void aFrozenThermometerIsNamedAndNoOther(String sensor) {
        Trial trial = line(4).inject("shaft." + sensor + ".frozen").set(ORDER, 110);

        assertThat(doubts(trial.run(900))).singleElement().asString().contains("sensor-frozen", sensor);
    }

    @ParameterizedTest
    @CsvSource({"0, -0.05", "0, 0.05", "120, -0.05", "120, -1.5"})
    void aThermometerThatDriftsByItselfIsNamed(double rpm, double perS) {
        Trial trial = line(5).set(ORDER, rpm).run(40);

        for (int half = 0; half * Math.abs(perS) / 2 < 15; half++) {
            trial.rig.simulation().force("shaft.aft_line_c", 25 + half * perS / 2);
            trial.run(0.5);
        }

        assertThat(doubts(trial)).singleElement().asString().contains("sensor-drifting", "aft_line_c");
    }

    @ParameterizedTest
    @CsvSource({"0, 70", "40, 140", "140, 0", "140, 50"})
    void aFrozenTachometerIsDoubtedOnceTheSpeedHasChanged(double fromRpm, double toRpm) {
        Trial trial = line(6).set(ORDER, fromRpm).run(2400);

        trial.inject("shaft.rpm.frozen").set(ORDER, toRpm).run(600);

        assertThat(doubts(trial)).singleElement().asString().contains("speed-doubted");
    }

    @Test
    void aThermometerThatKeepsDroppingOutDoesNotHideTheHeat() {
        Trial trial = line(8).run(1).set("plant.shaft.aft_line_c", 90);

        for (int i = 0; i < 4; i++) {
            trial.rig.simulation().force("shaft.aft_line_c", 20);
            trial.run(0.5).rig.simulation().release("shaft.aft_line_c");
            trial.run(0.5);
        }

        assertThat(trial.on("shaft.slowdown")).isTrue();
    }

    @Test
    void aSpeedThatWarmsNoBearingIsDoubted() {
        Trial trial = line(7).run(5);

        trial.rig.simulation().force("shaft.rpm", 120);

        assertThat(doubts(trial.run(460))).singleElement().asString().contains("speed-doubted");
    }

    @Test
    void aShaftThatTrailsWithItsDriveStoppedIsNotTakenToBeDriven() {
        Trial trial = new Trial(Rig.of("demo").board(DirectBoard::new));
        trial.send("anchor", "{'action': 'deploy', 'rode_m': 15}").until("anchor", "deployed", 70);

        trial.set("plant.shaft.lube_pump", false)
                .set("plant.shaft.trailing_rpm", 50)
                .run(40);

        assertThat(trial.value("shaft.rpm")).isGreaterThan(35);
        assertThat(trial.events).noneMatch(event -> "shaft-with-anchor-down".equals(event.code()));
    }
}
