package org.deckhand.analysis.shaft;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.BarredBand;
import org.deckhand.mechanics.shaft.CriticalSpeed;
import org.deckhand.mechanics.shaft.Torsion;
import org.deckhand.mechanics.shaft.Whirling;
import org.deckhand.mechanics.shaft.Whirling.Sense;
import org.deckhand.report.Plot;

/** Whirling with its critical speeds and barred bands, and torsional frequencies. */
final class Vibration {
    private static final int CAMPBELL_SPEEDS = 16;

    /** How far past the rated speed, or without one the first natural frequency, the diagram and table go. */
    private static final double REACH = 1.6;

    private final ShaftDesign design;
    private final Whirling whirling;
    private final List<Double> natural;
    private final List<Integer> orders;
    private final List<BarredBand> bands;
    private final double topRadS;

    Vibration(ShaftDesign design) {
        this.design = design;
        whirling = new Whirling(design.line());
        natural = whirling.naturalRadS(design.whirling().modes());
        bands = design.barredBands();
        IntStream bladeOrders = design.blades().stream().flatMap(blades -> IntStream.of(blades, 2 * blades));
        orders = Stream.concat(
                        IntStream.concat(IntStream.of(1), bladeOrders).boxed(),
                        design.whirling().barredOrders().stream())
                .distinct()
                .sorted()
                .toList();
        topRadS =
                REACH * design.drive().map(ShaftDesign.Drive::ratedRadS).orElse(natural.isEmpty() ? 0 : natural.get(0));
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(value -> value).toArray();
    }

    private static List<Integer> rows(List<Double> values) {
        return IntStream.range(0, values.size()).boxed().toList();
    }

    private static String word(Sense sense) {
        return sense.name().toLowerCase(Locale.ROOT);
    }

    void writeWhirling(SheetSection section) {
        section.numbers("natural_rad_s", array(natural));
        if (natural.isEmpty()) {
            section.needs("Whirling", "some mass that is free to move: material.density_kg_m3 or masses");
            return;
        }
        section.note("Timoshenko elements with rotary inertia and gyroscopic moments, on oil film, bearing and seat in"
                        + " series. A critical speed is a whirl frequency over its order. There is no damping.")
                .value("first_natural_rad_s", "Lowest natural frequency, at rest", natural.get(0));
        Table.Builder<Integer> modes = Table.of("modes", "Lateral natural frequencies", rows(natural))
                .words("mode", "Mode", i -> String.valueOf(i + 1))
                .numbers("at_rest_rad_s", "At rest", natural::get)
                .numbers("at_rest_per_min", "At rest", natural::get);
        design.drive().ifPresent(drive -> {
            for (Sense sense : Sense.values()) {
                List<Double> rated = whirling.whirlRadS(drive.ratedRadS(), sense, natural.size());
                modes.numbers(word(sense) + "_rad_s", "Rated, " + word(sense), i -> at(rated, i));
            }
        });
        section.table(modes.build());
        criticalSpeeds(section);
        barredBands(section);
        section.figure("Campbell diagram: an order meets a whirl frequency at each critical speed", campbell(section));
    }

    private static double at(List<Double> values, int index) {
        return index < values.size() ? values.get(index) : Double.NaN;
    }

    private List<CriticalSpeed> speedsOf(int order, double upToRadS) {
        return Arrays.stream(Sense.values())
                .flatMap(sense -> whirling.criticalSpeeds(order, sense, upToRadS).stream())
                .sorted(Comparator.comparingDouble(CriticalSpeed::shaftRadS))
                .toList();
    }

    private List<CriticalSpeed> allSpeeds() {
        return orders.stream()
                .flatMap(order -> speedsOf(order, topRadS).stream())
                .toList();
    }

    private void criticalSpeeds(SheetSection section) {
        section.table(Table.of("critical_speeds", "Critical speeds", allSpeeds())
                .words("order", "Order", speed -> String.valueOf(speed.order()))
                .words("mode", "Mode", speed -> String.valueOf(speed.mode()))
                .words("whirl", "Whirl", speed -> word(speed.sense()))
                .numbers("frequency_per_min", "Frequency", CriticalSpeed::whirlRadS)
                .numbers("speed_rpm", "Shaft speed", CriticalSpeed::shaftRadS)
                .build());
        if (design.blades().isEmpty() || design.drive().isEmpty()) {
            section.needs(
                    "Blade-order critical speeds against the rated speed", "propeller.blades and drive.rated_rpm");
            return;
        }
        // Far enough to hold at least the first mode, so that a stiff line still shows its margin.
        int blades = design.blades().getAsInt();
        for (CriticalSpeed speed : speedsOf(blades, Math.max(topRadS, REACH * natural.get(0) / blades))) {
            String label = "Blade-order critical speed, mode " + speed.mode() + " " + word(speed.sense());
            section.check(clearOfRated("critical_rpm", label, speed.shaftRadS())
                    .otherwise("Move the supports, or change the shaft's diameter or the number of blades."));
        }
    }

    private Check clearOfRated(String key, String label, double radS) {
        double rated = design.drive().orElseThrow().ratedRadS();
        double margin = design.whirling().margin();
        return Check.outside(key, label, radS, rated * (1 - margin), rated * (1 + margin));
    }

    private void barredBands(SheetSection section) {
        if (design.drive().isEmpty()) {
            section.needs("Barred bands", "drive.rated_rpm");
            return;
        }
        section.table(Table.of("barred_bands", "Barred bands, in which the controller warns of dwelling", bands)
                .numbers("from_rpm", "From", BarredBand::fromRadS)
                .numbers("to_rpm", "To", BarredBand::toRadS)
                .build());
        double rated = design.drive().get().ratedRadS();
        for (BarredBand band : bands) {
            section.check(Check.outside(
                    "rated_rpm", "Rated speed, against a barred band", rated, band.fromRadS(), band.toRadS()));
        }
    }

    private Plot campbell(SheetSection section) {
        double[] speeds = IntStream.rangeClosed(0, CAMPBELL_SPEEDS)
                .mapToDouble(i -> topRadS * i / CAMPBELL_SPEEDS)
                .toArray();
        double highest = Math.max(topRadS * orders.get(orders.size() - 1), REACH * natural.get(0));
        Plot plot = new Plot("Shaft speed, rpm", "Whirl frequency, per minute")
                .height(380)
                .xRange(0, topRadS / Units.RPM)
                .yRange(0, highest / Units.RPM);
        section.numbers("campbell_rpm", speeds);
        for (Sense sense : Sense.values()) {
            List<List<Double>> bySpeed = Arrays.stream(speeds)
                    .mapToObj(speed -> whirling.whirlRadS(speed, sense, natural.size()))
                    .toList();
            for (int mode : rows(natural)) {
                double[] curve =
                        bySpeed.stream().mapToDouble(modes -> at(modes, mode)).toArray();
                section.numbers("campbell_" + word(sense) + "_" + (mode + 1) + "_rad_s", curve);
                plot.line(word(sense) + " whirl", perMinute(speeds), perMinute(curve));
            }
        }
        orders.forEach(order -> plot.line("order " + order, perMinute(0, topRadS), perMinute(0, order * topRadS)));
        List<CriticalSpeed> critical = allSpeeds().stream()
                .filter(speed -> speed.mode() <= natural.size())
                .toList();
        plot.points(
                "critical speed",
                perMinute(
                        critical.stream().mapToDouble(CriticalSpeed::shaftRadS).toArray()),
                perMinute(
                        critical.stream().mapToDouble(CriticalSpeed::whirlRadS).toArray()));
        bands.forEach(band -> plot.band("barred", band.fromRadS() / Units.RPM, band.toRadS() / Units.RPM));
        design.drive().ifPresent(drive -> plot.marker("rated", drive.ratedRadS() / Units.RPM));
        return plot;
    }

    private static double[] perMinute(double... radS) {
        return Arrays.stream(radS).map(value -> value / Units.RPM).toArray();
    }

    void writeTorsion(SheetSection section) {
        List<Double> frequencies = design.torsion()
                .orElseGet(() -> Torsion.of(design.line()))
                .naturalRadS(design.whirling().modes());
        Table.Builder<Integer> table = Table.of("torsional_modes", "Torsional natural frequencies", rows(frequencies))
                .words("mode", "Nodes", String::valueOf)
                .numbers("frequency_hz", "Frequency", frequencies::get)
                .numbers("frequency_per_min", "Frequency", frequencies::get);
        design.blades()
                .ifPresent(blades ->
                        table.numbers("blade_order_rpm", "Blade order meets it at", i -> frequencies.get(i) / blades));
        section.note((design.torsion().isPresent()
                                ? "The chain of inertias under \"torsion\""
                                : "The shaft and its masses")
                        + ", free at both ends and undamped. At 0 the line turns as one.")
                .numbers("torsional_hz", array(frequencies))
                .table(table.build());
        if (design.blades().isPresent() && design.drive().isPresent() && frequencies.size() > 1) {
            section.check(clearOfRated(
                            "torsional_critical_rpm",
                            "Blade-order torsional critical speed, one node",
                            frequencies.get(1) / design.blades().getAsInt())
                    .asAdvice()
                    .otherwise("Have the forced torsional stress calculated."));
        }
    }
}
