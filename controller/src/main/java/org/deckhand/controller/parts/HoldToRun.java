package org.deckhand.controller.parts;

import org.deckhand.controller.core.Input;

/**
 * A local switch that counts only from a new press. One that is already on at a start, a stop, a fault or a reset
 * does nothing until it has been let go, and one that chatters does nothing until it is steady.
 */
final class HoldToRun {
    final Input input;
    private boolean armed;
    private boolean held;
    private boolean pressed;

    HoldToRun(Input input) {
        this.input = input;
    }

    void update() {
        boolean before = held;
        armed = input.known() && !input.chattering() && (armed || !input.on());
        held = armed && input.on();
        pressed = held && !before;
    }

    /** Forgets the press in hand. */
    void disarm() {
        armed = false;
        held = false;
        pressed = false;
    }

    boolean held() {
        return held;
    }

    /** It was pressed in this evaluation. */
    boolean pressed() {
        return pressed;
    }

    /** It is on or chatters, and not from a new press. */
    boolean ignored() {
        return input.on() && !armed || input.chattering();
    }

    double heldS() {
        return held ? input.steadyS() : 0;
    }
}
