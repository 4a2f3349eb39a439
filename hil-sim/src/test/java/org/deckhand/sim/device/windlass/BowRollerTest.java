package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.deckhand.controller.device.windlass.WindlassPhase;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The controller against the plant. Each interlock, fault and action also has a scenario in the library. */
class BowRollerTest {
    private static final String ANCHOR = "anchor";
    private static final String COUNT = "anchor.rode_m";
    private static final String RODE = "plant.anchor.rode_m";
    private static final double PULSE_M = 0.33;

    private static Trial trial(String profile, long seed, double spread) {
        return new Trial(
                Rig.of(profile).board(DirectBoard::new).physics(Physics.of(seed).withSpread(spread)));
    }

    private static Trial nominal() {
        return trial("bow-roller", 1, 0);
    }

    private static Trial deploy(Trial trial, double rodeM) {
        return trial.send(ANCHOR, "{'action':'deploy','rode_m':" + rodeM + "}");
    }

    @ParameterizedTest
    @CsvSource({
        "bow-roller, 1, 0",
        "bow-roller, 2, 0.2",
        "bow-roller, 3, 0.2",
        "slow-bow-roller, 1, 0",
        "slow-bow-roller, 2, 0.2"
    })
    void aCyclePassesEachStateOnceAndKeepsItsTimes(String profile, long seed, double spread) {
        Trial trial = trial(profile, seed, spread).set("air.temperature_c", 25);
        trial.events.clear();
        deploy(trial, 10)
                .until(ANCHOR, "opening", 3)
                .until(ANCHOR, "ready", 20)
                .until(ANCHOR, "deployed", 30)
                .run(2);
        assertThat(trial.value(RODE)).isCloseTo(10, within(PULSE_M)).isCloseTo(trial.value(COUNT), within(PULSE_M));
        trial.send(ANCHOR, "retract")
                .until(ANCHOR, "closing", 50)
                .until(ANCHOR, "stowed", 30)
                .run(5);
        assertThat(states(trial))
                .containsExactly("opening", "ready", "lowering", "deployed", "raising", "ready", "closing", "stowed");
        assertThat(trial.events).noneMatch(event -> event.type() == BoatEvent.Type.WARNING);
    }

    private static List<String> states(Trial trial) {
        return trial.events.stream()
                .filter(event -> event.device().equals(ANCHOR) && event.type() == BoatEvent.Type.STATE)
                .map(BoatEvent::state)
                .toList();
    }

    @Test
    void stowedStaysStowedWhereverTheLastPulseLands() {
        for (int seed = 1; seed <= 25; seed++) {
            Trial trial = trial("bow-roller", seed, 0.2).set("air.temperature_c", 30);
            trial.send(ANCHOR, "open")
                    .run(3 + seed * 0.1)
                    .send(ANCHOR, "retract")
                    .until(ANCHOR, "closing", 3);
            trial.events.clear();
            trial.finish(ANCHOR, 20).run(2);
            assertThat(states(trial)).as("seed " + seed).containsExactly("stowed");
        }
    }

    @ParameterizedTest
    @EnumSource(value = WindlassPhase.class, mode = EnumSource.Mode.EXCLUDE, names = "TAKING_UP")
    void goesEitherWayAfterAStopInEachStep(WindlassPhase phase) {
        for (boolean outward : new boolean[] {true, false}) {
            Trial trial = deploy(nominal(), 3);
            if (phase.compareTo(WindlassPhase.RAISING) >= 0) {
                trial.until(ANCHOR, "deployed", 40).send(ANCHOR, "retract");
            }
            trial.until(() -> phase.title().equals(trial.rig.device(ANCHOR).step()), 40)
                    .run(0.4)
                    .send(ANCHOR, "stop");
            trial.run(0.05);
            assertThat(trial.on("anchor.up") || trial.on("anchor.down")).isFalse();
            (outward ? deploy(trial, 4) : trial.send(ANCHOR, "retract"))
                    .finish(ANCHOR, 60)
                    .run(1);
            assertThat(trial.state(ANCHOR)).isEqualTo(outward ? "deployed" : "stowed");
            assertThat(trial.value(RODE)).isCloseTo(outward ? 4 : 0, within(PULSE_M));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bow-roller", "slow-bow-roller"})
    void triesOnWeakSpringsDoNotAddUpTheirSlack(String profile) {
        Trial trial = trial(profile, 1, 0).set("plant.anchor.spring_scale", 0.8);
        for (int tries = 0; tries < 8; tries++) {
            trial.send(ANCHOR, "open").until(ANCHOR, "fault", 20);
            assertThat(trial.fault(ANCHOR)).isEqualTo("arm-stuck");
            assertThat(trial.value("plant.anchor.slack_m")).isLessThan(0.15);
            trial.send(ANCHOR, "reset");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bow-roller", "plain-windlass"})
    void theCountDoesNotDriftOverManyReversalsAwayFromHome(String profile) {
        Trial trial =
                deploy(trial(profile, 4, 0.2).set("air.temperature_c", 30), 20).finish(ANCHOR, 90);
        SplittableRandom luck = new SplittableRandom(1);
        Set<Boolean> restedOnMagnet = new HashSet<>();
        for (int press = 0; press < 400; press++) {
            boolean up = trial.value(RODE) > 20 + luck.nextDouble(-3, 3);
            String key = up ? "plant.anchor.switch_up" : "plant.anchor.switch_down";
            trial.set(key, true).run(luck.nextDouble(0.05, 0.9)).set(key, false).run(0.7);
            assertThat(trial.fault(ANCHOR)).isEmpty();
            restedOnMagnet.add(trial.on("anchor.gypsy"));
            assertThat(trial.value(COUNT)).as("press " + press).isCloseTo(trial.value(RODE), within(PULSE_M));
        }
        assertThat(restedOnMagnet).contains(true);
        assertThat(trial.value("anchor.contactor_operations")).isGreaterThan(300);
    }

    @Test
    void theCountDoesNotDriftOverManyCycles() {
        Trial trial = trial("bow-roller", 5, 0.2).set("air.temperature_c", 25);
        for (int cycle = 0; cycle < 12; cycle++) {
            deploy(trial, 2 + cycle * 0.11).finish(ANCHOR, 40).run(1);
            assertThat(trial.value(COUNT)).isCloseTo(trial.value(RODE), within(PULSE_M));
            trial.send(ANCHOR, "retract").finish(ANCHOR, 60);
            assertThat(trial.value(COUNT)).isZero();
            trial.until(() -> trial.value("plant.anchor.motor_c") < 80, 600);
        }
        assertThat(trial.value("anchor.cycles")).isEqualTo(12);
    }

    @Test
    void neitherPlantNorControllerAllocatesInAPlainTick() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Trial trial = deploy(nominal(), 3);
        int steps = 0;
        int allocating = 0;
        for (String next : List.of("retract", "stop")) {
            for (; trial.rig.device(ANCHOR).busy(); steps++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                trial.rig.step();
                allocating += threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
            }
            trial.send(ANCHOR, next);
        }
        // The rig itself copies the stored state in one step of 50, and a change of state allocates too.
        assertThat(allocating - steps / 50).isLessThan(100);
        assertThat(trial.state(ANCHOR)).isEqualTo("stowed");
    }

    @Test
    void aHotMotorPaysOutFor30SecondsToARunOfJogs() {
        Trial trial = deploy(nominal(), 3)
                .finish(ANCHOR, 40)
                .inject("anchor.overheating")
                .run(1);
        for (int jog = 0; jog < 74; jog++) {
            trial.send(ANCHOR, "jog-down").run(0.4);
        }
        trial.run(0.5);
        for (int jog = 0; jog < 10; jog++) {
            assertThat(trial.ask(ANCHOR, "jog-down").reason()).isEqualTo("hot-press-spent");
            assertThat(trial.run(0.4).on("anchor.down")).isFalse();
        }
        trial.run(1).send(ANCHOR, "jog-down").until(() -> trial.on("anchor.down"), 0.3);
    }

    /** A4 is excused only for a hand that has been told that the count is uncertain, and has no sensor to stop it. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void haulingIntoThePlainRollerBreaksA4UnlessItIsByEye(boolean uncertain) {
        Trial trial =
                deploy(trial("plain-windlass", 1, 0), 3).finish(ANCHOR, 20).run(2);
        trial.send(ANCHOR, "{'action':'set-rode','rode_m':20}");
        if (uncertain) {
            trial.rig.simulation().catalogue().inject("anchor.gypsy.chatter");
            trial.run(1).clear("anchor.gypsy.chatter").run(3);
        }
        trial.set("plant.anchor.switch_up", true).rig.run(12);
        assertThat(trial.value("plant.anchor.tension_n")).isGreaterThan(7845);
        assertThat(trial.rig.simulation().referee().violations().stream()
                        .anyMatch(each -> each.rule().equals("A4")))
                .isEqualTo(!uncertain);
    }

    @Test
    void aPressTakesOverFromACommandAndSaysSo() {
        Trial trial = deploy(nominal(), 10).until(ANCHOR, "lowering", 25).run(3);
        trial.set("plant.anchor.switch_down", true)
                .run(0.2)
                .set("plant.anchor.switch_down", false)
                .run(3);
        assertThat(trial.value(RODE)).isLessThan(3);
        assertThat(trial.events).anyMatch(event -> event.message().contains("a local switch is held"));
    }

    @Test
    void theEmergencyKeyAnchorsAndWeighsWithEverySensorDead() {
        Trial trial =
                nominal().inject("bus.1.silent").inject("anchor.magnet-missing").until(ANCHOR, "fault", 1);
        trial.set("plant.boat.emergency", true)
                .run(0.5)
                .set("plant.anchor.switch_down", true)
                .until(() -> trial.value(RODE) > 3, 10);
        assertThat(trial.on("boat.horn")).isTrue();
        trial.set("plant.anchor.switch_down", false)
                .set("plant.anchor.switch_up", true)
                .until(() -> trial.value(RODE) < 1, 10);
        trial.set("plant.boat.estop", true).run(0.02);
        assertThat(trial.on("anchor.up")).isFalse();
    }
}
