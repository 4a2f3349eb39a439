package org.deckhand.analysis.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.Alignment;
import org.deckhand.mechanics.shaft.BeamTheory;
import org.deckhand.mechanics.shaft.Bending;
import org.deckhand.mechanics.shaft.CriticalSpeed;
import org.deckhand.mechanics.shaft.Disc;
import org.deckhand.mechanics.shaft.Material;
import org.deckhand.mechanics.shaft.RuleDiameter;
import org.deckhand.mechanics.shaft.Section;
import org.deckhand.mechanics.shaft.ShaftLine;
import org.deckhand.mechanics.shaft.Support;
import org.deckhand.mechanics.shaft.ThermalGrowth;
import org.deckhand.mechanics.shaft.Torsion;
import org.deckhand.mechanics.shaft.Whirling;
import org.deckhand.mechanics.shaft.Whirling.Sense;

/** The shaft line's rows of the validation table. */
public final class ShaftReferences {
    private static final String PUBLISHED = "published";
    private static final String FRISWELL = "Friswell et al.";

    private ShaftReferences() {}

    public static List<Reference> rows() {
        List<Reference> rows = new ArrayList<>();
        RuleDiameter rule = new RuleDiameter(RuleDiameter.Drive.ELECTRIC, 21e6, 140 * Units.RPM, 600e6);
        rows.add(Reference.of(
                "Rule diameter of a line shaft, mm",
                "455.9",
                "derived",
                rule.leastM(RuleDiameter.Feature.FLANGE, 0) / Units.MM));
        rows.add(Reference.of(
                "Rule diameter of a propeller shaft, mm",
                "585.5",
                "derived",
                rule.leastM(RuleDiameter.Feature.PROPELLER_FLANGED, 0) / Units.MM));
        ThermalGrowth growth = new ThermalGrowth(1.1e-5, 1.05e-5, 20, 32, 50);
        rows.add(Reference.of(
                "Thermal growth on a low seat, mm", "0.26", PUBLISHED, growth.riseM(0.570, 0.526, 0.483) / Units.MM));
        rows.add(Reference.of(
                "Thermal growth on a middle seat, mm",
                "0.35",
                PUBLISHED,
                growth.riseM(1.050, 0.990, 0.483) / Units.MM));
        rows.add(Reference.of(
                "Thermal growth on a high seat, mm", "0.43", PUBLISHED, growth.riseM(1.600, 1.150, 0.533) / Units.MM));
        double[] perMinute = {390.42, 649.02, 1119.3};
        List<String> rpm = List.of("65.07", "108.17", "186.55");
        for (int i = 0; i < perMinute.length; i++) {
            double ours = new CriticalSpeed(i + 1, Sense.FORWARD, 6, perMinute[i] * Units.RPM).shaftRadS() / Units.RPM;
            rows.add(Reference.of(
                    "Critical speed of " + perMinute[i] + " /min with six blades, rpm", rpm.get(i), PUBLISHED, ours));
        }
        settledSupports(rows);
        overhungDisc(rows);
        List<Double> twist = new Torsion(List.of(0.0035, 0.0035, 0.0035, 0.15, 0.05), List.of(12e3, 12e3, 14e3, 10e3))
                .naturalRadS(5);
        List<String> hertz = List.of("0.00", "81.21", "141.21", "378.95", "536.36");
        for (int i = 0; i < hertz.size(); i++) {
            rows.add(Reference.of(
                    "Torsional chain, mode " + (i + 1) + ", Hz", hertz.get(i), FRISWELL, twist.get(i) / (2 * Math.PI)));
        }
        return rows;
    }

    private static void settledSupports(List<Reference> rows) {
        double inch = Units.INCH;
        double diameter = Math.pow(7800 * 64 / Math.PI, 0.25) * inch;
        double density = 2 * Units.KIP / (12 * inch) / Units.G / (Math.PI * diameter * diameter / 4);
        double[] settled = {0, -0.625, -1.5, -0.75};
        ShaftLine line = new ShaftLine(
                new Material(29000 * Units.KIP / (inch * inch), 77e9, density),
                List.of(new Section(720 * inch, diameter, 0, 0)),
                IntStream.range(0, 4)
                        .mapToObj(i -> Support.rigid("support " + i, 240 * i * inch, settled[i] * inch))
                        .toList(),
                List.of());
        Bending beam = new Alignment(line, BeamTheory.EULER_BERNOULLI, Alignment.Service.AT_REST).vertical();
        List<String> kips = List.of("-1.181", "122.542", "-61.540", "60.180");
        for (int i = 0; i < kips.size(); i++) {
            rows.add(Reference.of(
                    "Settled supports, reaction " + (i + 1) + ", kip",
                    kips.get(i),
                    "derived from Kassimali",
                    beam.reactionN(i) / Units.KIP));
        }
    }

    private static void overhungDisc(List<Reference> rows) {
        Whirling rotor = new Whirling(new ShaftLine(
                new Material(211e9, 81.2e9, 7810),
                List.of(new Section(1.5, 0.05, 0, 0)),
                List.of(new Support("aft", 0.5, 0, 1e7, 1e7), new Support("forward", 1.5, 0, 1e7, 1e7)),
                List.of(new Disc("disc", 0, 51.525, 51.525, 0.80508, 0.42358))));
        List<String> radS = List.of("90.14", "630.73", "830.43");
        for (int i = 0; i < radS.size(); i++) {
            Reference row = Reference.of(
                    "Overhung disc, mode " + (i + 1) + " at rest, rad/s",
                    radS.get(i),
                    FRISWELL,
                    rotor.naturalRadS(3).get(i));
            rows.add(
                    i == 0
                            ? row
                            : row.because("A finer mesh than the book's six elements, with which it agrees to 0.01"));
        }
        rows.add(Reference.of(
                "Overhung disc at 4000 rpm, backward whirl, rad/s",
                "76.19",
                FRISWELL,
                rotor.whirlRadS(4000 * Units.RPM, Sense.BACKWARD, 1).get(0)));
        rows.add(Reference.of(
                "Overhung disc at 4000 rpm, forward whirl, rad/s",
                "103.91",
                FRISWELL,
                rotor.whirlRadS(4000 * Units.RPM, Sense.FORWARD, 1).get(0)));
    }
}
