package org.deckhand.analysis.shaft;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.propeller.Series;
import org.deckhand.mechanics.propeller.WorkingPoint;
import org.deckhand.report.Plot;

/** The propeller's working point at rated speed. */
final class OpenWater {
    private static final int CURVE_POINTS = 60;

    private OpenWater() {}

    static void write(ShaftDesign design, SheetSection section) {
        if (design.workingPoint().isEmpty()) {
            section.needs(
                    "The propeller's working point",
                    "propeller: {blades, diameter_mm, pitch_ratio, area_ratio, ship_speed_kn} and drive.rated_rpm");
            return;
        }
        ShaftDesign.Screw screw = design.screw().orElseThrow();
        Propeller propeller = screw.propeller();
        WorkingPoint point = design.workingPoint().orElseThrow();
        section.note("Open-water curves of the Wageningen B series, at rated speed in the ship's wake.")
                .word("propeller_series", "Series", propeller.series().designation())
                .value("advance_ratio", "Advance ratio J", point.advanceRatio())
                .value("thrust_n", "Thrust", point.thrustN())
                .value("torque_nm", "Torque", point.torqueNm())
                .value("delivered_kw", "Power absorbed", point.powerW())
                .value("efficiency_percent", "Open-water efficiency", point.efficiency());
        design.drive()
                .orElseThrow()
                .powerW()
                .ifPresent(rated -> section.check(
                        Check.atMost("delivered_kw", "Power absorbed, against the drive's", point.powerW(), rated)
                                .otherwise("The drive cannot reach its rated speed. Choose a finer pitch.")));
        screw.depthM()
                .ifPresentOrElse(
                        depth -> section.check(Check.atLeast(
                                        "area_ratio",
                                        "Blade area ratio, against Keller's least",
                                        propeller.series().areaRatio(),
                                        propeller.kellerAreaRatio(point.thrustN(), depth))
                                .otherwise("The blades will cavitate. Give them more area.")),
                        () -> section.needs("The cavitation check", "propeller.depth_m"));
        section.figure("Open-water curves and the working point", curves(propeller, point));
    }

    private static Plot curves(Propeller propeller, WorkingPoint point) {
        Series series = propeller.series();
        double end = propeller.zeroThrustAdvanceRatio();
        double[] j = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToDouble(i -> end * i / CURVE_POINTS)
                .toArray();
        DoubleUnaryOperator thrust = x -> series.thrustCoefficient(x, propeller.pitchRatio());
        DoubleUnaryOperator torque = x -> series.torqueCoefficient(x, propeller.pitchRatio());
        DoubleUnaryOperator efficiency = x -> x * thrust.applyAsDouble(x) / (2 * Math.PI * torque.applyAsDouble(x));
        return new Plot("Advance ratio J", "Coefficient")
                .line("KT", j, Arrays.stream(j).map(thrust).toArray())
                .line(
                        "10 KQ",
                        j,
                        Arrays.stream(j).map(torque).map(kq -> 10 * kq).toArray())
                .line("efficiency", j, Arrays.stream(j).map(efficiency).toArray())
                .marker("working point", point.advanceRatio());
    }
}
