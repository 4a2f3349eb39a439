package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OptionalSensor;

/**
 * The thrust and azimuth that are asked for, by the lever or by a command that lapses unless it is sent again. Like a
 * local switch, the lever counts only once it has come from neutral.
 */
final class ThrustOrder {
    private static final double COMMAND_S = 2;

    final Input leverPercent;
    final Input leverDeg;
    private final double neutralPercent;
    private final double limitDeg;
    private final Stopwatch sinceCommand;
    private final Gauge percent;
    private final Gauge azimuthDeg;
    private boolean commanded;
    private boolean neutralSinceStart;
    private boolean leverArmed;
    private boolean leverInUse;

    ThrustOrder(DeviceContext context, ThrusterSpec spec) {
        leverPercent = OptionalSensor.warned(context, ThrusterSignals.LEVER_PERCENT, ThrusterReason.SENSOR_IGNORED);
        leverDeg = OptionalSensor.warned(context, ThrusterSignals.LEVER_DEG, ThrusterReason.SENSOR_IGNORED);
        neutralPercent = spec.limits().leverNeutralPercent();
        limitDeg = spec.slewing().limitDeg();
        sinceCommand = context.stopwatch();
        percent = context.gauge("order_percent");
        azimuthDeg = context.gauge("order_deg");
        percent.set(0);
    }

    /** Returns true if the lever has just taken over from a command. */
    boolean update() {
        double lever = leverPercent.value();
        // The narrower neutral on the way back keeps a lever at the edge from flickering.
        boolean neutral = Math.abs(lever) <= (leverInUse ? 0.8 : 1) * neutralPercent;
        neutralSinceStart |= neutral;
        leverArmed = leverPercent.known() && (leverArmed || neutral);
        leverInUse = leverArmed && !neutral;
        boolean takesOver = commanded && leverInUse;
        commanded &= !leverInUse && sinceCommand.seconds() < COMMAND_S;
        if (leverInUse) {
            percent.set(Math.max(-100, Math.min(100, lever)));
            azimuthDeg.set(Math.max(-limitDeg, Math.min(limitDeg, leverDeg.value())));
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

    boolean leverInUse() {
        return leverInUse;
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
