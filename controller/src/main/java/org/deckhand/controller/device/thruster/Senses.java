package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DepthWindow;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.parts.SpeedLimit;

/** All that the thruster's interlocks and steps look at. */
final class Senses {
    final ThrusterGear gear;
    final SupplyMonitor supply;
    final ThrustOrder order;
    final SpeedLimit toStayDown;
    final AutoRetraction auto;
    final DepthWindow depth;
    private final double leastDepthM;

    Senses(DeviceContext context, SharedControls shared, ThrusterSpec spec) {
        gear = new ThrusterGear(context, spec);
        supply = new SupplyMonitor(context, spec, gear.leg.supplyBar);
        order = new ThrustOrder(context, spec);
        toStayDown =
                new SpeedLimit(context, shared, shared::speedKn, spec.limits().retractSpeedKn());
        auto = new AutoRetraction(context, spec.limits(), toStayDown, order, shared.hornS());
        depth = shared.recentDepth(context);
        leastDepthM = spec.limits().leastDepthM();
    }

    /** The water is known to have been too shallow for the leg within the last ten seconds. */
    boolean shallow() {
        return depth.leastM() < leastDepthM;
    }
}
