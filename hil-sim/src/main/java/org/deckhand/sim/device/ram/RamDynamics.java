package org.deckhand.sim.device.ram;

import org.deckhand.controller.device.ram.RamSignals;
import org.deckhand.controller.device.ram.RamSpec;
import org.deckhand.sim.device.HydraulicActuator;
import org.deckhand.sim.device.Obstacle;
import org.deckhand.sim.device.ValveSpool;
import org.deckhand.sim.plant.Actuator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.World;

/**
 * A cylinder with its own power pack, and a sprung bolt that holds it home. Either coil starts the pump and shifts the
 * valve. The profile gives only times, so forces are shares of the cylinder's own. Gravity helps it outward, as on a
 * platform. The bolt is chamfered: gear that comes home pushes past it, but none goes out while it is in.
 *
 * <p>Gear with a speed limit is gear that meets the water. As it goes out, the waves press on it more and more: down as
 * the boat rises, and up as she falls.
 */
final class RamDynamics implements HydraulicActuator.Oil {
    /** The bolt can enter its keeper within this share of the travel from home. */
    private static final double KEEPER = 0.025;

    /** Further in than this, the bolt holds. */
    private static final double BITE = 0.2;

    private static final double PUMP_S = 0.08;
    private static final double VALVE_S = 0.04;
    private static final double SEAL_FRICTION = 0.1;

    /** A leaking seal lets it sink at this share of its rated speed. */
    private static final double LEAK = 0.05;

    /** The share of the cylinder's force with which water presses on the gear, fully out, for each m/s of the boat's heave. */
    private static final double WAVE_LOAD_PER_M_S = 0.2;

    /** With more than this share of its force taken by the load, the cylinder no longer runs at full speed. */
    private static final double SLOWED_AT = 0.7;

    final Actuator extend;
    final Actuator withdraw;
    private final Actuator unlock;
    private final boolean hasLock;
    private final RamFaults faults;
    private final HydraulicActuator cylinder;
    private final ValveSpool spool;
    private final Obstacle obstacle;
    private final Setting loadPercent;
    private final Setting travelScale;
    private final Setting lockScale;
    private final World world;
    private final double waveLoad;
    private final double travelS;
    private final double lockS;
    private double pressure;
    private double bolt;
    private boolean labouring;

    RamDynamics(PlantContext context, RamSpec spec) {
        extend = context.actuator(RamSignals.EXTEND);
        withdraw = context.actuator(RamSignals.WITHDRAW);
        unlock = context.actuator(RamSignals.UNLOCK);
        hasLock = context.isFitted(RamSignals.UNLOCK);
        faults = new RamFaults(context);
        travelS = context.vary(spec.travelS());
        lockS = context.vary(spec.lockS());
        cylinder = new HydraulicActuator(1, context.vary(SEAL_FRICTION), 1, 1 / travelS, 0);
        spool = new ValveSpool(context.vary(VALVE_S));
        obstacle = new Obstacle(faults.blocked, context.luck(), 1, cylinder::position, cylinder::speed);
        loadPercent = context.setting("load_percent", 40, 0, 200).rated(0, 70);
        travelScale = context.tolerance("travel_scale", "the true time from end to end, over travel_s", 1, 0.2, 5)
                .rated(0.75, 1.15);
        lockScale = context.tolerance("lock_scale", "the lock's true time, over lock_s", 1, 0.1, 10)
                .rated(0.5, 1.4);
        world = context.world();
        waveLoad = Double.isFinite(spec.speedKn()) ? WAVE_LOAD_PER_M_S : 0;
        bolt = hasLock ? 1 : 0;
    }

    void step(double dtS) {
        pressure += ((pumping() ? 1 : 0) - pressure) * dtS / PUMP_S;
        pressure = pressure < 1e-6 ? 0 : pressure;
        spool.step(dtS, extend.on(), withdraw.on(), 1);
        double most = Math.min(bolted() ? KEEPER : 1, obstacle.most());
        double outward = waveLoad * world.heaveMS() * position();
        double load = Math.max(0, spool.position() < 0 ? loadPercent.value() / 100 + outward : -outward);
        labouring = spool.position() != 0 && outward != 0 && load > SLOWED_AT;
        cylinder.step(dtS, spool.position(), this, load, Math.max(0, obstacle.least()), most);
        if (faults.leakingSeal.active()) {
            cylinder.slip(LEAK * dtS / travelS, most);
        }
        if (hasLock && !faults.lockSeized.active()) {
            boolean entering = !unlock.on() && position() <= KEEPER;
            bolt = Math.max(0, Math.min(1, bolt + (entering ? dtS : -dtS) / (lockS * lockScale.value())));
        }
    }

    /** Its contactor is closed, whether or not any oil comes. */
    boolean running() {
        return extend.on() || withdraw.on();
    }

    private boolean pumping() {
        return running() && !faults.lostSupply.active();
    }

    /** A wave is slowing it. */
    boolean labouring() {
        return labouring;
    }

    boolean bolted() {
        return bolt > BITE;
    }

    /** From 0, drawn, to 1, shot. */
    double bolt() {
        return bolt;
    }

    boolean hasLock() {
        return hasLock;
    }

    /** From 0 at home to 1. */
    double position() {
        return cylinder.position();
    }

    /** Under power, positive outward. */
    double speed() {
        return cylinder.speed();
    }

    @Override
    public double deliveredPa() {
        return pressure;
    }

    @Override
    public double flowShare() {
        return 1 / travelScale.value();
    }

    @Override
    public double drag() {
        return 1;
    }
}
