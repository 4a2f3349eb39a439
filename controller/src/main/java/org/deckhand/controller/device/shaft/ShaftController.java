package org.deckhand.controller.device.shaft;

import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Warning;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * Watches a shaft line, and tells its drive whether it may run.
 *
 * <p>Losing propulsion endangers a ship too. So the permit goes only for what is about to wreck the line, and all else
 * is an alarm that leaves the choice to the crew. For the same reason {@code stop}, which is sent freely to halt deck
 * gear, does nothing here.
 */
final class ShaftController extends Device {
    private static final String LOCKED = "locked";
    private static final String NOT_READY = "not-ready";
    private static final String READY = "ready";
    private static final String TURNING = "turning";
    static final List<String> STATES = List.of(LOCKED, NOT_READY, READY, TURNING, FAULT, UNKNOWN);

    /** The least time for which a watchdog relay holds without a beat. */
    private static final double WATCHDOG_S = 0.2;

    private final SharedControls shared;
    private final ShaftSpec.Limits limits;
    private final Input lock;
    private final Input lube;
    private final Output permit;
    private final Output heartbeat;
    private final SpeedWatch speed;
    private final Bearings bearings;
    private final DeadSensor lockDead;
    private final DeadSensor lubeDead;
    private final Warning dry;
    private final Interlock estopReleased;
    private final Interlock unlocked;
    private final Interlock lubricated;

    ShaftController(DeviceContext context, SharedControls shared, ShaftSpec spec) {
        super(context);
        this.shared = shared;
        limits = spec.limits();
        lock = context.input(ShaftSignals.LOCK_ENGAGED);
        lube = context.input(ShaftSignals.LUBE_OK);
        permit = context.output(ShaftSignals.RUN_PERMIT);
        heartbeat = context.output(ShaftSignals.HEARTBEAT);
        speed = new SpeedWatch(context, spec);
        bearings = new Bearings(context, spec);
        lockDead = new DeadSensor(context, lock);
        lubeDead = new DeadSensor(context, lube);
        dry = context.alarm(ShaftReason.NO_LUBRICATION, "");

        unlocked = context.interlock("shaft lock is out", ShaftReason.SHAFT_LOCKED, () -> proved(lock, false))
                .stopping();
        lubricated = context.interlock("bearings are lubricated", ShaftReason.NO_LUBRICATION, () -> proved(lube, true))
                .stopping();
        estopReleased = context.interlock("emergency stop is released", CommonReason.ESTOP, () -> !shared.estop())
                .always();
        context.interlock(
                        "shaft does not turn against its lock",
                        ShaftReason.TURNING_LOCKED,
                        () -> !(reads(lock, true) && speed.turning() && speed.known()))
                .reading(speed::rpm, limits.turningRpm())
                .always();
        context.interlock(
                        "shaft does not turn dry",
                        ShaftReason.LUBE_LOST,
                        () -> !(reads(lube, false) && speed.turning() && speed.known()))
                .reading(speed::rpm, limits.turningRpm())
                .always();
        context.interlock(
                        "no bearing is overheated",
                        ShaftReason.BEARING_HOT,
                        () -> !(bearings.hottestC() >= limits.tripC()))
                .about(bearings::hottestName)
                .reading(bearings::hottestC, limits.tripC())
                .always();
        context.interlock(
                        "lock and lubrication switches are steady",
                        CommonReason.SENSOR_CHATTER,
                        () -> !lock.chattering() && !lube.chattering())
                .about(() -> lock.chattering() ? lock.name() : lube.name())
                .always();
    }

    private static boolean reads(Input input, boolean level) {
        return input.known() && input.on() == level;
    }

    /** A switch that the boat lacks stands in nobody's way. One that it has must be heard, and steady. */
    private static boolean proved(Input input, boolean level) {
        return !input.fitted() || reads(input, level) && !input.chattering();
    }

    @Override
    protected void control() {
        speed.watch(elapsedS());
        bearings.watch();
        lockDead.watch();
        lubeDead.watch();
        // A locked shaft is laid up, and its pumps may rest.
        dry.set(reads(lube, false) && !reads(lock, true) && (dry.active() || !lube.chattering()));
        watch();
        permit.set(permitted());
        if (fault() != null && permit.asked()) {
            sound(Horn.STEADY);
        }
        // The watchdog relay is in series with the permit's, so either can still open if the other has welded.
        heartbeat.set(permit.asked());
    }

    /** The emergency key lets a ship in danger run past a latched fault, but never locked, dry or stopped by hand. */
    private boolean permitted() {
        return unlocked.holds()
                && lubricated.holds()
                && estopReleased.holds()
                && (fault() == null || shared.emergencyKey());
    }

    @Override
    protected @Nullable Finding lingeringCause() {
        Finding fault = Objects.requireNonNull(fault());
        if (fault.reason() == ShaftReason.BEARING_HOT && bearings.hottestC() >= limits.alarmC()) {
            return new Finding(ShaftReason.BEARING_HOT, bearings.hottestName(), bearings.hottestC(), limits.alarmC());
        }
        return fault.reason() == ShaftReason.LUBE_LOST && dry.active() ? lubricated.finding() : null;
    }

    /** The permit comes back by itself, so without this nobody would learn why the drive has tripped. */
    @Override
    protected void stalled(double seconds) {
        if (seconds > WATCHDOG_S && heartbeat.on() && speed.turning()) {
            abandon(Finding.of(ShaftReason.PERMIT_INTERRUPTED, seconds, WATCHDOG_S));
        }
    }

    @Override
    public @Nullable String step() {
        if (!speed.turning() || !speed.known()) {
            return null;
        }
        return speed.astern() ? "going astern" : "going ahead";
    }

    @Override
    public boolean isGuardedBy(Interlock interlock) {
        return interlock == unlocked || interlock == lubricated;
    }

    @Override
    protected String sensedState() {
        if (speed.fitted() && !speed.known()) {
            return UNKNOWN;
        }
        if (speed.turning()) {
            return TURNING;
        }
        if (reads(lock, true)) {
            return LOCKED;
        }
        return permitted() ? READY : NOT_READY;
    }

    @Override
    protected @Nullable Finding perform(Command command) {
        throw new IllegalArgumentException("a shaft line has no action " + command.action());
    }

    @Override
    protected void halt() {
        // It holds no command: the bridge orders the speed, from its own controls.
    }
}
