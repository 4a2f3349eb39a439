package org.deckhand.controller.device.thruster;

import org.deckhand.controller.sequence.Phase;

/** The thruster's steps: deploying, then thrusting, then retracting. */
public enum ThrusterPhase implements Phase {
    OPEN_HATCH("opening", "opening the hatch"),
    EASE_HATCH("opening", "easing the hatch off an obstacle"),
    ALIGN_POD("centring", "lining the pod up with the hull opening"),
    LIFT_OFF_PINS("unlocking", "lifting the leg off its pins"),
    DRAW_PINS("unlocking", "drawing the pins"),
    WORK_PINS_IN("unlocking", "working the pins back in"),
    LOWER_LEG("lowering", "lowering the leg"),

    THRUST("deployed", "thrusting"),

    STOP_PROPELLER("stopping", "stopping the propeller"),
    CENTRE_POD("centring", "centring the pod"),
    REOPEN_HATCH("opening", "opening the hatch for the leg"),
    RAISE_LEG("raising", "raising the leg"),
    PRESS_HOME("locking", "pressing the leg against its stop"),
    DRIVE_PINS("locking", "driving the pins in"),
    WORK_PINS_OUT("locking", "working the pins back out"),
    CLOSE_HATCH("closing", "closing the hatch"),
    BACK_OFF("closing", "backing the hatch off an obstacle");

    private final String state;
    private final String title;

    ThrusterPhase(String state, String title) {
        this.state = state;
        this.title = title;
    }

    boolean deploys() {
        return compareTo(THRUST) < 0;
    }

    boolean retracts() {
        return compareTo(THRUST) > 0;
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
