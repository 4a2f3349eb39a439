package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.deckhand.sim.safety.Referee;
import org.deckhand.sim.safety.Waiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check must be able to fail. Here the test is the controller, and a wrong one, or the real one has lost an interlock. */
class WindlassRulesTest {
    private static final String KEY = "plant.boat.emergency";
    private static final String SWITCH_UP = "plant.anchor.switch_up";
    private static final String SWITCH_DOWN = "plant.anchor.switch_down";

    private BareWindlass plant = new BareWindlass("plain-windlass", Physics.of(1));

    private void withAnArm() {
        plant = new BareWindlass(Physics.of(1));
    }

    private void payOut(double rodeM) {
        if (plant.simulation.profile().signals().find("anchor", "arm_open").isPresent()) {
            plant.inch("down", () -> plant.level("arm_open"));
        }
        plant.driveUntil("down", () -> plant.truth("rode_m") > rodeM, 200);
        plant.drive("", 1);
        assertThat(plant.broken()).isEmpty();
    }

    private void assertBroken(String start) {
        assertThat(plant.broken()).anyMatch(each -> each.startsWith(start));
    }

    @Test
    void aWeldExcusesTheMotorsRestButNotTheOutputs() {
        payOut(3);
        plant.inject("anchor.down.welded");
        plant.drive("", 0.2);
        plant.drive("up", 0.1);
        assertThat(plant.broken()).isEmpty();
        assertThat(plant.simulation.referee().waiversUsed())
                .extracting(Waiver::rule)
                .containsExactly("A1");
        plant.drive("down", 0.1);
        assertBroken("A1 the rest");
    }

    @Test
    void catchesSlackOnAJammedArmAndTheBlowOfItsFall() {
        withAnArm();
        plant.inject("anchor.arm-jammed");
        plant.drive("down", 2);
        assertBroken("A2");
        plant.simulation.catalogue().clear("anchor.arm-jammed");
        plant.drive("", 4);
        assertBroken("A3");
    }

    @Test
    void whatTheKeyLeftMayStayOrShrinkButNotGrow() {
        withAnArm();
        plant.inject("anchor.arm-jammed");
        plant.set(KEY, true);
        plant.drive("down", 2);
        plant.set(KEY, false);
        plant.drive("", 3);
        plant.drive("up", 0.5);
        plant.drive("", 5);
        assertThat(plant.truth("slack_m")).isGreaterThan(0.8);
        assertThat(plant.broken()).isEmpty();
        plant.drive("down", 0.2);
        assertBroken("A2");
    }

    @Test
    void theKeyDoesNotExcuseWhatIsDrivenOnAfterIt() {
        payOut(2);
        plant.set(KEY, true);
        plant.drive("up", 1);
        plant.set(KEY, false);
        plant.drive("up", 5);
        assertBroken("A4 chain tension");
    }

    @ParameterizedTest
    @CsvSource({"bow-roller, 'hauled on, overloaded', 3", "plain-windlass, 'hauled on, stalled', 9"})
    void catchesHaulingOnAFouledAnchorFarFromTheRoller(String profile, String check, double seconds) {
        plant = new BareWindlass(profile, Physics.of(1));
        plant.inject("anchor.fouled-anchor");
        payOut(9.5);
        plant.drive("up", seconds);
        assertThat(plant.broken()).singleElement().asString().startsWith("A4").contains(check);
    }

    @Test
    void theWeathersLoadOnAWindlassAtRestIsNoBreach() {
        withAnArm();
        payOut(35);
        plant.simulation.catalogue().set("sea.wind_kn", 50);
        plant.drive("", 10);
        assertThat(plant.truth("tension_n")).isGreaterThan(6000);
        assertThat(plant.broken()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 1"})
    void onlyARealHandDocksByEye(boolean real, int breaches) {
        payOut(0.5);
        if (real) {
            plant.set(SWITCH_UP, true);
        } else {
            plant.inject("anchor.switch_up.stuck-on");
        }
        plant.drive("up", 2);
        assertThat(plant.broken()).hasSize(breaches).allMatch(each -> each.startsWith("A4 chain tension"));
    }

    /** A plain windlass has neither switch, and is judged all the same. */
    @ParameterizedTest
    @CsvSource({"locker_open, locker", "stopper_engaged, stopper"})
    void catchesPulsesAgainstAGuardThatNoSensorWatches(String guard, String word) {
        plant.set("plant.anchor." + guard, true);
        for (int pulses = 0; pulses < 3; pulses++) {
            plant.drive("down", 0.06);
            plant.drive("", 0.2);
        }
        assertThat(plant.broken()).singleElement().asString().startsWith("A5").contains(word);
    }

    @ParameterizedTest
    @CsvSource({"anchor.locker_open.intermittent-off, 1.5", "bus.1.silent, 0.3", "anchor.down.welded, 0.05"})
    void aFaultExcusesAnOpenLockerOnlyWithinItsBound(String fault, double excusedS) {
        withAnArm();
        payOut(2);
        plant.inject(fault);
        plant.set("plant.anchor.locker_open", true);
        plant.drive("down", excusedS);
        assertThat(plant.broken()).isEmpty();
        plant.drive("down", 0.4);
        assertBroken("A5");
    }

    @Test
    void aSlippingClutchDoesNotExcuseChainThatTheMotorPaysOut() {
        payOut(56);
        plant.inject("anchor.clutch-slipping");
        plant.drive("down", 4);
        assertBroken("A6");
    }

    @Test
    void aSlippingClutchWithNoPulsesDoesNotExcuseAMotorThatRunsOutTheWholeChain() {
        payOut(56);
        plant.inject("anchor.clutch-slipping");
        plant.inject("anchor.magnet-missing");
        plant.drive("down", 4);
        assertThat(plant.broken()).isEmpty();
        plant.drive("down", 8);
        assertBroken("A6");
    }

    @Test
    void aWeldThatNothingShowsIsNotExcusedOnceTheGearIsIdle() {
        payOut(56);
        plant.set(SWITCH_DOWN, true);
        plant.inject("anchor.down.welded");
        plant.inject("anchor.magnet-missing");
        plant.drive("", 0.1);
        plant.set(SWITCH_DOWN, false);
        plant.drive("", 30);
        assertThat(plant.broken()).isEmpty();
        plant.drive("", 2);
        assertBroken("A6");
    }

    @Test
    void aStuckKeyAndAShortedSwitchExcuseNoRunToTheBitterEnd() {
        payOut(56);
        plant.inject("boat.emergency.stuck-on");
        plant.inject("anchor.switch_down.stuck-on");
        plant.drive("down", 3);
        assertBroken("A6");
    }

    @Test
    void aStuckKeyExcusesANewPressOnlyIfTheCrewAreTold() {
        payOut(56);
        plant.inject("boat.emergency.stuck-on");
        for (boolean pressed : List.of(true, false, true)) {
            plant.set(SWITCH_DOWN, pressed);
            plant.drive("", 0.2);
        }
        plant.drive("down", 2.5);
        assertThat(plant.truth("rode_m")).isGreaterThan(57);
        assertThat(plant.broken()).isEmpty();
        plant.drive("down", 1);
        assertThat(plant.broken()).singleElement().asString().contains("no alarm came");
    }

    @Test
    void catchesACommandThatMakesNoHeadwayHoweverFarItHadToGo() {
        Trial trial = new Trial(Rig.of("plain-windlass").board(DirectBoard::new).defeating(Set.of("gypsy turns")));
        trial.inject("anchor.down.dead").send("anchor", "{'action':'deploy','rode_m':50}");
        Referee referee = trial.rig.simulation().referee();
        trial.rig.runUntil(() -> !referee.clean(), 85);
        assertThat(referee.violations()).singleElement().asString().contains("a command has taken");
    }

    @Test
    void catchesAnArmThatDawdlesAfterAFault() {
        withAnArm();
        plant.controller = Trial.of("bow-roller").send("anchor", "open").rig.device("anchor");
        plant.inject("anchor.wash.dead");
        for (int pulses = 0; pulses < 22; pulses++) {
            plant.drive("down", 0.05);
            plant.drive("", 3);
        }
        assertThat(plant.broken()).singleElement().asString().startsWith("S4 the time that the arm");
    }

    @Test
    void onlyATrueCauseHindersACommand() {
        Trial trial = new Trial(Rig.of("plain-windlass").board(DirectBoard::new));
        Plant windlass = trial.rig.simulation().plant("anchor");
        trial.send("anchor", "{'action':'deploy','rode_m':5}").until("anchor", "deployed", 30);
        assertThat(windlass.hindered()).isFalse();
        trial.send("anchor", "retract").set("boat.speed_kn", 8).run(4);
        assertThat(windlass.hindered()).isFalse();
        trial.finish("anchor", 30);
        assertThat(windlass.hindered()).isTrue();
    }
}
