package org.deckhand.controller.device.thruster;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.design.CrossSection;
import org.deckhand.mechanics.design.PinJoint;
import org.deckhand.mechanics.design.Steel;
import org.deckhand.mechanics.design.ThrusterDesign;

/** Reads a thruster's {@code design} section, which only the design calculations use. */
final class ThrusterDesignReader {
    private ThrusterDesignReader() {}

    /** {@code device} is the thruster's own mapping, which need not have the section. */
    static ThrusterDesign read(Node device) {
        Node design = device.section("design");
        return new ThrusterDesign(
                design.find("duty").map(ThrusterDesignReader::duty),
                design.find("search").map(ThrusterDesignReader::diameters),
                acceleration(design),
                design.find("steel").map(ThrusterDesignReader::steel),
                design.find("joint").map(ThrusterDesignReader::joint),
                design.find("crank_section").map(ThrusterDesignReader::section),
                design.find("rocker_section").map(ThrusterDesignReader::section));
    }

    private static ThrusterDesign.Duty duty(Node duty) {
        return new ThrusterDesign.Duty(
                duty.get("thrust_n").between(1, 1e7).si(),
                duty.get("speed_kn").between(0, 50).si(),
                duty.find("depth_m").stream()
                        .mapToDouble(depth -> depth.nonNegative().si())
                        .findFirst());
    }

    private static ThrusterDesign.Diameters diameters(Node search) {
        double least = search.get("least_diameter_mm").between(50, 20_000).si();
        Node greatest = search.get("greatest_diameter_mm").between(50, 20_000);
        if (greatest.si() < least) {
            throw greatest.error("must not be less than least_diameter_mm.");
        }
        return new ThrusterDesign.Diameters(least, greatest.si());
    }

    private static OptionalDouble acceleration(Node design) {
        Optional<Node> metric = design.find("acceleration_m_s2");
        Optional<Node> gravities = design.find("acceleration_g");
        if (metric.isPresent() && gravities.isPresent()) {
            throw gravities.get().error("says the same thing as acceleration_m_s2. Keep one of the two.");
        }
        return metric.map(node -> node.positive().number())
                .or(() -> gravities.map(node -> node.positive().number() * Units.G))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private static Steel steel(Node steel) {
        return new Steel(
                size(steel, "yield_mpa"),
                steel.get("youngs_gpa", 210).positive().si(),
                steel.get("safety_factor", 1).between(1, 100).number());
    }

    private static PinJoint joint(Node joint) {
        return new PinJoint(
                size(joint, "pin_mm"), size(joint, "fork_mm"), size(joint, "bush_mm"), size(joint, "bush_limit_mpa"));
    }

    private static CrossSection section(Node section) {
        return switch (section.get("shape").oneOf(List.of("rectangle", "round", "i", "channel"))) {
            case "rectangle" -> new CrossSection.Rectangle(size(section, "width_mm"), size(section, "depth_mm"));
            case "round" -> round(section);
            case "i" -> flanged(section, false);
            default -> flanged(section, true);
        };
    }

    private static CrossSection round(Node section) {
        double outer = size(section, "outer_mm");
        Node inner = section.get("inner_mm", 0).nonNegative();
        if (inner.si() >= outer) {
            throw inner.error("must be less than outer_mm.");
        }
        return new CrossSection.Round(outer, inner.si());
    }

    private static CrossSection flanged(Node section, boolean channel) {
        CrossSection.Flanged shape = new CrossSection.Flanged(
                channel,
                size(section, "width_mm"),
                size(section, "depth_mm"),
                size(section, "flange_mm"),
                size(section, "web_mm"));
        if (2 * shape.flangeM() >= shape.depthM()) {
            throw section.get("flange_mm").error("must be less than half of depth_mm: it is one flange's thickness.");
        }
        if (shape.webM() >= shape.widthM()) {
            throw section.get("web_mm").error("must be less than width_mm: it is the web's thickness.");
        }
        return shape;
    }

    private static double size(Node parent, String key) {
        return parent.get(key).positive().si();
    }
}
