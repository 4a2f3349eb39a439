package org.deckhand.sim.device.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.rig.Trial;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a scenario cannot say of a main shaft: its own stop and key, refused profiles, and the referee. */
class MainShaftTest {
    private static final String RUNNING = "plant.shaft.drive_running";
    private static final String ALARM = "plant.shaft.bridge_alarm";
    private static final String STOP = "estop: {gpio: 16}";
    private static final String CONFIRM = "estop_confirm: {gpio: 19, active: low}";
    private static final String KEY = "emergency: {gpio: 20, active: low}";

    private static Profile with(String builtIn, String... signals) {
        StringBuilder text = new StringBuilder(BuiltInProfiles.text(builtIn));
        for (String signal : signals) {
            text.append("      ").append(signal).append('\n');
        }
        return Profile.parse("ship.yaml", text.toString());
    }

    private static Trial underWay(Profile profile) {
        return new Trial(Rig.of(profile).physics(Physics.of(1).withStepUs(5000)).board(DirectBoard::new))
                .set("plant.shaft.order_rpm", 70)
                .run(20);
    }

    private static List<String> broken(Simulation simulation) {
        return simulation.referee().violations().stream().map(Violation::rule).toList();
    }

    @Test
    void noOneFaultOfAnyWireChipOrBusStopsItButAWeldedTrip() {
        Profile profile = with("main-shaft", STOP, CONFIRM, KEY);
        List<String> faults = List.copyOf(
                new Simulation(profile, Physics.of(1)).catalogue().faults().keySet());

        List<String> stopping = faults.stream()
                .filter(fault -> !underWay(profile).inject(fault).run(25).on(RUNNING))
                .toList();

        assertThat(faults).hasSizeGreaterThan(70);
        assertThat(stopping).containsExactlyInAnyOrder("shaft.trip.welded", "shaft.lost-lubrication");
    }

    @Test
    void bothContactsOfItsOwnStopTripItAndTheKeyDoesNotLiftThat() {
        Trial trial = underWay(with("main-shaft", STOP, CONFIRM, KEY));

        trial.set("plant.shaft.emergency", true).set("plant.shaft.estop", true).run(0.05);

        assertThat(trial.fault("shaft")).isEqualTo("estop");
        assertThat(trial.on("shaft.trip")).isTrue();
        assertThat(trial.ask("shaft", "reset").reason()).isEqualTo("estop");
        trial.set("plant.shaft.emergency", false)
                .set("plant.shaft.estop", false)
                .run(1);
        assertThat(trial.on("shaft.trip")).isTrue();
        assertThat(trial.send("shaft", "reset").run(1).on(ALARM)).isFalse();
        assertThat(trial.events).noneMatch(event -> "stop-unconfirmed".equals(event.code()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shaft.estop.stuck-on", "shaft.estop_confirm.stuck-on"})
    void oneWireOfItsOwnStopAlarmsAndSlowsIt(String fault) {
        Trial trial = underWay(with("main-shaft", STOP, CONFIRM)).inject(fault).run(10);

        assertThat(trial.events).anyMatch(event -> "stop-unconfirmed".equals(event.code()));
        assertThat(trial.on(ALARM)).isTrue();
        assertThat(trial.value("plant.shaft.rpm")).isBetween(55.0, 57.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"estop", "estop_confirm"})
    void aChatteringWireOfItsOwnStopIsNamed(String wire) {
        Trial trial = underWay(with("main-shaft", STOP, CONFIRM))
                .inject("shaft." + wire + ".chatter")
                .run(1.5);
        assertThat(trial.events)
                .anyMatch(event -> "switch-unsteady".equals(event.code())
                        && event.message().contains(wire + " keeps"));
        assertThat(trial.rig.runUntil(() -> !trial.on(ALARM) || !trial.on(RUNNING), 5))
                .isFalse();
    }

    /** A profile that had a run permit can leave these behind, and a later release can leave the last. */
    @ParameterizedTest
    @ValueSource(strings = {"turning-locked", "sensor-chatter", "estop", "bearing-hot", "lube-lost", "from-the-future"})
    void aStoredFaultWithNoWitnessDoesNotStopIt(String code) {
        Trial trial = underWay(Profile.load("main-shaft"));
        trial.rig.cutPower();
        Stored.Memory memory = new Stored.Memory(Map.of(), new Stored.Fault(code, "", 0, 0));
        trial.run(0.5).rig.powerUp(new Stored(Map.of("shaft", memory), false));
        assertThat(trial.run(3).on(RUNNING)).isTrue();
        assertThat(trial.on(ALARM)).isTrue();
        assertThat(trial.send("shaft", "reset").run(1).on(ALARM)).isFalse();
    }

    @Test
    void aRestartDoesNotSilenceTheAlarmForAHotBearing() {
        Trial trial = Trial.of("main-shaft").set("plant.shaft.aft_line_c", 85).run(2);
        trial.rig.cutPower();
        trial.run(0.5).rig.powerUp(new Stored(Map.of(), false));
        assertThat(trial.rig.runUntil(() -> !trial.on(ALARM), 2)).isFalse();
    }

    @Test
    void aBrokenWireOfItsKeyBringsBackNoTripWhoseCauseHasGone() {
        Trial trial = underWay(with("main-shaft", KEY)).set("plant.shaft.lube_pump", false);
        trial.until("shaft", "fault", 30).set("plant.shaft.lube_pump", true);
        trial.set("plant.shaft.emergency", true).run(1);
        trial.set("plant.shaft.order_rpm", 70).run(5);
        assertThat(trial.inject("shaft.emergency.stuck-off").run(1).on(RUNNING)).isTrue();
    }

    @Test
    void aTripThatWasOnceEarnedExcusesNoLaterOne() {
        Profile profile = Profile.load("main-shaft");
        Simulation simulation = new Simulation(profile, Physics.of(1));
        for (int phase = 0; phase < 3; phase++) {
            assertThat(broken(simulation)).isEmpty();
            simulation.catalogue().set("plant.shaft.lube_pump", phase == 0 ? 0 : 1);
            simulation.wires().write(profile.signals().find("shaft", "trip").orElseThrow(), phase == 1 ? 0 : 1);
            for (int step = 0; step < 1500; step++) {
                simulation.step();
            }
        }
        assertThat(broken(simulation)).containsExactly("V5");
    }

    @Test
    void aStopWithOneContactActsThroughItsOwnWireToTheDrive() {
        Profile profile = with("main-shaft", STOP);
        Trial trial = underWay(profile).set("plant.shaft.estop", true).run(0.5);

        assertThat(trial.on(RUNNING)).isFalse();
        assertThat(trial.on("shaft.trip")).isFalse();
        assertThat(trial.on(ALARM)).isTrue();
        assertThat(profile.boat()
                        .gear()
                        .get(0)
                        .spec()
                        .cautions(signal -> signal.name().equals("estop")))
                .singleElement()
                .asString()
                .contains("straight to the drive");
    }

    @Test
    void itsOwnKeyTakesItPastATripAtFullSpeedWithTheAlarmStanding() {
        Trial trial = underWay(with("main-shaft", KEY)).inject("shaft.lost-lubrication");
        trial.until("shaft", "fault", 30).set("plant.shaft.emergency", true).run(0.2);

        trial.set("plant.shaft.order_rpm", 70).run(10);

        assertThat(trial.value("plant.shaft.rpm")).isGreaterThan(69);
        assertThat(trial.on(ALARM)).isTrue();
        assertThat(trial.set("plant.shaft.emergency", false).run(0.2).on(RUNNING))
                .isFalse();
    }

    @Test
    void aShaftWithAPermitMayHaveItsOwnStopInPlaceOfTheBoats() {
        Trial trial = underWay(with("shaft-line", STOP));

        assertThat(trial.set("plant.boat.estop", true).run(1).on(RUNNING)).isTrue();
        assertThat(trial.set("plant.shaft.estop", true).run(0.02).fault("shaft"))
                .isEqualTo("estop");
    }

    @Test
    void aReadingThatHasOnlyJumpedIsNoSecondWitness() {
        Trial trial = underWay(Profile.load("main-shaft")).set("plant.shaft.aft_line_c", 60);

        assertThat(trial.inject("shaft.lube_ok.stuck-off").run(60).on(RUNNING)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main-shaft | run_permit: {gpio: 16}    | cannot go with run_permit
            shaft-line | healthy: {gpio: 16}       | cannot go with run_permit
            main-shaft | estop_confirm: {gpio: 16} | needs estop
            """)
    void aProfileThatMixesTheKindsIsRefused(String builtIn, String signal, String cause) {
        assertThatThrownBy(() -> with(builtIn, signal))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("ship.yaml:")
                .hasMessageContaining(cause);
    }

    /** With no controller: the heartbeat runs, and one output is held on whatever happens. */
    @ParameterizedTest
    @CsvSource({
        "healthy, plant.shaft.lube_pump, 0, L1",
        "healthy, plant.shaft.lock_engaged, 1, L1",
        "healthy, plant.shaft.aft_line_c, 90, L2",
        "healthy, plant.shaft.aft_line_c, 60, ''",
        "trip, plant.shaft.aft_line_c, 60, V5",
        "trip, plant.boat.estop, 1, V5",
        "trip, plant.shaft.lube_pump, 0, ''"
    })
    void theRulesJudgeScriptedOutputs(String output, String key, double value, String rule) {
        Profile profile = Profile.load("main-shaft");
        Simulation simulation = new Simulation(profile, Physics.of(1));
        simulation.catalogue().set(key, value);
        simulation.wires().write(profile.signals().find("shaft", output).orElseThrow(), 1);

        for (int step = 0; step < 1500; step++) {
            simulation
                    .wires()
                    .write(profile.signals().find("shaft", "heartbeat").orElseThrow(), step / 5 % 2);
            simulation.step();
        }

        assertThat(String.join(" ", broken(simulation))).isEqualTo(rule);
    }
}
