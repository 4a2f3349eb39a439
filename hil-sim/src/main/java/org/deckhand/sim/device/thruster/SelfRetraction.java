package org.deckhand.sim.device.thruster;

import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.device.thruster.ThrusterLimits;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.World;

/**
 * For rules S3 and S4: when the thruster's true state allows it to stow with nobody asking. The boat must truly have been
 * too fast, or the leg truly idle, and nobody may have said stop since it was last used.
 */
final class SelfRetraction {
    /** A surge that is shorter than this is no cause. */
    private static final double SURGE_S = 2.9;
    /** After a fault, the controller may have to go by a speed that is stale. */
    private static final double STALE_SURGE_S = 2;
    /** A speed that swings about the limit has fallen back once it has stayed below it for this long. */
    private static final double CALM_S = 8;
    /** A retraction pauses for no longer than this, to wait for power or between its steps. */
    private static final double PAUSE_S = 2;
    /** A warning of a retraction lasts no longer than this. */
    private static final double WARNING_S = 11;

    private final PlantContext context;
    private final ThrusterLimits limits;
    private final Trunk trunk;
    private double overS;
    private double calmS = CALM_S;
    private double idleS;
    private double restS;
    private double warnedS = Double.NEGATIVE_INFINITY;
    private boolean stopped;
    private boolean cause;
    private boolean underWay;

    SelfRetraction(PlantContext context, ThrusterLimits limits, Trunk trunk) {
        this.context = context;
        this.limits = limits;
        this.trunk = trunk;
    }

    /** The higher of the boat's true speeds, through the water and over the ground. */
    static double knots(World world) {
        return Math.max(Math.abs(world.waterSpeedKn()), Math.abs(world.speedKn.value()));
    }

    void accepted(Command command) {
        stopped = command.is(Command.STOP)
                || stopped && !command.is(ThrusterSpec.DEPLOY) && !command.is(ThrusterSpec.THRUST);
        underWay &= !stopped;
    }

    /** @param worked a local control says that it is in use */
    void step(double dtS, boolean worked) {
        World world = context.world();
        boolean over = knots(world) > limits.retractSpeedKn();
        // A speed that is lost has not fallen back, and one that is lost as it lies goes on lying until it is stale.
        boolean lost = !context.healthy()
                && (overS > 0 || world.liedWithin(CALM_S))
                && Double.isNaN(world.reading(Instrument.SPEED_KN));
        calmS = over || lost ? 0 : calmS + dtS;
        overS = calmS > CALM_S ? 0 : over || lost ? overS + dtS : overS;
        boolean tooFast =
                overS >= (context.healthy() ? SURGE_S : STALE_SURGE_S) || overS > 0 && world.liedWithin(CALM_S);

        boolean commanded = context.isCommanded();
        restS = commanded ? 0 : restS + dtS;
        boolean idle = limits.idleS() > 0 && idleS >= limits.idleS();
        idleS = commanded || trunk.locked() ? 0 : idleS + dtS;
        stopped &= !worked;
        cause = !stopped && !trunk.stowed() && (tooFast || idle);
        underWay = !trunk.legOil.drivenDown() && (cause && commanded || underWay && restS < PAUSE_S);
    }

    boolean allowed() {
        return underWay;
    }

    /** The first notice of a retraction is its warning, which may be called off. Only the second takes over from a command. */
    boolean begunBy(String code) {
        double nowS = context.time().nowS();
        boolean begun = code.equals("auto-retract") && nowS - warnedS < WARNING_S && cause;
        warnedS = code.equals("auto-retract") ? nowS : code.equals("staying-down") ? Double.NEGATIVE_INFINITY : warnedS;
        return begun;
    }
}
