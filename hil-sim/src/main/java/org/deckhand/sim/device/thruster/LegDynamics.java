package org.deckhand.sim.device.thruster;

import java.util.function.DoubleUnaryOperator;
import org.deckhand.controller.device.thruster.HydraulicsSpec;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.thruster.LegTable;
import org.deckhand.sim.plant.Dynamics;

/**
 * The leg on its oil, with all cylinders taken as one and everything referred to the stroke x.
 *
 * <pre>
 * m(x)·a + ½·m′(x)·v² = A_cap·p_cap − A_rod·p_rod − weight(x) − push(x) − friction + stops and pins
 * dp/dt = bulk modulus / volume(x) · (flow in − flow out ∓ A·v), at each end
 * </pre>
 *
 * <p>Oil enters either end through a flow control and a check valve. It leaves the cap end through the counterbalance
 * valve, which the rod end's pressure pilots open, and the rod end through a check valve that raising pilots open. So
 * with no oil coming the leg is held both ways. A pressure below zero stands for a void, and pushes on nothing.
 */
final class LegDynamics implements Dynamics {
    static final int STROKE = 0;
    static final int SPEED = 1;
    static final int CAP = 2;
    static final int ROD = 3;
    static final int STATES = 4;

    /** Sticking, and a flow that dies away, take this long instead of no time, so that the equations are not stiff. */
    private static final double EASE_S = 0.004;
    /** Of the leg as it rings on a stop. */
    private static final double STOP_DAMPING_RATIO = 0.3;
    /** What opens the rod end's check valve fully. */
    private static final double PILOT_PA = 20 * Units.BAR;

    private final LegTable table;
    private final HydraulicsSpec.Counterbalance counterbalance;
    private final double fullM;
    private final double pinsM;
    private final double capM2;
    private final double rodM2;
    private final double hosesM3;
    private final double bulkPa;
    private final double ratedMS;
    private final double dropPa;
    private final double sealN;
    private final double sealShare;
    private final double dampingNSM;
    private final double stopNM;
    private final double restingM;
    private final double stopNSM;
    private final double leakM3SPa;

    // What holds still for the length of a step.
    double opening;
    double supplyPa;
    double flowShare = 1;
    double drag = 1;
    double capLeakM3SPa;
    double pushN;
    /** The true mass over the profile's, and the true weight with the boat's heave over the profile's. */
    double massScale = 1;

    double weightScale = 1;
    boolean onPins;
    double floorM;
    double ceilingM;

    /** @param vary gives this machine's own value of each uncertain figure */
    LegDynamics(ThrusterSpec spec, DoubleUnaryOperator vary) {
        HydraulicsSpec hydraulics = spec.hydraulics();
        int sides = spec.leg().sides();
        table = new LegTable(spec.leg());
        counterbalance = hydraulics.counterbalance();
        fullM = table.fullStrokeM();
        ceilingM = fullM;
        pinsM = fullM - spec.pins().clearanceM();
        capM2 = sides * spec.cylinder().capAreaM2();
        rodM2 = sides * spec.cylinder().rodAreaM2();
        hosesM3 = hydraulics.oil().hosesM3();
        bulkPa = vary.applyAsDouble(hydraulics.oil().bulkPa());
        ratedMS = vary.applyAsDouble(fullM / hydraulics.strokeS());
        dropPa = hydraulics.valveDropPa();
        sealN = vary.applyAsDouble(sides * hydraulics.seals().frictionN());
        sealShare = vary.applyAsDouble(hydraulics.seals().frictionShare());
        dampingNSM = vary.applyAsDouble(sides * hydraulics.seals().dampingNSM());
        leakM3SPa = vary.applyAsDouble(sides * hydraulics.seals().leakM3S() / hydraulics.supplyPa());
        double lightestKg = Math.min(table.massKg(0), table.massKg(fullM));
        stopNM = Math.min(vary.applyAsDouble(spec.legSpec().stopStiffnessNM()), lightestKg / (EASE_S * EASE_S));
        restingM = pinsM - table.weightN(pinsM) / stopNM;
        stopNSM = 2 * STOP_DAMPING_RATIO * Math.sqrt(stopNM * lightestKg);
    }

    @Override
    public void rates(double[] state, double[] rates) {
        double x = state[STROKE];
        double v = state[SPEED];
        double capPa = state[CAP] > 0 ? state[CAP] : 0;
        double rodPa = state[ROD] > 0 ? state[ROD] : 0;
        double massKg = massScale * table.massKg(x);

        double slidingN = drag * (sealN + sealShare * (capPa * capM2 + rodPa * rodM2));
        double holdingN = massKg * v * (1 / EASE_S);
        double frictionN =
                (holdingN > slidingN ? slidingN : holdingN < -slidingN ? -slidingN : holdingN) + drag * dampingNSM * v;
        double forceN = capPa * capM2
                - rodPa * rodM2
                - loadN(x)
                - frictionN
                + contactN(floorM - x, -v)
                - contactN(x - ceilingM, v)
                + pinsN(x, v);
        rates[STROKE] = v;
        rates[SPEED] = (forceN - massScale * table.massSlope(x) * v * v / 2) / massKg;

        double capPaM3 = bulkPa / (hosesM3 + capM2 * x);
        double rodPaM3 = bulkPa / (hosesM3 + rodM2 * (fullM - x));
        double capIn = -capM2 * v - (leakM3SPa + capLeakM3SPa) * capPa - throughCounterbalance(capPa, rodPa, capPaM3);
        double rodIn = rodM2 * v - leakM3SPa * rodPa;
        if (opening > 0) {
            capIn += opening * flowShare * metered(supplyPa - capPa, capM2, capPaM3);
            rodIn -= opening * Math.min(1, supplyPa / PILOT_PA) * orifice(rodPa, rodM2, rodPaM3);
        } else if (opening < 0) {
            rodIn -= opening * flowShare * metered(supplyPa - rodPa, rodM2, rodPaM3);
        }
        rates[CAP] = capPaM3 * capIn;
        rates[ROD] = rodPaM3 * rodIn;
    }

    private double loadN(double x) {
        return weightScale * table.weightN(x) + pushN * table.perThrust(x);
    }

    /** The pressure under the pistons that just holds the leg. */
    double loadPa(double x) {
        return loadN(x) / capM2;
    }

    /** The oil would hold the leg up in a calm. */
    boolean carriesWeight(double[] state) {
        return state[CAP] * capM2 - Math.max(0, state[ROD]) * rodM2 >= massScale * table.weightN(state[STROKE]);
    }

    /** The stroke that the oil under the pistons would fill with no pressure on it. Only a flow changes this. */
    double oilM(double[] state) {
        return state[STROKE] + state[CAP] / bulkPa * (hosesM3 / capM2 + state[STROKE]);
    }

    /** The square-root law, sized to pass the rated flow at the rated drop. Nothing flows backwards. */
    private double orifice(double acrossPa, double areaM2, double chamberPaM3) {
        return acrossPa <= 0 ? 0 : eased(areaM2 * ratedMS * Math.sqrt(acrossPa / dropPa), acrossPa, chamberPaM3);
    }

    /** A flow control passes no more than its rated flow, whatever the drop. */
    private double metered(double acrossPa, double areaM2, double chamberPaM3) {
        return acrossPa >= dropPa
                ? eased(areaM2 * ratedMS, acrossPa, chamberPaM3)
                : orifice(acrossPa, areaM2, chamberPaM3);
    }

    /** The pilot line is vented unless the valve is set to lower, and then only a relief is left. */
    private double throughCounterbalance(double capPa, double rodPa, double chamberPaM3) {
        double pilotPa = opening < 0 ? -opening * (rodPa < supplyPa ? rodPa : supplyPa) : 0;
        double overPa = capPa + counterbalance.pilotRatio() * pilotPa - counterbalance.settingPa();
        return overPa <= 0 ? 0 : eased(capM2 * ratedMS * overPa / counterbalance.bandPa(), capPa, chamberPaM3);
    }

    private static double eased(double flowM3S, double acrossPa, double chamberPaM3) {
        return flowM3S * chamberPaM3 * EASE_S <= acrossPa ? flowM3S : acrossPa / (chamberPaM3 * EASE_S);
    }

    /** A damped spring that can only push. */
    private double contactN(double depthM, double closingMS) {
        return depthM <= 0 ? 0 : Math.max(0, stopNM * depthM + stopNSM * closingMS);
    }

    /** What the pins bear between them, at the pistons. */
    double pinsN(double x, double v) {
        return onPins ? contactN(pinsM - x, -v) : 0;
    }

    /** The holes in the leg are in line with the pins. */
    boolean inLine(double x) {
        return x >= pinsM;
    }

    /** Where the leg lies on its pins once its oil has leaked away. */
    double restingM() {
        return restingM;
    }

    double fullM() {
        return fullM;
    }

    double ratedFlowM3S() {
        return capM2 * ratedMS;
    }
}
