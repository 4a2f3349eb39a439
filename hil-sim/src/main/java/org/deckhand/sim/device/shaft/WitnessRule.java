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
    private final LastSeen lastSeen;
    private final boolean canSlow;
    private final boolean canTrip;
    private final Rule slows;
    private final Rule trips;
    private double unslowedS;
    private double untrippedS;

    WitnessRule(PlantContext context, DriveContacts contacts, LastSeen lastSeen) {
        this.lastSeen = lastSeen;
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
            check.waive(
                    Waiver.of(FaultNames.FALSE_KEY)
                            .upTo(ACTS_S)
                            .alarmWithin(0, "emergency-key")
                            .saying(
                                    "The shaft runs on while the key seems turned, and for 2 s after. But emergency-key is shown, and the bridge's alarm sounds by rules L1 and L2.",
                                    "A shorted wire reads just as a turned key does.",
                                    "A key with two contacts in series."),
                    lastSeen::sinceKeyS);
        }
        return check.waive(
                Waiver.of("bus.*")
                        .upTo(ACTS_S)
                        .saying(
                                "The shaft runs on only while sensor-dead stands, and for 2 s after.",
                                "The witnesses cannot be read, and a dead bus must not stop the ship.",
                                "The switches and thermometers on the ship's alarm panel too."),
                lastSeen::sinceDeadSensorS);
    }

    void check(double stepS, boolean oneWitness, boolean twoWitnesses) {
        boolean owed = !context.inEmergency();
        unslowedS = owed && canSlow && oneWitness && !contacts.slowdownAsked() ? unslowedS + stepS : 0;
        untrippedS = owed && canTrip && twoWitnesses && !contacts.tripAsked() ? untrippedS + stepS : 0;
        slows.atMost(unslowedS, ACTS_S);
        trips.atMost(untrippedS, ACTS_S);
    }
}
