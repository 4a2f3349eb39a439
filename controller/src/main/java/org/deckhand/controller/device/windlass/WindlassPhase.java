package org.deckhand.controller.device.windlass;

import org.deckhand.controller.sequence.Phase;

/** The steps of anchoring and of weighing. */
public enum WindlassPhase implements Phase {
    TAKING_UP("opening", "taking up slack from an earlier try"),
    OPENING("opening", "easing the arm open"),
    SEATED("ready", "resting with the arm open"),
    LOWERING("lowering", "paying out chain"),
    RAISING("raising", "hauling in chain"),
    DOCKING("raising", "easing the anchor home"),
    DOCKED("ready", "resting with the anchor home"),
    CLOSING("closing", "easing the arm shut");

    private final String state;
    private final String title;

    WindlassPhase(String state, String title) {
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
