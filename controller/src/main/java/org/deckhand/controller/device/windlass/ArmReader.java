package org.deckhand.controller.device.windlass;

import java.util.List;
import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.GasSpring;
import org.deckhand.mechanics.linkage.Body;
import org.deckhand.mechanics.linkage.Branch;
import org.deckhand.mechanics.linkage.CannotClose;
import org.deckhand.mechanics.linkage.FourBar;
import org.deckhand.mechanics.linkage.Link;
import org.deckhand.mechanics.linkage.LinkPoint;
import org.deckhand.mechanics.linkage.Masses;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.protocol.Numbers;

/** Reads the {@code arm} section, and refuses geometry that cannot work. */
final class ArmReader {
    /** The travel is checked at this many angles for a lever that vanishes or a spring that bottoms. */
    private static final int SAMPLES = 200;

    private ArmReader() {}

    static WindlassSpec.Swing read(Node node, double anchorKg) {
        Node bars = node.get("linkage");
        double shutRad = bars.get("shut_deg").between(-360, 360).si();
        double openRad = bars.get("open_deg").between(-360, 360).si();
        double travelDeg = Math.abs(openRad - shutRad) / Units.DEGREE;
        if (travelDeg < 20 || travelDeg > 180) {
            throw bars.get("open_deg").error("must be from 20° to 180° away from shut_deg.");
        }
        FourBar linkage = linkage(bars, shutRad, openRad);
        Pose shut = linkage.at(shutRad);
        List<Body> bodies = node.get("bodies").entries().values().stream()
                .map(body -> body(
                        body,
                        body.get("link").choice(Link.class),
                        body.get("mass_kg").positive().si(),
                        shut))
                .toList();
        Arm arm = new Arm(
                linkage,
                shutRad,
                openRad,
                new Masses(bodies),
                body(node.get("anchor"), Link.CRANK, anchorKg, shut),
                springs(node.get("springs")),
                new Arm.Lead(point(node.get("fairlead_mm")), onCrank(node.get("sheave"))),
                node.get("friction_nm", 0).nonNegative().si());
        checkTravel(node, arm);
        Node stops = node.get("stops");
        return new WindlassSpec.Swing(
                arm,
                stops.get("switch_reach_deg").between(0.5, 2).si(),
                stops.get("stiffness_nm_rad").positive().number(),
                stops.get("damping_nms_rad").nonNegative().number(),
                node.get("coldest_c").between(-60, 60).number());
    }

    private static FourBar linkage(Node bars, double shutRad, double openRad) {
        try {
            FourBar linkage = new FourBar(
                    bars.get("crank_mm").positive().si(),
                    bars.get("coupler_mm").positive().si(),
                    bars.get("rocker_mm").positive().si(),
                    Vec.polar(
                            bars.get("ground_mm").positive().si(),
                            bars.get("ground_deg").si()),
                    bars.get("branch").choice(Branch.class));
            linkage.requireCloses(shutRad, openRad);
            return linkage;
        } catch (CannotClose e) {
            throw bars.error("is impossible. " + e.getMessage());
        }
    }

    private static Body body(Node node, Link link, double massKg, Pose shut) {
        return Body.placed(
                link, massKg, node.get("inertia_kg_m2").nonNegative().number(), point(node.get("centre_mm")), shut);
    }

    private static Arm.Springs springs(Node node) {
        double extendedM = node.get("extended_mm").positive().si();
        Node stroke = node.get("stroke_mm").between(1, extendedM / Units.MM / 2);
        GasSpring spring = new GasSpring(
                extendedM,
                stroke.si(),
                node.get("force_n").positive().si(),
                node.get("rated_c", 20).between(-60, 60).number(),
                node.get("progression").between(1, 3).number(),
                node.get("efficiency").between(0.3, 1).number(),
                node.get("damped_mm").between(0, stroke.number()).si(),
                node.get("damping_ns_m").nonNegative().number());
        return new Arm.Springs(
                node.get("count").integer(1, 8), spring, point(node.get("foot_mm")), onCrank(node.get("eye")));
    }

    private static void checkTravel(Node node, Arm arm) {
        GasSpring spring = arm.springs().each();
        for (int i = 0; i <= SAMPLES; i++) {
            double crankRad = arm.crankRad(arm.travelRad() * i / SAMPLES);
            String where = " with the arm at " + Numbers.fixed(crankRad / Units.DEGREE, 1) + "°";
            double lengthM = arm.springLengthM(crankRad);
            if (lengthM < spring.compressedM() || lengthM > spring.extendedM()) {
                throw node.get("springs")
                        .error("would have to be " + millimetres(lengthM) + " mm long" + where
                                + ", but reach only from "
                                + millimetres(spring.compressedM()) + " to " + millimetres(spring.extendedM())
                                + " mm.");
            }
            if (!(arm.chainLeverM(crankRad) > 0)) {
                throw node.get("sheave")
                        .error("does not draw chain from the fairlead" + where + ", so nothing would hold the arm.");
            }
        }
    }

    private static String millimetres(double metres) {
        return Numbers.fixed(metres / Units.MM, 1);
    }

    private static LinkPoint onCrank(Node node) {
        return LinkPoint.polar(
                Link.CRANK,
                node.get("radius_mm").positive().si(),
                node.get("ahead_deg").si());
    }

    private static Vec point(Node node) {
        List<Node> items = node.items();
        if (items.size() != 2) {
            throw node.error("must be two numbers, [forward, up].");
        }
        return new Vec(items.get(0).si(), items.get(1).si());
    }
}
