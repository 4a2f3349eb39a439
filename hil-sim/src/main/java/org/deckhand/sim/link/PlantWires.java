package org.deckhand.sim.link;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Rest;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;
import org.deckhand.sim.board.Voltages;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.SimulatedWires;
import org.deckhand.sim.rig.Simulation;

/** The plant's end of every wire, and its instruments, as messages. With no controller, outputs stay as they were. */
final class PlantWires {
    private static final long INSTRUMENT_US = 1_000_000;
    private static final long ALIVE_US = 100_000;

    private final Simulation simulation;
    private final SimulatedWires wires;
    private final Wiring wiring;
    private final Consumer<LinkMessage> link;
    private final List<Signal> inputs = new ArrayList<>();
    private final Map<String, Signal> outputs = new LinkedHashMap<>();
    private final String[] places;
    private boolean resting;

    PlantWires(Simulation simulation, Consumer<LinkMessage> link) {
        this.simulation = simulation;
        this.link = link;
        wires = simulation.wires();
        wiring = simulation.profile().wiring();
        places = wiring.wires().stream().map(Places::of).toArray(String[]::new);
        for (Signal signal : simulation.profile().signals().all()) {
            if (signal.kind().isInput()) {
                inputs.add(signal);
            } else {
                outputs.put(places[signal.index()], signal);
            }
        }
        wires.onEdge(this::send);
        wiring.buses()
                .forEach(bus -> wires.silenceOf(bus.number())
                        .onChange(() -> wiring.chipsOn(bus).forEach(this::sendSilence)));
        for (Chip chip : wiring.chips()) {
            Fault reset = wires.resetOf(chip);
            reset.onChange(() -> {
                if (reset.active()) {
                    link.accept(LinkMessage.of(Verb.RESET, Places.of(chip)));
                }
            });
        }
        simulation.world().depthM.onSet(now -> sendInstruments());
        simulation.world().speedKn.onSet(now -> sendInstruments());
    }

    /** Tells a new controller all there is. It has claimed no pin yet, so whatever the last one left on goes off. */
    void introduce() {
        resting = false;
        outputs.forEach((place, signal) -> {
            wires.write(signal, 0);
            link.accept(LinkMessage.of(Verb.TAKES, place));
        });
        inputs.forEach(this::send);
        wiring.chips().forEach(this::sendSilence);
        sendInstruments();
        link.accept(LinkMessage.of(Verb.READY));
    }

    void rest(boolean now) {
        resting = now;
    }

    /** The longest that the link may be silent. */
    long quietUs() {
        return resting ? Rest.ANALOG_US : ALIVE_US;
    }

    /**
     * Contacts are sent as they change. An analog sensor goes at twice its rate, and at most once a tick. To a resting
     * controller they all go together, so that it is woken once for them.
     */
    void tick(long nowUs) {
        for (Signal signal : inputs) {
            if (wiring.of(signal) instanceof Wire.AnalogIn in) {
                long ticks = resting
                        ? Rest.ANALOG_US / Core.TICK_US
                        : Math.max(1, (long) (1e6 / Core.TICK_US / in.rateHz() / 2));
                if (nowUs / Core.TICK_US % ticks == 0) {
                    send(signal);
                }
            }
        }
        if (nowUs % INSTRUMENT_US == 0) {
            sendInstruments();
        }
    }

    void put(String place, double volts) {
        Signal signal = outputs.get(place);
        if (signal != null) {
            wires.write(signal, Voltages.effect(wiring.of(signal), volts));
        }
    }

    /** Whether the controller has any output on, the heartbeats and power cuts aside. */
    boolean driven() {
        return outputs.values().stream()
                .anyMatch(signal -> !signal.name().equals(WatchdogPower.HEARTBEAT.name())
                        && !signal.spec().cutsPower()
                        && wires.actuator(signal).isCommanded());
    }

    private void send(Signal input) {
        link.accept(LinkMessage.of(Verb.IN, places[input.index()], Voltages.of(wiring.of(input), wires.read(input))));
    }

    private void sendSilence(Chip chip) {
        link.accept(new LinkMessage(
                Verb.SILENT, Places.of(chip), wires.silenceOf(chip.bus()).active() ? "1" : "0"));
    }

    private void sendInstruments() {
        for (Instrument instrument : Instrument.values()) {
            double value = simulation.world().reading(instrument);
            if (!Double.isNaN(value)) {
                link.accept(LinkMessage.of(Verb.INSTRUMENT, instrument.name().toLowerCase(Locale.ROOT), value));
            }
        }
    }
}
