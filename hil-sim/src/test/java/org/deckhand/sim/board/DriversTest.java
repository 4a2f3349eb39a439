package org.deckhand.sim.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.wiring.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriversTest {
    private final Workbench bench = new Workbench("up: {gpio: 20}", "up: {gpio: 20, active: low}");

    private List<Signal> signals(SignalKind kind) {
        return bench.profile.signals().all().stream()
                .filter(each -> each.kind() == kind)
                .toList();
    }

    private void apply(String key, double value) {
        bench.terminal(key).apply(Voltages.of(bench.wire(key), value));
    }

    @Test
    void eachContactReachesItsOwnSignalAndNoOther() {
        signals(SignalKind.DIGITAL_IN).forEach(each -> apply(each.key(), 0));
        bench.start();
        for (Signal signal : signals(SignalKind.DIGITAL_IN)) {
            bench.inputs.clear();
            apply(signal.key(), 1);
            bench.run(10);
            apply(signal.key(), 0);
            bench.run(10);
            assertThat(bench.inputs).containsExactly(signal.key() + "=1.0", signal.key() + "=0.0");
        }
    }

    @Test
    void eachOutputWorksItsOwnRelayAndNoOther() {
        bench.start();
        for (Signal signal : signals(SignalKind.DIGITAL_OUT)) {
            bench.io().write(signal, 1);
            bench.run(1);
            assertThat(signals(SignalKind.DIGITAL_OUT))
                    .filteredOn(each -> bench.effect(each.key()) != 0)
                    .containsExactly(signal);
            bench.io().write(signal, 0);
        }
    }

    @Test
    void eachChannelIsReadInItsOwnUnit() {
        Map<String, Double> truth = new HashMap<>();
        for (Signal signal : signals(SignalKind.ANALOG_IN)) {
            double volts = 0.7 + 0.1 * truth.size();
            bench.terminal(signal.key()).apply(volts);
            truth.put(
                    signal.key(),
                    ((Wire.AnalogIn) bench.wire(signal.key())).scale().value(volts));
        }
        bench.start();

        truth.forEach((key, value) -> assertThat(bench.value(key)).as(key).isCloseTo(value, within(0.03)));
        assertThat(bench.value("anchor.arm_deg")).isBetween(30.0, 130.0);
    }

    @Test
    void aFewCountsBelowGroundAreNotReadAsFullScale() {
        bench.terminal("anchor.current_a").apply(-0.001);
        bench.start();

        assertThat(bench.io().volts(bench.signal("anchor.current_a"))).isCloseTo(-0.001, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY})
    void anOpenOrShortedSensorIsUnknown(double broken) {
        apply("anchor.arm_deg", 100);
        bench.start();
        apply("anchor.arm_deg", broken);

        assertThat(bench.run(20).value("anchor.arm_deg")).isNaN();
    }

    @Test
    void aSensorIsReadAtItsRateWhileItsDeviceDrivesAndLessOftenAtRest() {
        AtomicInteger samples = new AtomicInteger();
        bench.terminal("anchor.arm_deg").applyFrom(() -> 2 + 0 * samples.incrementAndGet());
        bench.start().run(3000);

        samples.set(0);
        bench.run(1000);
        assertThat(samples.getAndSet(0)).isBetween(19, 21);
        bench.io().write(bench.signal("anchor.down"), 1);
        bench.run(1000);
        assertThat(samples.get()).isBetween(99, 101);
    }

    @Test
    void noOutputIsEverOnWhileItIsClaimedResetOrReleased() {
        List<String> pulsed = new ArrayList<>();
        for (Signal signal : bench.profile.signals().all()) {
            bench.terminal(signal.key()).onDriven(() -> {
                if (bench.effect(signal.key()) != 0) {
                    pulsed.add(signal.key());
                }
            });
        }

        bench.start();
        assertThat(bench.terminal("anchor.up").driven())
                .as("an active-low pin of the Pi")
                .isEqualTo(3.3);
        assertThat(bench.terminal("anchor.wash").driven())
                .as("an active-low pin of a chip")
                .isEqualTo(3.3);
        bench.profile.wiring().chips().forEach(bench.circuit::reset);
        bench.run(300).io().close();
        bench.start();

        assertThat(pulsed).isEmpty();
    }

    @Test
    void closingSwitchesEverythingOff() {
        List<String> outputs = List.of("anchor.up", "anchor.wash", "thruster.raise", "thruster.rpm_demand");
        bench.start();
        outputs.forEach(key -> bench.io().write(bench.signal(key), 1));
        bench.run(1);
        assertThat(outputs).allMatch(key -> bench.effect(key) > 0.9);

        bench.io().close();

        assertThat(outputs).allMatch(key -> bench.effect(key) == 0);
    }

    @Test
    void aTapThatIsOverBeforeTheLoopWakesStillCountsOnce() {
        apply("boat.estop", 0);
        bench.start().inputs.clear();
        bench.wakeSignal.answer();

        apply("boat.estop", 1);
        apply("boat.estop", 0);

        assertThat(bench.wakeSignal.answer()).isTrue();
        assertThat(bench.run(30).inputs).containsExactly("boat.estop=1.0", "boat.estop=0.0");
    }

    @Test
    void aPinWhoseListenerHasDiedIsStillReadAtEachTick() {
        apply("boat.estop", 0);
        bench.start();
        bench.terminal("boat.estop").forgetListener();

        apply("boat.estop", 1);

        assertThat(bench.run(10).value("boat.estop")).isEqualTo(1);
    }

    @Test
    void anAnalogOutputWakesAtZeroEverAfterItsFirstStart() {
        Workbench oneWay = new Workbench("reads: [-350, 350]", "reads: [-100, 350]");
        assertThat(oneWay.effect("thruster.rpm_demand")).as("from the factory").isCloseTo(125, within(0.1));

        oneWay.start().io().write(oneWay.signal("thruster.rpm_demand"), 200);
        assertThat(oneWay.run(1).effect("thruster.rpm_demand")).isCloseTo(200, within(0.06));
        oneWay.circuit.cyclePower();

        assertThat(oneWay.effect("thruster.rpm_demand")).isZero();
        assertThat(oneWay.lost).isEmpty();
    }

    @Test
    void anExpanderLeftInItsOtherRegisterMapIsStillSetUp() {
        Context other = bench.circuit.context();
        I2C chip = other.create(
                I2C.newConfigBuilder(other).id("other").bus(1).device(0x20).build());
        chip.writeRegister(0x0A, (byte) 0xA0);
        apply("anchor.arm_open", 1);

        bench.start();

        assertThat(bench.lost).isEmpty();
        assertThat(bench.value("anchor.arm_open")).isEqualTo(1);
        assertThat(bench.value("anchor.arm_closed")).isZero();
    }

    @Test
    void aTickWithHeartbeatsAndEveryBusAllocatesNothing() {
        Events deaf = Recorder.NONE;
        Signal heartbeat = bench.signal("anchor.heartbeat");
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        bench.start();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 1000; i++) {
                bench.step(deaf);
                bench.io().write(heartbeat, i % 2);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
