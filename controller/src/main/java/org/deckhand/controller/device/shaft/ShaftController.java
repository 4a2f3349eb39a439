package org.deckhand.controller.device.shaft;

import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.PoweredDevice;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * Watches a shaft line, and tells its drive whether it may run.
 *
 * <p>Losing propulsion endangers a ship too. So the permit goes only for what is about to wreck the line, and all else
 * is an alarm that leaves the choice to the crew. For the same reason {@code stop}, which is sent freely to halt deck
 * gear, does nothing here.
 */
final class ShaftController extends PoweredDevice {
    private static final String LOCKED = "locked";
    private static final String NOT_READY = "not-ready";
    private static final String READY = "ready";
    private static final String TURNING = "turning";
    static final List<String> STATES = List.of(LOCKED, NOT_READY, READY, TURNING, FAULT, UNKNOWN);

    /** A stream trails a propeller more slowly than this share of its greatest speed. */
    private static final double DRIVEN_SHARE = 0.18;

    private final ShaftSpec.Limits limits;
    private final Input lock;
    private final Input lube;
    private final Output permit;
    private final SpeedWatch speed;
    private final Bearings bearings;
    private final Warning dry;
    private final Interlock unlocked;
    private final Interlock lubricated;

    ShaftController(DeviceContext context, SharedControls shared, ShaftSpec spec) {
        super(context, shared, spec, true);
        limits = spec.limits();
        lock = OptionalSensor.alarmed(context, ShaftSignals.LOCK_ENGAGED, ShaftReason.SENSOR_DEAD);
        lube = OptionalSensor.alarmed(context, ShaftSignals.LUBE_OK, ShaftReason.SENSOR_DEAD);
        permit = context.output(ShaftSignals.RUN_PERMIT);

        speed = new SpeedWatch(context, spec);
        bearings = new Bearings(context, spec);

        dry = context.alarm(ShaftReason.NO_LUBRICATION, "");

        unlocked = context.interlock("shaft lock is out", ShaftReason.SHAFT_LOCKED, () -> proved(lock, false));
        lubricated = context.interlock("bearings are lubricated", ShaftReason.NO_LUBRICATION, () -> proved(lube, true));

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
        SwitchChecks.steady(context, lock);
        SwitchChecks.steady(context, lube);
        context.shows(Fact.SHAFT_DRIVEN, () -> speed.turning() && speed.rpm() > DRIVEN_SHARE * limits.overspeedRpm());
    }

    private static boolean reads(Input input, boolean level) {
        return input.known() && input.on() == level;
    }

    /** A switch that the boat lacks stands in nobody's way. One that it has must be heard, and steady. */
    private static boolean proved(Input input, boolean level) {
        return !input.fitted() || reads(input, level) && !input.chattering();
    }

    @Override
    protected void sense() {
        speed.watch(elapsedS());
        bearings.watch();

        // A locked shaft is laid up, and its pumps may rest.
        dry.set(reads(lube, false) && !reads(lock, true) && (dry.active() || !lube.chattering()));
    }

    @Override
    protected void act() {
        permit.set(permitted());
    }

    @Override
    protected boolean pastProtections() {
        return fault() != null && permitted();
    }

    /** The watchdog relay is in series with the permit's, so either can still open if the other has welded. */
    @Override
    protected boolean wantsPower() {
        return permit.asked();
    }

    /** The emergency key lets a ship in danger run past a latched fault, but never locked, dry or stopped by hand. */
    private boolean permitted() {
        return unlocked.holds() && lubricated.holds() && !keys.estop() && (fault() == null || keys.emergencyKey());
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
    protected void interrupted(double seconds) {
        if (power.on() && speed.turning()) {
            abandon(Finding.of(ShaftReason.PERMIT_INTERRUPTED, seconds, STALL_S));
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
