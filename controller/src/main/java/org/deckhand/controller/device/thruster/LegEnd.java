package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SwitchDoubt;
import org.deckhand.mechanics.Units;

/**
 * One end of the leg's travel, which has two witnesses: its limit switch and the stroke. When they differ, the valve says
 * which of them lies.
 *
 * <pre>
 * what is seen                                                               the liar
 * the switch opens, while a stroke that has obeyed its valve stays there     the switch
 * the switch is made, while the leg is at the other end or travels on        the switch
 * the stroke moves, while the switch holds and nothing drives the leg away   the stroke
 * the stroke stalls, while the switch shows that the leg has come or gone    the stroke
 * </pre>
 *
 * <p>Until one of these is seen, the leg does not count as at this end.
 */
final class LegEnd {
    /** A switch and the stroke are read at different moments, so they may differ for this long. */
    private static final double SKEW_S = 0.3;
    /** The stroke is far from an end at this many end zones. */
    private static final double FAR_ZONES = 3;
    /** The switch must be made within this share of the distance at which it should make. */
    private static final double NEAR_SHARE = 0.85;

    /** A leg that is free has stirred by this long after its valve opened. */
    private static final double PRESSED_S = 1;

    final Input limit;
    private final int way;
    private final LimitSwitches ends;
    private final OpposedOutputs valve;
    private final MotionCheck motion;
    private final double zoneMm;
    private final double switchMm;
    private final double strokeS;
    private final SwitchDoubt doubt;
    private final Stopwatch disputedFor;
    /** By the stroke; NaN without it. */
    private double awayMm = Double.NaN;
    /** Where the stroke stood when the switch was first seen made far from its end. */
    private double contradictedAtMm = Double.NaN;
    /** The leg came here, the switch has held ever since, and nothing has driven the leg away. */
    private boolean held;

    /** The stroke has shown the leg come to a stand here while it was driven, or has agreed with the switch here. */
    private boolean seated;
    /** The switch made while the leg was driven towards it, as a sound one does. */
    private boolean madeOnApproach;

    private boolean strokeLies;

    /** @param way 1 for the upper end, and −1 for the lower */
    LegEnd(
            DeviceContext context,
            ThrusterSpec spec,
            int way,
            LimitSwitches ends,
            OpposedOutputs valve,
            MotionCheck motion) {
        this.way = way;
        this.ends = ends;
        this.valve = valve;
        this.motion = motion;
        limit = way > 0 ? ends.high : ends.low;
        zoneMm = spec.legSpec().endZoneM() / Units.MM;
        switchMm = spec.legSpec().switchM() / Units.MM;
        strokeS = spec.hydraulics().strokeS();
        doubt = SwitchDoubt.witnessed(context, limit);
        disputedFor = context.stopwatch();
        context.ridesThrough("`stroke_mm` leaving an end whose switch holds", SKEW_S);
    }

    /** Call first, on both ends. */
    void locate(double newAwayMm, boolean byHand) {
        awayMm = newAwayMm;
        Input other = way > 0 ? ends.low : ends.high;
        Output towards = valve.towards(way);
        boolean arrived = Double.isNaN(awayMm)
                ? !other.on() || towards.on() && towards.steadyS() > strokeS / 2
                : Math.abs(awayMm) <= zoneMm;
        boolean made = limit.on() && !limit.wavering() && !doubt.aside();
        held = made && !valve.explains(-way) && (arrived || held && !byHand);

        boolean strayedFromSwitch = motion.strayed() && made && (awayMm > switchMm || awayMm < -zoneMm / 4);
        boolean missedArrival = towards.on() && made && awayMm > zoneMm;
        boolean missedDeparture = valve.towards(-way).on() && limit.known() && !limit.on() && near();
        strokeLies = disputedFor.heldS(disputed() || awayMm < -zoneMm) >= SKEW_S
                || strayedFromSwitch && !held
                || motion.stalled() && (missedArrival || missedDeparture);
    }

    /** @param dispensable the switch may be set aside */
    void judgeSwitch(LegEnd other, boolean dispensable) {
        boolean far = awayMm > FAR_ZONES * zoneMm;
        if (!far || !limit.on()) {
            contradictedAtMm = Double.NaN;
        } else if (Double.isNaN(contradictedAtMm) || valve.direction() == 0) {
            contradictedAtMm = awayMm;
        }
        boolean travelsOn = (contradictedAtMm - awayMm) * way * valve.direction() > FAR_ZONES * zoneMm;
        madeOnApproach = limit.on() && (madeOnApproach || limit.rose() && valve.explains(way));
        boolean restsFar = far && !madeOnApproach && valve.atRest() && motion.standing() && motion.answered(way);
        boolean elsewhere = other.held && !held || travelsOn || restsFar || far && !limit.on();
        // A stroke that is off by some way passes smoothly through this reading, and the leg may be stopped just then.
        Output towards = valve.towards(way);
        boolean pressed = towards.on() && towards.steadyS() >= PRESSED_S && motion.standing();
        seated = !far && (seated || near() && (held || pressed));
        boolean here = seated && near() && motion.standing() && motion.answered(-way) && !valve.explains(-way);
        doubt.judge(dispensable && (elsewhere || !Double.isNaN(awayMm)), here, elsewhere);
        if (limit.on() ? near() : far || other.held) {
            ends.vouchFor(limit);
        }
    }

    private boolean near() {
        return awayMm < NEAR_SHARE * switchMm && awayMm >= -zoneMm;
    }

    /** Its witnesses say that the leg is here, leaving out one that has been set aside. */
    boolean reached() {
        return doubt.aside() ? awayMm <= zoneMm && motion.answered(-way) : limit.on() && (held || !(awayMm > zoneMm));
    }

    boolean held() {
        return held;
    }

    /** The switch holds, the stroke has left it, and it is not yet known for how long. */
    boolean disputed() {
        return held && Math.abs(awayMm) > zoneMm;
    }

    boolean strokeLies() {
        return strokeLies;
    }

    /** In this evaluation a trusted switch opened, and the valve does not explain it. */
    boolean leftUnasked() {
        return limit.fell() && !doubt.aside() && !valve.explains(-way);
    }
}
