package org.deckhand.sim.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;

class BusFaultsTest {
    private final Workbench bench = new Workbench();

    @Test
    void aSilentChipIsLostWithinTwentyMillisecondsAndComesBackWithWhatTheCoreNowWants() {
        Signal raise = bench.signal("thruster.raise");
        bench.start().io().write(raise, 1);
        bench.run(1).circuit.silence(bench.chipOf("thruster.raise"), true);

        assertThat(bench.run(20).lost)
                .contains("thruster.raise", "thruster.lower")
                .doesNotContain("thruster.leg_stowed");
        bench.io().write(raise, 0);
        assertThat(bench.run(500).effect("thruster.raise")).as("out of reach").isEqualTo(1);

        bench.circuit.silence(bench.chipOf("thruster.raise"), false);
        assertThat(bench.run(12).effect("thruster.raise")).isZero();
        assertThat(bench.run(150).lost).isEmpty();
    }

    @Test
    void aSpoiledTransferIsTriedAgainAndLosesNothing() {
        bench.start();
        for (int phase = 0; phase < 10; phase++) {
            bench.profile.wiring().chips().forEach(chip -> bench.circuit.silence(chip, true));
            bench.io().write(bench.signal("thruster.raise"), 1 - phase % 2);
            bench.run(2).profile.wiring().chips().forEach(chip -> bench.circuit.silence(chip, false));
            assertThat(bench.run(5).effect("thruster.raise")).isEqualTo(1 - phase % 2);
            assertThat(bench.run(94).lost).isEmpty();
        }
    }

    @Test
    void anExpanderThatResetsIsLostAndItsFloatingPinsAreNeverBelieved() {
        bench.start().inputs.clear();

        bench.circuit.reset(bench.chipOf("thruster.leg_stowed"));

        assertThat(bench.run(10).lost).contains("thruster.leg_stowed");
        assertThat(bench.run(200).lost).isEmpty();
        assertThat(bench.inputs).isEmpty();
    }

    @Test
    void aConverterThatResetsAtAnyMomentGivesNoFalseReading() {
        List.of("anchor.arm_deg", "anchor.current_a", "anchor.supply_v")
                .forEach(key -> bench.terminal(key).apply(2));
        bench.start().inputs.clear();

        for (int phase = 0; phase < 20; phase++) {
            bench.circuit.reset(bench.chipOf("anchor.arm_deg"));
            assertThat(bench.run(41).lost).isEmpty();
        }

        assertThat(bench.inputs).isEmpty();
    }

    @Test
    void anAnalogOutputThatResetsUnderLoadIsLost() {
        bench.start().io().write(bench.signal("thruster.rpm_demand"), 200);
        bench.run(1).circuit.reset(bench.chipOf("thruster.rpm_demand"));

        assertThat(bench.run(60).lost).containsExactly("thruster.rpm_demand");
    }

    @Test
    void pinsThatCannotBeReachedAreLostTogether() {
        bench.start().circuit.failPins(true);

        assertThat(bench.run(10).lost)
                .contains("boat.estop", "anchor.gypsy", "shaft.run_permit")
                .doesNotContain("anchor.arm_open");
        bench.circuit.failPins(false);
        assertThat(bench.run(10).lost).isEmpty();
    }

    @Test
    void aChipThatIsSilentAtTheStartIsNamedWithWhatToDo() {
        bench.circuit.silence(bench.chipOf("thruster.oil_c"), true);
        Io.Source source = Pi4jIo.threaded(bench.profile.signals(), bench.profile.wiring(), bench.circuit::context);

        assertThatThrownBy(() -> source.open(new WakeSignal()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("thruster_oil (ADS1115 at 0x49 on I2C bus 3) does not answer")
                .hasMessageContaining("i2cdetect -y 3");
    }

    @Test
    void aTransferThatNeverReturnsLosesItsBusAndHidesNoEmergencyStop() {
        EmulatedCircuit circuit = new EmulatedCircuit(bench.profile.wiring(), Pi4jIo::realMicros);
        Semaphore hang = new Semaphore(Integer.MAX_VALUE);
        circuit.terminal(bench.wire("anchor.arm_deg")).applyFrom(() -> {
            hang.acquireUninterruptibly();
            return 2;
        });
        circuit.terminal(bench.wire("boat.estop")).apply(0);
        try (Io io = Pi4jIo.threaded(bench.profile.signals(), bench.profile.wiring(), circuit::context)
                .open(bench.wakeSignal)) {
            hang.drainPermits();
            tickUntil(io, () -> hang.hasQueuedThreads() && bench.lost.contains("anchor.arm_open"));

            circuit.terminal(bench.wire("boat.estop")).apply(Terminal.OPEN);
            io.drain(0, false, bench);
            assertThat(bench.value("boat.estop")).isEqualTo(1);

            hang.release(Integer.MAX_VALUE);
            tickUntil(io, bench.lost::isEmpty);
        }
    }

    private void tickUntil(Io io, BooleanSupplier done) {
        await().atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(10))
                .until(() -> {
                    io.drain(0, true, bench);
                    return done.getAsBoolean();
                });
    }
}
