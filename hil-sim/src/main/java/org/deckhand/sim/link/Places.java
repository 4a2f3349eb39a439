package org.deckhand.sim.link;

import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.link.LinkMessage;

/** The link names a wire by where it ends, not by its signal, so that a wrong pin in a profile shows as on a boat. */
final class Places {
    private Places() {}

    static String of(Wire wire) {
        return wire.on()
                .map(chip -> of(chip) + "/" + wire.terminal())
                .orElseGet(() -> LinkMessage.gpio(wire.terminal()));
    }

    static String of(Chip chip) {
        return LinkMessage.chip(chip.bus(), chip.address());
    }
}
