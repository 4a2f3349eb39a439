package org.deckhand.controller.device.shaft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.shaft.Section;

/** What a dashboard needs to draw a shaft line, its speed dial and its thermometers. */
final class ShaftDrawing {
    private ShaftDrawing() {}

    static Map<String, Object> of(ShaftSpec spec) {
        ShaftDesign design = spec.design();
        Map<String, Object> view = new LinkedHashMap<>();
        view.put("main", spec.main());
        view.put("length_mm", mm(design.line().lengthM()));
        view.put("sections", sections(design));
        view.put(
                "supports",
                IntStream.range(0, design.bearings().size())
                        .mapToObj(i -> support(design, i))
                        .toList());
        view.put(
                "masses",
                design.line().discs().stream()
                        .map(disc -> Map.of("name", disc.name(), "at_mm", mm(disc.atM()), "mass_kg", disc.massKg()))
                        .toList());
        view.put(
                "flanges",
                design.alignment().flanges().stream()
                        .map(flange -> Map.of("at_mm", mm(flange.atM()), "diameter_mm", mm(flange.diameterM())))
                        .toList());
        view.put(
                "barred_rpm",
                spec.barredBands().stream()
                        .map(band -> List.of(band.fromRadS() / Units.RPM, band.toRadS() / Units.RPM))
                        .toList());
        view.put("bearing_alarm_c", spec.limits().alarmC());
        view.put("bearing_trip_c", spec.limits().tripC());
        design.drive().ifPresent(drive -> {
            view.put("rated_rpm", drive.ratedRadS() / Units.RPM);
            view.put("overspeed_rpm", spec.limits().overspeedRpm());
        });
        design.blades().ifPresent(blades -> view.put("blades", blades));
        design.screw()
                .ifPresent(
                        screw -> view.put("propeller_mm", mm(screw.propeller().diameterM())));
        return view;
    }

    private static List<Map<String, Double>> sections(ShaftDesign design) {
        List<Map<String, Double>> sections = new ArrayList<>();
        double fromM = 0;
        for (Section section : design.line().sections()) {
            sections.add(Map.of(
                    "from_mm", mm(fromM), "to_mm", mm(fromM + section.lengthM()), "outer_mm", mm(section.outerM())));
            fromM += section.lengthM();
        }
        return sections;
    }

    private static Map<String, Object> support(ShaftDesign design, int index) {
        Bearing bearing = design.bearings().get(index);
        return Map.of(
                "name", bearing.name(),
                "signal", bearing.signal(),
                "at_mm", mm(design.line().supports().get(index).atM()),
                "length_mm", mm(design.bearingLengthM(index)),
                "in", bearing.medium().name().toLowerCase(Locale.ROOT));
    }

    private static double mm(double metres) {
        return Math.round(metres / Units.MM * 1000) / 1000.0;
    }
}
