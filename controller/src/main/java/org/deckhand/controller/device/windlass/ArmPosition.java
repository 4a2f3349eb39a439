package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SwitchDoubt;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.ArmCurve;

/**
 * Where the sensors put a swinging arm. It may have a limit switch at each stop, an angle sensor, or both.
 *
 * <p>A switch makes a little before the arm meets its stop, and that distance is its reach. With both kinds of sensor,
 * the arm is at a stop only if both say so, and each checks the other:
 *
 * <pre>
 * switch   the angle puts the arm           verdict
 * made     within 1.4 reaches of the stop   at the stop, until it is 1.6 reaches away
 * made     between that and agree_deg       not at the stop
 * made     further than agree_deg           the sensors disagree
 * open     within 0.35 of a reach           the sensors disagree
 * open     anywhere else                    not at the stop
 * </pre>
 *
 * <p>{@link ArmVote} settles a disagreement. With no switches, the arm is at a stop within one reach of it, and stays there until it is 1.4 reaches away.
 *
 * <p>An angle that is unknown is NaN, which fails every comparison. So a test that is written as "not too far" passes
 * without an angle, and leaves the verdict to the switch.
 */
final class ArmPosition implements Roller {
    /**
     * With its switch made, the angle must also be within this many reaches of the stop. With no switch, an arm
     * that is there already may go as far.
     */
    private static final double AT_STOP_REACHES = 1.4;

    /** A switch that has stuck on is believed no further than this, which leaves room for the angle's own error. */
    private static final double LEFT_REACHES = 1.6;

    private final Arm arm;
    private final ArmCurve takeUp;
    private final ArmCurve closingTension;
    private final double reachRad;

    private final LimitSwitches stops;
    private final SwitchDoubt closed;
    private final SwitchDoubt open;
    private final ArmAngle angle;
    private final ArmVote vote;
    private double openedRad = Double.NaN;
    private boolean atShut;
    private boolean atOpen;

    ArmPosition(DeviceContext context, WindlassSpec.Swing swing, double agreeRad, OpposedOutputs coils) {
        arm = swing.arm();
        takeUp = new ArmCurve(arm, arm::takeUpM);
        closingTension = new ArmCurve(arm, arm::closingTensionN);
        reachRad = swing.switchReachRad();
        stops = new LimitSwitches(context, WindlassSignals.ARM_CLOSED, WindlassSignals.ARM_OPEN, coils);
        closed = new SwitchDoubt(context, stops.low);
        open = new SwitchDoubt(context, stops.high);
        angle = new ArmAngle(context, arm, coils, stops.low.fitted() && stops.high.fitted());
        vote = new ArmVote(context, swing, agreeRad, closed, open, angle, coils);
    }

    @Override
    public void sense(double movedM, boolean anchorAway) {
        angle.sense(movedM, anchorAway || closed.made() || open.made());
        vote.sense(anchorAway, atShut);
        openedRad = angle.openedRad();
        double leftRad = arm.travelRad() - openedRad;
        atShut = at(closed, openedRad, atShut) && !open.made();
        boolean heldOpen = anchorAway && (open.made() || Math.abs(leftRad) < reachRad);
        atOpen = (heldOpen || at(open, leftRad, atOpen)) && !closed.made();
        rideOutBlinks(stops.low, openedRad);
        rideOutBlinks(stops.high, leftRad);
        if (anchorAway && open.made()) {
            stops.vouchFor(stops.high);
        }
    }

    /** A change of the switch is not believed at once where the angle says that it should stay as it is. */
    private void rideOutBlinks(Input limit, double awayRad) {
        if (limit.on()
                ? awayRad < ArmVote.MUST_MAKE_FRACTION_OF_REACH * reachRad
                : awayRad > 2 * AT_STOP_REACHES * reachRad) {
            stops.vouchFor(limit);
        }
    }

    /** An arm that was at the stop {@code before} gets more room, so that noise cannot take it off again. */
    private boolean at(SwitchDoubt limit, double awayRad, boolean before) {
        return limit.trusted()
                ? limit.made() && !(awayRad > (before ? LEFT_REACHES : AT_STOP_REACHES) * reachRad)
                : awayRad < (before ? AT_STOP_REACHES : 1) * reachRad;
    }

    @Override
    public boolean swings() {
        return true;
    }

    @Override
    public boolean shut() {
        return atShut;
    }

    @Override
    public boolean ajar() {
        return !(openedRad <= ArmVote.MUST_MAKE_FRACTION_OF_REACH * reachRad);
    }

    @Override
    public boolean open() {
        return atOpen;
    }

    @Override
    public boolean lifted() {
        return (open.trusted() || measured())
                && !open.made()
                && !(arm.travelRad() - openedRad < AT_STOP_REACHES * reachRad);
    }

    @Override
    public boolean surelyLifted() {
        return lifted() && (open.trusted() && measured() || closed.made());
    }

    @Override
    public boolean measured() {
        return angle.usable();
    }

    @Override
    public boolean unreadable() {
        return !measured() && !(stops.low.known() && stops.high.known());
    }

    @Override
    public boolean impaired() {
        return angle.fitted() && !measured() || closed.aside() || open.aside();
    }

    @Override
    public boolean disputed() {
        return vote.disputed();
    }

    @Override
    public void overrule() {
        vote.overrule();
    }

    @Override
    public double drawnM() {
        return takeUp.at(openedRad);
    }

    @Override
    public double clearM() {
        return Math.min(drawnM(), takeUp.at(arm.travelRad()) - drawnM());
    }

    @Override
    public boolean nearerShut() {
        return openedRad < arm.travelRad() / 2;
    }

    @Override
    public double closingTensionN() {
        return Math.max(0, closingTension.at(openedRad < arm.travelRad() ? Math.max(0, openedRad) : arm.travelRad()));
    }
}
