package org.deckhand.analysis.shaft;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.shaft.Bearing;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.shaft.EvenOffsets;

/** What moving the supports does, and how to move them so that they share the load. */
final class Offsets {
    /** A table and a linear programme that grow with the square of the count stop being of use about here. */
    private static final int MOST_SUPPORTS = 40;

    private Offsets() {}

    static void write(ShaftDesign design, List<AlignedCondition> conditions, SheetSection section) {
        int supports = design.bearings().size();
        if (supports == 2) {
            section.note("On two supports the loads follow from statics, and no offset changes them.");
        } else if (supports > MOST_SUPPORTS) {
            section.needs("Influence coefficients and even loads", "at most " + MOST_SUPPORTS + " supports");
        } else {
            influence(conditions.get(0), section);
            even(design, conditions, section);
        }
    }

    private static void influence(AlignedCondition cold, SheetSection section) {
        Table.Builder<Integer> table = Table.of(
                        "influence",
                        "Influence coefficients: the load that each support gains when the numbered one is raised",
                        cold.supports())
                .words("name", "Support", i -> (i + 1) + " " + cold.support(i).name());
        for (int raised : cold.supports()) {
            table.numbers(
                    "raise_" + (raised + 1) + "_n_mm",
                    String.valueOf(raised + 1),
                    cold.alignment().influenceOf(raised)::reactionN);
        }
        section.table(table.build());
    }

    private static void even(ShaftDesign design, List<AlignedCondition> conditions, SheetSection section) {
        if (design.bearings().stream().filter(Bearing::adjustable).count() < 2) {
            section.needs("Offsets that even out the loads", "adjustable: true on two or more supports");
            return;
        }
        int evened = design.warmLine().isPresent() ? 1 : 0;
        AlignedCondition before = conditions.get(evened);
        Optional<double[]> found = EvenOffsets.find(
                before.alignment(),
                conditions.stream().map(AlignedCondition::alignment).toList(),
                before.supports().stream().map(i -> limits(design, i)).toList(),
                design.alignment().rangeM());
        if (found.isEmpty()) {
            section.word("even_offsets_found", "Offsets that keep every limit", "none")
                    .note("No offsets within alignment.offset_range_mm keep every support loaded and within its limits."
                            + " Widen the range, make more supports adjustable, or move them along the shaft.");
            return;
        }
        List<AlignedCondition> moved = AlignedCondition.of(design, found.get());
        AlignedCondition cold = moved.get(0);
        section.note("These offsets make the " + before.name()
                        + " loads of the adjustable supports as nearly equal as the"
                        + " limits allow. In every condition each support keeps a tenth of the mean load, and pressures"
                        + " and the aft bush's slope stay within their limits.")
                .numbers(
                        "even_offsets_mm",
                        cold.supports().stream()
                                .mapToDouble(i -> cold.support(i).offsetM())
                                .toArray())
                .table(Table.of("even_loads", "Offsets that even out the loads", cold.supports())
                        .words("name", "Support", i -> cold.support(i).name())
                        .words(
                                "adjustable",
                                "Adjustable",
                                i -> design.bearings().get(i).adjustable() ? "yes" : "no")
                        .numbers("raise_mm", "Raise by", i -> found.get()[i])
                        .numbers(
                                "offset_mm", "Cold offset", i -> cold.support(i).offsetM())
                        .numbers("before_n", "Load before", before::reactionN)
                        .numbers("after_n", "Load after", moved.get(evened)::reactionN)
                        .build());
    }

    private static EvenOffsets.Limits limits(ShaftDesign design, int support) {
        Bearing bearing = design.bearings().get(support);
        double shaftM = design.diameterAtM(support);
        boolean aftBush = design.aftBush().equals(OptionalInt.of(support));
        return new EvenOffsets.Limits(
                bearing.adjustable(),
                bearing.mostPressurePa() * shaftM * bearing.lengthM().orElse(Double.POSITIVE_INFINITY),
                bearing.boredRad(),
                aftBush ? design.alignment().mostMisalignmentRad() : Double.POSITIVE_INFINITY);
    }
}
