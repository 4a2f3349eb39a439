package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.World;

/** For rule S4 and the operator: what truly stands in the way of a sound thruster's work. */
final class Hindrances {
    /** The pump needs this much over the leg's load, for cold seals and a useful speed. */
    private static final double SPARE = 1.09;
    /** It must also clearly exceed what the profile says that lifting takes, on a gauge that reads a little low. */
    private static final double GAUGED = 1.08;
    /** The gear is not made to move in a stream of more than this many times its speed limit. */
    private static final double TOO_FAST = 2;

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final OilSupply oil;
    private final Trunk trunk;
    private final double ratedLiftPa;
    private double lastS = Double.NEGATIVE_INFINITY;
    private boolean now;

    Hindrances(PlantContext context, ThrusterSpec spec, OilSupply oil, Trunk trunk) {
        this.context = context;
        this.spec = spec;
        this.oil = oil;
        this.trunk = trunk;
        ratedLiftPa = spec.hydraulics().liftPa(spec.leg());
    }

    /** @param overridden the crew have said that the depth does not matter */
    void step(boolean overridden) {
        World world = context.world();
        boolean shallow = world.depthNowM() + world.heaveM() < spec.limits().leastDepthM();
        now = oil.byHand()
                || oil.low()
                || shallow && !overridden
                || tooHeavy()
                || Math.abs(world.waterSpeedKn()) > TOO_FAST * spec.limits().retractSpeedKn();
        lastS = now ? context.time().nowS() : lastS;
    }

    /** The leg is being lifted, and with the waves and the stream it weighs more than the pump can well lift. */
    boolean tooHeavy() {
        return trunk.legOil.opening() > 0 && oil.pumpPa() < Math.max(SPARE * trunk.loadPa(), GAUGED * ratedLiftPa);
    }

    boolean now() {
        return now;
    }

    boolean since(double fromS) {
        return lastS >= fromS;
    }
}
