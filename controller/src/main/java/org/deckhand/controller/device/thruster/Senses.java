package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;

/** All that the thruster's interlocks and steps look at. */
final class Senses {
    final ThrusterGear gear;
    final SupplyMonitor supply;
    final ThrustOrder order;
    final SensorChecks checks;

    Senses(DeviceContext context, ThrusterSpec spec) {
        gear = new ThrusterGear(context, spec);
        supply = new SupplyMonitor(context, spec);
        order = new ThrustOrder(context, spec);
        checks = new SensorChecks(context, gear, supply);
    }
}
