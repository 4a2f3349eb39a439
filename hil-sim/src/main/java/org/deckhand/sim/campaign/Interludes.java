package org.deckhand.sim.campaign;

import java.util.function.Predicate;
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
    private final Predicate<String> takesPart;

    Interludes(OperatorControls controls, Predicate<String> takesPart) {
        this.takesPart = takesPart;
        this.controls = controls;
    }

    /** All is drawn first, so that a move stays the same when shrinking takes its interlude away. */
    void beforeMove() {
        boolean waits = controls.chance(WAIT_CHANCE);
        double waitS = controls.between(SHORTEST_WAIT_S, LONGEST_WAIT_S);
        boolean sails = controls.chance(PASSAGE_CHANCE);
        double knots = controls.between(5, 25);
        double passageS = controls.between(10, 180);
        if (waits && takesPart.test("hours of waiting")) {
            controls.pause(waitS);
        }
        if (sails && controls.state().equals(DrivenDevice.STOWED) && takesPart.test("a passage")) {
            controls.set("boat.speed_kn", knots);
            controls.pause(passageS);
            controls.set("boat.speed_kn", 0);
            controls.pause(SLOWING_S);
        }
    }
}
