package org.deckhand.controller.device.thruster;

import java.util.Arrays;
import java.util.List;
import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.propeller.DuctedSeries;
import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.thruster.Motor;

/**
 * The profile's {@code propeller} and {@code motor} sections.
 *
 * @param astern thrust astern over thrust ahead, at one shaft speed
 * @param stillRadS the fastest reading that counts as stopped
 */
public record DriveSpec(
        Propeller propeller,
        double astern,
        double inertiaKgM2,
        double frictionNm,
        Motor motor,
        double rampRadS2,
        double stillRadS,
        Winding winding) {
    /** The share of the motor's torque and power that the controller uses. The rest is for waves and weed. */
    private static final double USABLE = 0.95;

    /** It warms by {@code riseC} at full torque. Thrust may go on for {@code graceS} once it is hot. */
    public record Winding(double riseC, double heatingS, double hotC, double graceS) {}

    /** The motor as the controller allows itself to load it. */
    Motor usable() {
        return new Motor(
                USABLE * motor.ratedNm(),
                USABLE * motor.ratedW(),
                motor.topRadS(),
                motor.efficiency(),
                USABLE * motor.supplyW());
    }

    /** The shaft speed for 100 % thrust. */
    public double fullRadS() {
        return usable().bollardRadS(propeller);
    }

    static DriveSpec read(Node propeller, Node motor) {
        Node top = motor.get("top_rpm").positive();
        Node still = motor.get("still_rpm", 3).positive();
        if (still.number() > top.number() / 10) {
            throw still.error("must be within a tenth of top_rpm: below it the propeller counts as stopped.");
        }
        Node power = motor.get("power_kw").positive();
        Node efficiency = motor.get("efficiency_percent", 100).between(10, 100);
        Node torque = motor.get("torque_nm").positive();
        Node friction = propeller.get("friction_nm", torque.number() / 100).nonNegative();
        if (friction.number() > (1 - USABLE) * torque.number()) {
            throw friction.error(
                    "must be within a twentieth of motor.torque_nm, the margin that the controller keeps.");
        }
        return new DriveSpec(
                blades(propeller),
                propeller.get("astern_percent", 70).between(10, 100).si(),
                propeller.get("inertia_kg_m2").positive().number(),
                friction.number(),
                new Motor(
                        torque.number(),
                        power.si(),
                        top.si(),
                        efficiency.si(),
                        motor.get("supply_kw", power.number() / efficiency.si())
                                .positive()
                                .si()),
                motor.get("ramp_rpm_s", top.number() / 3).positive().si(),
                still.si(),
                new Winding(
                        motor.get("rise_c", 80).positive().number(),
                        motor.get("heating_s", 900).between(10, 36_000).si(),
                        motor.get("hot_c", 130).between(60, 250).number(),
                        motor.get("grace_s", 10).between(0, 120).si()));
    }

    private static Propeller blades(Node propeller) {
        List<String> names = Arrays.stream(DuctedSeries.values())
                .map(DuctedSeries::designation)
                .toList();
        DuctedSeries series =
                DuctedSeries.values()[names.indexOf(propeller.get("series").oneOf(names))];
        return new Propeller(
                series,
                propeller.get("diameter_mm").between(50, 20_000).si(),
                propeller
                        .get("pitch_ratio")
                        .between(series.leastPitchRatio(), series.greatestPitchRatio())
                        .number(),
                propeller.get("water_kg_m3", 1025).between(950, 1300).number());
    }
}
