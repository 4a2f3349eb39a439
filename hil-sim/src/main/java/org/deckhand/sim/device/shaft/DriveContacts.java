package org.deckhand.sim.device.shaft;

import org.deckhand.controller.device.shaft.ShaftSignals;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.sim.plant.Actuator;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.plant.PlantContext;

/**
 * The contacts between Deckhand and the ship. A run permit goes through the watchdog relay to the drive. On a main shaft
 * {@code trip} and {@code slowdown} go straight to the drive, as does its own stop, and only {@code healthy} goes through
 * the watchdog relay, to the bridge's alarm panel.
 */
final class DriveContacts {
    private final PlantContext context;
    private final boolean main;
    private final boolean hasPermit;
    private final boolean hasAlarm;
    private final Actuator permit;
    private final Actuator trip;
    private final Actuator slowdown;
    private final Actuator healthy;
    private final Contact stopConfirm;

    DriveContacts(PlantContext context, ShaftSpec spec) {
        this.context = context;
        main = spec.main();
        hasPermit = context.isFitted(ShaftSignals.RUN_PERMIT);
        hasAlarm = context.isFitted(ShaftSignals.HEALTHY);
        permit = context.actuator(ShaftSignals.RUN_PERMIT);
        trip = context.actuator(ShaftSignals.TRIP);
        slowdown = context.actuator(ShaftSignals.SLOWDOWN);
        healthy = context.actuator(ShaftSignals.HEALTHY);
        stopConfirm = context.contact(ShaftSignals.ESTOP_CONFIRM);
        context.truthFlag("permit_closed", main ? this::letRun : permit::on);
        if (main) {
            context.truthFlag("slowed", this::slowed);
            context.truthFlag("bridge_alarm", this::bridgeAlarm);
        }
    }

    void step() {
        stopConfirm.set(context.estop().pressed());
    }

    /** The ship has a permit or an alarm from the controller, besides its horn and its screens. */
    boolean fitted() {
        return main ? hasAlarm : hasPermit;
    }

    boolean letRun() {
        return main ? !tripped() && !context.estop().pressed() : permit.on() || !hasPermit;
    }

    boolean bridgeAlarm() {
        return hasAlarm && !allWell();
    }

    boolean tripped() {
        return trip.on();
    }

    /** The controller asks for a trip, whether or not the wire carries it. */
    boolean tripAsked() {
        return trip.isCommanded();
    }

    boolean slowdownAsked() {
        return slowdown.isCommanded();
    }

    boolean slowed() {
        return slowdown.on();
    }

    /** The ship is being told that nothing is wrong: by the permit, or on a main shaft by a silent alarm. */
    boolean allWell() {
        return main ? healthy.on() && context.powered() : permit.on();
    }
}
