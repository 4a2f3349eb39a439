package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.mechanics.Units;

/**
 * Where the leg is, from its two limit switches and its stroke, and whether its weight is on the cylinders.
 *
 * <p>The leg is up or down only if the switch and the stroke both say so. But "up" is not enough to move the pins: a
 * stowed leg settles on them, still within reach of its switch, and they bind. It counts as {@link #lifted} only once the
 * valve has pressed it upward for long enough to seat it, and the pressure under its pistons is enough to carry it.
 *
 * <p>A reading that is unknown is NaN, which fails every comparison. So a test that is written as "not too low" passes
 * without that gauge, and leaves the verdict to the other witnesses.
 */
final class LegPosition {
    /** Time for the slowest leg to cover the end zone and for the pressure to build behind it. */
    private static final double SEAT_S = 0.7;
    /** Time to fill empty cylinders to the pressure that lifts the leg. */
    private static final double FILL_S = 1.5;

    /** A driven leg may stand this long before it has stalled, besides the time that it needs to cover an end zone. */
    private static final double PATIENCE_S = 2.5;
    /** The lift is proven at its full pressure, and lost only below this share of it, so that noise cannot lose it. */
    private static final double HOLDING = 0.98;

    /** A leg that falls faster than this share of its rated speed is driven, not leaking. */
    private static final double SINKING = 0.25;

    /** The rod ends are filled again when they have leaked down to this share of the supply. */
    private static final double PRELOAD = 0.6;

    /** The rest between two fillings, so that a hose or a gauge that has failed cannot keep the valve open. */
    private static final double TOP_UP_EVERY_S = 20;

    final OpposedOutputs valve;
    final Input stowedSwitch;
    final Input deployedSwitch;
    final Input strokeMm;
    final Input capBar;
    final Input rodBar;
    final double fullMm;
    final double zoneMm;
    final double liftBar;
    private final LimitSwitches ends;
    private final Input supplyBar;
    private final double rodShare;
    private final double strokeS;
    private final MotionCheck motion;
    private final Stopwatch pressingUp;
    private final Stopwatch pressingDown;
    private final Stopwatch filling;
    private final Gauge percent;
    private boolean seatedUp;
    private boolean seatedDown;
    private boolean leftItsSwitch;

    /** From 0 (down) to 1 (up), for display only: by the stroke, or else by the switches and the time driven. */
    private double reckoned = 0.5;

    LegPosition(DeviceContext context, ThrusterSpec spec) {
        valve = OpposedOutputs.valve(context, ThrusterSignals.RAISE, ThrusterSignals.LOWER);
        ends = new LimitSwitches(context, ThrusterSignals.LEG_DEPLOYED, ThrusterSignals.LEG_STOWED, valve);
        stowedSwitch = ends.high;
        deployedSwitch = ends.low;
        strokeMm = context.input(ThrusterSignals.STROKE_MM);
        capBar = context.input(ThrusterSignals.CAP_BAR);
        rodBar = context.input(ThrusterSignals.ROD_BAR);
        supplyBar = context.input(ThrusterSignals.SUPPLY_BAR);
        fullMm = spec.leg().fullStrokeM() / Units.MM;
        zoneMm = spec.legSpec().endZoneM() / Units.MM;
        liftBar = spec.hydraulics().liftPa(spec.leg()) / Units.BAR;
        rodShare = spec.cylinder().rodAreaM2() / spec.cylinder().capAreaM2();
        strokeS = spec.hydraulics().strokeS();
        double slowestMmS = fullMm / spec.hydraulics().longestStrokeS();
        motion = new MotionCheck(strokeMm, valve, zoneMm, PATIENCE_S + zoneMm / slowestMmS);
        pressingUp = context.stopwatch();
        pressingDown = context.stopwatch();
        filling = context.stopwatch();
        percent = context.gauge("leg_percent");
    }

    /**
     * @param byHand the hand pump may be moving it, or its sensors have only just been read, so any place is accepted
     * @param maySink sinking as slowly as on a leaking seal is no fault, so that such a leg can still be stowed
     */
    void update(double elapsedS, boolean powered, boolean byHand, boolean maySink) {
        int direction = powered ? valve.direction() : 0;
        seatedUp = pressingUp.heldS(direction > 0 && up()) >= SEAT_S;
        seatedUp &= filling.heldS(direction > 0) >= FILL_S;
        seatedDown = pressingDown.heldS(direction < 0 && down()) >= SEAT_S;
        leftItsSwitch = !byHand && deployedSwitch.fell() && !valve.explains(1) && !(strokeMm.value() < zoneMm / 4);
        if (byHand) {
            motion.forget();
        } else {
            motion.excuseFall(maySink ? SINKING * fullMm * elapsedS / strokeS : 0);
            motion.update(elapsedS, powered);
        }
        if (strokeMm.known()) {
            reckoned = strokeMm.value() / fullMm;
        } else if (stowedSwitch.on() != deployedSwitch.on()) {
            reckoned = stowedSwitch.on() ? 1 : 0;
        } else {
            reckoned += direction * elapsedS / strokeS;
        }
        reckoned = Math.max(0, Math.min(1, reckoned));
        percent.set(100 * reckoned);
    }

    /**
     * Opens the valve for a moment when the oil above the pistons has leaked away. Thrust astern outweighs the leg, and
     * only that oil keeps it on its lower stop.
     */
    void keepPressedDown() {
        Output lower = valve.minus;
        boolean slack = !(rodBar.value() >= PRELOAD * supplyBar.value());
        lower.set(lower.on() ? lower.steadyS() < SEAT_S : slack && lower.steadyS() >= TOP_UP_EVERY_S);
    }

    boolean up() {
        return ends.atHigh() && (!strokeMm.fitted() || strokeMm.value() >= fullMm - zoneMm);
    }

    boolean down() {
        return ends.atLow() && (!strokeMm.fitted() || strokeMm.value() <= zoneMm);
    }

    /** It has been driven on to its lower stop. */
    boolean seatedDown() {
        return seatedDown;
    }

    /** It is hard against its upper stop, by position, pressure and time, on a supply that could lift it again. */
    boolean lifted() {
        return seatedUp && !(liftingBar() < liftBar) && supplyCanLift();
    }

    /** The pressure that proved the lift still holds. */
    boolean stillLifted() {
        return !(liftingBar() < HOLDING * liftBar);
    }

    boolean supplyCanLift() {
        return !(supplyBar.value() < liftBar);
    }

    /** The cap pressure less what the rod end takes back, or else the supply; NaN with neither sensor. */
    double liftingBar() {
        if (!capBar.fitted()) {
            return supplyBar.value();
        }
        return capBar.value() - (rodBar.fitted() ? rodShare * rodBar.value() : 0);
    }

    boolean stalled() {
        return motion.stalled();
    }

    /** It has stalled, and not merely because it is pressed against its upper stop. */
    boolean blocked() {
        return stalled() && !(valve.plus.on() && up());
    }

    /** In this evaluation, neither the stroke nor the lower switch shows a movement that the valve does not explain. */
    boolean obedient() {
        return !motion.strayed() && !leftItsSwitch;
    }
}
