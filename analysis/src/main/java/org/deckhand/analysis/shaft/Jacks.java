package org.deckhand.analysis.shaft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.shaft.Bearing;
import org.deckhand.controller.device.shaft.Medium;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.JackTest;
import org.deckhand.report.Plot;

/** What the yard should read when it weighs each bearing with a jack. */
final class Jacks {
    private static final int MOST_CURVES = 14;
    private static final int POSITIONS_EACH_SIDE = 2;

    /** Lift past the lift-off that shows the line well, about what a yard uses. */
    private static final double LIFT_M = 0.5 * Units.MM;

    private record Weighed(int support, Bearing bearing, double besideM, JackTest test) {}

    private Jacks() {}

    static void write(ShaftDesign design, AlignedCondition cold, SheetSection section) {
        double reachM = design.alignment().jackReachM();
        double tolerance = design.alignment().jackTolerance();
        List<Weighed> weighed = new ArrayList<>();
        for (int support : cold.supports()) {
            Bearing bearing = design.bearings().get(support);
            Optional<Weighed> found = weigh(cold, support, bearing, reachM);
            found.ifPresent(weighed::add);
            if (found.isEmpty()
                    && (bearing.jackM().isPresent() || bearing.measuredJackN().isPresent())) {
                section.needs(
                        "The jack load at " + bearing.name(),
                        "a load on it, and jack_mm on the shaft and nearer to it than to the next support");
            }
        }
        if (weighed.isEmpty()) {
            section.needs("Jack loads", "a loaded support in air, or jack_mm on one");
            return;
        }
        section.note("Cold. The load climbs steeply until the shaft leaves the bearing, then along a gentle line. That"
                        + " line, drawn back to no lift, is the jack load; times the correction it is the reaction.")
                .table(Table.of("jacks", "Jack loads", weighed)
                        .words("name", "Support", each -> each.bearing().name())
                        .numbers("jack_mm", "Jack at", Weighed::besideM)
                        .numbers("load_n", "Jack load", each -> each.test().loadN())
                        .numbers("least_n", "Accept from", each -> each.test().loadN() * (1 - tolerance))
                        .numbers("most_n", "to", each -> each.test().loadN() * (1 + tolerance))
                        .numbers("correction", "Correction", each -> each.test().correction())
                        .numbers("slope_n_mm", "Slope", each -> each.test().stiffnessNM())
                        .numbers(
                                "lift_off_mm",
                                "Lifts off at",
                                each -> each.test().liftOffM())
                        .build())
                .table(byPosition(cold, weighed, reachM));
        for (Weighed each : weighed) {
            each.bearing()
                    .measuredJackN()
                    .ifPresent(measured -> section.check(Check.atMost(
                                    "jack_error_percent",
                                    "Measured jack load at " + each.bearing().name() + ", off by",
                                    Math.abs(measured / each.test().loadN() - 1),
                                    tolerance)
                            .otherwise("Change its height by the influence coefficients, and weigh it again.")));
        }
        section.figure("Jack-load curves, each ending before another support unloads", curves(weighed));
    }

    /** A bush cannot be reached unless the profile says where. Elsewhere the jack stands wherever it first fits. */
    private static Optional<Weighed> weigh(AlignedCondition cold, int support, Bearing bearing, double reachM) {
        DoubleStream places = bearing.jackM().isPresent() || bearing.medium() != Medium.AIR
                ? bearing.jackM().stream()
                : DoubleStream.of(1, -1, 0.25, -0.25).map(share -> share * reachM);
        return places.boxed()
                .flatMap(beside ->
                        test(cold, support, beside).map(test -> new Weighed(support, bearing, beside, test)).stream())
                .findFirst();
    }

    private static Optional<JackTest> test(AlignedCondition cold, int support, double besideM) {
        return JackTest.of(cold.alignment(), support, cold.support(support).atM() + besideM);
    }

    private static Table byPosition(AlignedCondition cold, List<Weighed> weighed, double reachM) {
        Table.Builder<Weighed> table = Table.of("jack_positions", "Jack load by where the jack stands", weighed)
                .words("name", "Support", each -> each.bearing().name());
        for (int step = -POSITIONS_EACH_SIDE; step <= POSITIONS_EACH_SIDE; step++) {
            double besideM = reachM * step / POSITIONS_EACH_SIDE;
            String side = step < 0 ? "aft" : "forward";
            String mm = String.format(Locale.ROOT, "%.0f", Math.abs(besideM) / Units.MM);
            table.numbers(
                    step == 0 ? "centre_n" : side + "_" + mm + "_n",
                    step == 0 ? "Centre" : mm + " mm " + side,
                    each -> test(cold, each.support(), besideM)
                            .map(JackTest::loadN)
                            .orElse(Double.NaN));
        }
        return table.build();
    }

    private static Plot curves(List<Weighed> weighed) {
        Plot plot = new Plot("Lift at the jack, mm", "Load on the jack, kN").height(300);
        for (Weighed each : weighed.subList(0, Math.min(MOST_CURVES, weighed.size()))) {
            JackTest test = each.test();
            double endM = Math.max(test.liftOffM(), Math.min(test.nextLiftOffM(), test.liftOffM() + LIFT_M));
            double[] lifts = {0, test.liftOffM(), endM};
            plot.line(
                    each.bearing().name(),
                    Arrays.stream(lifts).map(lift -> lift / Units.MM).toArray(),
                    new double[] {
                        0,
                        test.loadAtLiftN(test.liftOffM()) / Units.KILONEWTON,
                        test.loadAtLiftN(endM) / Units.KILONEWTON
                    });
        }
        return plot;
    }
}
