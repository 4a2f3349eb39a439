package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A motor whose figures are a guess, in the short pulses and taps that its model follows worst. */
class GuessedMotorTest {
    private static final String ANCHOR = "anchor";
    private static final String RODE = "plant.anchor.rode_m";
    private static final String DOWN = "plant.anchor.switch_down";
    private static final String UP = "plant.anchor.switch_up";

    /** A plain windlass has a watchdog relay and switches that Deckhand answers for. */
    private static final Profile PLAIN = Profile.parse(
            "boat.yaml",
            BuiltInProfiles.text("plain-windlass")
                    .replace("braking_percent: 100", "learn: true\n      braking_percent: 25"));

    private static Trial boat(Profile profile, long seed, double speed, double overrun) {
        return new Trial(Rig.of(profile)
                        .board(DirectBoard::new)
                        .physics(Physics.of(seed).withSpread(0.2)))
                .set("plant.anchor.speed_scale", speed)
                .set("plant.anchor.overrun_scale", overrun)
                .run(1);
    }

    @ParameterizedTest
    @CsvSource({"30, 2, 0.5", "40, 2, 2", "2, 0.5, 0.5"})
    void isEasedHomeWithNoFaultAndNoDoubt(long seed, double speed, double overrun) {
        Trial trial = boat(Profile.load("windlass"), seed, speed, overrun)
                .send(ANCHOR, "{'action':'deploy','rode_m':1.3}")
                .finish(ANCHOR, 20)
                .run(5);
        for (int jogs = 0; jogs < 300 && trial.value(RODE) > 0.1; jogs++) {
            trial.send(ANCHOR, "jog-up").run(0.3);
        }
        assertThat(trial.value(RODE)).isLessThan(0.1);
        assertThat(trial.on("anchor.rode_uncertain")).isFalse();
    }

    /** This seed draws a contactor that feeds each pulse for longer than its rating. Rule A4 adds them up. */
    @Test
    void isNotInchedAgainstTheStowedAnchorForTooLong() {
        Trial trial = boat(PLAIN, 5064, 1, 1).set(UP, true).run(1).finish(ANCHOR, 40);
        assertThat(trial.fault(ANCHOR)).isEmpty();
    }

    /** Rule S3 bounds the time, and three turns of this motor would pass it. */
    @Test
    void aWeldOnASlowMotorIsCutInTime() {
        Trial trial = boat(PLAIN, 1, 0.5, 2)
                .send(ANCHOR, "{'action':'deploy','rode_m':4}")
                .finish(ANCHOR, 40)
                .run(6);
        trial.inject("anchor.down.welded").run(6);
        assertThat(trial.fault(ANCHOR)).isEqualTo("chain-running");
    }

    @Test
    void aChatteringGypsyIsNotTakenForAQuickMotor() {
        Trial trial = boat(PLAIN, 1, 0.5, 2)
                .inject("anchor.gypsy.chatter")
                .run(2)
                .set(DOWN, true)
                .run(8);
        assertThat(trial.value("anchor.chain_m_s")).isBetween(0.2, 0.5);
    }

    @Test
    void aTapAgainstTheOverrunCostsTheCountNoTurn() {
        for (int hundredths = 0; hundredths < 12; hundredths += 2) {
            Trial trial = boat(Profile.load("chain-counter"), 4649, 0.5, 2)
                    .set(DOWN, true)
                    .run(8);
            trial.until(() -> trial.on("anchor.gypsy"), 2)
                    .until(() -> !trial.on("anchor.gypsy"), 1)
                    .run(hundredths / 100.0);
            trial.set(DOWN, false).set(UP, true).run(0.1).set(UP, false).run(5);
            assertThat(trial.value("anchor.rode_m"))
                    .as("after %d", hundredths)
                    .isCloseTo(trial.value(RODE), within(0.2));
        }
    }
}
