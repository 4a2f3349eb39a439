package org.deckhand.sim.device.windlass;

/** A spring and damper that can only push, such as an end stop, or only pull, such as a chain. */
record OneWaySpring(double stiffness, double damping) {
    /** The damper never gives more than the spring, so the force grows from nothing at the touch and never reverses. */
    double force(double depth, double speed) {
        if (depth <= 0) {
            return 0;
        }
        double elastic = stiffness * depth;
        return elastic + Friction.clamp(damping * speed, -elastic, elastic);
    }

    /** The quickest rate, per second, at which it moves a body of this mass. */
    double rate(double mass) {
        return Math.max(Math.sqrt(stiffness / mass), damping / mass);
    }
}
