package org.deckhand.controller.device.shaft;

import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.PoweredDevice;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * Watches a shaft line. What is done about what it sees is up to its two kinds: {@link PermitController} for a shaft that
 * may safely stop, and {@link MainShaftController} for one that the ship cannot do without.
 *
 * <p>Neither holds a command, because the bridge orders the speed from its own controls. So {@code stop}, which is sent
 * freely to halt deck gear, does nothing here.
 */
abstract class ShaftController extends PoweredDevice {
    private static final String LOCKED = "locked";
    private static final String NOT_READY = "not-ready";
    private static final String READY = "ready";
    private static final String TURNING = "turning";
    static final List<String> STATES = List.of(LOCKED, NOT_READY, READY, TURNING, FAULT, UNKNOWN);

    /** A stream trails a propeller more slowly than this share of its greatest speed. */
    private static final double DRIVEN_SHARE = 0.18;

    /** A shaft that passes through rest on its way astern is under way all the while. */
    private static final double REVERSING_S = 5;

    final ShaftSpec.Limits limits;
    final GuardSwitch lock;
    final GuardSwitch lube;
    final SpeedWatch speed;
    final Bearings bearings;
    final Warning dry;
    private final Stopwatch resting;
    private final Stopwatch sinceSampled;
    private boolean underWay;

    ShaftController(DeviceContext context, SharedControls shared, ShaftSpec spec, Reason noLubrication) {
        super(context, shared, spec, spec.onDeck());
        limits = spec.limits();
        lock = new GuardSwitch(context, ShaftSignals.LOCK_ENGAGED, false);
        lube = new GuardSwitch(context, ShaftSignals.LUBE_OK, true);
        speed = new SpeedWatch(context, spec);
        bearings = new Bearings(context, spec);
        dry = context.alarm(noLubrication, "");
        resting = context.stopwatch();
        sinceSampled = context.stopwatch();
        context.atEachTick(this::sample);
        context.shows(Fact.SHAFT_DRIVEN, this::driven);
    }

    private void sample() {
        speed.watch(sinceSampled.seconds());
        sinceSampled.restart();
        bearings.watch(speed, lube.objects());
    }

    /** Nothing stands in the way of running it. */
    abstract boolean ready();

    /** An output is holding the drive stopped. */
    abstract boolean stopsDrive();

    /** A shaft whose drive is held stopped can only be trailing, however fast it turns. */
    private boolean driven() {
        return speed.rpm() > DRIVEN_SHARE * limits.overspeedRpm() && !stopsDrive() && !bearings.contradictSpeed();
    }

    @Override
    protected void sense() {
        underWay = resting.heldS(!speed.turning()) < REVERSING_S && (underWay || speed.turning());
        lock.watch(elapsedS(), underWay);
        lube.watch(elapsedS(), underWay && bearings.distressed() == 0);

        dry.set(lube.objects() && !laidUp() && (dry.active() || !lube.input().chattering()));
    }

    /** A speed is confirmed over several ticks, and a resting controller's are too far apart for that. */
    @Override
    public boolean awake() {
        return speed.stirring();
    }

    /** A locked shaft is laid up, and its pumps may rest. */
    final boolean laidUp() {
        return lock.objects() && !turns();
    }

    final boolean turns() {
        return speed.turning() && speed.known();
    }

    @Override
    protected @Nullable Finding lingeringCause() {
        Reason reason = Objects.requireNonNull(fault()).reason();
        if (reason == ShaftReason.BEARING_HOT) {
            return bearings.notCooledTo(limits.alarmC());
        }
        return reason == ShaftReason.LUBE_LOST && dry.active() ? dry.finding() : null;
    }

    @Override
    public @Nullable String step() {
        if (!turns()) {
            return null;
        }
        return speed.astern() ? "going astern" : "going ahead";
    }

    @Override
    protected String sensedState() {
        if (speed.fitted() && !speed.known()) {
            return UNKNOWN;
        }
        if (speed.turning()) {
            return TURNING;
        }
        if (lock.objects()) {
            return LOCKED;
        }
        return ready() ? READY : NOT_READY;
    }

    @Override
    protected @Nullable Finding perform(Command command) {
        throw new IllegalArgumentException("a shaft line has no action " + command.action());
    }

    @Override
    protected void halt() {
        // It holds no command.
    }
}
