package org.deckhand.sim.device.windlass;

import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Chain;

/**
 * The anchor and the chain beyond the roller, as one body that the sea pulls outward.
 *
 * <p>It hangs in air, then in water, until the seabed takes the anchor's weight. From there the boat falls back, and
 * the top of the catenary carries the hanging chain and the {@link BoatLoad boat's load}, as far as the anchor holds at that scope.
 * Waves work a set anchor into the ground, and with the chain up and down they snatch at it until it breaks out.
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

    /** An anchor is set from this scope. It breaks out at this share of its holding, once it has been lifted this far. */
    private static final double SETTING_SCOPE = 2;

    private static final double BREAKOUT_SHARE = 0.15;
    private static final double BURIED_M = 0.5;

    final BoatLoad boat;

    private final WindlassSpec.Tackle tackle;

    // The true figures, which may differ from the profile's.
    private double anchorKg;
    private double chainKgPerM;
    private double lengthM;
    private double rollerHeightM;

    private double depthM = Double.POSITIVE_INFINITY;

    /** The roller's height above the bottom, with the waves. */
    private double heightM = Double.POSITIVE_INFINITY;

    private double holdingNPerM;
    private double pullN;
    private boolean set;

    /** The rode at which a fouled anchor holds fast, without the waves; 0 while it is free. */
    private double snagM;

    Rode(WindlassSpec.Tackle tackle) {
        this.tackle = tackle;
        boat = new BoatLoad(tackle);
        differ(1, 1, 1, 1);
    }

    /** Each figure is the true one over the profile's. */
    void differ(double anchorMass, double chainMass, double chainLength, double rollerHeight) {
        anchorKg = tackle.anchorKg() * anchorMass;
        chainKgPerM = tackle.chain().kgPerM() * chainMass;
        lengthM = tackle.chain().lengthM() * chainLength;
        rollerHeightM = tackle.rollerHeightM() * rollerHeight;
        lieIn(depthM);
    }

    void lieIn(double nowM) {
        depthM = nowM;
        holdingNPerM = tackle.holdingN() / ((FULL_HOLD_SCOPE - 1) * (depthM + rollerHeightM));
    }

    /** Call before each step, with the height to which the waves have lifted the boat. */
    void heave(double heaveM, double rodeM) {
        double stillM = depthM + rollerHeightM;
        heightM = stillM + heaveM;
        double holdN = (rodeM - stillM) * holdingNPerM;
        pullN = Math.min(boat.pullN(heaveM, rodeM, stillM, holdN, chainKgPerM * Units.G), tackle.holdingN());
        set = heaveM != 0 && (rodeM > SETTING_SCOPE * stillM || set && rodeM > heightM - BURIED_M);
    }

    /** On foul ground the anchor catches as soon as it lies on the bottom. */
    void snag(boolean foulGround, double rodeM) {
        if (!foulGround) {
            snagM = 0;
        } else if (snagM == 0 && rodeM >= heightM) {
            snagM = stillHeightM();
        }
    }

    /**
     * @param launching 1 if the roller lets the anchor's weight draw it out, 0 if the anchor lies in the folded arm
     */
    double acceleration(double rodeM, double speed, double tensionN, double launching) {
        double hangingM = rodeM < heightM ? rodeM : heightM;
        double massKg = anchorKg * carried(rodeM) + chainKgPerM * hangingM - lighterKg(rodeM, hangingM);
        double wet = Friction.clamp((hangingM - rollerHeightM) * (1 / ANCHOR_M), 0, 1);
        double free = (outwardN(rodeM, launching) - tensionN) * (1 / (massKg > leastKg() ? massKg : leastKg()))
                - wet * DRAG_PER_M * speed * Math.abs(speed);
        return Friction.clamp(free, arrest(rodeM, speed), arrest(rodeM - lengthM, speed));
    }

    /** The tension that would hold this much rode still. */
    double outwardN(double rodeM, double launching) {
        double hangingM = rodeM < heightM ? rodeM : heightM;
        double wetM = Friction.clamp(hangingM - rollerHeightM, 0, heightM);
        double wet = Friction.clamp(wetM * (1 / ANCHOR_M), 0, 1);
        return anchorKg * Units.G * carried(rodeM) * (launching - wet * (1 - Chain.IN_WATER))
                + chainKgPerM * Units.G * (hangingM - wetM * (1 - Chain.IN_WATER))
                - lighterKg(rodeM, hangingM) * Units.G * (1 - wet * (1 - Chain.IN_WATER))
                + Friction.clamp((rodeM - heightM) * holdingNPerM, 0, pullN)
                + groundN(rodeM);
    }

    /** Rope is the last to go out, so it is the top of what hangs. This is how much lighter that is than chain. */
    private double lighterKg(double rodeM, double hangingM) {
        return Math.min(tackle.rope().outM(rodeM), Math.max(0, hangingM))
                * (chainKgPerM - tackle.rope().kgPerM());
    }

    private double carried(double rodeM) {
        return Friction.clamp((heightM - rodeM) * (1 / ANCHOR_M), 0, 1);
    }

    /** The bottom's hold against a pull straight up. A fouled anchor never lets go, so hauling on it pulls the bow down. */
    private double groundN(double rodeM) {
        if (snagM > 0) {
            double liftedM = snagM + (heightM - stillHeightM()) - rodeM;
            return BoatLoad.BOW_N_PER_M * Math.max(0, liftedM);
        }
        return set
                ? Friction.clamp(BoatLoad.BOW_N_PER_M * (heightM - rodeM), 0, BREAKOUT_SHARE * tackle.holdingN())
                : 0;
    }

    /** The chain's true weight in water. */
    double wetNPerM() {
        return Chain.IN_WATER * chainKgPerM * Units.G;
    }

    /** The true length of the chain, to its bitter end. */
    double lengthM() {
        return lengthM;
    }

    /** The roller's true height above the bottom, without the waves. */
    double stillHeightM() {
        return depthM + rollerHeightM;
    }

    /** The roller and the bitter end each stop the rode dead: critically damped, within a few millimetres. */
    private static double arrest(double pastM, double speed) {
        return -(pastM * (1 / Friction.STICK_S) + 2 * speed) * (1 / Friction.STICK_S);
    }

    double leastKg() {
        return DRAGGED_SHARE * tackle.anchorKg();
    }
}
