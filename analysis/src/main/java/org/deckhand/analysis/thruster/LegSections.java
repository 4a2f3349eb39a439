package org.deckhand.analysis.thruster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.deckhand.analysis.linkage.LinkageSections;
import org.deckhand.analysis.linkage.Mechanism;
import org.deckhand.analysis.sheet.Check;
import org.deckhand.analysis.sheet.RangeSamples;
import org.deckhand.analysis.sheet.Sheet;
import org.deckhand.analysis.sheet.SheetSection;
import org.deckhand.analysis.sheet.Table;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.design.Travel;
import org.deckhand.mechanics.linkage.JointForces;
import org.deckhand.mechanics.linkage.Pose;
import org.deckhand.mechanics.linkage.Vec;
import org.deckhand.mechanics.thruster.Cylinder;
import org.deckhand.mechanics.thruster.Leg;
import org.deckhand.protocol.Unit;
import org.deckhand.report.Drawing;
import org.deckhand.report.Pen;
import org.deckhand.report.Plot;

/** The leg's linkage, the forces in it, and the hydraulics that move it. */
final class LegSections {
    private record Case(String name, Pose pose, double thrustN) {}

    private final ThrusterSpec spec;
    private final Leg leg;
    private final Cylinder cylinder;
    private final Mechanism mechanism;
    private final RangeSamples<Pose> poses;
    private final List<Case> thrusts = new ArrayList<>();

    LegSections(ThrusterSpec spec, double bollardN) {
        this.spec = spec;
        this.leg = spec.leg();
        this.cylinder = spec.cylinder();
        double pistonMS = leg.fullStrokeM() / spec.hydraulics().strokeS();
        this.mechanism = new Mechanism(
                new Travel(leg.linkage(), leg.downRad(), leg.upRad()),
                "down",
                "up",
                List.of(new Mechanism.Traced("P", leg.propellerAxis())),
                "stowing at a steady oil flow, in the profile's stroke time",
                crank -> pistonMS / leg.linkage().at(crank).leverM(leg.cylinderPivotM(), leg.rodEnd()));
        this.poses = new RangeSamples<>(mechanism.travel().poses(201));
        spec.design().duty().ifPresent(duty -> bothWays("Duty", duty.thrustN()));
        bothWays("Bollard pull", bollardN);
    }

    private void bothWays(String name, double thrustN) {
        thrusts.add(new Case(name + ", ahead", leg.down(), thrustN));
        thrusts.add(new Case(name + ", astern", leg.down(), -thrustN));
    }

    void write(Sheet sheet) {
        LinkageSections.write(mechanism, this::drawFittings, sheet);
        forces(sheet.section("Joint and cylinder forces"));
        hydraulics(sheet.section("Hydraulics"));
    }

    private void drawFittings(Drawing drawing, Pose down) {
        Vec rodEnd = down.position(leg.rodEnd());
        Vec axis = down.position(leg.propellerAxis());
        drawing.line(Pen.GHOST, Vec.ZERO, leg.up().position(leg.rodEnd()))
                .line(Pen.BAR, Vec.ZERO, rodEnd)
                .line(Pen.BAR, down.b(), axis)
                .line(Pen.ACTUATOR, rodEnd, leg.cylinderPivotM())
                .circle(Pen.CENTRE_LINE, axis, spec.propeller().diameterM() / 2)
                .joint(rodEnd)
                .pivot(leg.cylinderPivotM())
                .label("E", rodEnd, 0, 14)
                .label("F, the cylinder's pivot", leg.cylinderPivotM(), 14, 0);
    }

    private void forces(SheetSection section) {
        List<Case> stroke = mechanism.travel().poses(5).stream()
                .map(pose -> new Case("", pose, 0))
                .toList();
        double[] degrees = poses.in(Unit.DEGREE, pose -> pose.crank().angleRad());
        Plot plot = LinkageSections.alongTravel(mechanism, "Force on one side, N")
                .line("cylinder, E and F", degrees, poses.in(Unit.NEWTON, leg::cylinderN))
                .line("A", degrees, joint(JointForces::aN))
                .line("B", degrees, joint(JointForces::bN))
                .line("C and D", degrees, joint(JointForces::cN))
                .height(260);
        section.note(
                        "Static forces on one side, without friction. The weight, less buoyancy, acts at the propeller's axis"
                                + " P and is shared evenly between the sides. A cylinder's push is positive.")
                .value("side_weight_n", "Weight on each side", -leg.sideLoadN(0).z())
                .value("peak_cylinder_n", "Greatest cylinder force over the stroke", leg.peakCylinderN())
                .table(withForces(Table.of("stroke_forces", "Over the stroke, under weight alone", stroke)
                        .numbers("crank_deg", "Crank", each -> each.pose.crank().angleRad())
                        .numbers("stroke_mm", "Stroke", each -> leg.strokeM(each.pose))))
                .table(withForces(Table.of("thrust_forces", "Down, under weight and thrust", thrusts)
                        .words("case", "Case", Case::name)
                        .numbers("thrust_n", "Thrust", Case::thrustN)))
                .figure("Cylinder and joint forces over the stroke.", plot);
    }

    private Table withForces(Table.Builder<Case> table) {
        return table.numbers("cylinder_n", "Cylinder", this::cylinderN)
                .numbers("pressure_bar", "Pressure", each -> pressurePa(cylinderN(each)))
                .numbers("joint_a_n", "A", each -> joints(each).aN().length())
                .numbers("joint_b_n", "B", each -> joints(each).bN().length())
                .numbers("joint_c_n", "C and D", each -> joints(each).cN().length())
                .build();
    }

    private void hydraulics(SheetSection section) {
        double leastPa = spec.hydraulics().leastSupplyPa();
        double greatestPa = spec.hydraulics().greatestSupplyPa();
        double strokeS = spec.hydraulics().strokeS();
        double neededPa = poses.greatest(pose -> pressurePa(leg.cylinderN(pose)));
        double holdingPa = new RangeSamples<>(thrusts).greatest(each -> pressurePa(cylinderN(each)));
        double flowM3S = leg.sides() * cylinder.flowM3S(leg.fullStrokeM(), strokeS);
        section.note("Pressure is force over the piston's area, or over the ring round the rod where the cylinder must"
                        + " pull. Seal friction and back pressure come on top. Flow and power are for all the cylinders"
                        + " together, and power is that in the oil, before the pump's losses.")
                .value("stroke_mm", "Stroke", leg.fullStrokeM())
                .value("bore_mm", "Bore", cylinder.boreM())
                .value(
                        "min_bore_mm",
                        "Least bore at the lowest supply pressure",
                        Cylinder.leastBoreM(Math.max(0, leg.peakCylinderN()), leastPa))
                .value("min_supply_bar", "Least supply pressure that moves the leg", neededPa)
                .value("stroke_s", "Stroke time", strokeS)
                .value("flow_l_min", "Flow to stow in that time", flowM3S)
                .value(
                        "lower_flow_l_min",
                        "Flow to lower in that time",
                        flowM3S * cylinder.rodAreaM2() / cylinder.capAreaM2())
                .value("lift_power_kw", "Power at the hardest point", flowM3S * neededPa)
                .value("pump_power_kw", "Power at the highest supply pressure", flowM3S * greatestPa)
                .figure(
                        "Pressure that holds the leg, against the lowest supply.",
                        new Plot("Stroke, mm (down to up)", "Pressure, bar")
                                .line(
                                        "",
                                        poses.in(Unit.MILLIMETRE, leg::strokeM),
                                        poses.in(Unit.BAR, pose -> pressurePa(leg.cylinderN(pose))))
                                .limit("lowest supply", Unit.BAR.fromSi(leastPa))
                                .height(200))
                .check(Check.atMost("min_supply_bar", "Lowest supply moves the leg, friction aside", neededPa, leastPa)
                        .otherwise("use a larger bore, or raise the supply pressure."))
                .check(Check.atMost(
                                "holding_bar",
                                "Holding pressure at full thrust, within the highest supply",
                                holdingPa,
                                greatestPa)
                        .otherwise("use a larger bore, or limit the thrust."));
    }

    private double pressurePa(double pushN) {
        return pushN >= 0 ? cylinder.pressurePa(pushN) : -pushN / cylinder.rodAreaM2();
    }

    private double cylinderN(Case each) {
        return leg.cylinderN(each.pose, leg.sideLoadN(each.thrustN));
    }

    private JointForces joints(Case each) {
        return leg.joints(each.pose, leg.sideLoadN(each.thrustN));
    }

    private double[] joint(Function<JointForces, Vec> force) {
        return poses.in(
                Unit.NEWTON,
                pose -> force.apply(leg.joints(pose, leg.sideLoadN(0))).length());
    }
}
