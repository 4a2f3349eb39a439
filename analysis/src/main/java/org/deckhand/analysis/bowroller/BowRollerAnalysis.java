package org.deckhand.analysis.bowroller;

import java.util.List;
import org.deckhand.analysis.sheet.Analysis;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.RangeSamples;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.bowroller.Windlass;
import org.deckhand.protocol.Unit;
import org.deckhand.report.Plot;

/** The arm, where there is one, and the windlass against its ratings. */
public final class BowRollerAnalysis implements Analysis<WindlassSpec> {
    /** The makers' rule of thumb: a greatest pull of three times the weight of anchor and chain. */
    private static final double PULL_OVER_TACKLE = 3;

    private record Duty(String name, double loadN) {}

    @Override
    public Class<WindlassSpec> specType() {
        return WindlassSpec.class;
    }

    @Override
    public void write(WindlassSpec spec, Sheet sheet) {
        spec.arm().ifPresent(arm -> new ArmSections(arm, spec.windlass()).write(spec.coldestC(), sheet));
        windlass(spec, sheet.section("Windlass"));
    }

    private static void windlass(WindlassSpec spec, SheetSection section) {
        Windlass windlass = spec.windlass();
        double anchorN = spec.chain().hangingN(spec.anchorKg(), 0);
        double tackleN = spec.tackleN();
        double windN = spec.windage().forceN(spec.designWindMS());
        double loadN = tackleN + windN;
        RangeSamples<Double> winds = RangeSamples.between(0, Math.max(1, 1.5 * spec.designWindMS()), 61);
        double[] knots = winds.in(Unit.KNOT, wind -> wind);
        List<Duty> duties = List.of(
                new Duty("Anchor alone", anchorN),
                new Duty("Working load", windlass.workingN()),
                new Duty("Anchor and all the chain", tackleN),
                new Duty("Design load", loadN));
        section.note(
                        "The design load is the anchor and the whole chain hanging in air, plus the wind's drag on the boat,"
                                + " ½ ρ C A v². Speeds and currents are the motor model's, at its rated voltage."
                                + (spec.derived().isEmpty()
                                        ? ""
                                        : " Figures that the profile leaves out are derived, and check lists them."))
                .value("tackle_n", "Weight of anchor and chain", tackleN)
                .value("design_wind_kn", "Design wind", spec.designWindMS())
                .value("wind_load_n", "Wind load", windN)
                .value("windlass_load_n", "Design load", loadN)
                .value(
                        "working_hang_m",
                        "Chain that can hang within the working load",
                        Math.max(0, windlass.workingN() - anchorN)
                                / spec.chain().weightNPerM())
                .table(Table.of("hauling", "Hauling steadily", duties)
                        .words("case", "Case", Duty::name)
                        .numbers("load_n", "Load", Duty::loadN)
                        .numbers(
                                "speed_m_min",
                                "Speed",
                                duty -> Math.max(0, windlass.speedMS(windlass.ratedV(), duty.loadN)))
                        .numbers(
                                "current_a",
                                "Current",
                                duty -> Math.min(windlass.stallA(), windlass.currentA(duty.loadN)))
                        .build())
                .figure(
                        "Load on the windlass against the wind.",
                        new Plot("Wind, kn", "Load, N")
                                .line(
                                        "anchor, chain and wind",
                                        knots,
                                        winds.in(
                                                Unit.NEWTON,
                                                wind -> tackleN + spec.windage().forceN(wind)))
                                .limit("working load", windlass.workingN())
                                .limit("greatest working load", windlass.greatestWorkingN())
                                .limit("greatest pull", windlass.greatestPullN())
                                .marker("design wind", Unit.KNOT.fromSi(spec.designWindMS())))
                .check(Check.atMost("anchor_n", "Anchor within the working load", anchorN, windlass.workingN())
                        .otherwise("fit a stronger windlass or a lighter anchor."))
                .check(Check.atMost(
                                "windlass_load_n",
                                "Design load within the greatest working load",
                                loadN,
                                windlass.greatestWorkingN())
                        .otherwise("fit a stronger windlass, or carry lighter chain."))
                .check(Check.atMost(
                                "windlass_load_n",
                                "Design load within the greatest pull",
                                loadN,
                                windlass.greatestPullN())
                        .otherwise("the windlass would stall. Fit a stronger one."))
                .check(Check.atLeast(
                                "greatest_pull_n",
                                "Greatest pull is three times the tackle",
                                windlass.greatestPullN(),
                                PULL_OVER_TACKLE * tackleN)
                        .asAdvice()
                        .otherwise("little is left for breaking the anchor out."));
    }
}
