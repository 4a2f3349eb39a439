package org.deckhand.sim.device.windlass;

/** Dry friction that sticks exactly, yet is continuous, so that any integrator can follow it. */
final class Friction {
    /** A body that friction can hold loses the last of its speed with this time constant. */
    static final double STICK_S = 0.004;

    private Friction() {}

    /** The acceleration under {@code force}, against up to {@code forward} or {@code backward} of friction. */
    static double accelerate(double force, double speed, double perMass, double forward, double backward) {
        return clamp(-speed * (1 / STICK_S), (force - forward) * perMass, (force + backward) * perMass);
    }

    static double clamp(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }
}
