package org.deckhand.sim.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.Set;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.loop.QueuedCommand;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A resting loop on the Pi's own pins, driven as the control thread drives it, with no plant behind them. */
class RestingPinsTest {
    private final Profile profile = Profile.load("plain-windlass");
    private long nowUs;
    private final EmulatedCircuit circuit = new EmulatedCircuit(profile.wiring(), () -> nowUs);
    private @Nullable Pi4jIo io;
    private final ControlLoop loop = new ControlLoop(
            profile.boat(),
            Stored.NOTHING,
            wakeSignal -> {
                io = Pi4jIo.stepped(profile.signals(), profile.wiring(), circuit.context(), () -> nowUs, wakeSignal);
                return io;
            },
            Recorder.NONE,
            Set.of());
    private final Readout gypsy = loop.core().device("anchor").readings().stream()
            .filter(reading -> reading.name().equals("gypsy"))
            .findFirst()
            .orElseThrow();
    private int pulses;
    private int passes;

    private Wire wire(String key) {
        return profile.wiring().of(profile.signals().find(key).orElseThrow());
    }

    private void set(String key, double value) {
        circuit.terminal(wire(key)).apply(Voltages.of(wire(key), value));
    }

    private void run(int millis) {
        for (int i = 0; i < millis; i++) {
            nowUs += 1000;
            Objects.requireNonNull(io).stepBuses();
            long dueUs = loop.nextTickUs();
            if (loop.wakeSignal().answer() || nowUs >= dueUs) {
                boolean wasOn = gypsy.value() > 0;
                loop.pass(nowUs);
                passes++;
                pulses += !wasOn && gypsy.value() > 0 ? 1 : 0;
                assertThat(loop.nextTickUs() - nowUs).isBetween(1L, 2 * Core.TICK_US);
            }
        }
    }

    private void rest() {
        run(1000);
        for (String action : new String[] {Command.SILENCE, Command.SLEEP}) {
            loop.inbox().offer(new QueuedCommand("anchor", Command.of(action), refusal -> {}));
        }
        run(5200);
        assertThat(loop.resting()).isTrue();
    }

    @Test
    void passesOftenEnoughToFeedSystemdAndNoMore() {
        rest();
        passes = 0;
        run(1000);
        assertThat(passes).isEqualTo(50);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theShortestPulseOfTheGypsyIsSeenAtAnyMomentThoughItsEdgesAreLost(boolean lost) {
        set("anchor.gypsy", 0);
        if (lost) {
            circuit.terminal(wire("anchor.gypsy")).forgetListener();
        }
        for (int phaseMs = 0; phaseMs < 100; phaseMs += 3) {
            rest();
            run(100 - (int) (nowUs / 1000 % 100) + phaseMs);
            pulses = 0;
            set("anchor.gypsy", 1);
            run(lost ? 40 : 16);
            set("anchor.gypsy", 0);
            run(50);
            assertThat(pulses).as("at %d ms", phaseMs).isOne();
        }
    }
}
