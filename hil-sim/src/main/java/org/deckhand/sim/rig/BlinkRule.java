package org.deckhand.sim.rig;

import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rule V6: a blink of a position switch is ridden through. It is owed for gear that rests at one end, and for as long as the
 * switch has done nothing worse. How long a blink lasts is known only once it is over, so it is judged a moment after.
 */
final class BlinkRule {
    private static final double BLINK_S = 0.14;
    private static final double RESTED_S = 2;
    private static final double JUDGED_AFTER_S = 0.2;

    private final PlantContext context;
    private final Contact[] switches;
    private final Rule riddenThrough;

    private int lastMade;
    private double movedS;

    /** The blink in hand; NaN if there is none. */
    private double beganS = Double.NaN;

    private double liedS;
    private boolean wasLying;
    private boolean upset;
    private boolean spoiled;

    BlinkRule(PlantContext context) {
        this.context = context;
        switches = context.positionSwitches().toArray(Contact[]::new);
        riddenThrough = context.rule("V6", "a blink of a position switch at rest is not ridden through", "");
    }

    /** The controller has changed its state, or has set a sensor aside. */
    void upset() {
        upset = true;
    }

    /** @param atWork something asks for a movement, or the controller has one in hand */
    void check(String state, boolean atWork) {
        double nowS = context.time().nowS();
        int made = 0;
        boolean lying = false;
        for (int i = 0; i < switches.length; i++) {
            made |= switches[i].made() ? 1 << i : 0;
            lying |= switches[i].level() != switches[i].made();
        }
        movedS = atWork || made != lastMade || context.estop().pressed() ? nowS : movedS;
        lastMade = made;
        if (spoiled || context.healthy()) {
            upset = false;
            return;
        }
        boolean rested = nowS - movedS > RESTED_S && !context.soleFault().isEmpty();
        if (lying && !wasLying) {
            boolean atAnEnd = upset || state.equals(DrivenDevice.STOWED) || state.equals(DrivenDevice.DEPLOYED);
            spoiled = !Double.isNaN(beganS) || !atAnEnd;
            beganS = nowS;
        }
        wasLying = lying;
        liedS = lying ? nowS : liedS;
        if (Double.isNaN(beganS)) {
            upset = false;
        } else if (!rested || liedS - beganS > BLINK_S) {
            spoiled = true;
        } else if (!spoiled && nowS - liedS > JUDGED_AFTER_S) {
            riddenThrough.never(upset);
            beganS = Double.NaN;
        }
    }
}
