package org.deckhand.controller.device.windlass;

import org.deckhand.mechanics.bowroller.Windlass;

/**
 * How long and how far the motor may run on after its contactor has opened. One that is shorted at rest stops within a few
 * centimetres, but many are not, and a gypsy shows little of it. So this follows a motor that is freer than the
 * profile's: one with less braking, a heavier rotor and less friction, and no load to stop it.
 *
 * <p>Switched off, a motor obeys τ·dv/dt = −β·v − b. Here β is its braking over that of a shorted armature, and b is the
 * speed that its friction and load are worth.
 */
final class Coasting {
    // That motor's figures, over the profile's.
    private static final double LONGEST_TIME_CONSTANT = 1.2;
    private static final double LEAST_FRICTION = 2.0 / 3;

    private final double braking;
    private final double frictionMS;
    private final double timeConstantS;
    private double speedMS;

    /**
     * @param brakingScale its braking, over the profile's
     * @param speedMS its speed at the start
     */
    Coasting(WindlassSpec spec, double brakingScale, double speedMS) {
        this.speedMS = speedMS;
        braking = brakingScale * spec.drive().brakingShare();
        frictionMS = -LEAST_FRICTION * spec.windlass().speedMS(0, 0);
        timeConstantS = LONGEST_TIME_CONSTANT * spec.windlass().timeConstantS();
    }

    /** @param estimateMS the speed of a motor that is as the profile has it */
    void sense(double estimateMS, double stepS) {
        speedMS = Math.max(estimateMS, speedMS - stepS * (braking * speedMS + frictionMS) / timeConstantS);
    }

    /** The motor is being stopped by force, so it is no faster than its estimate. */
    void stop() {
        speedMS = 0;
    }

    double speedMS() {
        return speedMS;
    }

    /** How much further than a shorted one a motor with this braking runs on from this speed. */
    static double furtherM(Windlass windlass, double braking, double speedMS, double loadN) {
        double frictionMS = -windlass.speedMS(0, loadN);
        return braking == 1
                ? 0
                : windlass.timeConstantS() * (coast(braking, speedMS, frictionMS) - coast(1, speedMS, frictionMS));
    }

    /**
     * The chain that runs after the output goes off at this speed, the contactor's delay included.
     *
     * @param stretch the time that the motor takes to stop, over the time in its model
     */
    static double overrunM(WindlassSpec spec, double speedMS, double loadN, double stretch) {
        Windlass windlass = spec.windlass();
        double coastM =
                windlass.timeConstantS() * coast(spec.drive().brakingShare(), speedMS, -windlass.speedMS(0, loadN));
        return speedMS * spec.drive().dropOutS() + stretch * coastM;
    }

    /** ∫v dt until v is 0, over τ. */
    private static double coast(double braking, double speedMS, double frictionMS) {
        return (speedMS - frictionMS / braking * StrictMath.log1p(braking * speedMS / frictionMS)) / braking;
    }
}
