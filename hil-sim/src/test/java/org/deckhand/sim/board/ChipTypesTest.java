package org.deckhand.sim.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.chips.ChipTypes;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.ChipType;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Takes every registered chip from a profile's text, through its service, to its model's terminal. */
class ChipTypesTest {
    private long nowUs;

    static Stream<Arguments> chipsAndWhatTheyCarry() {
        return ChipTypes.ALL.stream()
                .flatMap(type -> type.kinds().stream().sorted().map(kind -> Arguments.of(type.name(), kind, type)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("chipsAndWhatTheyCarry")
    void carriesASignalAndShowsAResetAsItSays(String name, SignalKind kind, ChipType type) {
        Signal signal = new Signal(0, "gear", spec(kind));
        SignalTable signals = new SignalTable(List.of(signal));
        String text = "chips: {part: {type: " + name + ", address: " + type.firstAddress() + "}}\nit: {chip: part, "
                + entry(kind) + "}";
        Wiring wiring = Document.read(
                "boat.yaml", text, root -> Wiring.read(List.of(root), signals, List.of(root.get("it")), ChipTypes.ALL));
        Wire wire = wiring.of(signal);
        EmulatedCircuit circuit = new EmulatedCircuit(wiring, () -> nowUs);
        Terminal terminal = circuit.terminal(wire);
        Heard core = new Heard();

        try (Pi4jIo io = Pi4jIo.stepped(signals, wiring, circuit.context(), () -> nowUs, new WakeSignal())) {
            for (double value : new double[] {1, 0, 1}) {
                if (kind.isInput()) {
                    terminal.apply(Voltages.of(wire, value));
                } else {
                    io.write(signal, value);
                }
                run(io, core);
                assertThat(kind.isInput() ? core.value : Voltages.effect(wire, terminal.driven()))
                        .isCloseTo(value, within(0.01));
            }
            assertThat(core.wasLost).isFalse();

            circuit.reset(wiring.chips().get(0));
            run(io, core);
            assertThat(core.wasLost).isEqualTo(type.showsReset().given(!kind.isInput()));
        }
    }

    private void run(Pi4jIo io, Events core) {
        for (int millis = 0; millis < 300; millis++) {
            nowUs += 1000;
            io.stepBuses();
            io.drain(nowUs, nowUs % Core.TICK_US == 0, core);
        }
    }

    private static SignalSpec spec(SignalKind kind) {
        return switch (kind) {
            case DIGITAL_IN -> SignalSpec.digitalIn("it");
            case DIGITAL_OUT -> SignalSpec.digitalOut("it");
            case ANALOG_IN -> SignalSpec.analogIn("it");
            case ANALOG_OUT -> SignalSpec.analogOut("it");
        };
    }

    private static String entry(SignalKind kind) {
        return kind.isDigital() ? "pin: 0" : (kind.isInput() ? "channel: 0, " : "") + "volts: [0.6, 3], reads: [0, 2]";
    }

    /** What a core would have been told of the one signal. */
    private static final class Heard implements Events {
        double value = Double.NaN;
        boolean wasLost;

        @Override
        public void input(long atUs, Signal signal, double read) {
            value = read;
        }

        @Override
        public void lost(long atUs, Signal signal, boolean lost) {
            wasLost |= lost;
        }

        @Override
        public void instrument(long atUs, Instrument instrument, double read) {
            throw new AssertionError("no wire carries an instrument");
        }

        @Override
        public void skip(long tickUs) {
            throw new AssertionError("only the loop skips");
        }
    }
}
