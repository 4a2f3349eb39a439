package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.sim.device.OperatorControls;

/** The scenario's keys by which a crew work the windlass's switches and guards. */
final class WindlassKeys {
    private WindlassKeys() {}

    static String localSwitch(OperatorControls controls, boolean up) {
        return plant(controls, (up ? WindlassSignals.SWITCH_UP : WindlassSignals.SWITCH_DOWN).name());
    }

    static String plant(OperatorControls controls, String key) {
        return "plant." + controls.device() + "." + key;
    }
}
