package org.deckhand.controller.device.thruster;

import org.deckhand.controller.config.Node;

/**
 * The profile's {@code pins} section. Forces are of one pin.
 *
 * @param clearanceM the stroke between resting on the pins and the upper stop
 * @param binding the share of a pin's load that resists its sliding
 */
public record LockPinSpec(
        double diameterM,
        double overhangM,
        double clearanceM,
        double travelS,
        double forceN,
        double frictionN,
        double binding,
        int tries) {
    static LockPinSpec read(Node section, LegSpec leg) {
        Node clearance = section.get("clearance_mm", 1.5).positive();
        if (clearance.si() >= leg.switchM()) {
            throw clearance.error(
                    "must be less than leg.switch_mm, or a leg at rest on its pins would not read as up.");
        }
        Node force = section.get("force_n", 2000).positive();
        Node friction = section.get("friction_n", 0.15 * force.number()).nonNegative();
        if (friction.si() >= force.si()) {
            throw friction.error("must be less than force_n, or the pins could never move.");
        }
        return new LockPinSpec(
                section.get("diameter_mm").positive().si(),
                section.get("overhang_mm").positive().si(),
                clearance.si(),
                section.get("travel_s").between(0.2, 60).si(),
                force.si(),
                friction.si(),
                section.get("binding_percent", 30).between(1, 200).si(),
                section.get("tries", 3).integer(1, 10));
    }
}
