package org.deckhand.controller.parts;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Warning;

/** Sets a sensor aside, with a warning, for as long as other sensors show that it has frozen, drifted or died. */
public final class SensorDoubt {
    private final Input input;
    private final Warning warning;

    public SensorDoubt(DeviceContext context, Input input) {
        this.input = input;
        warning = context.warning(CommonReason.SENSOR_DOUBTED, input.name());
    }

    public void set(boolean doubted) {
        input.distrust(doubted);
        warning.set(doubted);
    }

    public boolean active() {
        return warning.active();
    }
}
