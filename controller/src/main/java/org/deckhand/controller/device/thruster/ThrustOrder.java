package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.LimitSwitches;

/**
 * The thrust and azimuth that are asked for, by the lever or by a command that lapses unless it is sent again. Like a
 * local switch, the lever counts only once it has come from neutral.
 *
 * <p>A lever's sensor can drift out of neutral with nobody there. So where its second channel, {@code lever_active}, is
 * fitted, both must say that it is pushed. And a lever that steers gives no thrust while its bearing is unknown.
 */
final class ThrustOrder {
    private static final double COMMAND_S = 2;

    /** The two channels change at slightly different places, and are read at different moments. */
    private static final double SKEW_S = 0.5;
    /** A hand may rest this long on a lever that has hardly left its centre, before that is warned of. */
    private static final double RESTING_S = 10;

    /** A second channel may make late, so a lever has hardly left its centre within this many times its neutral. */
    private static final double NEAR_CENTRE = 3;

    private static final double JUMP_DEG = 20;

    final SteadyReading leverPercent;
    private final SteadyReading leverDeg;
    private final Input leverActive;
    private final boolean needsBothChannels;
    private final boolean endless;
    private final Stopwatch differing;
    private final Stopwatch unheld;
    private final Warning disagree;
    private final Warning noBearing;
    private final double neutralPercent;
    private final double limitDeg;
    private final Stopwatch sinceCommand;
    private final Gauge percent;
    private final Gauge azimuthDeg;
    private boolean commanded;
    private boolean afterCommand;
    private boolean neutralSinceStart;
    /** The lever has read as pushed with no hand on it, so its neutral is not where its sensor says. */
    private boolean offCentre;

    private boolean leverArmed;
    private boolean leverInUse;
    private boolean justPushed;

    ThrustOrder(DeviceContext context, ThrusterSpec spec) {
        neutralPercent = spec.limits().leverNeutralPercent();
        leverPercent =
                SteadyReading.optional(context, ThrusterSignals.LEVER_PERCENT, neutralPercent, SteadyReading.FAST_S);
        leverDeg = SteadyReading.optional(context, ThrusterSignals.LEVER_DEG, JUMP_DEG, SteadyReading.SLOW_S);
        leverActive = context.input(ThrusterSignals.LEVER_ACTIVE);
        needsBothChannels = leverActive.fitted() && context.has(Defence.LEVER_CHANNEL);
        endless = spec.slewing().endless();
        differing = context.stopwatch();
        unheld = context.stopwatch();
        disagree = context.alarm(ThrusterReason.LEVER_DISAGREES, "");
        noBearing = context.alarm(ThrusterReason.NO_BEARING, "");
        context.ridesThrough("`lever_percent` well off neutral without `lever_active`, which gives no thrust", SKEW_S);
        context.ridesThrough("the lever's two channels differing near its centre, which gives no thrust", RESTING_S);
        limitDeg = spec.slewing().limitDeg();
        sinceCommand = context.stopwatch();
        percent = context.gauge("order_percent");
        azimuthDeg = context.gauge("order_deg");
        percent.set(0);
    }

    /** Returns true if the lever has just taken over from a command, even one whose thrust is already running down. */
    boolean update(boolean thrusting) {
        double lever = leverPercent.value();
        // The narrower neutral on the way back keeps a lever at the edge from flickering.
        boolean neutral = Math.abs(lever) <= (leverInUse ? 0.8 : 1) * neutralPercent;
        boolean pushed = leverPercent.known() && !neutral;
        boolean letGo = needsBothChannels && !leverActive.on();
        leverActive.doubtChangeFor(pushed && leverActive.on() ? LimitSwitches.BLINK_S : 0);
        double differingS = differing.heldS(pushed ? letGo : neutral && leverActive.on());
        double unheldS = unheld.heldS(letGo && Math.abs(lever) > NEAR_CENTRE * neutralPercent);
        boolean differs = differingS >= RESTING_S || unheldS >= SKEW_S;
        disagree.set(differs || disagree.active() && !(neutral && letGo));
        boolean blind = leverDeg.input.fitted() && !leverDeg.known();
        noBearing.set(pushed && !letGo && (blind || noBearing.active() && !leverInUse));

        neutralSinceStart |= neutral || letGo;
        offCentre = letGo ? differs || offCentre && !neutral : offCentre;
        leverArmed = !offCentre && (neutral || leverArmed && pushed && !blind);
        boolean wasInUse = leverInUse;
        leverInUse = leverArmed && pushed && !letGo;
        justPushed = leverInUse && !wasInUse;
        boolean takesOver = (commanded || afterCommand) && leverInUse;
        afterCommand = (commanded || afterCommand) && thrusting && !leverInUse;
        commanded &= !leverInUse && sinceCommand.seconds() < COMMAND_S;
        if (leverInUse) {
            percent.set(Math.max(-100, Math.min(100, lever)));
            double bearing = leverDeg.value();
            azimuthDeg.set(endless ? Azimuth.wrapped(bearing) : Math.max(-limitDeg, Math.min(limitDeg, bearing)));
        } else if (!commanded) {
            percent.set(0);
            azimuthDeg.set(Double.NaN);
        }
        return takesOver;
    }

    /** With an azimuth of NaN, the last one that was ordered stands. */
    void command(double newPercent, double newAzimuthDeg) {
        commanded = true;
        sinceCommand.restart();
        percent.set(newPercent);
        if (!Double.isNaN(newAzimuthDeg)) {
            azimuthDeg.set(newAzimuthDeg);
        }
    }

    void cancel() {
        commanded = false;
        leverArmed = false;
        leverInUse = false;
        percent.set(0);
        azimuthDeg.set(Double.NaN);
    }

    boolean standing() {
        return commanded || leverInUse;
    }

    boolean commanded() {
        return commanded;
    }

    boolean leverInUse() {
        return leverInUse;
    }

    /** The lever came into use in this evaluation. */
    boolean justPushed() {
        return justPushed;
    }

    /** The lever is in use by the word of two channels, which no one fault can give. */
    boolean handOnLever() {
        return leverInUse && leverActive.fitted();
    }

    boolean leverActiveSinceStart() {
        return leverPercent.known() && !neutralSinceStart;
    }

    double percent() {
        return percent.value();
    }

    /** NaN leaves the pod where it is. */
    double azimuthDeg() {
        return azimuthDeg.value();
    }
}
