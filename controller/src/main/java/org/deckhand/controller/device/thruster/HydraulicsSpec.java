package org.deckhand.controller.device.thruster;

import org.deckhand.controller.config.Node;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.thruster.Cylinder;
import org.deckhand.mechanics.thruster.Leg;

/**
 * The profile's {@code hydraulics} section.
 *
 * @param strokeS the time of a stroke, which sets the flow each way
 * @param valveS how long a spool takes to shift
 * @param valveDropPa the least pressure across the flow control that passes the full flow
 */
public record HydraulicsSpec(
        Cylinder cylinder,
        double supplyPa,
        double leastSupplyPa,
        double greatestSupplyPa,
        double strokeS,
        double longestStrokeS,
        double valveS,
        double valveDropPa,
        Counterbalance counterbalance,
        Seals seals,
        Oil oil,
        double handPumpM3S) {
    /** Seals drag more when they are new, dry or cold. */
    private static final double WORST_FRICTION = 1.75;

    /** It opens when cap pressure plus the pilot's share passes the setting, and passes the rated flow a band above. */
    public record Counterbalance(double settingPa, double pilotRatio, double bandPa) {}

    /** Of one cylinder. Friction is a fixed drag plus a share of the pressure's force; the leak is at full supply. */
    public record Seals(double frictionN, double frictionShare, double dampingNSM, double leakM3S) {}

    /** {@code hosesM3} is the oil between the valves and one end of the cylinders. */
    public record Oil(double bulkPa, double hosesM3, double tankM3, double hottestC, double coldestC) {}

    /** The cap pressure above which the leg is sure to be hard against its upper stop. */
    public double liftPa(Leg leg) {
        double weightN = leg.peakCylinderN();
        return cylinder.pressurePa(weightN + WORST_FRICTION * (seals.frictionN + seals.frictionShare * weightN));
    }

    /** The setting of a service's reducing valve, which the weakest supply must still reach. */
    double workingPa(Node service) {
        Node working = service.get("working_bar", leastSupplyPa / Units.BAR / 2).positive();
        if (working.si() > leastSupplyPa) {
            throw working.error("must not be more than hydraulics.least_supply_bar.");
        }
        return working.si();
    }

    static HydraulicsSpec read(Node section) {
        double boreM = section.get("bore_mm").positive().si();
        Node rod = section.get("rod_mm").positive();
        if (rod.si() >= boreM) {
            throw rod.error("must be less than bore_mm.");
        }
        double leastPa = section.get("least_supply_bar").positive().si();
        Node greatest = section.get("greatest_supply_bar");
        if (greatest.si() < leastPa) {
            throw greatest.error("must not be less than least_supply_bar.");
        }
        Node supply = section.get("supply_bar");
        if (supply.si() < leastPa || supply.si() > greatest.si()) {
            throw supply.error("must lie between least_supply_bar and greatest_supply_bar.");
        }
        double strokeS = section.get("stroke_s").between(2, 600).si();
        Node longest = section.get("longest_stroke_s", 2 * strokeS);
        if (longest.si() <= strokeS) {
            throw longest.error("must be more than stroke_s, or every stroke would time out.");
        }
        return new HydraulicsSpec(
                new Cylinder(boreM, rod.si()),
                supply.si(),
                leastPa,
                greatest.si(),
                strokeS,
                longest.si(),
                section.get("valve_ms", 40).between(5, 150).si(),
                section.get("valve_drop_bar", 8).between(2, 100).si(),
                counterbalance(section.section("counterbalance"), greatest.number()),
                seals(section.section("seals")),
                oil(section.section("oil")),
                section.get("hand_pump_l_min", 1.5).positive().si());
    }

    private static Counterbalance counterbalance(Node valve, double greatestBar) {
        Node setting = valve.get("setting_bar", 1.1 * greatestBar);
        if (setting.number() <= greatestBar) {
            throw setting.error("must be more than greatest_supply_bar, or the valve would not hold a lifted leg.");
        }
        return new Counterbalance(
                setting.si(),
                valve.get("pilot_ratio", 3).between(1, 10).number(),
                valve.get("band_bar", 100).between(20, 400).si());
    }

    private static Seals seals(Node seals) {
        return new Seals(
                seals.get("friction_n", 0).nonNegative().si(),
                seals.get("friction_percent", 3).between(0, 30).si(),
                seals.get("damping_n_s_m", 1.5e5).nonNegative().number(),
                seals.get("leak_ml_min", 0).nonNegative().si());
    }

    private static Oil oil(Node oil) {
        double coldestC = oil.get("coldest_c", -15).between(-60, 60).number();
        Node hottest = oil.get("hottest_c", 70).between(0, 150);
        if (hottest.number() <= coldestC) {
            throw hottest.error("must be more than coldest_c.");
        }
        return new Oil(
                oil.get("bulk_gpa", 0.8).between(0.1, 3).si(),
                oil.get("hoses_l", 2).positive().si(),
                oil.get("tank_l", 60).positive().si(),
                hottest.number(),
                coldestC);
    }
}
