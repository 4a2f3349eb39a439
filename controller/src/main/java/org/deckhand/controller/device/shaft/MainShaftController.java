package org.deckhand.controller.device.shaft;

import java.util.stream.Stream;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.StopAndKeys;

/**
 * Watches a shaft that the ship cannot do without. No one sensor, wire, bus or controller may stop it.
 *
 * <pre>
 * what is seen                          healthy   slowdown   trip
 * nothing wrong                         on        off        off
 * any alarm, or no controller at all    off       off        off
 * one witness of harm                   off       on         off
 * two witnesses, on separate sensors    off       on         on, until a reset
 * </pre>
 *
 * <p>Each interlock that latches is a pair of witnesses, and each of the others is one. The watchdog relay is in series
 * with {@code healthy} alone, so a controller that freezes with its pins as they were still raises the alarm.
 */
final class MainShaftController extends ShaftController {
    /** A switch may be out of reach this long. Any longer, and a locked or dry shaft could go half a second untold. */
    private static final double UNHEARD_S = 0.35;

    /** Time for both contacts of the stop to change over, or for a blink of one to pass. */
    private static final double STOP_AGREES_S = 0.2;

    private final Output trip;
    private final Output slowdown;
    private final Output healthy;
    private final Gauge notTripped;
    private final Input stopConfirm;
    private final Interlock[] witnesses;
    private final Overheating[] overheatings;
    private final Warning turningLocked;
    private final Chatter[] chatters;
    private final Warning stopUnconfirmed;
    private final Stopwatch unheard;
    private final Stopwatch stopDiffers;
    private String overheatedName = "";

    /** A restart or the key has let go of the latched fault's trip, so the ship may be under way again. */
    private boolean released;

    /** One switch's alarm for never settling. */
    private record Chatter(Input input, Warning alarm) {}

    /** One bearing's word that it is too hot. */
    private record Overheating(BearingWatch bearing, Warning alarm) {}

    MainShaftController(DeviceContext context, SharedControls shared, ShaftSpec spec) {
        super(context, shared, spec, MainShaftReason.NO_LUBRICATION);
        trip = context.output(ShaftSignals.TRIP);
        slowdown = context.output(ShaftSignals.SLOWDOWN);
        healthy = context.output(ShaftSignals.HEALTHY);
        stopConfirm = context.input(ShaftSignals.ESTOP_CONFIRM);
        notTripped = context.flag(ShaftSignals.RUN_PERMIT.name());
        notTripped.set(true);
        overheatings = bearings.each().stream()
                .map(each -> new Overheating(each, context.alarm(MainShaftReason.BEARING_OVERHEATED, each.name())))
                .toArray(Overheating[]::new);
        turningLocked = context.alarm(MainShaftReason.TURNING_LOCKED, "");
        chatters = Stream.of(lock.input(), lube.input(), context.input(StopAndKeys.ESTOP), stopConfirm)
                .map(each -> new Chatter(each, context.alarm(MainShaftReason.SWITCH_UNSTEADY, each.name())))
                .toArray(Chatter[]::new);
        released = fault() != null;
        stopUnconfirmed = context.alarm(MainShaftReason.STOP_UNCONFIRMED, "");
        unheard = context.stopwatch();
        stopDiffers = context.stopwatch();
        context.ridesThrough("the two contacts of a main shaft's own stop differing", STOP_AGREES_S);
        context.ridesThrough("a main shaft's switch being out of reach, before `healthy` drops", UNHEARD_S);

        witnesses = new Interlock[] {
            context.interlock("shaft lock is out", MainShaftReason.SHAFT_LOCKED, () -> !lock.lastObjected()),
            context.interlock("bearings are lubricated", MainShaftReason.NO_LUBRICATION, () -> !lube.lastObjected()),
            context.interlock(
                            "no bearing reads overheated",
                            MainShaftReason.BEARING_OVERHEATED,
                            () -> overheatedName.isEmpty())
                    .about(() -> overheatedName)
                    .reading(bearings::hottestC, limits.tripC()),
            context.interlock("shaft is not overspeeding", ShaftReason.OVERSPEED, () -> !speed.overspeeding())
                    .reading(speed::rpm, limits.overspeedRpm())
        };

        context.interlock(
                        "no bearing heats while the lubrication is lost",
                        ShaftReason.LUBE_LOST,
                        () -> !(lube.objects() && !laidUp() && bearings.distressed() > 0))
                .reading(speed::rpm, limits.turningRpm())
                .always();
        context.interlock(
                        "no second bearing heats while one is overheated",
                        ShaftReason.BEARING_HOT,
                        () -> !(bearings.hottestC() >= limits.tripC() && bearings.distressed() > 1))
                .about(bearings::hottestName)
                .reading(bearings::hottestC, limits.tripC())
                .always();
    }

    /** A broken wire reads just as a press does, so the stop is believed only when its second contact agrees. */
    @Override
    protected boolean stopPressed() {
        return keys.estop() && stopConfirm.on() && stopConfirm.known();
    }

    @Override
    protected void sense() {
        super.sense();
        overheatedName = "";
        for (Overheating each : overheatings) {
            // It ends only on a reading that is cool again, so it outlasts a sensor that has burnt through.
            double celsius = each.bearing.celsius();
            each.alarm.set(
                    each.alarm.active() ? !(celsius < limits.alarmC()) : each.bearing.hot(), celsius, limits.tripC());
            overheatedName = each.alarm.active() ? each.bearing.name() : overheatedName;
        }
        turningLocked.set(lock.objects() && turns(), speed.rpm(), limits.turningRpm());
        for (Chatter each : chatters) {
            each.alarm.set(each.input.chattering());
        }
        stopUnconfirmed.set(stopDiffers.heldS(keys.estop() != stopConfirm.on()) >= STOP_AGREES_S);
    }

    /** The emergency key takes the ship past everything but the stop. */
    @Override
    protected void act() {
        boolean key = keys.emergencyKey();
        boolean wrong = fault() != null || witnessed();
        released = fault() != null && (released || key) && !tripWitnessed();
        trip.set(stopPressed() || fault() != null && !key && !released);
        slowdown.set(wrong && !key);
        boolean deaf = unheard.heldS(lock.silent() || lube.silent()) >= UNHEARD_S;
        // After a restart, a hot reading keeps the bridge's alarm sounding while it is being confirmed.
        boolean hot = bearings.shownC() >= limits.tripC();
        healthy.set(!(wrong || key || deaf || hot || alarmStands()));
        notTripped.set(!stopsDrive());
    }

    /** The first witness of some pair stands now. A memory alone must not stop a shaft that has been let run. */
    private boolean tripWitnessed() {
        return keys.estop() || lube.objects() && !laidUp() || bearings.hottestC() >= limits.tripC();
    }

    private boolean witnessed() {
        for (Interlock witness : witnesses) {
            if (!witness.holds()) {
                return true;
            }
        }
        return stopUnconfirmed.active();
    }

    @Override
    protected boolean pastProtections() {
        return fault() != null && keys.emergencyKey() && !stopPressed();
    }

    /** The heartbeat stops with {@code healthy}, so either relay can still raise the alarm if the other has welded. */
    @Override
    protected boolean wantsPower() {
        return healthy.asked();
    }

    @Override
    boolean ready() {
        return !witnessed();
    }

    @Override
    boolean stopsDrive() {
        return trip.fitted() && trip.asked();
    }

    /** The alarm ends by itself, so without this nobody would learn why it had sounded. */
    @Override
    protected void interrupted(double seconds) {
        abandon(Finding.of(MainShaftReason.WATCH_INTERRUPTED, seconds, STALL_S));
    }
}
