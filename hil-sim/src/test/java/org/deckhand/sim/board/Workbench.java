package org.deckhand.sim.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.jspecify.annotations.Nullable;

/** The controller's I/O on a circuit, with no core and no plant: it records what a core would have been told. */
final class Workbench implements Events {
    final Profile profile;
    final EmulatedCircuit circuit;
    final WakeSignal wakeSignal = new WakeSignal();
    final List<String> inputs = new ArrayList<>();
    final Set<String> lost = new TreeSet<>();
    long nowUs;

    private final Map<String, Double> values = new HashMap<>();
    private @Nullable Pi4jIo io;

    /** @param edits pairs of old and new text in the demo profile */
    Workbench(String... edits) {
        String text = BuiltInProfiles.text("demo");
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(text).contains(edits[i]);
            text = text.replace(edits[i], edits[i + 1]);
        }
        profile = Profile.parse("demo", text);
        circuit = new EmulatedCircuit(profile.wiring(), () -> nowUs);
    }

    Workbench start() {
        io = Pi4jIo.stepped(profile.signals(), profile.wiring(), circuit.context(), () -> nowUs, wakeSignal);
        return run(200);
    }

    Pi4jIo io() {
        return Objects.requireNonNull(io);
    }

    Workbench run(int millis) {
        for (int i = 0; i < millis; i++) {
            step(this);
        }
        return this;
    }

    void step(Events core) {
        nowUs += 1000;
        io().stepBuses();
        io().drain(nowUs, nowUs % Core.TICK_US == 0, core);
    }

    Signal signal(String key) {
        return profile.signals().find(key).orElseThrow();
    }

    Wire wire(String key) {
        return profile.wiring().of(signal(key));
    }

    Chip chipOf(String key) {
        return wire(key).on().orElseThrow();
    }

    Terminal terminal(String key) {
        return circuit.terminal(wire(key));
    }

    /** What a relay or drive on this output sees. */
    double effect(String key) {
        return Voltages.effect(wire(key), terminal(key).driven());
    }

    double value(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    @Override
    public void input(long atUs, Signal signal, double value) {
        values.put(signal.key(), value);
        inputs.add(signal.key() + "=" + value);
    }

    @Override
    public void lost(long atUs, Signal signal, boolean isLost) {
        assertThat(isLost ? lost.add(signal.key()) : lost.remove(signal.key())).isTrue();
    }

    @Override
    public void instrument(long atUs, Instrument instrument, double value) {
        throw new AssertionError("no wire carries an instrument");
    }

    @Override
    public void skip(long tickUs) {
        throw new AssertionError("only the loop skips");
    }
}
