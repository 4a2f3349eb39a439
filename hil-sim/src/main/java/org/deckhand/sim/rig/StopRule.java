package org.deckhand.sim.rig;

import java.util.List;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** The first half of rule S2: after the emergency stop, the controller's own outputs go off too. */
final class StopRule {
    private static final double LIMIT_S = 0.020;

    private final PlantContext context;
    private final Contact estop;
    private final Rule outputsOff;
    private long pressedSteps;

    StopRule(PlantContext context, Contact estop) {
        this.context = context;
        this.estop = estop;
        outputsOff = context.rule("S2", "the time for which an output stays on after the emergency stop", "s");
        if (context.hasWatchdog()) {
            context.waive(List.of(new Waiver(
                    List.of(
                            "boat.estop.stuck-off",
                            "boat.estop.chatter",
                            "estop.stuck-off",
                            "estop.chatter",
                            "bus.*",
                            "controller.freeze",
                            "controller.kill"),
                    "S2",
                    Double.POSITIVE_INFINITY,
                    "The gear has no power from the moment of the press, though an output pin may stay on.",
                    "The controller cannot see the button, cannot reach the pin, or is not running.",
                    "The emergency stop is wired in series with each watchdog relay.")));
        }
    }

    void check(double stepS) {
        pressedSteps = estop.pressed() ? pressedSteps + 1 : 0;
        if (pressedSteps > 0 && context.isCommanded()) {
            outputsOff.atMost(pressedSteps * stepS, LIMIT_S);
        }
    }
}
