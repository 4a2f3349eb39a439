package org.deckhand.sim.device.thruster;

import org.deckhand.mechanics.propeller.Propeller;
import org.deckhand.mechanics.propeller.Series;

/**
 * The water's force on the propeller, whichever way it turns and the water flows. Under power it follows the series'
 * own curves. Outside them it is carried on, without a step, to the drag and torque of a locked propeller.
 */
final class Blades {
    /** A locked propeller's torque over ρV²D³, and its drag over ρV²D². Assumed, as typical of ducted propellers. */
    private static final double LOCKED_TORQUE = 0.045;

    private static final double LOCKED_DRAG = 0.3;
    private static final double TURN = 2 * Math.PI;

    private final Series series;
    private final double pitchRatio;
    private final double diameterM;
    private final double thrustScale;
    private final double astern;
    private final double lastJ;

    Blades(Propeller propeller, double astern) {
        this.astern = astern;
        series = propeller.series();
        pitchRatio = propeller.pitchRatio();
        diameterM = propeller.diameterM();
        thrustScale = propeller.waterKgM3() * diameterM * diameterM;
        lastJ = propeller.zeroThrustAdvanceRatio();
    }

    /** For a shaft speed and an inflow along the shaft, each positive ahead. */
    double thrustN(double radS, double inflowMS) {
        double sense = radS < 0 ? -1 : 1;
        double nd = sense * radS * diameterM / TURN;
        double j = advanceRatio(nd, sense * inflowMS);
        double lift = series.thrustCoefficient(j, pitchRatio) * nd * nd * (radS < 0 ? astern : 1);
        return sense * thrustScale * (lift - LOCKED_DRAG * beyondCurves(j * nd, sense * inflowMS));
    }

    /** Positive when it resists turning ahead. */
    double torqueNm(double radS, double inflowMS) {
        double sense = radS < 0 ? -1 : 1;
        double nd = sense * radS * diameterM / TURN;
        double j = advanceRatio(nd, sense * inflowMS);
        double load = series.torqueCoefficient(j, pitchRatio) * nd * nd;
        return sense * thrustScale * diameterM * (load - LOCKED_TORQUE * beyondCurves(j * nd, sense * inflowMS));
    }

    /** The nearest point of the curves. */
    private double advanceRatio(double nd, double advanceMS) {
        return advanceMS <= 0 ? 0 : advanceMS >= lastJ * nd ? lastJ : advanceMS / nd;
    }

    /** The part of the inflow's square that the curves do not account for. */
    private static double beyondCurves(double coveredMS, double advanceMS) {
        return advanceMS * Math.abs(advanceMS) - coveredMS * coveredMS;
    }
}
