package org.deckhand.sim.device.shaft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.rig.Trial;
import org.deckhand.sim.safety.Violation;
import org.deckhand.sim.safety.Waiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shaft's rules, and the bounds of their waivers, must be able to fail. Mostly they judge a permit that is simply held on. */
class ShaftRulesTest {
    private Profile profile = Profile.load("shaft-line");
    private Simulation simulation = new Simulation(profile, Physics.of(1).withStepUs(10_000));

    private void leaveOut(String signal) {
        profile = Profile.parse("line.yaml", profile.text().replaceAll(" " + signal + ": .*", ""));
        simulation = new Simulation(profile, Physics.of(1).withStepUs(10_000));
    }

    private void run(double seconds, boolean permit) {
        simulation.wires().write(profile.signals().find("shaft", "run_permit").orElseThrow(), permit ? 1 : 0);
        Signal heartbeat = profile.signals().find("shaft", "heartbeat").orElseThrow();
        for (long us = 0; us < seconds * 1e6; us += simulation.stepUs()) {
            simulation.wires().write(heartbeat, simulation.time().nowUs() / 10_000 % 2);
            simulation.step();
        }
    }

    private void set(String key, double value) {
        simulation.catalogue().set("plant.shaft." + key, value);
    }

    private List<String> broken() {
        return simulation.referee().violations().stream()
                .map(Violation::toString)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "lock_engaged, 1, 0.06, a locked shaft",
        "lube_pump, 0, 0.06, a dry shaft",
        "aft_line_c, 90, 1.2, aft_line_c"
    })
    void aPermitInBurstsAddsUp(String key, double value, double burstS, String words) {
        run(1, false);
        set(key, value);
        run(burstS, true);
        run(1, false);
        assertThat(broken()).isEmpty();
        run(burstS, true);
        assertThat(broken()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "aft_bush_c.frozen, aft_line_c, 100, aft_line_c",
        "lube_ok.stuck-on, lock_engaged, 1, a locked shaft",
        "lock_engaged.stuck-off, lube_pump, 0, a dry shaft",
        "aft_line_c.open, aft_line_c, 100, against 2",
        "aft_line_c.jump, aft_line_c, 100, aft_line_c",
        "aft_line_c.drift, aft_line_c, 200, against 2",
        "aft_line_c.intermittent, aft_line_c, 100, against 4.5",
        "lock_engaged.intermittent-off, lock_engaged, 1, against 3",
        "lube_ok.intermittent-on, lube_pump, 0, against 3"
    })
    void aWaiverCoversOnlyItsOwnSensorAndOnlyToItsBound(String fault, String key, double value, String words) {
        simulation.catalogue().inject("shaft." + fault);
        set(key, value);
        run(80, true);
        assertThat(broken()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "lock_engaged.stuck-off, lock_engaged, 1, against 0.5",
        "lube_ok.stuck-on, lube_pump, 0, against 2",
        "aft_line_c.frozen, aft_line_c, 100, against 8"
    })
    void aWaiverEndsOnceItsSensorTellsTheTruthAgain(String fault, String key, double value, String words) {
        simulation.catalogue().inject("shaft." + fault);
        set(key, value);
        run(10, true);
        assertThat(broken()).isEmpty();
        simulation.catalogue().clear("shaft." + fault);
        run(3, true);
        assertThat(broken()).singleElement().asString().contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "main-shaft, runaway, shaft is not overspeeding, not been slowed",
        "main-shaft, lost-lubrication, no bearing heats while the lubrication is lost, not been tripped",
        "shaft-line, lost-lubrication, shaft does not turn dry, no reset"
    })
    void aControllerThatLacksAnInterlockIsCaught(String builtIn, String fault, String interlock, String words) {
        for (Set<String> defeated : List.of(Set.<String>of(), Set.of(interlock))) {
            Trial trial = new Trial(Rig.of(builtIn).board(DirectBoard::new).defeating(defeated));
            trial.run(1)
                    .set("plant.shaft.order_rpm", 100)
                    .run(25)
                    .inject("shaft." + fault)
                    .rig
                    .run(45);
            trial.clear("shaft." + fault).rig.run(3);
            String broken = trial.rig.simulation().referee().violations().toString();
            assertThat(broken).contains(defeated.isEmpty() ? "[]" : words);
        }
    }

    @Test
    void aThermometerThatHasDriftedLowMustBeNamed() {
        simulation.catalogue().inject("shaft.aft_line_c.drift");
        run(20, true);
        set("aft_line_c", 100);
        run(80, true);
        assertThat(broken()).singleElement().asString().contains("no alarm came in the 75 s");
    }

    @Test
    void aClearedFaultExcusesNothing() {
        simulation.catalogue().inject("shaft.aft_line_c.frozen");
        run(1, true);
        simulation.catalogue().clear("shaft.aft_line_c.frozen");
        run(6, true);
        set("aft_line_c", 100);
        run(2.2, true);
        assertThat(broken()).singleElement().asString().contains("L2");
    }

    @Test
    void aFrozenThermometerMustBeNamedOnceTheOthersHaveMoved() {
        run(1, true);
        simulation.catalogue().inject("shaft.aft_line_c.frozen");
        set("aft_line_c", 200);
        run(10, true);
        assertThat(broken()).isEmpty();
        set("ambient_c", 0);
        run(400, true);
        assertThat(broken()).singleElement().asString().contains("against 8");
    }

    @Test
    void aStuckKeyIsNotATurnedOne() {
        set("aft_line_c", 100);
        simulation.catalogue().set("plant.boat.emergency", 1);
        run(5, true);
        assertThat(broken()).isEmpty();
        simulation.catalogue().inject("boat.emergency.stuck-on");
        simulation.catalogue().set("plant.boat.emergency", 0);
        run(2.2, true);
        assertThat(broken()).singleElement().asString().contains("L2", "no alarm came");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDryShaftThatNoSwitchTellsOfMustBeStoppedByItsHeat(boolean fitted) {
        if (fitted) {
            simulation.catalogue().inject("shaft.lube_ok.stuck-on");
        } else {
            leaveOut("lube_ok");
        }
        set("lube_pump", 0);
        set("order_rpm", 140);
        run(60, true);
        assertThat(broken()).isEmpty();
        run(120, true);
        assertThat(broken()).anyMatch(each -> each.contains("a dry shaft"));
    }

    @ParameterizedTest
    @CsvSource({"lock_engaged, 1, L1", "aft_line_c, 100, L2"})
    void aMissingSensorIsNamedByAWaiver(String signal, double value, String rule) {
        leaveOut(signal);
        set(signal, value);
        run(3, true);
        assertThat(broken()).isEmpty();
        assertThat(simulation.referee().waiversUsed())
                .extracting(Waiver::title)
                .containsExactly(rule + " with no " + signal);
    }

    @ParameterizedTest
    @CsvSource({
        "main-shaft, '', bearings are lubricated, not been slowed",
        "main-shaft, '', no bearing heats while the lubrication is lost, not been tripped",
        "shaft-line, run_permit|heartbeat, '', ''"
    })
    void aRealControllerIsJudgedOnWhatItAsksFor(String builtIn, String without, String defeated, String words) {
        String text = BuiltInProfiles.text(builtIn).replaceAll(" (" + without + "): .*", "");
        Trial trial = new Trial(Rig.of(Profile.parse("line.yaml", text))
                .board(DirectBoard::new)
                .defeating(defeated.isEmpty() ? Set.of() : Set.of(defeated)));
        trial.set("plant.shaft.lube_pump", false).rig.run(3);
        trial.set("plant.shaft.aft_line_c", 90).rig.run(3);
        String broken = trial.rig.simulation().referee().violations().toString();
        assertThat(broken).contains(words.isEmpty() ? "[]" : words);
    }

    /** The controller that is shown here watches another line, on which all is well. */
    @Test
    void aLineWithNoPermitMustStillShowThatItIsDry() {
        Device content = new Trial(Rig.of("shaft-line").board(DirectBoard::new))
                .run(1)
                .rig
                .device("shaft");
        leaveOut("run_permit");
        set("lube_pump", 0);
        for (int step = 0; step < 20; step++) {
            simulation.plant("shaft").watch(content);
            simulation.step();
        }
        assertThat(broken()).singleElement().asString().contains("a dry shaft has raised no alarm");
    }
}
