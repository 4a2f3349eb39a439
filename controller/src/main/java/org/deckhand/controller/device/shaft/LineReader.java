package org.deckhand.controller.device.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.config.Spelling;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.Disc;
import org.deckhand.mechanics.shaft.Material;
import org.deckhand.mechanics.shaft.RuleDiameter;
import org.deckhand.mechanics.shaft.Section;
import org.deckhand.mechanics.shaft.ShaftLine;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.mechanics.shaft.ThermalGrowth;

/** Reads the shaft itself: material, sections, supports and masses. */
final class LineReader {
    private static final int MOST_SUPPORTS = 500;
    private static final int MOST_MASSES = 500;
    private static final int LONGEST_NAME = 64;

    /** Closer supports are one support, and a position this far past the end is on it: drawings round. */
    static final double NEAR_M = 0.001;

    private final double waterKgM3;
    private final double oilKgM3;
    private final List<Section> sections = new ArrayList<>();
    private final List<RuleDiameter.Feature> features = new ArrayList<>();
    private final List<Medium> media = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<Bearing> bearings = new ArrayList<>();
    private final List<Disc> discs = new ArrayList<>();
    private final Material material;
    private double lengthM;

    LineReader(Node shaft) {
        Node metal = shaft.get("material");
        material = new Material(
                metal.get("youngs_gpa").between(0.001, 1e6).si(),
                metal.get("shear_gpa").between(0.001, 1e15).si(),
                metal.get("density_kg_m3").between(0, 1e7).number());
        Node fluids = shaft.section("fluids");
        waterKgM3 = fluids.get("water_kg_m3", 1025).between(900, 1300).number();
        oilKgM3 = fluids.get("oil_kg_m3", 900).between(600, 1300).number();
        counted(shaft.get("sections"), 1, Integer.MAX_VALUE).forEach(this::readSection);
        Node alignment = shaft.section("alignment");
        double mostPressureMpa =
                alignment.get("max_pressure_mpa", 0.8).positive().number();
        ThermalGrowth growth = readGrowth(alignment.section("thermal"));
        for (Node support : counted(shaft.get("supports"), 2, MOST_SUPPORTS)) {
            readSupport(support, mostPressureMpa, growth);
        }
        shaft.find("masses").ifPresent(masses -> counted(masses, 0, MOST_MASSES).forEach(this::readMass));
    }

    ShaftLine line() {
        return new ShaftLine(material, sections, supports, discs);
    }

    List<Bearing> bearings() {
        return List.copyOf(bearings);
    }

    List<RuleDiameter.Feature> features() {
        return List.copyOf(features);
    }

    double waterKgM3() {
        return waterKgM3;
    }

    static List<Node> counted(Node list, int least, int most) {
        int size = list.items().size();
        if (size < least || size > most) {
            throw list.error(
                    "must list " + (size < least ? "at least " + least : "at most " + most) + ", not " + size + ".");
        }
        return list.items();
    }

    static OptionalDouble optional(Node parent, String key, double least, double most) {
        return parent.has(key)
                ? OptionalDouble.of(parent.get(key).between(least, most).si())
                : OptionalDouble.empty();
    }

    /** Any one line of text that none of its fellows has. */
    static String label(Node item, String fallback, List<String> taken) {
        Node node = item.get("name", fallback);
        String name = node.text().strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw node.error("must be one line of 1 to " + LONGEST_NAME + " characters.");
        }
        if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
            throw node.error("repeats " + Spelling.quoted(name) + ". Give each its own name.");
        }
        return name;
    }

    /** A place on the shaft, from its aft end. */
    double position(Node node) {
        double atM = node.nonNegative().si();
        if (atM > lengthM + NEAR_M) {
            throw node.error(String.format(
                    Locale.ROOT, "is beyond the shaft, whose sections add up to %.1f mm.", lengthM / Units.MM));
        }
        return Math.min(atM, lengthM);
    }

    /** The same, for a support that must be clear of others. */
    double clearPosition(Node node, List<Support> others) {
        double atM = position(node);
        for (Support other : others) {
            if (Math.abs(other.atM() - atM) < NEAR_M) {
                throw node.error("is where " + Spelling.quoted(other.name()) + " already stands.");
            }
        }
        return atM;
    }

    private void readSection(Node node) {
        double outer = node.get("outer_mm").between(1, 10_000).si();
        Node bore = node.get("inner_mm", 0).nonNegative();
        if (bore.si() >= outer) {
            throw bore.error("must be less than outer_mm, or no metal is left.");
        }
        Medium medium = node.get("in", "air").choice(Medium.class);
        double length = node.get("length_mm").between(0.001, 1e6).si();
        sections.add(new Section(length, outer, bore.si(), densityOf(medium)));
        media.add(medium);
        features.add(node.get("feature", "flange").choice(RuleDiameter.Feature.class));
        lengthM += length;
    }

    private double densityOf(Medium medium) {
        return switch (medium) {
            case AIR -> 0;
            case OIL -> oilKgM3;
            case WATER -> waterKgM3;
        };
    }

    private Medium mediumAt(double atM) {
        int section = 0;
        for (double end = sections.get(0).lengthM(); end < atM && section + 1 < sections.size(); ) {
            end += sections.get(++section).lengthM();
        }
        return media.get(section);
    }

    private static ThermalGrowth readGrowth(Node thermal) {
        return new ThermalGrowth(
                thermal.get("steel_per_k", 1.1e-5).between(0, 1e-3).number(),
                thermal.get("bearing_per_k", 1.05e-5).between(0, 1e-3).number(),
                thermal.get("aligned_c", 20).between(-50, 150).number(),
                thermal.get("room_c", 32).between(-50, 150).number(),
                thermal.get("bearing_c", 50).between(-50, 150).number());
    }

    private void readSupport(Node node, double mostPressureMpa, ThermalGrowth growth) {
        String name = label(
                node,
                "support " + (supports.size() + 1),
                supports.stream().map(Support::name).toList());
        double atM = clearPosition(node.get("at_mm"), supports);
        double parts = Support.inSeries(stiffness(node, "bearing_n_m"), stiffness(node, "seat_n_m"));
        double film = stiffness(node, "oil_film_n_m");
        if (node.has("stiffness_n_m") && parts != Support.RIGID) {
            throw node.get("stiffness_n_m").error("stands for bearing_n_m and seat_n_m together. Give it or them.");
        }
        double standing = Math.min(parts, stiffness(node, "stiffness_n_m"));
        double offset = node.get("offset_mm", 0).between(-1000, 1000).si();
        supports.add(new Support(name, atM, offset, standing, Support.inSeries(standing, film)));
        Medium medium = mediumAt(atM);
        bearings.add(new Bearing(
                name,
                signalFor(name),
                medium,
                optional(node, "length_mm", 1, 20_000),
                node.get("max_pressure_mpa", mostPressureMpa).positive().si(),
                node.get("bore_slope_mrad", 0).between(-50, 50).si(),
                node.get("adjustable", medium == Medium.AIR).bool(),
                readRise(node, growth),
                optional(node, "jack_mm", -5000, 5000),
                optional(node, "measured_jack_n", 0, 1e9)));
    }

    private static double stiffness(Node support, String key) {
        return optional(support, key, 1, 1e30).orElse(Support.RIGID);
    }

    private static OptionalDouble readRise(Node support, ThermalGrowth growth) {
        if (!support.has("heights")) {
            return optional(support, "growth_mm", -100, 100);
        }
        Node heights = support.get("heights");
        if (support.has("growth_mm")) {
            throw heights.error("gives the thermal growth, and so does growth_mm. Keep one of them.");
        }
        return OptionalDouble.of(growth.riseM(
                heights.get("double_bottom_mm").between(0, 20_000).si(),
                heights.get("seat_mm").between(0, 20_000).si(),
                heights.get("bearing_mm").between(0, 20_000).si()));
    }

    /** The name in snake case, with the unit. Where that leaves nothing, or another's signal, its number serves. */
    private String signalFor(String name) {
        String stem =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_").replaceAll("^_|_$", "");
        String signal =
                (stem.matches("[a-z].*") ? stem : "bearing_" + (stem.isEmpty() ? bearings.size() + 1 : stem)) + "_c";
        Set<String> taken = bearings.stream().map(Bearing::signal).collect(Collectors.toSet());
        for (int number = bearings.size() + 1; taken.contains(signal); number++) {
            signal = "bearing_" + number + "_c";
        }
        return signal;
    }

    private void readMass(Node node) {
        String name = label(
                node,
                "mass " + (discs.size() + 1),
                discs.stream().map(Disc::name).toList());
        double atM = position(node.get("at_mm"));
        double kg = node.get("mass_kg").between(0, 1e7).number();
        double volumeM3 = kg / optional(node, "density_kg_m3", 100, 25_000).orElse(Double.POSITIVE_INFINITY);
        Node water = node.section("entrained");
        discs.add(new Disc(
                name,
                atM,
                kg - volumeM3 * densityOf(mediumAt(atM)),
                kg * withWater(water, "mass_percent"),
                node.get("polar_kg_m2", 0).between(0, 1e9).number() * withWater(water, "polar_percent"),
                node.get("diametral_kg_m2", 0).between(0, 1e9).number() * withWater(water, "diametral_percent")));
    }

    private static double withWater(Node entrained, String key) {
        return 1 + entrained.get(key, 0).between(0, 500).si();
    }
}
