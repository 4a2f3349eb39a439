package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a windlass learns of its gear, held against the plant's truth. */
class LearningTest {
    private static final String ANCHOR = "anchor";
    private static final String RODE = "plant.anchor.rode_m";
    private static final String SPEED = "plant.anchor.speed_scale";
    private static final String OVERRUN = "plant.anchor.overrun_scale";
    private static final String DOWN = "plant.anchor.switch_down";
    private static final String UP = "plant.anchor.switch_up";
    private static final String USUAL_VEER = "anchor.usual_veer_m_s";

    private Trial trial = boat("windlass");

    // The truth of the last press.
    private double speedMS;
    private double overrunM;

    private static Trial boat(String profile) {
        return new Trial(Rig.of(profile).board(DirectBoard::new)).run(0.5);
    }

    /** Holds a switch until this much is out, and waits for the windlass to rest. */
    private void pressTo(double rodeM) {
        boolean out = rodeM > trial.value(RODE);
        trial.set(out ? DOWN : UP, true).until(() -> out == trial.value(RODE) > rodeM, 90);
        speedMS = Math.abs(trial.value("plant.anchor.chain_m_s"));
        double cutM = trial.value(RODE);
        trial.set(out ? DOWN : UP, false).run(5);
        overrunM = Math.abs(trial.value(RODE) - cutM);
    }

    /** Out and back, stopping at another part of a turn each time. */
    private void cycle(int number) {
        pressTo(3.5 + 0.113 * (number % 7));
        pressTo(1.2 + 0.071 * (number % 5));
    }

    private List<Finding> warnings(String code) {
        return trial.rig.hub().view().find(ANCHOR).orElseThrow().warnings().stream()
                .filter(each -> each.code().equals(code))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2", "2, 0.5"})
    void aCounterLearnsSpeedAndOverrunFromTheBoatsOwnSwitches(double speed, double overrun) {
        trial = boat("chain-counter").set(SPEED, speed).set(OVERRUN, overrun);
        assertThat(trial.value(USUAL_VEER)).isNaN();
        for (int i = 0; i < 8; i++) {
            cycle(i);
        }
        assertThat(trial.value("anchor.usual_haul_m_s")).isCloseTo(speedMS, withinPercentage(4));
        assertThat(trial.value("anchor.usual_haul_overrun_mm")).isCloseTo(1000 * overrunM, within(50.0));
        pressTo(4);
        assertThat(trial.value(USUAL_VEER)).isCloseTo(speedMS, withinPercentage(4));
        assertThat(trial.value("anchor.usual_veer_overrun_mm")).isCloseTo(1000 * overrunM, within(50.0));
        assertThat(trial.events).noneMatch(event -> String.valueOf(event.code()).endsWith("-unusual"));
    }

    @Test
    void aWindlassThatSlowsOverHundredsOfRunsIsReportedAndNeverBecomesNormal() {
        cycle(0);
        double soundMS = trial.value(USUAL_VEER);
        double warnedAt = Double.NaN;
        for (int i = 0; i < 100; i++) {
            double speed = 1 - i / 200.0;
            trial.set(SPEED, speed);
            cycle(i);
            assertThat(trial.value(USUAL_VEER)).isBetween(0.94 * soundMS, 1.01 * soundMS);
            boolean warned = !warnings("speed-unusual").isEmpty();
            assertThat(warned || Double.isNaN(warnedAt) || speed > 0.72)
                    .as("it stands at %s", speed)
                    .isTrue();
            warnedAt = warned && Double.isNaN(warnedAt) ? speed : warnedAt;
        }
        assertThat(warnedAt).isBetween(0.71, 0.77);
        assertThat(trial.on("anchor.rode_uncertain")).isFalse();
        assertThat(trial.value("anchor.rode_m")).isCloseTo(trial.value(RODE), within(0.15));

        trial.rig.restart();
        assertThat(warnings("speed-unusual")).extracting(Finding::subject).containsExactly("paying out", "hauling");
        Finding veering = warnings("speed-unusual").get(0);
        assertThat(veering.seen()).isCloseTo(soundMS / 2, withinPercentage(4));
        assertThat(veering.limit()).isCloseTo(soundMS, withinPercentage(6));

        trial.set(SPEED, 1);
        cycle(0);
        assertThat(warnings("speed-unusual")).isEmpty();
    }

    @Test
    void anOverrunThatGrowsIsReported() {
        trial.set(OVERRUN, 0.6);
        for (int i = 0; i < 10; i++) {
            cycle(i);
        }
        double soundMm = trial.value("anchor.usual_veer_overrun_mm");
        for (int i = 0; i < 26; i++) {
            trial.set(OVERRUN, Math.min(2, 0.6 + i * 0.1));
            cycle(i);
        }
        assertThat(warnings("overrun-unusual")).extracting(Finding::subject).contains("paying out");
        assertThat(trial.value("anchor.usual_veer_overrun_mm")).isCloseTo(soundMm, within(30.0));
    }

    @Test
    void aBowRollerShowsItsCurrentAndWarnsOfDrag() {
        trial = boat("bow-roller");
        trial.set(DOWN, true).until(() -> trial.value(RODE) > 3, 60);
        double trueA = trial.value("anchor.current_a");
        trial.set(DOWN, false).run(2);
        assertThat(trial.value("anchor.usual_veer_a")).isCloseTo(trueA, within(1.5));
        for (int i = 0; i < 14; i++) {
            trial.set("plant.anchor.friction_scale", 1 + 0.07 * i);
            pressTo(1.3);
            pressTo(3.6);
            assertThat(warnings("current-unusual").isEmpty() || i > 8).isTrue();
        }
        assertThat(warnings("current-unusual")).extracting(Finding::subject).contains("paying out");
        assertThat(trial.value("anchor.usual_veer_a")).isLessThan(1.15 * trueA + 1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "a jam", "a skipped pulse", "a restart", "the clutch", "the crank"})
    void onlyASoundRunTeaches(String trouble) {
        if (trouble.equals("a restart")) {
            trial.set(DOWN, true).run(0.5).rig.restart();
        }
        trial.set(DOWN, true).run(5);
        switch (trouble) {
            case "a jam" -> trial.inject("anchor.chain-jam").run(1.5);
            case "a skipped pulse" ->
                trial.inject("anchor.magnet-missing")
                        .run(0.7)
                        .clear("anchor.magnet-missing")
                        .run(3);
            default -> trial.run(1);
        }
        trial.set(DOWN, false).run(1);
        switch (trouble) {
            case "the clutch" ->
                trial.set("plant.anchor.clutch_open", true).run(1).set("plant.anchor.clutch_open", false);
            case "the crank" -> trial.set("plant.anchor.crank_m_s", 0.15).run(5).set("plant.anchor.crank_m_s", 0);
            default -> trial.run(1);
        }
        assertThat(trial.run(6).on("anchor.learned")).isEqualTo(trouble.equals("nothing"));
    }

    @Test
    void aLostMagnetIsFoundSoonerOnceAQuickMotorHasBeenLearned() {
        double[] lostM = new double[2];
        for (int learned = 0; learned < 2; learned++) {
            trial = boat("windlass").set(SPEED, 2);
            pressTo(learned == 1 ? 4 : 0.2);
            double fromM = trial.value(RODE);
            trial.inject("anchor.magnet-missing").send(ANCHOR, "{'action':'deploy','rode_m':20}");
            trial.until(ANCHOR, "fault", 10);
            lostM[learned] = trial.value(RODE) - fromM;
            assertThat(trial.on("anchor.rode_uncertain")).isTrue();
        }
        assertThat(lostM[1]).isLessThan(1.2).isLessThan(lostM[0] / 2);
    }

    @Test
    void aReversalWaitsLessOnceTheOverrunHasBeenLearned() {
        trial.set(OVERRUN, 0.5);
        double beforeS = reversalS();
        for (int i = 0; i < 8; i++) {
            cycle(i);
        }
        double afterS = reversalS();

        assertThat(beforeS).isBetween(3.0, 4.6);
        assertThat(afterS).isBetween(0.8, 1.6);
    }

    /** From the end of a run that pays out to the start of a haul that is asked for at once. */
    private double reversalS() {
        trial.send(ANCHOR, "{'action':'deploy','rode_m':20}").until(() -> trial.value(RODE) > 5, 20);
        double cutS = trial.rig.simulation().time().nowS();
        while (!trial.on("anchor.up") && trial.rig.simulation().time().nowS() < cutS + 10) {
            trial.send(ANCHOR, "jog-up").run(0.05);
        }
        double waitedS = trial.rig.simulation().time().nowS() - cutS;
        trial.run(6);
        pressTo(1.2);
        return waitedS;
    }

    @Test
    void relearnForgetsARefittedWindlass() {
        cycle(0);
        trial.set(DOWN, true).run(0.5);
        assertThat(trial.ask(ANCHOR, "relearn").reason()).isEqualTo("windlass-moving");
        trial.set(DOWN, false).run(2).send(ANCHOR, "relearn").run(0.1);
        assertThat(trial.on("anchor.learned")).isFalse();
        assertThat(trial.value(USUAL_VEER)).isNaN();

        trial.set(SPEED, 2)
                .send(ANCHOR, "{'action':'deploy','rode_m':8}")
                .finish(ANCHOR, 20)
                .run(5);
        assertThat(trial.state(ANCHOR)).isEqualTo("deployed");
        assertThat(trial.value(USUAL_VEER)).isCloseTo(0.975, withinPercentage(4));
    }

    @Test
    void anArmCannotRunOnAGuess() {
        String text = BuiltInProfiles.text("bow-roller").replace("rated_v:", "learn: true\n      rated_v:");
        assertThatThrownBy(() -> Profile.parse("boat.yaml", text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("must be false with an arm");
    }
}
