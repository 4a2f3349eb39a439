package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.Panel;

/** All that the thruster's interlocks and steps look at. */
final class Senses {
    final Gear gear;
    final Services services;
    final ThrustOrder order;
    final SensorChecks checks;

    Senses(Panel panel, ThrusterSpec spec) {
        gear = new Gear(panel, spec);
        services = new Services(panel, spec);
        order = new ThrustOrder(panel, spec);
        checks = new SensorChecks(panel, gear, services, order);
    }
}
