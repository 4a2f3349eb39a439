package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.ArmCurve;
import org.deckhand.mechanics.bowroller.GasSpring;
import org.deckhand.mechanics.linkage.Body;
import org.deckhand.mechanics.linkage.FourBar;
import org.deckhand.mechanics.linkage.Masses;

/**
 * The arm's equation of motion, in the angle opened: I·α + ½·I′·ω² = weight + springs − chain − stops − friction.
 *
 * <p>The arm moves only with the anchor on it, so the anchor's mass is always counted. A spring's efficiency is dry
 * friction in its seal: it takes 1 − η of the gas force when extending, and adds 1/η − 1 when compressed.
 */
final class SwingingArm {
    /** More than the windlass can pull. */
    private static final double JAM_NM = 1e5;

    /** The centring pin enters this far from the open stop. Only then does the roller tip enough to launch the anchor. */
    private static final double PIN_RAD = 0.3 * Units.DEGREE;

    /** The lift that starts the arm within a second, over its weight. */
    private static final double LIVELY = 1.005;

    final Arm arm;
    final double travelRad;

    private ArmCurve weight;
    private ArmCurve perInertia;
    private ArmCurve inertiaSlope;
    private ArmCurve takeUp;
    private ArmCurve chainLever;
    private final ArmCurve gas;
    private final ArmCurve endDamping;
    private final OneWaySpring stop;
    private final double frictionNm;
    private final double openingLoss;
    private final double closingLoss;

    // The curves at the angle last asked for. For most of a cycle the arm lies on a stop, and they stay as they are.
    private double atRad = Double.NaN;
    private double weightNm;
    private double ratedGasNm;
    private double perKgM2;
    private double halfInertiaSlope;
    private double drawnM;
    private double leverM;
    private double oilNms;

    /** The gas force, over that of sound springs at their rated temperature. */
    double gasShare = 1;

    boolean jammed;

    /** @param offNominal gives the factor by which each constant of this build differs from the profile */
    SwingingArm(WindlassSpec.Swing swing, DoubleSupplier offNominal) {
        arm = swing.arm();
        travelRad = arm.travelRad();
        GasSpring spring = arm.springs().each();
        double oilNsPerM = arm.springs().count() * spring.dampingNsPerM() * offNominal.getAsDouble();
        gas = new ArmCurve(arm, arm::springTorqueNm);
        weigh(1, 1);
        lead(1);
        endDamping = new ArmCurve(
                arm,
                crank -> spring.isDamped(arm.springLengthM(crank))
                        ? oilNsPerM * arm.springLeverM(crank) * arm.springLeverM(crank)
                        : 0);
        stop = new OneWaySpring(
                swing.stopNmPerRad() * offNominal.getAsDouble(), swing.stopNmsPerRad() * offNominal.getAsDouble());
        frictionNm = arm.frictionNm() * offNominal.getAsDouble();
        openingLoss = (1 - spring.efficiency()) * offNominal.getAsDouble();
        closingLoss = 1 / (1 - openingLoss) - 1;
    }

    /** Each figure is the true mass over the profile's. */
    void weigh(double structure, double anchor) {
        Masses loaded = new Masses(Stream.concat(
                        arm.structure().bodies().stream().map(body -> scaled(body, structure)),
                        Stream.of(scaled(arm.anchor(), anchor)))
                .toList());
        FourBar linkage = arm.linkage();
        weight = new ArmCurve(arm, crank -> arm.sense() * loaded.weightTorqueNm(linkage.at(crank)));
        perInertia = new ArmCurve(arm, crank -> 1 / loaded.inertiaKgM2(linkage.at(crank)));
        inertiaSlope = new ArmCurve(arm, crank -> arm.sense() * loaded.inertiaSlope(linkage.at(crank)));
        atRad = Double.NaN;
    }

    private static Body scaled(Body body, double scale) {
        return new Body(body.centre(), body.massKg() * scale, body.inertiaKgM2() * scale);
    }

    /** The chain's lead truly draws this many times as much chain as the profile's, and has that much more leverage. */
    void lead(double scale) {
        takeUp = new ArmCurve(arm, crank -> scale * arm.takeUpM(crank));
        chainLever = new ArmCurve(arm, crank -> scale * arm.chainLeverM(crank));
        atRad = Double.NaN;
    }

    private void lookUp(double openedRad) {
        if (openedRad != atRad) {
            atRad = openedRad;
            weightNm = weight.at(openedRad);
            ratedGasNm = gas.at(openedRad);
            perKgM2 = perInertia.at(openedRad);
            halfInertiaSlope = inertiaSlope.at(openedRad) / 2;
            drawnM = takeUp.at(openedRad);
            leverM = chainLever.at(openedRad);
            oilNms = endDamping.at(openedRad);
        }
    }

    double acceleration(double openedRad, double speed, double tensionN) {
        lookUp(openedRad);
        double gasNm = gasShare * ratedGasNm;
        double torque = weightNm
                + gasNm
                - tensionN * leverM
                + stop.force(-openedRad, -speed)
                - stop.force(openedRad - travelRad, speed)
                - speed * (oilNms + halfInertiaSlope * speed);
        double jointsNm = jammed ? JAM_NM : frictionNm;
        return Friction.accelerate(
                torque, speed, perKgM2, jointsNm + openingLoss * gasNm, jointsNm + closingLoss * gasNm);
    }

    double crankDeg(double openedRad) {
        return arm.crankRad(openedRad) / Units.DEGREE;
    }

    double takeUpM(double openedRad) {
        lookUp(openedRad);
        return drawnM;
    }

    double chainLeverM(double openedRad) {
        lookUp(openedRad);
        return leverM;
    }

    /** 1 on the open stop, falling to 0 as the centring pin leaves. */
    double seated(double openedRad) {
        return Friction.clamp(1 + (openedRad - travelRad) * (1 / PIN_RAD), 0, 1);
    }

    /** The springs have a little to spare when they start the shut arm. Short of that, it creeps or stays shut. */
    boolean lively() {
        return (1 - openingLoss) * gasShare * gas.at(0) - frictionNm > -LIVELY * weight.at(0);
    }

    /** The tension at which the shut arm neither presses on its stop nor leans on its friction. */
    double balancingN() {
        return Math.max(0, (weight.at(0) + gasShare * gas.at(0)) / chainLever.at(0));
    }

    double quickestRate() {
        return stop.rate(1 / Math.max(perInertia.at(0), perInertia.at(travelRad)));
    }
}
