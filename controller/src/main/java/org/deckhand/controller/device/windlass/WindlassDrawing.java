package org.deckhand.controller.device.windlass;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.linkage.Body;
import org.deckhand.mechanics.linkage.Link;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.mechanics.linkage.Vec;

/**
 * What a dashboard draws. Points are [x, z] in metres from pivot A. The linkage is solved here, for evenly spaced crank
 * angles from shut to open, so that a page need only interpolate.
 */
final class WindlassDrawing {
    private static final int POSES = 35;

    private WindlassDrawing() {}

    static Map<String, Object> of(WindlassSpec spec) {
        Map<String, Object> view = new LinkedHashMap<>();
        view.put("chain_m", spec.chain().lengthM());
        view.put("pulse_m", spec.tackle().pulseM());
        view.put("least_rode_m", spec.limits().approachM());
        view.put("greatest_rode_m", spec.greatestRodeM());
        view.put("scope", spec.limits().scope());
        view.put("roller_height_m", spec.tackle().rollerHeightM());
        view.put(
                "overload_a", Math.rint(spec.windlass().currentA(spec.windlass().greatestWorkingN())));
        spec.arm().ifPresent(arm -> view.put("arm", arm(arm)));
        return view;
    }

    private static Map<String, Object> arm(Arm arm) {
        Map<String, Object> view = new LinkedHashMap<>();
        view.put("rocker_pivot", point(arm.linkage().rockerPivotM()));
        view.put("spring_foot", point(arm.springs().footM()));
        view.put("spring_stroke_m", arm.springs().each().strokeM());
        view.put("fairlead", point(arm.lead().fairleadM()));
        List<Object> poses = new ArrayList<>();
        for (int i = 0; i < POSES; i++) {
            poses.add(pose(arm, arm.crankRad(arm.travelRad() * i / (POSES - 1))));
        }
        view.put("poses", poses);
        return view;
    }

    private static Map<String, Object> pose(Arm arm, double crankRad) {
        Pose pose = arm.linkage().at(crankRad);
        Map<String, Object> view = new LinkedHashMap<>();
        view.put("arm_deg", rounded(crankRad / Units.DEGREE));
        view.put("b", point(pose.b()));
        view.put("c", point(pose.c()));
        view.put("spring_eye", point(pose.position(arm.springs().eye())));
        view.put("sheave", point(pose.position(arm.lead().sheave())));
        view.put("anchor", point(pose.position(arm.anchor().centre())));
        arm.structure().bodies().stream()
                .filter(body -> body.centre().link() == Link.COUPLER)
                .max(Comparator.comparingDouble(Body::massKg))
                .ifPresent(hatch -> view.put("hatch", point(pose.position(hatch.centre()))));
        return view;
    }

    private static List<Double> point(Vec at) {
        return List.of(rounded(at.x()), rounded(at.z()));
    }

    private static double rounded(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }
}
