package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.deckhand.controller.device.thruster.HydraulicsSpec;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.thruster.Leg;
import org.deckhand.sim.plant.Integrator;
import org.junit.jupiter.api.Test;

/** With no friction and no leak, the leg's equations keep its energy. */
class LegDynamicsTest {
    private static final double STEP_S = 0.002;
    private static final ThrusterSpec SPEC =
            (ThrusterSpec) Watch.edited("seals: \\{.*}", "seals: {friction_percent: 0, damping_n_s_m: 0}")
                    .boat()
                    .gear()
                    .get(0)
                    .spec();
    private final Leg leg = SPEC.leg();
    private final LegDynamics dynamics = new LegDynamics(SPEC, DoubleUnaryOperator.identity());
    private final Integrator integrator = Integrator.Method.FIXED_STEP.of(dynamics, LegDynamics.STATES);

    /** From the geometry alone: the weight times the height of the propeller's axis. */
    private double heightJ(double strokeM) {
        return leg.weightN()
                * leg.atStroke(strokeM).position(leg.propellerAxis()).z();
    }

    private double motionJ(double[] state) {
        return leg.massAtPistonsKg(leg.atStroke(state[0])) * state[1] * state[1] / 2;
    }

    @Test
    void aLegWithEmptyCylindersTurnsItsHeightIntoSpeed() {
        double voidPa = -1e12;
        double[] state = {0.45, 0, voidPa, voidPa};
        for (int step = 0; step < 1000 && state[0] > 0.05; step++) {
            integrator.advance(state, STEP_S);
        }
        assertThat(state[0]).isBetween(0.0, 0.05);
        assertThat(motionJ(state)).isCloseTo(heightJ(0.45) - heightJ(state[0]), withinPercentage(0.1));
    }

    @Test
    void aLegRingsOnItsOilWithoutDyingAway() {
        double startM = 0.25;
        double startPa = 120 * Units.BAR;
        double[] state = {startM, 0, startPa, -1e12};
        double mostMotionJ = 0;
        double worstJ = 0;
        for (int step = 0; step < 5000; step++) {
            integrator.advance(state, STEP_S);
            mostMotionJ = Math.max(mostMotionJ, motionJ(state));
            double gainedJ = motionJ(state) + heightJ(state[0]) - heightJ(startM);
            worstJ = Math.max(worstJ, Math.abs(gainedJ - oilWorkJ(startM, startPa, state[0])));
        }
        assertThat(mostMotionJ).isGreaterThan(10);
        assertThat(worstJ).isLessThan(0.005 * mostMotionJ);
    }

    /** Trapped oil has p = p₀ − K·ln(V/V₀), and this is the integral of p·dV. */
    private double oilWorkJ(double fromM, double fromPa, double toM) {
        HydraulicsSpec.Oil oil = SPEC.hydraulics().oil();
        double areaM2 = leg.sides() * SPEC.cylinder().capAreaM2();
        double fromM3 = oil.hosesM3() + areaM2 * fromM;
        double toM3 = oil.hosesM3() + areaM2 * toM;
        return (fromPa + oil.bulkPa()) * (toM3 - fromM3) - oil.bulkPa() * toM3 * Math.log(toM3 / fromM3);
    }
}
