package org.deckhand.sim.device.shaft;

import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.FaultNames;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rule L3: a main shaft is asked to slow on one true witness of harm, and to trip on two. */
final class WitnessRule {
    private static final double ACTS_S = 2;

    private final PlantContext context;
    private final DriveContacts contacts;
    private final boolean canSlow;
    private final boolean canTrip;
    private final Rule slows;
    private final Rule trips;
    private double unslowedS;
    private double untrippedS;

    WitnessRule(PlantContext context, DriveContacts contacts) {
        this.context = context;
        this.contacts = contacts;
        canSlow = context.isFitted(ShaftSignals.SLOWDOWN);
        canTrip = context.isFitted(ShaftSignals.TRIP);
        slows = waived(context.rule(
                "L3", "the time for which a main shaft with one witness of harm has not been slowed", "s"));
        trips = waived(context.rule(
                "L3", "the time for which a main shaft with two witnesses of harm has not been tripped", "s"));
    }

    private Rule waived(Rule check) {
        if (context.isFitted(StopAndKeys.EMERGENCY)) {
            check.waive(Waiver.of(FaultNames.FALSE_KEY)
                    .alarmWithin(0, "emergency-key")
                    .saying(
                            "The shaft runs on, but emergency-key is shown, and the bridge's alarm sounds by rules L1 and L2.",
                            "A shorted wire reads just as a turned key does.",
                            "A key with two contacts in series."));
        }
        return check.waive(Waiver.of("bus.*")
                .alarmWithin(0, "sensor-dead")
                .saying(
                        "The shaft runs on, but sensor-dead has sounded by then.",
                        "The witnesses cannot be read, and a dead bus must not stop the ship.",
                        "The switches and thermometers on the ship's alarm panel too."));
    }

    /** @param witnesses those that can count towards a trip */
    void check(double stepS, boolean locked, int witnesses) {
        boolean owed = !context.inEmergency();
        unslowedS = owed && canSlow && (locked || witnesses > 0) && !contacts.slowdownAsked() ? unslowedS + stepS : 0;
        untrippedS = owed && canTrip && witnesses > 1 && !contacts.tripAsked() ? untrippedS + stepS : 0;
        slows.atMost(unslowedS, ACTS_S);
        trips.atMost(untrippedS, ACTS_S);
    }
}
