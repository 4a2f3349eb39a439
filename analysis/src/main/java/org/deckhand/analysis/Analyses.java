package org.deckhand.analysis;

import java.util.List;
import org.deckhand.analysis.bowroller.BowRollerAnalysis;
import org.deckhand.analysis.shaft.ShaftAnalysis;
import org.deckhand.analysis.sheet.Analysis;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.thruster.ThrusterAnalysis;
import org.deckhand.controller.core.Boat;

/** The register of analyses, one to a kind of device. */
public final class Analyses {
    private static final List<Analysis<?>> ALL =
            List.of(new BowRollerAnalysis(), new ThrusterAnalysis(), new ShaftAnalysis());

    private Analyses() {}

    /** A sheet for each device, in the profile's order. */
    public static List<Sheet> of(Boat boat) {
        return boat.gear().stream().map(Analyses::of).toList();
    }

    private static Sheet of(Boat.Gear gear) {
        Sheet sheet = new Sheet(gear.name(), gear.spec().type());
        ALL.stream()
                .filter(analysis -> analysis.specType().isInstance(gear.spec()))
                .findFirst()
                .ifPresentOrElse(
                        analysis -> write(analysis, gear, sheet),
                        () -> sheet.section("Design").note("This kind of device has no design calculations."));
        return sheet;
    }

    private static <S> void write(Analysis<S> analysis, Boat.Gear gear, Sheet sheet) {
        analysis.write(analysis.specType().cast(gear.spec()), sheet);
    }
}
