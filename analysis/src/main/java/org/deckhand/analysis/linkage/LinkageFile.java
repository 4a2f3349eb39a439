package org.deckhand.analysis.linkage;

import java.util.List;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.controller.config.Document;
import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.design.Travel;
import org.deckhand.mechanics.design.TwoPoses;
import org.deckhand.mechanics.linkage.Branch;
import org.deckhand.mechanics.linkage.CannotClose;
import org.deckhand.mechanics.linkage.FourBar;
import org.deckhand.mechanics.linkage.Link;
import org.deckhand.mechanics.linkage.LinkPoint;
import org.deckhand.mechanics.linkage.Vec;

/** A file of linkages that belong to no device yet, each with a known rocker or one to be found. */
public final class LinkageFile {
    private static final String KEY = "linkages";
    private static final double LONGEST_MM = 1e6;

    private LinkageFile() {}

    public static boolean recognises(String fileName, String text) {
        return Document.read(fileName, text, root -> {
            root.ignore();
            return root.isMapping() && root.has(KEY);
        });
    }

    public static List<Sheet> sheets(String fileName, String text) {
        return Document.read(fileName, text, root -> {
            Node linkages = root.get(KEY);
            if (linkages.entries().isEmpty()) {
                throw linkages.error("must name at least one linkage.");
            }
            return linkages.entries().values().stream().map(LinkageFile::sheet).toList();
        });
    }

    private static Sheet sheet(Node node) {
        Travel travel = travel(node);
        double turnRad = travel.toRad() - travel.fromRad();
        double speed =
                turnRad / node.get("time_s", Math.abs(turnRad)).positive().si();
        List<Mechanism.Traced> points = node.section("points").entries().values().stream()
                .map(point -> new Mechanism.Traced(
                        point.keyName(),
                        LinkPoint.polar(
                                point.get("link", "coupler").choice(Link.class),
                                length(point, "distance_mm"),
                                angle(point, "ahead_deg"))))
                .toList();
        Sheet sheet = new Sheet(node.keyName(), "linkage");
        Mechanism mechanism = new Mechanism(travel, "start", "end", points, "a steady crank", crank -> speed);
        LinkageSections.write(mechanism, (drawing, pose) -> {}, sheet);
        return sheet;
    }

    private static Travel travel(Node node) {
        double crank = length(node, "crank_mm");
        double coupler = length(node, "coupler_mm");
        double from = angle(node, "from_deg");
        double to = angle(node, "to_deg");
        double turnDeg =
                Math.abs(node.get("to_deg").number() - node.get("from_deg").number());
        if (turnDeg < 0.1 || turnDeg > 360) {
            throw node.get("to_deg").error("must be 0.1° to 360° away from from_deg.");
        }
        if (node.has("rocker") == node.has("synthesis")) {
            throw node.error("must have either rocker, or synthesis to find one.");
        }
        if (node.has("synthesis")) {
            Node wish = node.get("synthesis");
            return new TwoPoses(
                            crank, coupler, from, to, angle(wish, "coupler_from_deg"), angle(wish, "coupler_to_deg"))
                    .withSwing(angle(wish, "swing_deg"))
                    .orElseThrow(() -> wish.error("has no rocker with that swing that gets from one pose to the other"
                            + " without jamming. Try another swing_deg; a clockwise one is negative."));
        }
        Node rocker = node.get("rocker");
        Vec pivot = Vec.polar(length(rocker, "pivot_mm"), angle(rocker, "pivot_deg"));
        Branch branch = rocker.get("branch").choice(Branch.class);
        try {
            return new Travel(new FourBar(crank, coupler, length(rocker, "length_mm"), pivot, branch), from, to);
        } catch (CannotClose e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static double length(Node parent, String key) {
        return parent.get(key).between(0.01, LONGEST_MM).si();
    }

    private static double angle(Node parent, String key) {
        return parent.get(key).between(-720, 720).si();
    }
}
