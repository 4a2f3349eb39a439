package org.deckhand.controller.device.shaft;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;

/** Alarms on a fitted input that has given no reading for a moment. */
final class DeadSensor {
    /** Rides out a bus that misses a few transfers. */
    private static final double PATIENCE_S = 0.5;

    private final Input input;
    private final Stopwatch silent;
    private final Warning alarm;

    DeadSensor(DeviceContext context, Input input) {
        this.input = input;
        silent = context.stopwatch();
        alarm = context.alarm(ShaftReason.SENSOR_DEAD, input.name());
    }

    void watch() {
        alarm.set(silent.heldS(input.fitted() && !input.known()) >= PATIENCE_S);
    }
}
