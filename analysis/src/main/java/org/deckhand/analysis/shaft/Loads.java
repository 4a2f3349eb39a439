package org.deckhand.analysis.shaft;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.shaft.Bearing;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.Alignment;
import org.deckhand.mechanics.shaft.BeamTheory;
import org.deckhand.mechanics.shaft.Cut;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.report.Plot;

/** The alignment: what each support carries in each condition, and how the shaft bends between them. */
final class Loads {
    /** Beyond this many names on a plot they would overprint. */
    private static final int MOST_MARKERS = 14;

    private final ShaftDesign design;
    private final List<AlignedCondition> conditions;
    private final SheetSection section;
    private final Plot deflection = alongShaft("Deflection, mm").height(300);
    private final Plot slope = alongShaft("Slope, mrad");
    private final Plot moment = alongShaft("Bending moment, kN·m");
    private final Plot shear = alongShaft("Shear force, kN");
    private final Plot stress = alongShaft("Bending stress, MPa");
    private final Plot combined = alongShaft("Von Mises stress, MPa");

    Loads(ShaftDesign design, List<AlignedCondition> conditions, SheetSection section) {
        this.design = design;
        this.conditions = conditions;
        this.section = section;
    }

    private static Plot alongShaft(String quantity) {
        return new Plot("From the aft end, m", quantity).height(170);
    }

    void write() {
        boolean shears = design.alignment().theory() == BeamTheory.TIMOSHENKO;
        section.note("A continuous beam on point supports, with buoyancy, deflecting in bending "
                + (shears ? "and shear." : "only; alignment.shear_deflection adds shear.")
                + " Warm raises the supports by their thermal growth, and running adds the propeller's loads.");
        for (AlignedCondition condition : conditions) {
            tabulate(condition);
            reportUnloaded(condition);
            trace(condition);
        }
        if (design.warmLine().isEmpty()) {
            section.needs("Warm alignment", "heights or growth_mm on the supports");
        }
        if (design.service().isEmpty()) {
            section.needs(
                    "Running alignment",
                    "alignment.running: {at_mm, vertical_n, vertical_nm, horizontal_n, horizontal_nm}");
        }
        conditions.get(0).supports().forEach(this::checkSupport);
        if (design.bearings().stream().anyMatch(bearing -> bearing.lengthM().isEmpty())) {
            section.needs("Bearing pressures", "length_mm on each support");
        }
        design.aftBush().ifPresent(this::checkSlope);
        drawSupports();
        section.figure("The shaft's centre line", deflection)
                .figure("Slope", slope)
                .figure("Bending moment, positive sagging", moment)
                .figure("Shear force", shear)
                .figure("Bending stress from both planes", stress);
        if (design.service().isPresent()) {
            section.figure("Bending, rated torque and thrust together", combined);
        }
    }

    private double pressurePa(Alignment alignment, int support) {
        if (alignment.vertical().reactionN(support) < 0) {
            return Double.NaN;
        }
        return alignment.pressurePa(
                support, design.bearings().get(support).lengthM().orElse(Double.NaN));
    }

    private void tabulate(AlignedCondition condition) {
        Alignment alignment = condition.alignment();
        IntFunction<Cut> cut = i -> alignment.vertical().at(condition.support(i).atM());
        Table.Builder<Integer> table = Table.of(
                        condition.key("supports"), "Supports, " + condition.name(), condition.supports())
                .words("name", "Support", i -> condition.support(i).name())
                .numbers("at_mm", "At", i -> condition.support(i).atM())
                .numbers("offset_mm", "Offset", i -> condition.support(i).offsetM())
                .numbers("reaction_n", "Reaction", condition::reactionN);
        if (condition.running()) {
            table.numbers("horizontal_n", "Sideways", alignment.horizontal()::reactionN);
            section.numbers(
                    "running_horizontal_reactions_n", alignment.horizontal().reactionsN());
        }
        if (design.bearings().stream().anyMatch(bearing -> bearing.lengthM().isPresent())) {
            table.numbers("pressure_mpa", "Pressure", i -> pressurePa(alignment, i));
        }
        table.numbers("deflection_mm", "Shaft", i -> cut.apply(i).deflectionM())
                .numbers("slope_mrad", "Slope", i -> cut.apply(i).slopeRad())
                .words("state", "State", i -> condition.reactionN(i) > 0 ? "loaded" : "unloaded");
        section.numbers(condition.key("reactions_n"), alignment.vertical().reactionsN())
                .table(table.build());
    }

    /** The reactions above let a support pull. Here is what a real shaft does instead. */
    private void reportUnloaded(AlignedCondition condition) {
        if (condition.supports().stream().allMatch(i -> condition.reactionN(i) >= 0)) {
            return;
        }
        Optional<Alignment.LiftOff> lifted = condition.alignment().liftOff();
        if (lifted.isEmpty()) {
            section.note("When " + condition.name() + ", the shaft tips until the top of a bearing holds it down.");
            return;
        }
        String caption = "Supports, " + condition.name() + ", once the shaft has lifted off the unloaded ones";
        section.table(Table.of(condition.key("lift_off"), caption, condition.supports())
                .words("name", "Support", i -> condition.support(i).name())
                .numbers("reaction_n", "Reaction", lifted.get().reactionsN()::get)
                .numbers("clearance_mm", "Clear by", lifted.get().clearancesM()::get)
                .build());
    }

    private void checkSupport(int support) {
        Bearing bearing = design.bearings().get(support);
        AlignedCondition lightest =
                AlignedCondition.worst(conditions, each -> -each.vertical().reactionN(support));
        section.check(Check.above(
                        "reaction_n",
                        "Least load on " + bearing.name() + " (" + lightest.name() + ")",
                        lightest.reactionN(support),
                        0)
                .otherwise(
                        design.bearings().size() == 2
                                ? "It is unloaded. Move the supports so that the centre of gravity lies between them."
                                : "It is unloaded. Raise it, or lower its neighbours."));
        List<AlignedCondition> loaded =
                conditions.stream().filter(each -> each.reactionN(support) > 0).toList();
        if (bearing.lengthM().isPresent() && !loaded.isEmpty()) {
            AlignedCondition heaviest = AlignedCondition.worst(loaded, each -> each.loadN(support));
            String label = "Pressure on " + bearing.name() + " (" + heaviest.name() + ")";
            section.check(Check.atMost(
                            "pressure_mpa", label, pressurePa(heaviest.alignment(), support), bearing.mostPressurePa())
                    .otherwise("Lower it, or fit a longer bearing."));
        }
    }

    private void checkSlope(int support) {
        Bearing bush = design.bearings().get(support);
        for (AlignedCondition condition : conditions) {
            section.check(Check.atMost(
                            "aft_bush_slope_mrad",
                            "Slope in " + bush.name() + " (" + condition.name() + ")",
                            condition.alignment().misalignmentRad(support, bush.boredRad()),
                            design.alignment().mostMisalignmentRad())
                    .otherwise("Bore the bush to the shaft's slope (bore_slope_mrad), or change the offsets."));
        }
    }

    private void trace(AlignedCondition condition) {
        List<Alignment.Station> stations = condition.alignment().stations();
        Function<ToDoubleFunction<Alignment.Station>, double[]> curve =
                of -> stations.stream().mapToDouble(of).toArray();
        double[] x = curve.apply(Alignment.Station::atM);
        String name = condition.name();
        Map<String, Function<Alignment.Station, Cut>> planes =
                new LinkedHashMap<>(Map.of(name, Alignment.Station::vertical));
        if (condition.running()) {
            planes.put("running, sideways", Alignment.Station::horizontal);
        }
        planes.forEach((label, plane) -> {
            deflection.line(label, x, curve.apply(at -> plane.apply(at).deflectionM() / Units.MM));
            slope.line(label, x, curve.apply(at -> plane.apply(at).slopeRad() / Units.MRAD));
            moment.line(label, x, curve.apply(at -> plane.apply(at).momentNm() / Units.KILONEWTON));
            shear.line(label, x, curve.apply(at -> plane.apply(at).shearN() / Units.KILONEWTON));
        });
        stress.line(name, x, curve.apply(at -> at.bendingPa() / Units.MPA));

        double bendingPa = greatest(curve.apply(Alignment.Station::bendingPa));
        section.value(
                        condition.key("greatest_deflection_mm"),
                        "Greatest deflection, " + name,
                        greatest(curve.apply(at -> Math.abs(at.vertical().deflectionM()))))
                .value(condition.key("bending_mpa"), "Greatest bending stress, " + name, bendingPa);
        design.alignment()
                .mostBendingPa()
                .ifPresent(limit ->
                        section.check(Check.atMost("bending_mpa", "Bending stress (" + name + ")", bendingPa, limit)));
        if (condition.running()) {
            combined.line(name, x, curve.apply(at -> at.combinedPa() / Units.MPA));
            section.value(
                    "combined_mpa",
                    "Greatest combined stress, running",
                    greatest(curve.apply(Alignment.Station::combinedPa)));
        }
    }

    private static double greatest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private void drawSupports() {
        List<Support> supports = design.line().supports();
        deflection.points(
                "supports, cold",
                supports.stream().mapToDouble(Support::atM).toArray(),
                supports.stream()
                        .mapToDouble(support -> support.offsetM() / Units.MM)
                        .toArray());
        if (supports.size() <= MOST_MARKERS) {
            supports.forEach(support -> deflection.marker(support.name(), support.atM()));
        }
    }
}
