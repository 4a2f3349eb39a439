package org.deckhand.controller.device.thruster;

import org.deckhand.controller.config.Node;

/**
 * The profile's {@code hatch} section.
 *
 * @param forceN of its cylinder at {@code workingPa}, the setting of its reducing valve
 * @param dragAreaM2 what the passing water pushes on
 */
public record HatchSpec(double travelS, double forceN, double frictionN, double dragAreaM2, double workingPa) {
    static HatchSpec read(Node section, HydraulicsSpec hydraulics) {
        Node force = section.get("force_n", 8000).positive();
        Node friction = section.get("friction_n", 0.1 * force.number()).nonNegative();
        if (friction.si() >= force.si()) {
            throw friction.error("must be less than force_n, or the hatch could never move.");
        }
        return new HatchSpec(
                section.get("travel_s").between(0.5, 120).si(),
                force.si(),
                friction.si(),
                section.get("drag_area_m2", 0).nonNegative().number(),
                hydraulics.workingPa(section));
    }
}
