package org.deckhand.sim.link;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.link.BadLine;
import org.deckhand.protocol.link.LinkDecoder;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;
import org.deckhand.sim.board.EmulatedCircuit;
import org.deckhand.sim.board.Terminal;

/** What one connection brings from the plant, put on the controller's circuit. */
final class Downlink implements LinkDecoder.Listener {
    private final Profile profile;
    private final EmulatedCircuit circuit;
    private final Uplink uplink;
    private final Map<String, Terminal> inputs = new HashMap<>();
    private final Map<String, Chip> chips = new HashMap<>();
    private final Set<Chip> silent = new HashSet<>();
    private final Set<String> listed = new HashSet<>();
    private boolean ready;

    Downlink(Profile profile, EmulatedCircuit circuit, Uplink uplink) {
        this.profile = profile;
        this.circuit = circuit;
        this.uplink = uplink;
        for (Signal signal : profile.signals().all()) {
            if (signal.kind().isInput()) {
                Wire wire = profile.wiring().of(signal);
                inputs.put(Places.of(wire), circuit.terminal(wire));
            }
        }
        profile.wiring().chips().forEach(chip -> chips.put(Places.of(chip), chip));
    }

    /** The plant has given every input, and the pins and chips answer. */
    boolean ready() {
        return ready;
    }

    /** A place that this controller does not use is skipped, so it may run a part of the plant's gear. */
    @Override
    public void hear(LinkMessage message) throws IOException {
        String subject = message.subject();
        if (!ready) {
            listed.add(message.verb() + subject);
        }
        switch (message.verb()) {
            case IN -> {
                Terminal terminal = inputs.get(subject);
                if (terminal != null) {
                    terminal.apply(message.number());
                }
            }
            case SILENT, RESET -> {
                Chip chip = chips.get(subject);
                if (chip != null) {
                    befall(chip, message);
                }
            }
            case READY -> begin();
            case BUSY -> throw new IOException("it has a controller already");
            case INSTRUMENT -> uplink.read(subject, message.number());
            case WATCH -> uplink.watch();
            case COMMAND -> uplink.command(subject, message.text());
            default -> {}
        }
    }

    private void befall(Chip chip, LinkMessage message) throws BadLine {
        if (message.verb() == Verb.RESET) {
            circuit.reset(chip);
        } else if (ready) {
            circuit.silence(chip, message.number() != 0);
        } else if (message.number() != 0) {
            silent.add(chip);
        }
    }

    private void begin() throws BadLine {
        for (Signal signal : profile.signals().all()) {
            Wire wire = profile.wiring().of(signal);
            boolean input = signal.kind().isInput();
            if (!listed.contains((input ? Verb.IN : Verb.TAKES) + Places.of(wire))) {
                throw new BadLine("it has no " + (input ? "sensor" : "actuator") + " on " + wire.place()
                        + ", where this profile has " + signal.key() + ". Give both the same profile");
            }
        }
        chips.values().forEach(chip -> circuit.silence(chip, silent.contains(chip)));
        circuit.failPins(false);
        ready = true;
    }
}
