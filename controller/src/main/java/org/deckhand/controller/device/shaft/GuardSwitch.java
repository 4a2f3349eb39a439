package org.deckhand.controller.device.shaft;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.signal.SignalSpec;

/**
 * The lock's or the lubrication's switch. One blink of it is let pass while the other sensors show a sound shaft under
 * way. The blinks of one second are added up, so a switch that keeps blinking is soon believed.
 *
 * <p>A loose wire can also say for a moment that all is well. A switch that takes such a word back must then keep it for
 * longer before it is believed, so that a locked or dry shaft is not let run in fits and starts.
 */
final class GuardSwitch {
    /** Over the 50 ms of a blink as a 10 ms poll sees it, and within the 0.1 s in which a real change must be acted on. */
    private static final double BLINK_S = 0.065;

    private static final double CALM_S = 1;

    /** A word that all is well was false if it stood for less than this. The next must stand this long to be believed. */
    private static final double RELAPSE_S = 2;

    private final Input input;
    private final boolean safeLevel;
    private final Stopwatch calm;
    private final Stopwatch sinceCleared;
    private boolean cleared;
    private boolean relapsed;
    private boolean wavered;
    private double blinkedS;
    private boolean objects;

    /** @param safeLevel what it reads when the shaft may run */
    GuardSwitch(DeviceContext context, SignalSpec spec, boolean safeLevel) {
        this.safeLevel = safeLevel;
        input = OptionalSensor.alarmed(context, spec, ShaftReason.SENSOR_DEAD);
        calm = context.stopwatch();
        sinceCleared = context.stopwatch();
        context.ridesThrough("a blink of a shaft's lock or lubrication switch under way", 0.07);
    }

    void watch(double elapsedS, boolean contradicted) {
        blinkedS = calm.heldS(!input.wavering()) >= CALM_S ? 0 : blinkedS + (wavered ? elapsedS : 0);
        wavered = input.wavering();
        if (input.known() && objects != (input.on() != safeLevel)) {
            objects = !objects;
            if (objects) {
                relapsed = cleared && sinceCleared.seconds() < RELAPSE_S;
            } else {
                cleared = true;
                sinceCleared.restart();
            }
        }
        boolean blink = contradicted && blinkedS < BLINK_S;
        input.doubtChangeFor(objects && relapsed ? RELAPSE_S : blink ? BLINK_S : 0);
    }

    Input input() {
        return input;
    }

    /** It reads locked, or dry, at this moment. */
    boolean objects() {
        return objects && input.known();
    }

    /** The same when it was last heard. Falling silent does not take back what it said. */
    boolean lastObjected() {
        return objects;
    }

    boolean silent() {
        return input.fitted() && !input.known();
    }

    /** A switch that the boat lacks stands in nobody's way. One that it has must be heard, and steady. */
    boolean provesSafe() {
        return !input.fitted() || input.known() && !objects && !input.chattering();
    }
}
