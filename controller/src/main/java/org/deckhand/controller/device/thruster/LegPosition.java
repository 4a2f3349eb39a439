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
 * <p>The leg is up or down only if the switch and the stroke both say so, unless {@link LegEnd} has found that one of
 * them lies. But "up" is not enough to move the pins: a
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
    private static final double SINKING = 0.45;

    /** The rod ends are filled again when they have leaked down to this share of the supply. */
    private static final double PRELOAD = 0.6;

    /** The rest between two fillings, so that a hose or a gauge that has failed cannot keep the valve open. */
    private static final double TOP_UP_EVERY_S = 20;

    /** More than a pressure changes between two samples, unless a valve has just opened. */
    private static final double JUMP_BAR = 10;
    /** A leg that pushes on an obstacle takes at least this share of the supply. */
    private static final double JAMMED = 0.95;
    /** A leg that travels changes its load by this share of the lifting pressure within {@link #EVIDENCE_S}. */
    private static final double TRAVELLED = 0.023;

    private static final double EVIDENCE_S = 6;
    /** The oil has stopped coming this long after the power was cut. */
    private static final double DRAINED_S = 1;
    /** A stroke that was set aside is trusted again when it has agreed with a switch for this long. */
    private static final double AGREED_S = 2;

    /** The pressure rises by more than this share of the lifting pressure as the leg is lifted off its lower stop. */
    private static final double TAKEN_UP = 0.15;
    /** This many times the lifting pressure lifts the leg, whatever the errors of its gauge and its mass. */
    private static final double SURELY = 1.05;
    /** In a steep sea the leg's load swings by up to this share of its weight, from crest to trough. */
    private static final double HEAVE = 0.8;
    /** Oil may be softer than its profile says, so the leg may spring this many times as far. */
    private static final double SOFTER = 1.5;

    final OpposedOutputs valve;
    final Input stowedSwitch;
    final Input deployedSwitch;
    final SteadyReading strokeMm;
    final SteadyReading capBar;
    final SteadyReading rodBar;
    final SteadyReading supplyBar;
    final double fullMm;
    final double zoneMm;
    final double liftBar;
    private final LegEnd top;
    private final LegEnd bottom;
    private final double clearanceMm;
    private final double rodShare;
    private final double bulkBar;
    /** The stroke that the oil in the hoses would fill. */
    private final double hosesMm;

    private final double strokeS;
    private final MotionCheck motion;
    private final Stopwatch pressingUp;
    private final Stopwatch pressingDown;
    private final Stopwatch filling;
    private final Stopwatch agreeing;
    private final Stopwatch unpowered;
    private final Gauge percent;
    private double leastCapBar = Double.NaN;
    private double mostCapBar = Double.NaN;
    private boolean seatedUp;
    private boolean seatedDown;
    private boolean disobeyed;
    private boolean roseUnasked;
    private boolean raising;
    private double lastMm = Double.NaN;
    private boolean roseToSwitch;
    private boolean homeward;
    private boolean pinned;

    /** The least that the stroke has read with the leg on its pins, which shows the error of its calibration there. */
    private double onPinsMm = Double.POSITIVE_INFINITY;

    /** What it last read there with no pressure under the pistons, when the pins surely bore the leg; otherwise NaN. */
    private double settledMm = Double.NaN;

    private double stalledAtBar = Double.NaN;
    /** What the stroke read when it was set aside; NaN once it has moved from there, and so is not frozen. */
    private double doubtedAtMm = Double.NaN;

    /** From 0 (down) to 1 (up), for display only: by the stroke, or else by the switches and the time driven. */
    private double reckoned = 0.5;

    LegPosition(DeviceContext context, ThrusterSpec spec) {
        valve = OpposedOutputs.valve(context, ThrusterSignals.RAISE, ThrusterSignals.LOWER);
        LimitSwitches ends =
                new LimitSwitches(context, ThrusterSignals.LEG_DEPLOYED, ThrusterSignals.LEG_STOWED, valve);
        stowedSwitch = ends.high;
        deployedSwitch = ends.low;
        capBar = SteadyReading.optional(context, ThrusterSignals.CAP_BAR, JUMP_BAR, SteadyReading.FAST_S);
        rodBar = SteadyReading.optional(context, ThrusterSignals.ROD_BAR, JUMP_BAR, SteadyReading.FAST_S);
        supplyBar = SteadyReading.optional(context, ThrusterSignals.SUPPLY_BAR, JUMP_BAR, SteadyReading.SLOW_S);
        fullMm = spec.leg().fullStrokeM() / Units.MM;
        zoneMm = spec.legSpec().endZoneM() / Units.MM;
        liftBar = spec.hydraulics().liftPa(spec.leg()) / Units.BAR;
        rodShare = spec.cylinder().rodAreaM2() / spec.cylinder().capAreaM2();
        strokeS = spec.hydraulics().strokeS();
        bulkBar = spec.hydraulics().oil().bulkPa() / Units.BAR;
        hosesMm = spec.hydraulics().oil().hosesM3()
                / (spec.leg().sides() * spec.cylinder().capAreaM2())
                / Units.MM;
        double slowestMmS = fullMm / spec.hydraulics().longestStrokeS();
        double jumpMm = Math.max(zoneMm / 2, SteadyReading.FAST_S * fullMm / strokeS);
        strokeMm = SteadyReading.optional(context, ThrusterSignals.STROKE_MM, jumpMm, SteadyReading.FAST_S);
        motion = new MotionCheck(valve, zoneMm, PATIENCE_S + zoneMm / slowestMmS);
        top = new LegEnd(context, spec, 1, ends, valve, motion);
        bottom = new LegEnd(context, spec, -1, ends, valve, motion);
        clearanceMm = spec.pins().clearanceM() / Units.MM;
        unpowered = context.stopwatch();
        agreeing = context.stopwatch();
        context.ridesThrough("a stalled `stroke_mm`, while the pressures show no obstacle", EVIDENCE_S);
        pressingUp = context.stopwatch();
        pressingDown = context.stopwatch();
        filling = context.stopwatch();
        percent = context.gauge("leg_percent");
    }

    /**
     * @param byHand the hand pump may be moving it, or its sensors have only just been read, so any place is accepted
     * @param maySink sinking as slowly as on a leaking seal is no fault, so that such a leg can still be stowed
     * @param stowed nothing is lost by a fault, so neither switch is set aside
     */
    void update(double elapsedS, boolean powered, boolean byHand, boolean maySink, boolean stowed) {
        int direction = powered ? valve.direction() : 0;
        seatedUp = pressingUp.heldS(direction > 0 && up()) >= SEAT_S;
        seatedUp &= filling.heldS(direction > 0) >= FILL_S;
        // With no stroke, only the pressure tells a leg on its stop from a switch that has stuck on the way.
        boolean free = !strokeMm.known() && rodBar.value() < JAMMED * supplyBar.value();
        seatedDown = pressingDown.heldS(direction < 0 && down()) >= SEAT_S && !free;
        raising = direction > 0;
        roseToSwitch = raising && (roseToSwitch || stowedSwitch.rose());
        if (byHand || Double.isNaN(strokeMm.reading())) {
            motion.forget(strokeMm.reading());
            motion.suspect();
        } else {
            motion.allowPlay(springMm());
            motion.excuseFall(maySink ? SINKING * fullMm * elapsedS / strokeS : 0);
            motion.update(strokeMm.reading(), elapsedS, powered);
        }
        if (pinned && strokeMm.value() >= fullMm - 2 * clearanceMm) {
            onPinsMm = Math.min(onPinsMm, strokeMm.value());
            settledMm = valve.atRest() && capBar.value() < liftBar / 2 ? strokeMm.value() : settledMm;
        }
        settledMm = pinned ? settledMm : Double.NaN;
        boolean rose = motion.strayed() && strokeMm.reading() > lastMm;
        lastMm = strokeMm.reading();
        // With no oil coming, nothing can lift it.
        boolean roseUnpowered = unpowered.heldS(!powered) > DRAINED_S && rose;
        judgeWitnesses(byHand, stowed, roseUnpowered);
        roseUnasked = disobeyed && (rose || bottom.leftUnasked() || liftedOffStop());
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
     * How far waves may have made a leg that is left part-way spring on its oil. The pressure under it swings as it does,
     * which it would not for a valve that passes. With no gauge, a steep sea is assumed.
     */
    private double springMm() {
        double bar = capBar.value();
        boolean afresh = !valve.atRest() || Double.isNaN(leastCapBar);
        leastCapBar = afresh ? bar : Math.min(leastCapBar, bar);
        mostCapBar = afresh ? bar : Math.max(mostCapBar, bar);
        double swingBar = capBar.known() ? Math.min(mostCapBar - leastCapBar, HEAVE * liftBar) : HEAVE * liftBar;
        return SOFTER * swingBar / bulkBar * (hosesMm + strokeMm.reading());
    }

    private void judgeWitnesses(boolean byHand, boolean stowed, boolean roseUnpowered) {
        double mm = strokeMm.value();
        top.locate(fullMm - mm, byHand);
        bottom.locate(mm, byHand);
        if ((top.held() || bottom.held()) && !disputed()) {
            motion.confirm();
        }
        top.judgeSwitch(bottom, !stowed);
        bottom.judgeSwitch(top, !stowed);

        stalledAtBar = !stalled() ? Double.NaN : Double.isNaN(stalledAtBar) ? capBar.value() : stalledAtBar;
        boolean travels = unobstructed() && Math.abs(capBar.value() - stalledAtBar) > TRAVELLED * liftBar;
        boolean leapt = strokeMm.known() && strokeMm.leapt();
        boolean outvoted = pinned && stowedSwitch.value() > 0 && !top.held() && fullMm - mm > 2 * zoneMm;
        boolean lies = top.strokeLies() || bottom.strokeLies() || travels || roseUnpowered || leapt || outvoted;
        double reading = strokeMm.reading();
        if (lies && !strokeMm.doubted()) {
            doubtedAtMm = reading;
        } else if (Math.abs(reading - doubtedAtMm) > zoneMm / 4) {
            doubtedAtMm = Double.NaN;
        }
        boolean agrees =
                top.held() && Math.abs(fullMm - reading) <= zoneMm || bottom.held() && Math.abs(reading) <= zoneMm;
        strokeMm.judge(lies, agreeing.heldS(agrees && motion.standing() && Double.isNaN(doubtedAtMm)) >= AGREED_S);

        // A leap that the valve does not explain may also be a leg that has dropped.
        boolean strayed = motion.strayed() && (strokeMm.known() || leapt) && !top.held() && !bottom.held();
        disobeyed = strayed || !byHand && (bottom.leftUnasked() || liftedOffStop());
    }

    /** The stroke has left the lower end and the cylinders have taken up the load, which outvotes a switch that holds. */
    private boolean liftedOffStop() {
        return bottom.held() && strokeMm.reading() > zoneMm && capBar.value() - leastCapBar > TAKEN_UP * liftBar;
    }

    /** It is away from its ends, and the oil that drives it is not at the full pressure of the supply. */
    private boolean unobstructed() {
        double drivingBar = (valve.direction() > 0 ? capBar : rodBar).value();
        return drivingBar < JAMMED * supplyBar.value() && capBar.known() && !stowedSwitch.on() && !deployedSwitch.on();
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
        return top.reached() && !bottom.reached();
    }

    boolean down() {
        return bottom.reached() && !top.reached();
    }

    /** A limit switch holds, but the stroke has just left it. */
    boolean disputed() {
        return top.disputed() || bottom.disputed();
    }

    /** It is not up, by more than the word of one switch. */
    boolean surelyOut() {
        return down() || !stowedSwitch.on() && strokeMm.value() < fullMm - zoneMm;
    }

    boolean moving() {
        return strokeMm.known() && motion.moving();
    }

    /** The valve is raising it, and the stroke shows that it rises. */
    boolean rising() {
        return raising && moving() && !up();
    }

    /** The valve has raised it clear of its pins, by what its position shows without any gauge. */
    boolean pressedOnStop() {
        boolean clear = strokeMm.value() >= clearOfPinsMm();
        return raising && up() && (clear || roseToSwitch && (!strokeMm.known() || motion.standing()));
    }

    /** What the stroke reads half-way between the pins and the upper stop. */
    private double clearOfPinsMm() {
        double fromMm = Math.min(fullMm - clearanceMm, onPinsMm);
        return (settledMm > fromMm ? Math.min(settledMm, fullMm - clearanceMm / 2) : fromMm) + clearanceMm / 2;
    }

    /** Both pins read in, which with the upper switch shows where the leg is even if nobody saw it come there. */
    void pinned(boolean now) {
        pinned = now;
    }

    /** On the way home it need not be lifted again, so the pressure under its pistons is enough. */
    void goingHome(boolean now) {
        homeward = now;
    }

    /** It has been driven on to its lower stop. */
    boolean seatedDown() {
        return seatedDown;
    }

    /** It is hard against its upper stop, by position, pressure and time, on a supply that could lift it again. */
    boolean lifted() {
        // A gauge may read a little high, and a leg be a little heavy. So with little to spare the stroke must agree.
        // So it must with no cap_bar, since the supply does not show that the valve has opened.
        boolean doubtful = (liftingBar() < SURELY * liftBar || !capBar.known()) && strokeMm.value() < clearOfPinsMm();
        return seatedUp && !doubtful && !(liftingBar() < liftBar) && (supplyCanLift() || homeward && capBar.known());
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
        if (!capBar.known()) {
            return supplyBar.value();
        }
        return capBar.value() - (rodBar.known() ? rodShare * rodBar.value() : 0);
    }

    boolean stalled() {
        return motion.stalled() && strokeMm.known();
    }

    /** It has stalled, not merely on its upper stop, and there is no more hope that only its sensor has. */
    boolean blocked() {
        return stalled() && !(valve.plus.on() && up()) && (!unobstructed() || motion.overdueS() > EVIDENCE_S);
    }

    /** In this evaluation, neither the stroke nor the lower switch shows a movement that the valve does not explain. */
    boolean obedient() {
        return !disobeyed;
    }

    /** It has disobeyed in this evaluation, and upward. */
    boolean roseUnasked() {
        return roseUnasked;
    }
}
