package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The whole controller at rest, on Pi4J and the real drivers unless a test says otherwise. */
class RestTest {
    /** Every step of the plant within one tick of a resting core, in milliseconds. */
    private static final int[] PHASES_MS =
            IntStream.range(0, 50).map(i -> 2 * i).toArray();

    /** After a longer stall, a command that waited through it is refused. */
    private static final double STALE_S = 1;

    private final List<Long> hornEdgesUs = new ArrayList<>();
    private int ticks;
    private int skips;

    private final Recorder recorder = new Recorder() {
        @Override
        public void ticked(Core core) {
            ticks++;
        }

        @Override
        public void skip(long tickUs) {
            skips++;
        }

        @Override
        public void output(long atUs, Signal signal, double value) {
            if (signal.name().equals("horn")) {
                hornEdgesUs.add(atUs);
            }
        }
    };

    private Trial start(String profile, boolean quickBoard) {
        return new Trial(Rig.of(profile).recorder(recorder).board(quickBoard ? DirectBoard::new : SimulatedBoard::new));
    }

    /** Sends the gear to sleep, and returns this long after a tick of the resting core. */
    private Trial rest(Trial boat, int phaseMs) {
        boat.send("boat", "sleep").until(boat.rig.hub()::resting, 8);
        int before = ticks;
        return boat.until(() -> ticks > before && boat.rig.hub().resting(), 5).run(phaseMs / 1000.0);
    }

    private int ticksIn(Trial boat, double seconds) {
        int before = ticks;
        boat.run(seconds);
        return ticks - before;
    }

    private static void tap(Trial boat, String key, double seconds) {
        boat.set("plant." + key, true).run(seconds).set("plant." + key, false);
    }

    @Test
    void restsOnlyWhileAllTheGearSleepsAndTheShaftHoldsNoHeartbeat() {
        Trial boat = start("demo", false).send("boat", "sleep").run(10);
        assertThat(ticksIn(boat, 10)).as("with a run permit").isEqualTo(1000);
        assertThat(boat.on("shaft.run_permit")).isTrue();

        boat.set("plant.shaft.lock_engaged", true).run(6);
        assertThat(ticksIn(boat, 10)).as("locked").isEqualTo(100);

        boat.send("thruster", "wake").run(10);
        assertThat(ticksIn(boat, 10)).as("with one device awake").isEqualTo(1000);

        rest(boat, 0).set("plant.shaft.lock_engaged", false).until(() -> boat.on("shaft.run_permit"), 0.3);
        assertThat(ticksIn(boat, 10)).as("unlocked again").isEqualTo(1000);
    }

    @Test
    void isTakenForNoStall() {
        Trial boat = rest(start("bow-roller", false), 0);
        boat.events.clear();
        boat.run(60).send("anchor", "open").until("anchor", "ready", 30);
        assertThat(skips).isZero();
        assertThat(boat.events).noneMatch(event -> event.type() != BoatEvent.Type.STATE);
    }

    @ParameterizedTest
    @CsvSource({"-0.05, true", "0.05, false"})
    void onlyTheTimeBeyondTheRestCountsAsAStall(double beyondStaleS, boolean accepted) {
        Trial boat = rest(start("bow-roller", false), 90);
        boat.rig.freeze();
        boat.run(STALE_S + beyondStaleS).rig.thaw();
        assertThat(boat.run(0.002).ask("anchor", "open").accepted()).isEqualTo(accepted);
    }

    @Test
    void theEmergencyStopAndACommandDoNotWaitForATick() {
        Trial boat = rest(start("bow-roller", false), 2);
        boat.send("anchor", "wake");
        assertThat(boat.on("anchor.awake")).isTrue();
        assertThat(ticksIn(boat, 0.05)).isEqualTo(5);

        rest(boat, 2)
                .set("plant.boat.estop", true)
                .until(() -> boat.fault("anchor").equals("estop"), 0.004);
    }

    @Test
    void aKeyIsDebouncedAsEver() {
        Trial boat = rest(start("bow-roller", false), 2);
        tap(boat, "boat.emergency", 0.02);
        assertThat(boat.run(1).on("anchor.awake")).isFalse();
        rest(boat, 2).set("plant.boat.emergency", true).until(() -> boat.on("anchor.awake"), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"bow-roller, anchor, false", "thruster, thruster, false", "thruster, thruster, true"})
    void theShortestPressOfEnableOnAnExpanderWakesItAtAnyMoment(String profile, String device, boolean quickBoard) {
        Trial boat = start(profile, quickBoard);
        for (int phaseMs : PHASES_MS) {
            tap(rest(boat, phaseMs), device + ".enable", 0.1);
            assertThat(boat.on(device + ".awake")).as("at %d ms", phaseMs).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bow-roller, anchor, switch_up, switch_down, false",
        "thruster, thruster, switch_deploy, switch_retract, false",
        "thruster, thruster, switch_deploy, switch_retract, true",
        "hatch, hatch, switch_retract, switch_deploy, false"
    })
    void theGestureIsTimedAsEverAtAnyMoment(
            String profile, String device, String one, String other, boolean quickBoard) {
        Trial boat = start(profile, quickBoard);
        for (int phaseMs = 0; phaseMs < 40; phaseMs += 2) {
            for (double firstS : new double[] {0.05, 0.1, 2}) {
                tap(rest(boat, phaseMs), device + "." + one, firstS);
                tap(boat.run(2.9), device + "." + other, 0.1);
                assertThat(boat.run(0.05).on(device + ".awake"))
                        .as("%s s at %d ms", firstS, phaseMs)
                        .isEqualTo(firstS >= 0.1);
            }
        }
    }

    @Test
    void aSilencedAlarmSoundsAgainOnTimeAndInItsPattern() {
        Trial boat = start("shaft-line", true).set("plant.shaft.lock_engaged", true);
        boat.inject("shaft.aft_bush_c.open").run(10);
        assertThat(ticksIn(boat, 10)).as("while it sounds").isEqualTo(1000);

        boat.send("boat", "silence").run(10);
        hornEdgesUs.clear();
        assertThat(ticksIn(boat, 589.99)).as("while it is silenced").isBetween(5800, 5900);
        assertThat(hornEdgesUs).isEmpty();
        boat.until(() -> !hornEdgesUs.isEmpty(), 0.12).run(10);
        assertThat(hornEdgesUs).hasSize(21);
        for (int i = 1; i < hornEdgesUs.size(); i++) {
            assertThat(hornEdgesUs.get(i) - hornEdgesUs.get(i - 1)).isEqualTo(500_000);
        }
    }

    @Test
    void aSilentBusIsNoticed() {
        Trial boat = rest(start("thruster", false), 2).inject("bus.3.silent");
        boat.until(() -> boat.fault("thruster").equals("io-fault"), 0.15);
    }
}
