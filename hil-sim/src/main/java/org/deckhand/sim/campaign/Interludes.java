package org.deckhand.sim.campaign;

import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.sim.device.OperatorControls;

/** What a boat does between the moves of a rough run: it lies for hours with nobody on deck, or makes a passage. */
final class Interludes {
    private static final double WAIT_CHANCE = 0.006;
    private static final double SHORTEST_WAIT_S = 3600;
    private static final double LONGEST_WAIT_S = 4 * 3600;
    private static final double PASSAGE_CHANCE = 0.1;

    /** After a passage the instruments and the controller's filters have this long to settle. */
    private static final double SLOWING_S = 6;

    private final OperatorControls controls;

    Interludes(OperatorControls controls) {
        this.controls = controls;
    }

    void beforeMove() {
        if (controls.chance(WAIT_CHANCE)) {
            controls.pause(controls.between(SHORTEST_WAIT_S, LONGEST_WAIT_S));
        }
        if (controls.chance(PASSAGE_CHANCE) && controls.state().equals(DrivenDevice.STOWED)) {
            controls.set("boat.speed_kn", controls.between(5, 25));
            controls.pause(controls.between(10, 180));
            controls.set("boat.speed_kn", 0);
            controls.pause(SLOWING_S);
        }
    }
}
