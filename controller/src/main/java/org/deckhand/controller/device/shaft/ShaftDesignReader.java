package org.deckhand.controller.device.shaft;

import static org.deckhand.controller.device.shaft.LineReader.counted;
import static org.deckhand.controller.device.shaft.LineReader.label;
import static org.deckhand.controller.device.shaft.LineReader.optional;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.shaft.ShaftDesign.AlignmentPlan;
import org.deckhand.controller.device.shaft.ShaftDesign.Drive;
import org.deckhand.controller.device.shaft.ShaftDesign.Screw;
import org.deckhand.controller.device.shaft.ShaftDesign.WhirlingPlan;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.propeller.BSeries;
import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.shaft.Alignment;
import org.deckhand.mechanics.shaft.BeamTheory;
import org.deckhand.mechanics.shaft.Flange;
import org.deckhand.mechanics.shaft.PointLoad;
import org.deckhand.mechanics.shaft.RuleDiameter;
import org.deckhand.mechanics.shaft.ShaftLine;
import org.deckhand.mechanics.shaft.Stage;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.mechanics.shaft.Torsion;

/** Reads a shaft line's design: the line, and what drives it, loads it and is asked of it. */
final class ShaftDesignReader {
    private static final int MOST_ITEMS = 100;

    private final LineReader reader;
    private final ShaftLine line;

    private ShaftDesignReader(Node shaft) {
        reader = new LineReader(shaft);
        line = reader.line();
    }

    static ShaftDesign read(Node shaft) {
        ShaftDesignReader design = new ShaftDesignReader(shaft);
        Optional<Node> propeller = shaft.find("propeller");
        OptionalInt blades = propeller.isPresent()
                ? OptionalInt.of(propeller.get().get("blades").integer(2, 12))
                : OptionalInt.empty();
        Optional<Drive> drive = shaft.find("drive").map(ShaftDesignReader::drive);
        return new ShaftDesign(
                design.line,
                design.reader.bearings(),
                design.reader.features(),
                optional(shaft.get("material"), "tensile_mpa", 1, 5000),
                drive,
                blades,
                propeller.flatMap(node -> design.screw(node, drive)),
                design.alignment(shaft.section("alignment")),
                whirling(shaft.section("whirling"), blades),
                shaft.find("torsion").map(ShaftDesignReader::torsion));
    }

    private static Drive drive(Node node) {
        return new Drive(
                node.get("type", "diesel").choice(RuleDiameter.Drive.class),
                optional(node, "power_kw", 0.001, 1e6),
                node.get("rated_rpm").between(1, 30_000).si());
    }

    /** The blade count alone serves the whirling; any more, and the whole propeller is meant. */
    private Optional<Screw> screw(Node node, Optional<Drive> drive) {
        if (Stream.of("diameter_mm", "pitch_ratio", "area_ratio", "ship_speed_kn")
                .noneMatch(node::has)) {
            return Optional.empty();
        }
        BSeries series = new BSeries(
                node.get("blades").integer(BSeries.FEWEST_BLADES, BSeries.MOST_BLADES),
                node.get("area_ratio")
                        .between(BSeries.LEAST_AREA_RATIO, BSeries.GREATEST_AREA_RATIO)
                        .number());
        Propeller propeller = new Propeller(
                series,
                node.get("diameter_mm").between(50, 15_000).si(),
                node.get("pitch_ratio")
                        .between(series.leastPitchRatio(), series.greatestPitchRatio())
                        .number(),
                reader.waterKgM3());
        double wake = node.get("wake_fraction", 0).between(0, 0.9).number();
        double advanceMS = node.get("ship_speed_kn").between(0, 100).si() * (1 - wake);
        if (drive.isPresent()
                && propeller.at(drive.get().ratedRadS(), advanceMS).advanceRatio()
                        >= propeller.zeroThrustAdvanceRatio()) {
            throw node.get("ship_speed_kn")
                    .error("is more than this propeller can give at drive.rated_rpm: it would"
                            + " drag. Check its diameter, pitch and wake fraction.");
        }
        return Optional.of(new Screw(propeller, advanceMS, optional(node, "depth_m", 0, 1000)));
    }

    private AlignmentPlan alignment(Node node) {
        List<Flange> flanges = new ArrayList<>();
        for (Node flange : list(node, "flanges")) {
            flanges.add(flange(flange, flanges));
        }
        List<Stage> stages = new ArrayList<>();
        for (Node stage : list(node, "stages")) {
            stages.add(stage(stage, flanges, stages));
        }
        return new AlignmentPlan(
                node.get("shear_deflection", false).bool() ? BeamTheory.TIMOSHENKO : BeamTheory.EULER_BERNOULLI,
                node.get("max_slope_mrad", 0.3).between(0.001, 1000).si(),
                optional(node, "max_bending_mpa", 0.1, 5000),
                node.get("offset_range_mm", 5).between(0.01, 1000).si(),
                node.get("jack_reach_mm", 600).between(1, 5000).si(),
                node.get("jack_tolerance_percent", 10).between(0.1, 100).si(),
                node.find("running").map(this::running),
                List.copyOf(flanges),
                List.copyOf(stages));
    }

    private static List<Node> list(Node parent, String key) {
        return parent.find(key).map(list -> counted(list, 0, MOST_ITEMS)).orElse(List.of());
    }

    private Alignment.Service running(Node node) {
        double atM = reader.position(node.get("at_mm"));
        return new Alignment.Service(
                List.of(new PointLoad(atM, load(node, "vertical_n"), load(node, "vertical_nm"))),
                List.of(new PointLoad(atM, load(node, "horizontal_n"), load(node, "horizontal_nm"))),
                0,
                0);
    }

    private static double load(Node node, String key) {
        return node.get(key, 0).between(-1e9, 1e9).number();
    }

    private Flange flange(Node node, List<Flange> earlier) {
        String name = label(
                node,
                "flange " + (earlier.size() + 1),
                earlier.stream().map(Flange::name).toList());
        double atM = reader.position(node.get("at_mm"));
        boolean crowded = DoubleStream.concat(
                        DoubleStream.of(0, line.lengthM()),
                        DoubleStream.concat(
                                earlier.stream().mapToDouble(Flange::atM),
                                line.supports().stream().mapToDouble(Support::atM)))
                .anyMatch(other -> Math.abs(other - atM) < LineReader.NEAR_M);
        if (crowded) {
            throw node.get("at_mm").error("must be clear of the shaft's ends, its supports and the other flanges.");
        }
        return new Flange(name, atM, node.get("diameter_mm").between(1, 20_000).si());
    }

    private Stage stage(Node node, List<Flange> flanges, List<Stage> earlier) {
        String name = label(
                node,
                "stage " + (earlier.size() + 1),
                earlier.stream().map(Stage::name).toList());
        if (flanges.isEmpty()) {
            throw node.error("needs alignment.flanges, to say where the line comes apart.");
        }
        List<String> flangeNames = flanges.stream().map(Flange::name).toList();
        List<Flange> open = counted(node.get("open"), 1, MOST_ITEMS).stream()
                .map(item -> flanges.get(flangeNames.indexOf(item.oneOf(flangeNames))))
                .distinct()
                .toList();
        List<Support> supports = new ArrayList<>(line.supports());
        for (Node item : list(node, "without")) {
            String absent =
                    item.oneOf(line.supports().stream().map(Support::name).toList());
            supports.removeIf(support -> support.name().equals(absent));
        }
        for (Node item : list(node, "temporary")) {
            String prop = label(
                    item,
                    "temporary " + (supports.size() + 1),
                    supports.stream().map(Support::name).toList());
            double atM = reader.clearPosition(item.get("at_mm"), supports);
            supports.add(Support.rigid(
                    prop, atM, item.get("offset_mm", 0).between(-1000, 1000).si()));
        }
        List<PointLoad> forces = list(node, "forces").stream()
                .map(item -> new PointLoad(reader.position(item.get("at_mm")), load(item, "vertical_n"), 0))
                .toList();
        Stage stage = new Stage(name, open, List.copyOf(supports), forces);
        Optional<Stage.Piece> loose = stage.unsupportedPiece();
        if (loose.isPresent()) {
            throw node.error(String.format(
                    Locale.ROOT,
                    "leaves the shaft from %.0f to %.0f mm on fewer than two supports. Add one under \"temporary\".",
                    loose.get().fromM() / Units.MM,
                    Math.min(loose.get().toM(), line.lengthM()) / Units.MM));
        }
        return stage;
    }

    private static WhirlingPlan whirling(Node node, OptionalInt blades) {
        List<Integer> orders = blades.isPresent() ? List.of(1, blades.getAsInt()) : List.of(1);
        if (node.has("barred_orders")) {
            orders = list(node, "barred_orders").stream()
                    .map(order -> order.integer(1, 24))
                    .distinct()
                    .toList();
        }
        return new WhirlingPlan(
                node.get("modes", 6).integer(1, 20),
                orders,
                node.get("band_percent", 5).between(0.1, 30).si(),
                node.get("margin_percent", 20).between(1, 60).si());
    }

    private static Torsion torsion(Node node) {
        List<Double> inertias = positives(counted(node.get("inertias_kg_m2"), 2, MOST_ITEMS));
        Node springs = node.get("stiffnesses_nm_rad");
        if (springs.items().size() != inertias.size() - 1) {
            throw springs.error("must list " + (inertias.size() - 1) + ", one between each two inertias, not "
                    + springs.items().size() + ".");
        }
        return new Torsion(inertias, positives(springs.items()));
    }

    private static List<Double> positives(List<Node> items) {
        return items.stream().map(item -> item.between(1e-9, 1e15).number()).toList();
    }
}
