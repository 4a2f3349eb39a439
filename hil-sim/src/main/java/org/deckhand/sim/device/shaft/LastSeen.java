package org.deckhand.sim.device.shaft;

import org.deckhand.sim.plant.PlantContext;

/** How long ago the two things last stood that excuse a shaft for running on. A waiver that rests on one ends soon after it. */
final class LastSeen {
    private final PlantContext context;
    private double deadSensorS;
    private double keyS;

    LastSeen(PlantContext context) {
        this.context = context;
    }

    void deadSensorShown() {
        deadSensorS = context.time().nowS();
    }

    void lookAtKey() {
        keyS = context.keyReadsTurned() ? context.time().nowS() : keyS;
    }

    /** Since the controller last showed {@code sensor-dead}. */
    double sinceDeadSensorS() {
        return context.time().nowS() - deadSensorS;
    }

    /** Since the emergency key's wire last said that it was turned. */
    double sinceKeyS() {
        return context.time().nowS() - keyS;
    }
}
