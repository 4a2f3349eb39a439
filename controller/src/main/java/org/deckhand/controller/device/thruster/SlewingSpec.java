package org.deckhand.controller.device.thruster;

import org.deckhand.controller.config.Node;

/**
 * The profile's {@code slewing} section, with angles in degrees as the signals and commands have them.
 *
 * @param limitDeg the furthest that may be ordered either side of ahead
 * @param endless it has no stops, so it takes the short way round
 * @param toleranceDeg how close to its order the azimuth must come
 * @param switchDeg how far either side of ahead {@code azimuth_centred} is on
 * @param torqueNm of its motor at {@code workingPa}
 */
public record SlewingSpec(
        double limitDeg,
        boolean endless,
        double rateDegS,
        double toleranceDeg,
        double switchDeg,
        double torqueNm,
        double frictionNm,
        double workingPa) {
    static SlewingSpec read(Node section, HydraulicsSpec hydraulics) {
        Node tolerance = section.get("tolerance_deg", 1.5).between(0.2, 10);
        Node window = section.get("switch_deg", tolerance.number() + 1);
        if (window.number() <= tolerance.number()) {
            throw window.error("must be more than tolerance_deg, or a centred pod could miss its switch.");
        }
        Node torque = section.get("torque_nm", 6000).positive();
        Node friction = section.get("friction_nm", 0.1 * torque.number()).nonNegative();
        if (friction.number() >= torque.number()) {
            throw friction.error("must be less than torque_nm, or the pod could never slew.");
        }
        Node limit = section.get("limit_deg", 180).between(10, 180);
        boolean endless = section.get("endless", false).bool();
        if (endless && limit.number() < 180) {
            throw limit.error("must be 180 or left out, because an endless pod has no stops.");
        }
        return new SlewingSpec(
                limit.number(),
                endless,
                section.get("rate_deg_s").between(1, 60).number(),
                tolerance.number(),
                window.number(),
                torque.number(),
                friction.number(),
                hydraulics.workingPa(section));
    }
}
