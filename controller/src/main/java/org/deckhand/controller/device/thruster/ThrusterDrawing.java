package org.deckhand.controller.device.thruster;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.mechanics.thruster.Leg;

/** The thruster's geometry for a dashboard: fixed points, and poses at even strokes to interpolate between. */
final class ThrusterDrawing {
    private static final int INTERVALS = 40;

    private ThrusterDrawing() {}

    static Map<String, Object> of(ThrusterSpec spec) {
        Leg leg = spec.leg();
        Map<String, Object> drawing = new LinkedHashMap<>();
        drawing.put("a_mm", point(Vec.ZERO));
        drawing.put("d_mm", point(leg.linkage().rockerPivotM()));
        drawing.put("f_mm", point(leg.cylinderPivotM()));
        drawing.put("stroke_mm", tenths(leg.fullStrokeM() / Units.MM));
        drawing.put("bore_mm", tenths(spec.cylinder().boreM() / Units.MM));
        drawing.put("rod_mm", tenths(spec.cylinder().rodM() / Units.MM));
        drawing.put("pin_mm", tenths(spec.pins().diameterM() / Units.MM));
        drawing.put("propeller_mm", tenths(spec.propeller().diameterM() / Units.MM));
        drawing.put("blades", spec.propeller().series().blades());
        drawing.put("full_rpm", tenths(spec.drive().fullRadS() / Units.RPM));
        drawing.put("lift_bar", tenths(spec.hydraulics().liftPa(leg) / Units.BAR));
        drawing.put("azimuth_limit_deg", spec.slewing().limitDeg());
        drawing.put("endless", spec.slewing().endless());
        drawing.put(
                "poses",
                IntStream.rangeClosed(0, INTERVALS)
                        .mapToObj(i -> pose(leg, leg.fullStrokeM() * i / INTERVALS))
                        .toList());
        return drawing;
    }

    private static Map<String, Object> pose(Leg leg, double strokeM) {
        Pose pose = leg.atStroke(strokeM);
        Map<String, Object> points = new LinkedHashMap<>();
        points.put("stroke_mm", tenths(strokeM / Units.MM));
        points.put("b_mm", point(pose.b()));
        points.put("c_mm", point(pose.c()));
        points.put("e_mm", point(pose.position(leg.rodEnd())));
        points.put("p_mm", point(pose.position(leg.propellerAxis())));
        points.put(
                "tilt_deg",
                tenths((pose.coupler().angleRad() - leg.down().coupler().angleRad()) / Units.DEGREE));
        return points;
    }

    private static List<Double> point(Vec positionM) {
        return List.of(tenths(positionM.x() / Units.MM), tenths(positionM.z() / Units.MM));
    }

    private static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }
}
