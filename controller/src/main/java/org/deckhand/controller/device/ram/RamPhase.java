package org.deckhand.controller.device.ram;

import org.deckhand.controller.sequence.Phase;

/** A ram's steps. */
enum RamPhase implements Phase {
    UNLOCKING("deploying", "drawing the lock"),
    EXTENDING("deploying", "extending"),
    WITHDRAWING("retracting", "withdrawing");

    private final String state;
    private final String title;

    RamPhase(String state, String title) {
        this.state = state;
        this.title = title;
    }

    @Override
    public String state() {
        return state;
    }

    @Override
    public String title() {
        return title;
    }
}
