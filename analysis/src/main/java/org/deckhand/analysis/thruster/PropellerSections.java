package org.deckhand.analysis.thruster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.RangeSamples;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.mechanics.design.PropellerSearch;
import org.deckhand.mechanics.design.PropellerSearch.Candidate;
import org.deckhand.mechanics.design.ThrusterDesign;
import org.deckhand.mechanics.design.ThrusterDesign.Diameters;
import org.deckhand.mechanics.design.ThrusterDesign.Duty;
import org.deckhand.mechanics.propeller.DuctedSeries;
import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.propeller.Series;
import org.deckhand.mechanics.propeller.WorkingPoint;
import org.deckhand.mechanics.thruster.Motor;
import org.deckhand.protocol.Unit;
import org.deckhand.report.Plot;

/** The propeller at its duty and at the bollard, the motor that turns it, and the search for a better one. */
record PropellerSections(Propeller propeller, Motor motor, ThrusterDesign design) {
    private static final String DUTY_KEYS = "design.duty, with thrust_n and speed_kn";

    private record Case(String name, WorkingPoint point) {}

    /** The most that the motor can get from this propeller. */
    WorkingPoint bollard() {
        return propeller.bollard(motor.bollardRadS(propeller));
    }

    void write(Sheet sheet) {
        SheetSection section = sheet.section("Propeller and motor")
                .note("Thrust and torque come from the series' open-water polynomials, nozzle included, with no wake or"
                        + " thrust deduction. The bollard pull is at the highest speed that the motor can hold there.")
                .word("series", "Series", propeller.series().designation())
                .value("diameter_mm", "Diameter", propeller.diameterM())
                .value("pitch_ratio", "Pitch over diameter", propeller.pitchRatio())
                .value("bollard_pull_n", "Bollard pull", bollard().thrustN())
                .value("bollard_rpm", "Speed at the bollard pull", bollard().radS());
        Plot openWater = openWater();
        Plot torque = torque();
        design.duty()
                .ifPresentOrElse(
                        duty -> atDuty(section, duty, openWater, torque),
                        () -> section.needs("the working point, motor margin and cavitation", DUTY_KEYS));
        section.figure("Open-water curves of this propeller.", openWater)
                .figure("Torque that the motor gives, and that the propeller takes.", torque);

        SheetSection search = sheet.section("Best diameter and pitch");
        if (design.duty().isPresent() && design.search().isPresent()) {
            search(search, design.duty().get(), design.search().get());
        } else {
            search.needs(
                    "the search", "design.duty, and design.search with least_diameter_mm and greatest_diameter_mm");
        }
    }

    private void atDuty(SheetSection section, Duty duty, Plot openWater, Plot torque) {
        WorkingPoint point = propeller.forThrust(duty.thrustN(), duty.advanceMS());
        WorkingPoint held = propeller.bollard(point.radS());
        // Past its top speed the motor gives nothing, which the speed check reports. Torque is then judged at the top.
        double availableNm = motor.availableNm(Math.min(point.radS(), motor.topRadS()));
        List<Case> cases = List.of(
                new Case("Duty", point),
                new Case("Bollard, at the duty's speed", held),
                new Case("Bollard pull", bollard()));
        openWater.marker("duty", point.advanceRatio());
        torque.points("duty", new double[] {point.rpm()}, new double[] {point.torqueNm()});
        section.value("design_rpm", "Speed at the duty", point.radS())
                .value("design_torque_nm", "Torque at the duty", point.torqueNm())
                .value("design_power_kw", "Shaft power at the duty", point.powerW())
                .table(Table.of("working_points", "Working points", cases)
                        .words("case", "Case", Case::name)
                        .numbers("advance_kn", "Advance", each -> each.point.advanceMS())
                        .numbers("thrust_n", "Thrust", each -> each.point.thrustN())
                        .numbers("speed_rpm", "Speed", each -> each.point.radS())
                        .numbers("torque_nm", "Torque", each -> each.point.torqueNm())
                        .numbers("power_kw", "Power", each -> each.point.powerW())
                        .numbers("efficiency_percent", "Efficiency", each -> each.point.efficiency())
                        .build())
                .check(Check.atMost("design_rpm", "Motor speed at the duty", point.radS(), motor.topRadS())
                        .otherwise("choose a larger diameter or a coarser pitch."))
                .check(Check.atMost("design_torque_nm", "Motor torque at the duty", point.torqueNm(), availableNm)
                        .otherwise("choose a finer pitch or a stronger motor."))
                .check(Check.atMost(
                                "bollard_torque_nm",
                                "Motor torque at the bollard, same speed",
                                held.torqueNm(),
                                availableNm)
                        .otherwise("the motor cannot hold the duty's speed with the boat at rest."))
                .check(Check.atMost("design_power_kw", "Motor power at the duty", point.powerW(), motor.ratedW()))
                .check(Check.atMost(
                        "supply_power_kw", "Power drawn at the duty", motor.inputW(point.powerW()), motor.supplyW()));
        duty.depthM()
                .ifPresentOrElse(
                        depth -> cavitation(section, duty, depth),
                        () -> section.needs("the cavitation check", "design.duty.depth_m"));
    }

    private void cavitation(SheetSection section, Duty duty, double depthM) {
        double least = propeller.kellerAreaRatio(duty.thrustN(), depthM);
        double atBollard = propeller.kellerAreaRatio(bollard().thrustN(), depthM);
        double fitted = propeller.series().areaRatio();
        section.note("Cavitation is judged by Keller's least blade area, with all the thrust put on the blades.")
                .value("keller_area_ratio", "Keller's least area ratio at the duty", least)
                .check(Check.atLeast("area_ratio", "Blade area against cavitation at the duty", fitted, least)
                        .otherwise("choose a larger diameter, or set the propeller deeper."))
                .check(Check.atLeast(
                                "area_ratio", "Blade area against cavitation at the bollard pull", fitted, atBollard)
                        .asAdvice()
                        .otherwise("expect noise and lost thrust at full power."));
    }

    private Plot openWater() {
        Series series = propeller.series();
        double pitch = propeller.pitchRatio();
        RangeSamples<Double> ratios = RangeSamples.between(0, propeller.zeroThrustAdvanceRatio(), 101);
        double[] j = ratios.in(Unit.NONE, ratio -> ratio);
        return new Plot("Advance ratio J", "Coefficient")
                .line("thrust, KT", j, ratios.in(Unit.NONE, ratio -> series.thrustCoefficient(ratio, pitch)))
                .line("torque, 10 KQ", j, ratios.in(Unit.NONE, ratio -> 10 * series.torqueCoefficient(ratio, pitch)))
                .line("efficiency", j, ratios.in(Unit.NONE, this::efficiency));
    }

    private double efficiency(double advanceRatio) {
        double turnRadS = 2 * Math.PI;
        return Math.max(
                0, propeller.at(turnRadS, advanceRatio * propeller.diameterM()).efficiency());
    }

    private Plot torque() {
        RangeSamples<Double> speeds = RangeSamples.between(0, motor.topRadS(), 141);
        double[] rpm = speeds.in(Unit.RPM, speed -> speed);
        return new Plot("Shaft speed, rpm", "Torque, N·m")
                .line("motor", rpm, speeds.in(Unit.NONE, speed -> motor.availableNm(Math.min(speed, motor.topRadS()))))
                .line("propeller at the bollard", rpm, speeds.in(Unit.NONE, speed -> propeller.torqueNm(speed, 0)));
    }

    private void search(SheetSection section, Duty duty, Diameters room) {
        PropellerSearch own = new PropellerSearch(propeller.series(), propeller.waterKgM3(), duty, motor);
        List<Double> diameters = RangeSamples.between(room.leastM(), room.greatestM(), 4).items().stream()
                .distinct()
                .toList();
        Optional<Candidate> best = own.best(room);
        Stream<Candidate> rivals = Arrays.stream(DuctedSeries.values())
                .filter(series -> !series.equals(propeller.series()))
                .flatMap(series -> new PropellerSearch(series, propeller.waterKgM3(), duty, motor).best(room).stream());
        List<Candidate> rows = Stream.concat(diameters.stream().flatMap(size -> own.bestPitch(size).stream()), rivals)
                .toList();
        section.note(
                "The least shaft power that meets the duty, over the diameters there is room for and the pitches of"
                        + " the series. A propeller counts only if the motor can turn it"
                        + (duty.depthM().isPresent()
                                ? " and it passes Keller's test."
                                : "; cavitation is not considered."));
        if (best.isEmpty()) {
            section.note("No propeller of this series and size meets the duty with this motor.");
        }
        section.value(
                        "best_diameter_mm",
                        "Best diameter",
                        best.map(it -> it.propeller().diameterM()).orElse(Double.NaN))
                .value(
                        "best_pitch_ratio",
                        "Best pitch over diameter",
                        best.map(it -> it.propeller().pitchRatio()).orElse(Double.NaN))
                .value(
                        "best_power_kw",
                        "Its shaft power",
                        best.map(it -> it.point().powerW()).orElse(Double.NaN))
                .table(Table.of(
                                "best_propellers",
                                "The best pitch at each diameter, and the best of the other series",
                                rows)
                        .words(
                                "series",
                                "Series",
                                row -> row.propeller().series().designation())
                        .numbers(
                                "diameter_mm",
                                "Diameter",
                                row -> row.propeller().diameterM())
                        .numbers("pitch_ratio", "P/D", row -> row.propeller().pitchRatio())
                        .numbers("speed_rpm", "Speed", row -> row.point().radS())
                        .numbers("torque_nm", "Torque", row -> row.point().torqueNm())
                        .numbers("power_kw", "Power", row -> row.point().powerW())
                        .build())
                .figure(
                        "Power for the duty against pitch, within the motor's limits or not.",
                        powers(own, diameters, best));
    }

    private Plot powers(PropellerSearch search, List<Double> diameters, Optional<Candidate> best) {
        Plot plot = new Plot("Pitch over diameter", "Shaft power, kW");
        for (double diameter : diameters) {
            RangeSamples<Candidate> pitches = new RangeSamples<>(search.pitches(diameter));
            plot.line(Math.round(Unit.MILLIMETRE.fromSi(diameter)) + " mm", pitchRatios(pitches), kilowatts(pitches));
        }
        RangeSamples<Candidate> fitted =
                new RangeSamples<>(List.of(search.at(propeller.diameterM(), propeller.pitchRatio())));
        RangeSamples<Candidate> winner = new RangeSamples<>(best.stream().toList());
        return plot.points("fitted", pitchRatios(fitted), kilowatts(fitted))
                .points("best", pitchRatios(winner), kilowatts(winner));
    }

    private static double[] pitchRatios(RangeSamples<Candidate> candidates) {
        return candidates.in(Unit.NONE, candidate -> candidate.propeller().pitchRatio());
    }

    private static double[] kilowatts(RangeSamples<Candidate> candidates) {
        return candidates.in(Unit.KILOWATT, candidate -> candidate.point().powerW());
    }
}
