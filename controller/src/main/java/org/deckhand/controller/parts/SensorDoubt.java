package org.deckhand.controller.parts;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Warning;

/** Sets a sensor aside, with a warning, for as long as other sensors show that it has frozen, drifted or died. */
public final class SensorDoubt {
    private final Input input;
    private final Warning warning;
    private final boolean setsAside;

    public SensorDoubt(DeviceContext context, Input input) {
        this.input = input;
        setsAside = !input.fitted() || context.has(Defence.SET_ASIDE);
        warning = context.warning(CommonReason.SENSOR_DOUBTED, input.name());
    }

    public void set(boolean doubted) {
        input.distrust(doubted && setsAside);
        warning.set(doubted && setsAside);
    }

    public boolean active() {
        return warning.active();
    }
}
