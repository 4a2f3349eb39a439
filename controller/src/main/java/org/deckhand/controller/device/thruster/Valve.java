package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.signal.SignalSpec;

/** A directional valve with a solenoid each way. {@code plus} makes the position of its actuator rise. */
final class Valve {
    /** Longer than a relay takes to let go, so that the two solenoids never pull against each other. */
    private static final double REVERSAL_S = 0.1;
    /** How long after a solenoid goes off its movement may still be showing at the sensors. */
    private static final double RUN_ON_S = 0.4;

    final Output plus;
    final Output minus;

    Valve(DeviceContext context, SignalSpec plus, SignalSpec minus) {
        this.plus = context.output(plus);
        this.minus = context.output(minus);
    }

    /** 1, −1 or 0, as the last evaluation left it. */
    int direction() {
        return plus.on() ? 1 : minus.on() ? -1 : 0;
    }

    boolean explainsRise() {
        return plus.on() || plus.steadyS() < RUN_ON_S;
    }

    boolean explainsFall() {
        return minus.on() || minus.steadyS() < RUN_ON_S;
    }

    /** How long both solenoids have been off; 0 while one is on. */
    double restS() {
        return direction() == 0 ? Math.min(plus.steadyS(), minus.steadyS()) : 0;
    }

    /** Holds each solenoid off while the other is asked for, on, or only just off. */
    void keepApart() {
        boolean plusInTheWay = plus.asked() || plus.on() || plus.steadyS() < REVERSAL_S;
        if (minus.asked() || minus.on() || minus.steadyS() < REVERSAL_S) {
            plus.set(false);
        }
        if (plusInTheWay) {
            minus.set(false);
        }
    }
}
