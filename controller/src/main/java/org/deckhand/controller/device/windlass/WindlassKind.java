package org.deckhand.controller.device.windlass;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.DeviceKind;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Windlass;
import org.deckhand.protocol.Numbers;

/** Reads a bow roller or an ordinary windlass from a profile, and refuses limits that contradict each other. */
public final class WindlassKind implements DeviceKind {
    private static final String BY_POWER = "from windlass.rated_w";
    private static final String BY_VOLTS = "from windlass.rated_v";
    private static final String BY_PULSE = "from chain.pulse_m and the motor's overrun";

    private final String type;

    /** @param type {@link WindlassSpec#TYPE} or {@link WindlassSpec#ORDINARY} */
    public WindlassKind(String type) {
        this.type = type;
    }

    @Override
    public String type() {
        return type;
    }

    @Override
    public WindlassSpec read(Node device, Set<String> fitted) {
        Derivation derive = new Derivation(device, type.equals(WindlassSpec.ORDINARY));
        if (derive.allowed() && device.has("arm")) {
            throw device.get("arm").error("belongs to type: bow-roller. A windlass has a fixed roller.");
        }
        WindlassSignals.check(device, fitted, derive.allowed());
        WindlassSpec.Tackle tackle = TackleReader.read(device, derive);
        Optional<WindlassSpec.Swing> swing = device.find("arm").map(arm -> ArmReader.read(arm, tackle.anchorKg()));
        if (swing.isPresent() && !fitted.isEmpty() && !sensesArm(fitted)) {
            throw device.get("signals")
                    .error("needs arm_deg, or both arm_closed and arm_open: nothing else says where the arm is.");
        }
        Node motor = device.get("windlass");
        Windlass windlass = windlass(motor, derive);
        WindlassSpec.Inch inch = inch(device.section("inching"), tackle, derive);
        WindlassSpec.Drive drive = drive(
                motor,
                derive,
                windlass,
                fitted.contains(WindlassSignals.SLOW.name()),
                currentSpanA(device),
                learns(device, derive.allowed()));
        double runOnM = Coasting.furtherM(windlass, drive.brakingShare(), windlass.freeSpeedMS(), 0);
        WindlassSpec.Limits limits = limits(device.section("limits"), derive, windlass, tackle, inch, runOnM);
        WindlassSpec.Fitting fitting = new WindlassSpec.Fitting(
                type,
                fitted.isEmpty() || fitted.contains(WindlassSignals.UP.name()),
                fitted.isEmpty() || fitted.contains(WindlassSignals.DOWN.name()),
                fitted.contains(WindlassSignals.SENSE_UP.name()),
                derive.values());
        WindlassSpec spec = new WindlassSpec(swing, windlass, drive, tackle, limits, inch, fitting);
        for (String key : List.of("end_margin_m", "approach_m")) {
            double leastM = 2 * tackle.pulseM() + spec.runOnM();
            atLeast(
                    device.section("limits")
                            .get(key, key.equals("approach_m") ? limits.approachM() : limits.endMarginM()),
                    leastM,
                    Numbers.fixed(leastM + 0.005, 2) + " m, because the motor coasts (windlass.braking_percent)");
        }
        return spec;
    }

    /** A {@code bow-roller} gives the motor's figures, and any other type has them from a label or a guess. */
    private static boolean learns(Node device, boolean ordinary) {
        Node learn = device.get("windlass").get("learn", ordinary);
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

    private static Windlass windlass(Node node, Derivation derive) {
        double ratedW = node.get("rated_w").positive().number();
        double pullN = derive.get(node, "greatest_pull_kgf", 0.8 * ratedW, BY_POWER)
                .positive()
                .si();
        double greatestWorkingN = atMost(
                derive.get(node, "greatest_working_kgf", pullN / Units.G / 2, "half of greatest_pull_kgf")
                        .positive(),
                pullN,
                "greatest_pull_kgf");
        double workingN = atMost(
                derive.get(node, "working_kgf", greatestWorkingN / Units.G / 3, "a third of greatest_working_kgf")
                        .positive(),
                greatestWorkingN,
                "greatest_working_kgf");
        return new Windlass(
                node.get("rated_v").between(6, 100).number(),
                ratedW,
                derive.typical(node, "speed_m_min", 28).between(1, 100).si(),
                workingN,
                greatestWorkingN,
                pullN,
                atMost(
                        derive.get(node, "friction_n", workingN / 4, "a quarter of the working load")
                                .positive(),
                        workingN,
                        "working_kgf"),
                derive.typical(node, "time_constant_ms", 80).between(40, 500).si());
    }

    private static WindlassSpec.Drive drive(
            Node node, Derivation derive, Windlass windlass, boolean twoSpeed, double currentSpanA, boolean learns) {
        Node heat = derive.section(node, "heat");
        double tripC = derive.typical(heat, "trip_c", 110).between(50, 200).number();
        Node slow = twoSpeed ? node.get("slow_percent") : node.get("slow_percent", 100);
        return new WindlassSpec.Drive(
                derive.typical(node, "pull_in_ms", 33).between(1, 100).si(),
                derive.typical(node, "drop_out_ms", 25).between(1, 60).si(),
                (derive.allowed()
                                ? derive.get(node, "braking_percent", 25, "a motor that coasts a little")
                                : node.get("braking_percent", 100))
                        .between(1, 100)
                        .si(),
                slow.between(10, twoSpeed ? 25 : 100).si(),
                derive.typical(node, "lowering_drag_percent", 5).between(0, 30).si(),
                derive.get(node, "battery_v", 1.05 * windlass.ratedV(), BY_VOLTS)
                        .between(0.9 * windlass.ratedV(), 1.25 * windlass.ratedV())
                        .number(),
                derive.get(
                                node,
                                "supply_mohm",
                                30 * windlass.ratedV() * windlass.ratedV() / windlass.ratedW(),
                                "a drop of 3 % at the rated power")
                        .nonNegative()
                        .si(),
                currentSpanA,
                learns,
                new WindlassSpec.Heat(
                        derive.get(heat, "capacity_j_k", 3 * windlass.ratedW(), BY_POWER)
                                .positive()
                                .number(),
                        derive.get(heat, "cooling_w_k", windlass.ratedW() / 250, BY_POWER)
                                .positive()
                                .number(),
                        tripC,
                        atMost(
                                derive.get(heat, "reset_c", tripC - 30, "30 K under trip_c")
                                        .positive(),
                                tripC,
                                "trip_c")));
    }

    private static WindlassSpec.Inch inch(Node node, WindlassSpec.Tackle tackle, Derivation derive) {
        double coarseM = derive.typical(node, "coarse_mm", 28).between(2, 80).si();
        return new WindlassSpec.Inch(
                atMost(
                        derive.typical(node, "fine_mm", 12).between(2, 80),
                        Math.min(coarseM, tackle.homeReachM()),
                        "coarse_mm or anchor.home_reach_mm"),
                coarseM,
                atLeast(
                        derive.get(node, "fine_zone_mm", 3000 * coarseM, "three times coarse_mm"),
                        2 * coarseM,
                        "twice coarse_mm"),
                derive.typical(node, "pause_ms", 150).between(150, 1000).si());
    }

    private static WindlassSpec.Limits limits(
            Node node,
            Derivation derive,
            Windlass windlass,
            WindlassSpec.Tackle tackle,
            WindlassSpec.Inch inch,
            double runOnM) {
        double twoPulsesM = 2 * tackle.pulseM();
        double restingV = atMost(
                derive.get(node, "resting_v", windlass.ratedV() * 5 / 6, BY_VOLTS)
                        .positive(),
                windlass.ratedV(),
                "windlass.rated_v");
        // The motor may be twice as fast as it is thought to be, and run on twice as far.
        double stoppingM = 3 * tackle.pulseM() + 2 * runOnM;
        double quarterM = 0.99 * tackle.usableM() / 4;
        Node endMargin = derive.get(node, "end_margin_m", Math.min(quarterM, Math.max(2, 2 * stoppingM)), BY_PULSE)
                .between(0, tackle.usableM() / 4);
        Node approach = derive.get(node, "approach_m", Math.min(quarterM, Math.max(1, stoppingM)), BY_PULSE)
                .between(0, tackle.usableM() / 4);
        return new WindlassSpec.Limits(
                derive.get(node, "scope", 4, "the custom for chain")
                        .between(WindlassSpec.LEAST_SCOPE, WindlassSpec.GREATEST_SCOPE)
                        .number(),
                derive.typical(node, "speed_kn", 4).positive().number(),
                atLeast(endMargin, twoPulsesM, "twice chain.pulse_m"),
                atLeast(approach, twoPulsesM, "twice chain.pulse_m"),
                atLeast(
                        derive.get(node, "cut_doubt_m", Math.max(1.5, stoppingM), BY_PULSE),
                        twoPulsesM,
                        "twice chain.pulse_m"),
                node.get("reverse_rest_s", 0.5).between(0.5, 5).si(),
                node.get("hot_grace_s", 10).between(0, 60).si(),
                restingV,
                atMost(
                        derive.get(node, "loaded_v", 0.8 * restingV, "four fifths of resting_v")
                                .positive(),
                        restingV,
                        "resting_v"),
                atLeast(node.get("slack_mm", 45).between(0, 100), 2 * inch.fineM(), "twice inching.fine_mm"),
                node.get("agree_deg", 5).between(3, 10).si(),
                node.get("open_s", 30).between(5, 300).si(),
                node.get("shut_s", 45).between(5, 300).si(),
                derive.allowed() && !node.has("sleep_s")
                        ? derive.get(node, "sleep_s", 600, "ten minutes").si()
                        : DrivenSpec.readSleepS(node));
    }

    static double atMost(Node node, double limitSi, String limit) {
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
