package org.deckhand.analysis.shaft;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.controller.device.shaft.Bearing;
import org.deckhand.controller.device.shaft.Medium;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.RuleDiameter;
import org.deckhand.mechanics.shaft.ShaftLine;

/** The line's outline, and its diameters against the rule. */
final class Sizes {
    private static final int OIL_BUSH_DIAMETERS = 2;
    private static final int WATER_BUSH_DIAMETERS = 4;

    /** A section that is worst off among those with its feature. */
    private record Worst(RuleDiameter.Feature feature, double fromM, double outerM, double leastM) {}

    private Sizes() {}

    static void describe(ShaftDesign design, SheetSection section) {
        ShaftLine line = design.line();
        section.figure("The line on its supports", LineDrawing.of(design))
                .value("length_mm", "Length", line.lengthM())
                .value("sections", "Sections", line.sections().size())
                .value("polar_kg_m2", "Inertia about the axis", line.polarKgM2());
    }

    static void write(ShaftDesign design, SheetSection section) {
        OptionalDouble powerW = design.drive().map(ShaftDesign.Drive::powerW).orElse(OptionalDouble.empty());
        if (powerW.isEmpty() || design.tensilePa().isEmpty()) {
            Stream<String> missing = Stream.of(
                    powerW.isEmpty() ? "drive: {type, power_kw, rated_rpm}" : "",
                    design.tensilePa().isEmpty() ? "material.tensile_mpa" : "");
            section.needs(
                    "Rule diameters", missing.filter(keys -> !keys.isEmpty()).collect(Collectors.joining(" and ")));
        } else {
            ShaftDesign.Drive drive = design.drive().orElseThrow();
            double tensilePa = design.tensilePa().getAsDouble();
            diameters(
                    design,
                    new RuleDiameter(drive.type(), powerW.getAsDouble(), drive.ratedRadS(), tensilePa),
                    section);
        }
        aftBush(design, section);
    }

    private static void diameters(ShaftDesign design, RuleDiameter rule, SheetSection section) {
        Map<RuleDiameter.Feature, Worst> worst = new LinkedHashMap<>();
        double fromM = 0;
        for (int i = 0; i < design.features().size(); i++) {
            var shaft = design.line().sections().get(i);
            RuleDiameter.Feature feature = design.features().get(i);
            Worst here =
                    new Worst(feature, fromM, shaft.outerM(), rule.leastM(feature, shaft.innerM() / shaft.outerM()));
            worst.merge(feature, here, (a, b) -> b.outerM() / b.leastM() < a.outerM() / a.leastM() ? b : a);
            fromM += shaft.lengthM();
        }
        section.note("The least diameter is F·k·[P / (n(1 − Q⁴)) · 560 / (Rm + 160)]^⅓. For each feature, the section"
                        + " with the least to spare is shown.")
                .check(Check.atLeast("tensile_mpa", "Tensile strength", rule.tensilePa(), RuleDiameter.LEAST_TENSILE_PA)
                        .otherwise("The rule does not cover so weak a metal."));
        for (Worst each : worst.values()) {
            String label = String.format(
                    Locale.ROOT,
                    "Diameter from %.0f mm (%s)",
                    each.fromM() / Units.MM,
                    each.feature().name().toLowerCase(Locale.ROOT).replace('_', '-'));
            section.check(Check.atLeast("diameter_mm", label, each.outerM(), each.leastM())
                    .otherwise("Thicken the section, or choose a stronger steel."));
        }
    }

    private static void aftBush(ShaftDesign design, SheetSection section) {
        design.aftBush().ifPresent(index -> {
            Bearing bush = design.bearings().get(index);
            if (bush.lengthM().isEmpty()) {
                section.needs("The aft bush's length against the rule", "length_mm on " + bush.name());
                return;
            }
            int diameters = bush.medium() == Medium.WATER ? WATER_BUSH_DIAMETERS : OIL_BUSH_DIAMETERS;
            double shaftM = design.diameterAtM(index);
            String label = "Length of " + bush.name() + " (" + diameters + " diameters)";
            section.check(
                    Check.atLeast("aft_bush_length_mm", label, bush.lengthM().getAsDouble(), diameters * shaftM));
        });
    }
}
