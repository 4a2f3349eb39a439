package org.deckhand.sim.device;

/**
 * A small hydraulic actuator behind a flow control. It is light beside the forces on it, so it runs at the speed at
 * which they balance: what its load leaves of the pressure drives oil through the control's orifice.
 */
public final class HydraulicActuator {
    /** The share of the rated force that must be to spare for the full flow. */
    private static final double METERING = 0.15;

    /** What an actuator draws on. */
    public interface Oil {
        double deliveredPa();

        /** Of each actuator's rated flow. */
        double flowShare();

        /** The factor by which cold raises friction and delays. */
        double drag();
    }

    private final double ratedForce;
    private final double friction;
    private final double workingPa;
    private final double ratedSpeed;
    private double position;
    private double speed;

    /** Forces may be torques, and the position is in whatever unit {@code ratedSpeed} covers each second. */
    public HydraulicActuator(double ratedForce, double friction, double workingPa, double ratedSpeed, double position) {
        this.ratedForce = ratedForce;
        this.friction = friction;
        this.workingPa = workingPa;
        this.ratedSpeed = ratedSpeed;
        this.position = position;
    }

    /**
     * @param opening of its valve, from −1 to 1. Shut, the valve locks the oil in
     * @param load what resists it besides its own seals
     * @param least the nearest thing in its way downward, and {@code most} upward
     */
    public void step(double dtS, double opening, Oil oil, double load, double least, double most) {
        speed = 0;
        if (opening == 0) {
            return;
        }
        double spare = ratedForce * Math.min(1, oil.deliveredPa() / workingPa) - friction * oil.drag() - load;
        if (spare > 0) {
            double free =
                    opening * oil.flowShare() * ratedSpeed * Math.min(1, Math.sqrt(spare / (METERING * ratedForce)));
            double next = position + free * dtS;
            next = free > 0 ? Math.min(next, Math.max(most, position)) : Math.max(next, Math.min(least, position));
            speed = (next - position) / dtS;
            position = next;
        }
    }

    /** Oil gets past its piston, so that its load carries it this far, but not beyond {@code most}. */
    public void slip(double distance, double most) {
        position = Math.max(position, Math.min(most, position + distance));
    }

    public double position() {
        return position;
    }

    public double speed() {
        return speed;
    }
}
