package org.deckhand.controller.device.thruster;

import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.linkage.Branch;
import org.deckhand.mechanics.linkage.CannotClose;
import org.deckhand.mechanics.linkage.FourBar;
import org.deckhand.mechanics.linkage.Link;
import org.deckhand.mechanics.linkage.LinkPoint;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.mechanics.thruster.Leg;
import org.deckhand.protocol.Numbers;

/**
 * The profile's {@code linkage} and {@code leg} sections.
 *
 * @param dragAreaM2 the lowered leg's frontal area times its drag coefficient
 * @param switchM how far from each end of the stroke its limit switch makes
 * @param endZoneM how close to an end the stroke must read for the leg to count as there
 */
public record LegSpec(Leg leg, double dragAreaM2, double stopStiffnessNM, double switchM, double endZoneM) {
    static LegSpec read(Node linkage, Node leg) {
        Leg mechanism = mechanism(linkage, leg);
        double switchM = leg.get("switch_mm", 2.5).positive().si();
        Node zone = leg.get("end_zone_mm", 4);
        if (zone.si() <= switchM) {
            throw zone.error("must be more than switch_mm, or a made switch and the stroke sensor would disagree.");
        }
        if (zone.si() > mechanism.fullStrokeM() / 10) {
            throw zone.error("must be within a tenth of the stroke, which is "
                    + Numbers.fixed(mechanism.fullStrokeM() / Units.MM, 1) + " mm.");
        }
        return new LegSpec(
                mechanism,
                leg.get("drag_area_m2", 0).nonNegative().number(),
                leg.get("stop_stiffness_n_m", 5e8).positive().number(),
                switchM,
                zone.si());
    }

    private static Leg mechanism(Node linkage, Node leg) {
        double massKg = leg.get("mass_kg").positive().si();
        double weightN = leg.get("weight_n", massKg * Units.G).positive().si();
        if (Math.abs(weightN / (massKg * Units.G) - 1) > 0.1) {
            throw leg.get("weight_n").error("is not the weight of mass_kg in air. Give any lift as buoyancy_n.");
        }
        Node buoyancy = leg.get("buoyancy_n", 0).nonNegative();
        if (buoyancy.si() >= weightN) {
            throw buoyancy.error("must be less than the leg's weight: a leg that floats would not rest on its pins.");
        }
        double downRad = linkage.get("down_deg").between(-720, 720).si();
        Node up = linkage.get("up_deg").between(-720, 720);
        if (up.si() == downRad) {
            throw up.error("must differ from down_deg.");
        }
        Leg mechanism = new Leg(
                bars(linkage, downRad, up.si()),
                downRad,
                up.si(),
                new LinkPoint(Link.CRANK, point(linkage.get("rod_end"))),
                point(linkage.get("cylinder_pivot")),
                new LinkPoint(Link.COUPLER, point(linkage.get("propeller_axis"))),
                leg.get("sides", 2).integer(1, 4),
                massKg,
                weightN,
                buoyancy.si());
        if (!mechanism.extendsToStow()) {
            throw linkage.error(
                    "has a cylinder that does not lengthen all the way from down_deg to up_deg, so it cannot"
                            + " stow the leg. Check rod_end and cylinder_pivot.");
        }
        if (mechanism.cylinderN(mechanism.up()) <= 0 || mechanism.cylinderN(mechanism.down()) <= 0) {
            throw linkage.error("has a leg whose weight does not drive it down. Check propeller_axis and branch.");
        }
        return mechanism;
    }

    private static FourBar bars(Node linkage, double downRad, double upRad) {
        try {
            FourBar bars = new FourBar(
                    linkage.get("crank_mm").positive().si(),
                    linkage.get("coupler_mm").positive().si(),
                    linkage.get("rocker_mm").positive().si(),
                    point(linkage.get("rocker_pivot")),
                    linkage.get("branch", "right").choice(Branch.class));
            bars.requireCloses(downRad, upRad);
            return bars;
        } catch (CannotClose e) {
            throw linkage.error(String.valueOf(e.getMessage()));
        }
    }

    private static Vec point(Node polar) {
        return Vec.polar(
                polar.get("distance_mm").positive().si(), polar.get("angle_deg").si());
    }
}
