package org.deckhand.sim.device.shaft;

import org.deckhand.controller.core.Device;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rule L4: a shaft that has come to harm stays stopped until somebody resets it. Otherwise the bridge could run it again with
 * nobody having looked.
 */
final class LatchRule {
    /** Every sensor has told of a cause that has stood for this long. */
    private static final double KNOWN_S = 2;
    /** A key that is turned back takes this long to be believed. */
    private static final double KEY_S = 0.5;

    private final PlantContext context;
    private final Rule stays;
    private double harmedS;
    private double sinceKeyS = KEY_S;
    private boolean earned;
    private boolean latched;

    LatchRule(PlantContext context) {
        this.context = context;
        stays = context.rule("L4", "a shaft that was stopped for harm is let run again with no reset", "");
    }

    /** A reset by the button is heard of only as the fault ends. */
    void watch(Device device) {
        if (latched && device.fault() == null) {
            reset();
        }
        latched = device.fault() != null;
    }

    void reset() {
        earned = false;
        harmedS = 0;
    }

    /**
     * @param owed no sensor, wire or controller has failed
     * @param harmed its sensors truly show a cause for which it must be stopped
     */
    void check(double stepS, boolean owed, boolean harmed, boolean letRun) {
        sinceKeyS = context.inEmergency() ? 0 : sinceKeyS + stepS;
        harmedS = harmed ? harmedS + stepS : 0;
        earned = owed && sinceKeyS > KEY_S && (earned || harmedS > KNOWN_S);
        stays.never(earned && !harmed && letRun);
    }
}
