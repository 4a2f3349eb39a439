package org.deckhand.analysis.thruster;

import java.util.List;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.mechanics.design.CrossSection;
import org.deckhand.mechanics.design.PinJoint;
import org.deckhand.mechanics.design.ShockLoad;
import org.deckhand.mechanics.design.Steel;
import org.deckhand.mechanics.design.ThrusterDesign;
import org.deckhand.mechanics.linkage.JointForces;

/** Pins, bushes and arms of the stowed leg under an equivalent static acceleration. */
record StrengthSection(ShockLoad shock, ThrusterDesign design, double lockPinM, double overhangM) {
    private record Joint(String name, double forceN) {}

    void write(SheetSection section) {
        double ruleMS2 = ShockLoad.ruleMS2(shock.leg().massKg());
        JointForces forces = shock.joints();
        List<Joint> joints = List.of(
                new Joint("A", forces.aN().length()),
                new Joint("B", forces.bN().length()),
                new Joint("C", forces.cN().length()),
                new Joint("D", forces.dN().length()),
                new Joint("E and F", shock.cylinderN()));
        Table.Builder<Joint> table = Table.of("shock_joints", "Joints of one side", joints)
                .words("joint", "Joint", Joint::name)
                .numbers("force_n", "Force", Joint::forceN);
        design.joint()
                .ifPresent(pin -> table.numbers("bending_mpa", "Pin bending", joint -> pin.bendingPa(joint.forceN))
                        .numbers("shear_mpa", "Pin shear", joint -> pin.shearPa(joint.forceN))
                        .numbers("von_mises_mpa", "Pin von Mises", joint -> pin.vonMisesPa(joint.forceN))
                        .numbers("bush_mpa", "Bush pressure", joint -> pin.bushPa(joint.forceN)));
        section.note(
                        "The stowed leg's mass, times the acceleration, acts downward at the propeller's axis. The lock pin,"
                                + " a cantilever, and the linkage, with its cylinder taken as a rigid strut, are each checked"
                                + " for the whole load. Stresses are nominal: no stress concentration, weld or fatigue is"
                                + " counted. The rule for hull-mounted equipment is 10.4 (480 + W)/(20 + W) g, with W the moving"
                                + " weight in kips.")
                .value("shock_m_s2", "Design acceleration", shock.accelerationMS2())
                .value("shock_g", "The same in g", shock.accelerationMS2())
                .value("rule_shock_g", "The rule's acceleration", ruleMS2)
                .value("shock_side_n", "Load on each side", shock.sideN())
                .value("lock_pin_mpa", "Lock pin, bending", shock.lockPinPa(lockPinM, overhangM))
                .table(table.build())
                .check(Check.atLeast("shock_g", "Acceleration against the rule", shock.accelerationMS2(), ruleMS2)
                        .asAdvice()
                        .otherwise("the stresses here are for the profile's acceleration, and grow in proportion to it."
                                + " Where the rule applies, give its figure as design.acceleration_g."));
        design.steel()
                .ifPresentOrElse(
                        steel -> againstSteel(section, steel),
                        () -> section.needs("the checks of pins and arms", "design.steel.yield_mpa"));
        design.joint()
                .ifPresentOrElse(
                        pin -> joint(section, pin), () -> section.needs("joint pin and bush stresses", "design.joint"));
        design.crank()
                .ifPresentOrElse(
                        crank -> crank(section, crank),
                        () -> section.needs("the crank's stress", "design.crank_section"));
        design.rocker()
                .ifPresentOrElse(
                        rocker -> rocker(section, rocker),
                        () -> section.needs("the rocker's stress and buckling", "design.rocker_section"));
    }

    private void againstSteel(SheetSection section, Steel steel) {
        section.value("yield_mpa", "Yield stress", steel.yieldPa())
                .value("safety_factor", "Safety factor", steel.safetyFactor());
        stress(section, "lock_pin_mpa", "Lock pin, bending", shock.lockPinPa(lockPinM, overhangM));
    }

    private void joint(SheetSection section, PinJoint pin) {
        double worstN = shock.worstJointN();
        section.value("joint_pin_mpa", "Worst joint pin, von Mises", pin.vonMisesPa(worstN))
                .check(Check.atMost("bush_mpa", "Worst bush, pressure", pin.bushPa(worstN), pin.bushLimitPa())
                        .otherwise("use a thicker pin or a longer bush."));
        stress(section, "joint_pin_mpa", "Worst joint pin, von Mises", pin.vonMisesPa(worstN));
        stress(section, "fork_mpa", "Worst fork, bearing", pin.forkPa(worstN));
    }

    private void crank(SheetSection section, CrossSection crank) {
        section.value("crank_area_mm2", "Crank, area", crank.areaM2())
                .value("crank_modulus_cm3", "Crank, section modulus", crank.modulusM3())
                .value("crank_bending_mpa", "Crank, bending at A", shock.crankBendingPa(crank))
                .value("crank_axial_mpa", "Crank, axial", shock.crankAxialPa(crank))
                .value("crank_mpa", "Crank, both together", shock.crankPa(crank));
        stress(section, "crank_mpa", "Crank, bending and axial", shock.crankPa(crank));
    }

    /** A shock rebounds, so the rocker is checked as a strut whichever way the first blow loads it. */
    private void rocker(SheetSection section, CrossSection rocker) {
        double forceN = Math.abs(shock.rockerN());
        section.value("rocker_mpa", "Rocker, axial", forceN / rocker.areaM2());
        stress(section, "rocker_mpa", "Rocker, axial", forceN / rocker.areaM2());
        design.steel().ifPresent(steel -> {
            double allowedN = steel.bucklingN(rocker, shock.leg().linkage().rockerM()) / steel.safetyFactor();
            section.check(Check.atMost("rocker_n", "Rocker, buckling about its weak axis", forceN, allowedN)
                    .otherwise("use a stockier section."));
        });
    }

    private void stress(SheetSection section, String key, String label, double stressPa) {
        design.steel()
                .ifPresent(steel -> section.check(Check.atMost(key, label, stressPa, steel.allowedPa())
                        .otherwise("use a larger section or a stronger steel.")));
    }
}
