package org.deckhand.analysis.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.shaft.Flange;
import org.deckhand.mechanics.shaft.Stage;
import org.deckhand.mechanics.shaft.Support;

/** What the yard should read at each open flange, stage by stage. */
final class GapAndSag {
    private record Reading(Stage stage, Stage.Opening opening) {}

    private record Reaction(Stage stage, Support support, double reactionN) {}

    private GapAndSag() {}

    static void write(ShaftDesign design, SheetSection section) {
        List<Stage> stages = design.alignment().stages().isEmpty()
                ? closingFromAft(design)
                : design.alignment().stages();
        if (stages.isEmpty()) {
            section.needs(
                    "Gap and sag", "alignment.flanges, and alignment.stages where a piece needs temporary supports");
            return;
        }
        List<Reading> readings = new ArrayList<>();
        List<Reaction> reactions = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        for (Stage stage : stages) {
            Stage.Readings found =
                    stage.readings(design.line(), design.alignment().theory());
            found.openings().forEach(opening -> readings.add(new Reading(stage, opening)));
            List<Reaction> now = IntStream.range(0, stage.supports().size())
                    .mapToObj(i -> new Reaction(
                            stage, stage.supports().get(i), found.reactionsN().get(i)))
                    .sorted(Comparator.comparingDouble(each -> each.support().atM()))
                    .toList();
            reactions.addAll(now);
            Reaction least = Collections.min(now, Comparator.comparingDouble(Reaction::reactionN));
            checks.add(Check.above(
                            "stage_reaction_n",
                            "Least load, " + stage.name() + " ("
                                    + least.support().name() + ")",
                            least.reactionN(),
                            0)
                    .otherwise(
                            "The shaft lifts off it, so the readings would be false. Hold it down under \"forces\"."));
        }
        section.note("Cold. A gap is positive when open below, and a sag when the aft flange is the higher.")
                .table(Table.of("gap_and_sag", "Gap and sag", readings)
                        .words("stage", "Stage", each -> each.stage().name())
                        .words(
                                "flange",
                                "Flange",
                                each -> each.opening().flange().name())
                        .numbers("gap_mm", "Gap", each -> each.opening().gapM())
                        .numbers("sag_mm", "Sag", each -> each.opening().sagM())
                        .build())
                .table(Table.of("stage_reactions", "Loads on the supports meanwhile", reactions)
                        .words("stage", "Stage", each -> each.stage().name())
                        .words("name", "Support", each -> each.support().name())
                        .numbers("reaction_n", "Reaction", Reaction::reactionN)
                        .build());
        checks.forEach(section::check);
    }

    /** With no stages given: all flanges open, then closed one by one, as far as the line's own supports allow. */
    private static List<Stage> closingFromAft(ShaftDesign design) {
        List<Flange> flanges = design.alignment().flanges().stream()
                .sorted(Comparator.comparingDouble(Flange::atM))
                .toList();
        return IntStream.range(0, flanges.size())
                .mapToObj(closed -> new Stage(
                        closed == 0 ? "all open" : flanges.get(closed - 1).name() + " closed",
                        flanges.subList(closed, flanges.size()),
                        design.line().supports(),
                        List.of()))
                .filter(stage -> stage.unsupportedPiece().isEmpty())
                .toList();
    }
}
