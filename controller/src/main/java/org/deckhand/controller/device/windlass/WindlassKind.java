package org.deckhand.controller.device.windlass;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.DeviceKind;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.mechanics.bowroller.Chain;
import org.deckhand.mechanics.bowroller.Windage;
import org.deckhand.mechanics.bowroller.Windlass;
import org.deckhand.protocol.Numbers;

/** Reads a bow roller from a profile, and refuses limits that contradict each other. */
public final class WindlassKind implements DeviceKind {
    @Override
    public String type() {
        return WindlassSpec.TYPE;
    }

    @Override
    public WindlassSpec read(Node device, Set<String> fitted) {
        WindlassSpec.Tackle tackle = tackle(device);
        Optional<WindlassSpec.Swing> swing = device.find("arm").map(arm -> ArmReader.read(arm, tackle.anchorKg()));
        if (swing.isPresent() && !fitted.isEmpty() && !sensesArm(fitted)) {
            throw device.get("signals")
                    .error("needs arm_deg, or both arm_closed and arm_open: nothing else says where the arm is.");
        }
        Node motor = device.get("windlass");
        Windlass windlass = windlass(motor);
        WindlassSpec.Inch inch = inch(device.section("inching"), tackle);
        WindlassSpec.Drive drive = drive(
                motor, windlass, fitted.contains(WindlassSignals.SLOW.name()), currentSpanA(device), learns(device));
        WindlassSpec spec = new WindlassSpec(
                swing, windlass, drive, tackle, limits(device.section("limits"), windlass, tackle, inch), inch);
        for (String key : List.of("end_margin_m", "approach_m")) {
            double leastM = 2 * tackle.pulseM() + spec.runOnM();
            atLeast(
                    device.section("limits").get(key),
                    leastM,
                    Numbers.fixed(leastM + 0.005, 2) + " m, because the motor coasts (windlass.braking_percent)");
        }
        return spec;
    }

    /** A {@code bow-roller} gives the motor's figures, and any other type has them from a label or a guess. */
    private static boolean learns(Node device) {
        Node learn =
                device.get("windlass").get("learn", !device.get("type").text().equals(WindlassSpec.TYPE));
        if (learn.bool() && device.has("arm")) {
            throw learn.error("must be false with an arm, whose first pulse already needs the motor's true figures.");
        }
        return learn.bool();
    }

    private static boolean sensesArm(Set<String> fitted) {
        return fitted.contains(WindlassSignals.ARM_DEG.name())
                || fitted.containsAll(List.of(WindlassSignals.ARM_CLOSED.name(), WindlassSignals.ARM_OPEN.name()));
    }

    /** A wire that is written wrongly is left for the wiring's own reader to refuse. */
    private static double currentSpanA(Node device) {
        return device.find("signals")
                .flatMap(signals -> signals.find(WindlassSignals.CURRENT_A.name()))
                .flatMap(wire -> wire.find("reads"))
                .map(Node::items)
                .filter(ends -> ends.size() == 2)
                .map(ends -> Math.abs(ends.get(1).number() - ends.get(0).number()))
                .orElse(0.0);
    }

    private static WindlassSpec.Tackle tackle(Node device) {
        Node anchor = device.get("anchor");
        Node chain = device.get("chain");
        Node windage = device.get("windage");
        double lengthM = chain.get("length_m").between(10, 1000).si();
        double pulseM = chain.get("pulse_m").between(0.05, 1).si();
        return new WindlassSpec.Tackle(
                anchor.get("mass_kg").positive().si(),
                anchor.get("holding_kgf").positive().si(),
                anchor.get("home_reach_mm").between(5, 200).si(),
                new Chain(
                        lengthM,
                        chain.get("mass_kg_m").positive().number(),
                        chain.get("stiffness_n_m").between(1e4, 1e6).number()),
                chain.get("damping_ns_m").between(0, 1e4).number(),
                atMost(chain.get("usable_m").between(5, 1000), lengthM, "length_m"),
                pulseM,
                atMost(chain.get("magnet_mm").positive(), pulseM / 4, "a quarter of pulse_m"),
                anchor.get("roller_height_m").between(0, 20).si(),
                new Windage(
                        windage.get("area_m2").positive().number(),
                        windage.get("drag_coefficient").positive().number(),
                        windage.get("air_kg_m3").positive().number()),
                windage.get("design_wind_kn").nonNegative().si());
    }

    private static Windlass windlass(Node node) {
        double pullN = node.get("greatest_pull_kgf").positive().si();
        double greatestWorkingN = atMost(node.get("greatest_working_kgf").positive(), pullN, "greatest_pull_kgf");
        double workingN = atMost(node.get("working_kgf").positive(), greatestWorkingN, "greatest_working_kgf");
        return new Windlass(
                node.get("rated_v").between(6, 100).number(),
                node.get("rated_w").positive().number(),
                node.get("speed_m_min").between(1, 100).si(),
                workingN,
                greatestWorkingN,
                pullN,
                atMost(node.get("friction_n").positive(), workingN, "working_kgf"),
                node.get("time_constant_ms").between(40, 500).si());
    }

    private static WindlassSpec.Drive drive(
            Node node, Windlass windlass, boolean twoSpeed, double currentSpanA, boolean learns) {
        Node heat = node.get("heat");
        double tripC = heat.get("trip_c").between(50, 200).number();
        Node slow = twoSpeed ? node.get("slow_percent") : node.get("slow_percent", 100);
        return new WindlassSpec.Drive(
                node.get("pull_in_ms").between(1, 100).si(),
                node.get("drop_out_ms").between(1, 60).si(),
                node.get("braking_percent", 100).between(1, 100).si(),
                slow.between(10, twoSpeed ? 25 : 100).si(),
                node.get("lowering_drag_percent").between(0, 30).si(),
                node.get("battery_v")
                        .between(0.9 * windlass.ratedV(), 1.25 * windlass.ratedV())
                        .number(),
                node.get("supply_mohm").nonNegative().si(),
                currentSpanA,
                learns,
                new WindlassSpec.Heat(
                        heat.get("capacity_j_k").positive().number(),
                        heat.get("cooling_w_k").positive().number(),
                        tripC,
                        atMost(heat.get("reset_c").positive(), tripC, "trip_c")));
    }

    private static WindlassSpec.Inch inch(Node node, WindlassSpec.Tackle tackle) {
        double coarseM = node.get("coarse_mm").between(2, 80).si();
        return new WindlassSpec.Inch(
                atMost(
                        node.get("fine_mm").between(2, 80),
                        Math.min(coarseM, tackle.homeReachM()),
                        "coarse_mm or anchor.home_reach_mm"),
                coarseM,
                atLeast(node.get("fine_zone_mm"), 2 * coarseM, "twice coarse_mm"),
                node.get("pause_ms").between(150, 1000).si());
    }

    private static WindlassSpec.Limits limits(
            Node node, Windlass windlass, WindlassSpec.Tackle tackle, WindlassSpec.Inch inch) {
        double twoPulsesM = 2 * tackle.pulseM();
        double restingV = atMost(node.get("resting_v").positive(), windlass.ratedV(), "windlass.rated_v");
        Node endMargin = node.get("end_margin_m").between(0, tackle.usableM() / 4);
        Node approach = node.get("approach_m").between(0, tackle.usableM() / 4);
        return new WindlassSpec.Limits(
                node.get("scope")
                        .between(WindlassSpec.LEAST_SCOPE, WindlassSpec.GREATEST_SCOPE)
                        .number(),
                node.get("speed_kn").positive().number(),
                atLeast(endMargin, twoPulsesM, "twice chain.pulse_m"),
                atLeast(approach, twoPulsesM, "twice chain.pulse_m"),
                atLeast(node.get("cut_doubt_m"), twoPulsesM, "twice chain.pulse_m"),
                node.get("reverse_rest_s", 0.5).between(0.5, 5).si(),
                node.get("hot_grace_s", 10).between(0, 60).si(),
                restingV,
                atMost(node.get("loaded_v").positive(), restingV, "resting_v"),
                atLeast(node.get("slack_mm", 45).between(0, 100), 2 * inch.fineM(), "twice inching.fine_mm"),
                node.get("agree_deg", 5).between(3, 10).si(),
                node.get("open_s", 30).between(5, 300).si(),
                node.get("shut_s", 45).between(5, 300).si(),
                DrivenSpec.readSleepS(node));
    }

    private static double atMost(Node node, double limitSi, String limit) {
        if (node.si() > limitSi) {
            throw node.error("must not be more than " + limit + ".");
        }
        return node.si();
    }

    private static double atLeast(Node node, double limitSi, String limit) {
        if (node.si() < limitSi) {
            throw node.error("must not be less than " + limit + ".");
        }
        return node.si();
    }
}
