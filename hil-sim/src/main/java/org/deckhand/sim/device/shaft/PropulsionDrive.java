package org.deckhand.sim.device.shaft;

import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;

/** The propulsion drive and its governor. It takes its orders from the bridge, and from Deckhand only whether it may run, and whether it must run slowly. */
final class PropulsionDrive {
    /** An order waits this long for the permit's relays to pick up. After that it has to be given again. */
    private static final double ORDER_WAITS_S = 0.5;

    private static final double GOVERNOR_S = 0.3;
    /** Its torque is limited to this share of the rated one. */
    static final double OVERLOAD = 1.25;

    /** Its speed is limited to this share of the rated one. */
    static final double MOST_ORDER = 1.25;

    private final Setting order;
    private final Setting rampScale;
    private final Fault runaway;
    private final double rampRadS2;
    private final double mostRadS;
    private final double slowRadS;
    private final double mostNm;
    private final double inertiaKgM2;
    private double orderWaitsS;
    private boolean running;
    private double setRadS;

    PropulsionDrive(PlantContext context, Rating rating, ShaftSpec.Physics physics) {
        rampRadS2 = context.vary(physics.rampRadS2());
        rampScale = context.tolerance("ramp_scale", "the drive's true ramp, over the profile's", 1, 0.1, 10)
                .rated(0.5, 2);
        slowRadS = physics.slowdownShare() * rating.radS();
        mostRadS = MOST_ORDER * rating.radS();
        mostNm = OVERLOAD * rating.driveNm();
        inertiaKgM2 = rating.inertiaKgM2();
        double ratedRpm = rating.rpm();
        order = context.setting("order_rpm", 0, -MOST_ORDER * ratedRpm, MOST_ORDER * ratedRpm)
                .rated(-ratedRpm, ratedRpm)
                .onSet(rpm -> orderWaitsS = rpm == 0 ? 0 : ORDER_WAITS_S);
        runaway = context.fault(
                "runaway",
                "The running drive's governor fails, and it runs up to its full torque.",
                "Alarms overspeed. The permit stays, and the emergency stop takes it away. A main shaft asks for slowdown.");
        context.truthFlag("drive_running", () -> running);
    }

    void step(double stepS, boolean permitted, boolean slowed, double radS) {
        if (orderWaitsS > 0 && permitted && !running) {
            running = true;
            setRadS = radS;
        }
        orderWaitsS = permitted ? 0 : Math.max(0, orderWaitsS - stepS);
        if (running) {
            double allowedRadS = slowed ? slowRadS : mostRadS;
            double orderedRadS = Math.max(-allowedRadS, Math.min(allowedRadS, order.value() * Units.RPM));
            double wantedRadS = runaway.active() ? Math.copySign(mostRadS, setRadS) : orderedRadS;
            double mostChange = rampRadS2 * rampScale.value() * stepS;
            setRadS += Math.max(-mostChange, Math.min(mostChange, wantedRadS - setRadS));
            running = permitted && (wantedRadS != 0 || setRadS != 0);
        }
    }

    boolean running() {
        return running;
    }

    /** The governor meets the load that it feels, and closes on its set speed, as far as its torque allows. */
    double torqueNm(double radS, double loadNm) {
        double wantedNm = loadNm + inertiaKgM2 * (setRadS - radS) / GOVERNOR_S;
        return running ? Math.max(-mostNm, Math.min(mostNm, wantedNm)) : 0;
    }
}
