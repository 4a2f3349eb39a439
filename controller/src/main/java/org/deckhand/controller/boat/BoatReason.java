package org.deckhand.controller.boat;

import static org.deckhand.controller.core.Meaning.warns;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** The whole boat's alarms. Each is raised on the device that is at risk. */
public enum BoatReason implements Reason.Listed {
    ANCHOR_UNDER_WAY(warns("the boat is under way, and the anchor is not stowed. Slow down, and bring it home.")),
    SHAFT_WITH_ANCHOR_DOWN(
            warns("the shaft is driven with the anchor down. Stop it or weigh, before the boat overruns the chain.")),
    CHAIN_NEAR_THRUSTER(
            warns("chain is running while a thruster turns, and could be drawn into it. Stop one of them.")),
    LEG_DOWN_SPEED_UNKNOWN(
            warns(
                    "the leg is down and the boat's speed is unknown, so it will not retract by itself. Retract it before gathering way."));

    private final Meaning meaning;

    BoatReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
