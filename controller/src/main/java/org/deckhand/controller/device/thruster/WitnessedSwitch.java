package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.SensorDoubt;

/**
 * Sets a position switch aside while other witnesses show that it is wrong. A switch that has stuck is right half the time,
 * so it is trusted again only when it reads rightly just where it was wrong.
 */
final class WitnessedSwitch {
    private static final double RIGHT_FOR_S = 2;
    /** A loose wire works for many seconds at a time, so a switch that has failed twice must be right for this long. */
    private static final double LOOSE_S = 30;

    private final Input input;
    private final SensorDoubt doubt;
    private final Stopwatch right;
    private boolean stuckOn;
    private boolean stuckOff;
    private boolean failedBefore;
    private boolean loose;

    WitnessedSwitch(DeviceContext context, Input input) {
        this.input = input;
        doubt = new SensorDoubt(context, input);
        right = context.stopwatch();
    }

    /**
     * Call at every evaluation, with what the other witnesses say. They may say neither.
     *
     * @param dispensable they can stand in for it now, so that it may be set aside
     */
    void judge(boolean dispensable, boolean shouldBeOn, boolean shouldBeOff) {
        boolean on = input.on();
        boolean chatters = input.chattering();
        if (dispensable && input.fitted() && (chatters || (on ? shouldBeOff : shouldBeOn))) {
            stuckOn = on && !chatters;
            stuckOff = !on && !chatters;
            loose |= failedBefore && !active();
            failedBefore = true;
            doubt.set(true);
        }
        double rightS = right.heldS(!chatters && (on ? shouldBeOn && !stuckOn : shouldBeOff && !stuckOff));
        if (rightS >= (loose ? LOOSE_S : RIGHT_FOR_S)) {
            doubt.set(false);
        }
    }

    /** It has changed and changed back, and its part has not moved. */
    void setAsideAsLoose() {
        loose = true;
        stuckOn = false;
        stuckOff = false;
        right.restart();
        doubt.set(true);
    }

    boolean active() {
        return doubt.active();
    }
}
