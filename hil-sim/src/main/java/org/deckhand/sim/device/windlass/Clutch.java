package org.deckhand.sim.device.windlass;

import org.deckhand.mechanics.Units;

/**
 * What stands between the motor and the chain, and what a hand can do there.
 *
 * <p>An open clutch lets the rode fall by its own weight, against a little friction. Whoever opened it keeps a hand on the
 * handle, and brakes hard above a safe speed.
 */
final class Clutch {
    // Over the anchor's weight: the friction, and the drag at 1 m/s.
    private static final double FRICTION = 0.4;
    private static final double DRAG = 0.15;

    private static final double BRAKED_M_S = 2.5;

    /** The hand's braking takes off excess speed at this rate, per second, from the lightest rode. */
    static final double BRAKING_RATE = 300;

    /** The chain's stretch follows its tension with this time constant. */
    static final double EASING_S = 0.01;

    private final double anchorN;
    private final double leastKg;

    /** The motor turns nothing but the warping drum. */
    boolean open;

    /** A hand crank hauls at this speed, by a pawl of its own. */
    double crankMS;

    /** The chain has been lifted off the gypsy and made fast. */
    boolean chainOff;

    Clutch(double anchorKg, double leastKg) {
        anchorN = anchorKg * Units.G;
        this.leastKg = leastKg;
    }

    /** The motor moves the chain, and feels its load. */
    boolean drives() {
        return !open && !chainOff;
    }

    boolean letsRun() {
        return open && !chainOff && crankMS == 0;
    }

    /**
     * The tension in a rode that runs through the open clutch.
     *
     * @param outwardN what draws it out
     */
    double dragN(double outwardN, double speedMS) {
        double holdingN = outwardN + speedMS * leastKg * (1 / Friction.STICK_S);
        return Friction.clamp(holdingN, 0, FRICTION * anchorN)
                + DRAG * anchorN * Math.max(0, speedMS)
                + BRAKING_RATE * leastKg * Math.max(0, speedMS - BRAKED_M_S);
    }
}
