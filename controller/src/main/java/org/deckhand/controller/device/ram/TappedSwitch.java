package org.deckhand.controller.device.ram;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.signal.SignalSpec;

/**
 * One local switch, watched for a run of short presses. A wet or chafed switch closes for a moment again and again, and
 * would walk the gear from end to end. So once such presses have driven it for a while, the next must be held for longer
 * than any of them before it counts. A hand loses only that wait.
 */
final class TappedSwitch {
    /** A press that is held this long is a hand's. */
    private static final double HELD_S = 2;

    /** Short presses may drive the gear for this long in all, or for half its travel if that is less. */
    private static final double MOST_TAPPED_S = 3;

    /** A switch that has stayed off for this long is trusted again. */
    private static final double QUIET_S = 60;

    private final Input input;
    private final double allowedS;
    private final Warning tapping;
    private final Stopwatch quiet;
    private double tappedS;
    private boolean waited;

    TappedSwitch(DeviceContext context, SignalSpec spec, double travelS) {
        input = context.input(spec);
        allowedS = Math.min(MOST_TAPPED_S, travelS / 2);
        tapping = context.warning(RamReason.SWITCH_TAPPING, spec.name());
        quiet = context.stopwatch();
    }

    /**
     * @param drivenS the time for which the gear has been driven since the last call
     * @param busy it is moving, and so any touch of a switch must stop it at once
     */
    void watch(double drivenS, boolean awake, boolean busy) {
        boolean held = input.on() && input.steadyS() >= HELD_S || input.rose() && waited;
        boolean forgotten = quiet.heldS(!input.on() && !input.wavering()) >= QUIET_S;
        tappedS = held || forgotten || !awake ? 0 : tappedS + (input.on() ? drivenS : 0);
        tapping.set(tappedS >= allowedS && (tapping.active() || !input.on()), Double.NaN, HELD_S);
        waited = tapping.active() && !input.on() && !busy;
        input.doubtChangeFor(waited ? HELD_S : 0);
    }

    /** It reads pressed, and has not yet been held for long enough. */
    boolean pending() {
        return waited && input.wavering();
    }
}
