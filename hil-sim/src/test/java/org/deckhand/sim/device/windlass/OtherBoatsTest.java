package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Profiles that differ from the reference one. */
class OtherBoatsTest {
    private static final String ANCHOR = "anchor";
    private static final String RODE = "plant.anchor.rode_m";

    @TempDir
    Path folder;

    private Profile edited(String profile, String regex, String replacement) throws IOException {
        String text = BuiltInProfiles.text(profile);
        String changed = text.replaceAll(regex, replacement);
        assertThat(changed).isNotEqualTo(text);
        return Profile.load(
                Files.writeString(folder.resolve("boat.yaml"), changed).toString());
    }

    private Profile without(String signals) throws IOException {
        return edited("bow-roller", "(?m)^ +(" + signals + "): \\{.*\\n", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arm_deg",
                "arm_closed|arm_open",
                "anchor_home",
                "current_a|supply_v",
                "power_on|motor_hot|wash|stopper_engaged|locker_open"
            })
    void anchorsAndStowsWithoutOptionalSignals(String signals) throws IOException {
        Trial trial = new Trial(Rig.of(without(signals)).board(DirectBoard::new));
        for (int cycle = 0; cycle < 2; cycle++) {
            trial.send(ANCHOR, "{'action':'deploy','rode_m':4}")
                    .finish(ANCHOR, 60)
                    .run(1);
            assertThat(trial.state(ANCHOR)).isEqualTo("deployed");
            assertThat(trial.value(RODE)).isCloseTo(4, within(0.33));
            trial.send(ANCHOR, "retract").finish(ANCHOR, 90).run(1);
            assertThat(trial.state(ANCHOR)).isEqualTo("stowed");
        }
    }

    /** Each seed draws a contactor that pulls in sooner, and drops out later, than the profile says. */
    @ParameterizedTest
    @CsvSource({
        "bow-roller, 30, 92",
        "bow-roller, 30, 143",
        "bow-roller, 30, 155",
        "bow-roller, 30, 103",
        "bow-roller, 40, 37",
        "bow-roller, 40, 4",
        "bow-roller, 40, 41",
        "slow-bow-roller, 40, 103"
    })
    void slowContactorsOpenTheArmWithinTheWorkingLoad(String name, int delayMs, long seed) throws IOException {
        Profile profile = edited(name, "(pull_in_ms|drop_out_ms): \\d+", "$1: " + delayMs);
        Trial trial = new Trial(Rig.of(profile)
                        .board(DirectBoard::new)
                        .physics(Physics.of(seed).withSpread(0.2)))
                .set("plant.anchor.battery_v", delayMs == 30 ? 28 : 25.2)
                .send(ANCHOR, "open");
        trial.until(
                () -> {
                    assertThat(trial.value("plant.anchor.tension_n")).isLessThan(5600);
                    return trial.state(ANCHOR).equals("ready");
                },
                20);
    }

    /** Each motor truly has a tenth of a shorted one's braking. Rule A1 shows whether the controller waited for it to stop. */
    @ParameterizedTest
    @CsvSource({"100, 0.1, true", "20, 0.5, false", "10, 1, false"})
    void aMotorThatCoastsIsWaitedForIfTheProfileSaysSo(int percent, double scale, boolean broken) throws IOException {
        Profile profile = edited("plain-windlass", "braking_percent: 100", "braking_percent:  " + percent);
        Trial trial = new Trial(Rig.of(profile).board(DirectBoard::new))
                .set("plant.anchor.braking_scale", scale)
                .set("plant.anchor.switch_down", true)
                .run(10)
                .set("plant.anchor.switch_down", false)
                .run(0.05)
                .set("plant.anchor.switch_up", true);
        trial.rig.runUntil(() -> trial.value(RODE) < 3, 10);
        assertThat(trial.rig.simulation().referee().violations())
                .extracting(Violation::rule)
                .isEqualTo(broken ? List.of("A1") : List.of());
        assertThat(trial.value("anchor.rode_m")).isCloseTo(trial.value(RODE), within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"bow-roller, true", "slow-bow-roller, false"})
    void anArmWhoseMotorCoastsIsToldToFitASlowOutput(String name, boolean told) throws IOException {
        Profile profile =
                edited(name, "(?s)braking_percent: 100(.*)approach_m: 0.8", "braking_percent: 20$1approach_m: 1");
        assertThat(profile
                        .boat()
                        .gear()
                        .get(0)
                        .spec()
                        .cautions(signal ->
                                profile.signals().find(ANCHOR, signal.name()).isPresent())
                        .stream()
                        .anyMatch(caution -> caution.contains("coasts too far")))
                .isEqualTo(told);
    }

    @Test
    void aMotorThatCoastsNeedsRoomToStopIn() {
        assertThatThrownBy(() -> edited("bow-roller", "braking_percent: 100", "braking_percent: 1"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("end_margin_m")
                .hasMessageContaining("because the motor coasts");
    }

    private Trial withFeedback() throws IOException {
        Profile profile = edited(
                "plain-windlass", "( +)gypsy: ", "$1up_feedback: {gpio: 5}\n$1down_feedback: {gpio: 19}\n$1gypsy: ");
        return new Trial(Rig.of(profile).board(DirectBoard::new))
                .send(ANCHOR, "{'action':'deploy','rode_m':10}")
                .finish(ANCHOR, 40)
                .run(1);
    }

    @Test
    void feedbackFindsAWeldBeforeTheGypsyHasTurned() throws IOException {
        Trial trial = withFeedback();
        trial.inject("anchor.down.welded").until(ANCHOR, "fault", 0.2).run(2);
        assertThat(trial.fault(ANCHOR)).isEqualTo("contactor-closed");
        assertThat(trial.value(RODE)).isLessThan(10.4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stuck-on", "stuck-off", "chatter"})
    void aFeedbackThatFailsIsWorkedWithout(String failure) throws IOException {
        Trial trial = withFeedback().inject("anchor.up_feedback." + failure).run(2);
        trial.set("plant.anchor.switch_up", true).until(() -> trial.value(RODE) < 5, 20);
        assertThat(trial.fault(ANCHOR)).isEmpty();
        assertThat(trial.events).anyMatch(event -> event.message().contains("up_feedback is contradicted"));
    }

    @Test
    void anArmNeedsSomethingThatSensesIt() {
        assertThatThrownBy(() -> without("arm_deg|arm_open"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("needs arm_deg, or both arm_closed and arm_open");
    }

    @ParameterizedTest
    @CsvSource({
        "usable_m, 101, length_m",
        "approach_m, 0.5, twice chain.pulse_m",
        "loaded_v, 21, resting_v",
        "slack_mm, 20, twice inching.fine_mm"
    })
    void refusesLimitsThatContradictEachOther(String key, String value, String other) {
        assertThatThrownBy(() -> edited("bow-roller", key + ": [\\d.]+", key + ": " + value))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(key, other);
    }

    @Test
    void aPlainWindlassIsStowedOnlyOnAPersonsWord() {
        Trial trial = Trial.of("plain-windlass")
                .send(ANCHOR, "{'action':'deploy','rode_m':3}")
                .finish(ANCHOR, 20);
        trial.send(ANCHOR, "retract").finish(ANCHOR, 20);
        assertThat(trial.events).anyMatch(event -> event.message().contains("Dock it with jog-up"));
        trial.set("plant.anchor.switch_up", true).until(() -> trial.value(RODE) < 0.4, 20);
        // To the controller, this jam looks just like an anchor that has docked.
        trial.inject("anchor.chain-jam").until(ANCHOR, "stopped", 60).run(1);
        trial.rig.restart();
        assertThat(trial.state(ANCHOR)).isEqualTo("stopped");
        trial.clear("anchor.chain-jam").set("plant.anchor.switch_up", false).run(0.5);
        trial.set("plant.anchor.switch_up", true)
                .until(() -> trial.value(RODE) < 0.02, 20)
                .set("plant.anchor.switch_up", false)
                .run(1);
        trial.send(ANCHOR, "{'action':'set-rode','rode_m':0}").until(ANCHOR, "stowed", 1);
    }

    @Test
    void aFixedRollerWithAHomeSensorDocksByItself() throws IOException {
        Profile profile = edited("plain-windlass", "( +)gypsy: ", "$1anchor_home: {gpio: 19, active: low}\n$1gypsy: ");
        Trial trial = new Trial(Rig.of(profile))
                .send(ANCHOR, "{'action':'deploy','rode_m':3}")
                .until(ANCHOR, "deployed", 20);
        trial.send(ANCHOR, "retract").until(ANCHOR, "stowed", 40);
        assertThat(trial.ask(ANCHOR, "open").reason()).isEqualTo("unknown-action");
    }

    @Test
    void aHomeSensorThatChattersDoesNotStowAnAnchorJustOffTheRoller() throws IOException {
        Profile profile = edited("plain-windlass", "( +)gypsy: ", "$1anchor_home: {gpio: 19, active: low}\n$1gypsy: ");
        Trial trial = new Trial(Rig.of(profile).board(DirectBoard::new).physics(Physics.of(205)))
                .run(1)
                .set("plant.anchor.switch_down", true)
                .run(0.45)
                .set("plant.anchor.switch_down", false)
                .run(0.88)
                .inject("anchor.anchor_home.chatter");
        trial.until(
                () -> {
                    assertThat(trial.state(ANCHOR)).isNotEqualTo("stowed");
                    return trial.fault(ANCHOR).equals("sensor-chatter");
                },
                2);
    }
}
