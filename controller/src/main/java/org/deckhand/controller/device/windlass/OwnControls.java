package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.controller.signal.SignalSpec;

/**
 * The boat's own switches and remotes, which work the contactor without asking Deckhand. A sense wire across each coil shows
 * who has it:
 *
 * <pre>
 * the sense   Deckhand's output          means
 * on          on, or only just off       Deckhand is driving. A hand on the same switch cannot be seen
 * comes on    off                        a hand, or a switch or relay that has closed by itself
 * stays on    has gone off               the same, but Deckhand meant the windlass to stop here, so the crew are told
 * off         on, and the gypsy turns    the sense has failed
 * </pre>
 */
final class OwnControls {
    /** After an output has dropped, the time for its relay to open, the coil to let go and the sense's filter to follow. */
    private static final double RELEASE_S = 0.08;

    /** By this long after the last of such pulses, the sense no longer counts as chattering. */
    private static final double INCHING_S = 0.4;

    private final Side up;
    private final Side down;
    private final Stopwatch sinceChange;

    private static final class Side {
        final Input sense;
        final Output output;
        final SensorDoubt doubt;

        /** The sense is on, and Deckhand's output does not account for it. */
        boolean held;

        /** It has not been off since Deckhand's output was on. */
        boolean sinceDriven;

        Side(DeviceContext context, SignalSpec signal, Output output) {
            this.output = output;
            sense = context.input(signal);
            doubt = new SensorDoubt(context, sense);
        }

        boolean update() {
            boolean was = held;
            boolean echo = output.on() || sinceDriven && output.steadyS() < RELEASE_S;
            sinceDriven = echo || sinceDriven && sense.on();
            held = sense.on() && !echo;
            if (sense.rose()) {
                doubt.set(false);
            }
            return held != was;
        }

        /** Deckhand's own pulses, as it eases the anchor home, are no chatter. */
        boolean chattering() {
            return sense.chattering() && !sinceDriven && output.steadyS() > INCHING_S;
        }

        void gypsyTurned() {
            if (sense.fitted() && !sense.on() && output.on() && output.steadyS() > RELEASE_S) {
                doubt.set(true);
            }
        }
    }

    OwnControls(DeviceContext context, OpposedOutputs coils) {
        up = new Side(context, WindlassSignals.SENSE_UP, coils.minus);
        down = new Side(context, WindlassSignals.SENSE_DOWN, coils.plus);
        sinceChange = context.stopwatch();
        if (fitted()) {
            context.ridesThrough("`sense_up` or `sense_down` staying on after its output has dropped", RELEASE_S);
            context.guardOutputs(this::guardOutputs);
        }
    }

    /** Call first in each evaluation. */
    void sense() {
        boolean upChanged = up.update();
        if (down.update() || upChanged) {
            sinceChange.restart();
        }
    }

    /** Whoever has control, even with the emergency key, Deckhand never pulls against a hand. */
    private void guardOutputs() {
        if (held()) {
            up.output.set(false);
            down.output.set(false);
        }
    }

    /** The motor has brought the gypsy round, which proves that its contactor is closed. */
    void gypsyTurned() {
        up.gypsyTurned();
        down.gypsyTurned();
    }

    boolean fitted() {
        return up.sense.fitted();
    }

    boolean chattering() {
        return up.chattering() || down.chattering();
    }

    boolean held() {
        return up.held || down.held;
    }

    /** 1 for down, −1 for up, and 0 for neither. With both coils fed, a contactor stops the motor. */
    int direction() {
        return (down.held ? 1 : 0) - (up.held ? 1 : 0);
    }

    /** Both senses have been on for so long that a gypsy which still turns may mean that one of them lies. */
    boolean opposed() {
        return up.held && down.held && steadyS() > RELEASE_S;
    }

    /** How long they have been as they are. */
    double steadyS() {
        return sinceChange.seconds();
    }

    /** A coil has stayed fed since Deckhand let go of it. */
    boolean heldOn() {
        return up.held && up.sinceDriven || down.held && down.sinceDriven;
    }

    /** A haul could be going on unseen. */
    boolean blindToHauling() {
        return up.doubt.active() || held();
    }
}
