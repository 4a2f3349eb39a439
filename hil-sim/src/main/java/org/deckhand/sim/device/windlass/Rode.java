package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Chain;

/**
 * The anchor and the chain beyond the roller, as one body that the sea pulls outward.
 *
 * <p>It hangs in air, then in water, until the seabed takes the anchor's weight. From there the boat falls back, and
 * the top of the catenary carries the hanging chain and the wind's load, as far as the anchor holds at that scope.
 */
final class Rode {
    /** The anchor's own height, over which the water or the seabed takes its weight. */
    private static final double ANCHOR_M = 0.4;

    /** The anchor holds in full from this scope, and not at all when the chain is up and down. */
    private static final double FULL_HOLD_SCOPE = 5;

    /** Of the anchor's mass: the chain on the seabed that moves with the part that hangs. */
    private static final double DRAGGED_SHARE = 0.4;

    /** Water limits a free fall to about 4 m/s. */
    private static final double DRAG_PER_M = 0.6;

    /** Hauling on a fouled anchor pulls the bow down. */
    private static final double BOW_N_PER_M = 20_000;

    private final WindlassSpec.Tackle tackle;
    private final double anchorN;
    private final double chainNPerM;

    private double heightM = Double.POSITIVE_INFINITY;
    private double holdingNPerM;
    private double windN;

    /** The rode at which a fouled anchor holds fast; 0 while it is free. */
    private double snagM;

    Rode(WindlassSpec.Tackle tackle) {
        this.tackle = tackle;
        anchorN = tackle.anchorKg() * Units.G;
        chainNPerM = tackle.chain().weightNPerM();
    }

    void lieIn(double depthM, double windMS) {
        heightM = depthM + tackle.rollerHeightM();
        holdingNPerM = tackle.holdingN() / ((FULL_HOLD_SCOPE - 1) * heightM);
        windN = Math.min(tackle.windage().forceN(windMS), tackle.holdingN());
    }

    /** On foul ground the anchor catches as soon as it lies on the bottom. */
    void snag(boolean foulGround, double rodeM) {
        if (!foulGround) {
            snagM = 0;
        } else if (snagM == 0 && rodeM >= heightM) {
            snagM = heightM;
        }
    }

    /**
     * @param launching 1 if the roller lets the anchor's weight draw it out, 0 if the anchor lies in the folded arm
     */
    double acceleration(double rodeM, double speed, double tensionN, double launching) {
        double hangingM = rodeM < heightM ? rodeM : heightM;
        double carried = Friction.clamp((heightM - rodeM) * (1 / ANCHOR_M), 0, 1);
        double wetM = Friction.clamp(hangingM - tackle.rollerHeightM(), 0, heightM);
        double wet = Friction.clamp(wetM * (1 / ANCHOR_M), 0, 1);
        double outwardN = anchorN * carried * (launching - wet * (1 - Chain.IN_WATER))
                + chainNPerM * (hangingM - wetM * (1 - Chain.IN_WATER))
                + Friction.clamp((rodeM - heightM) * holdingNPerM, 0, windN)
                + (snagM > 0 ? BOW_N_PER_M * Math.max(0, snagM - rodeM) : 0);
        double massKg = tackle.anchorKg() * carried + tackle.chain().kgPerM() * hangingM;
        double free = (outwardN - tensionN) * (1 / (massKg > leastKg() ? massKg : leastKg()))
                - wet * DRAG_PER_M * speed * Math.abs(speed);
        return Friction.clamp(
                free, arrest(rodeM, speed), arrest(rodeM - tackle.chain().lengthM(), speed));
    }

    /** The roller and the bitter end each stop the rode dead: critically damped, within a few millimetres. */
    private static double arrest(double pastM, double speed) {
        return -(pastM * (1 / Friction.STICK_S) + 2 * speed) * (1 / Friction.STICK_S);
    }

    double leastKg() {
        return DRAGGED_SHARE * tackle.anchorKg();
    }
}
