package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.mechanics.Units;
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
 * made     within 1.4 reaches of the stop   at the stop, until it is 1.96 reaches away
 * made     between that and agree_deg       not at the stop
 * made     further than agree_deg           the sensors disagree
 * open     within 0.35 of a reach           the sensors disagree
 * open     anywhere else                    not at the stop
 * </pre>
 *
 * <p>With no switches, the arm is at a stop within one reach of it, and stays there until it is 1.4 reaches away.
 *
 * <p>An angle that is unknown is NaN, which fails every comparison. So a test that is written as "not too far" passes
 * without an angle, and leaves the verdict to the switch.
 */
final class ArmPosition implements Roller {
    /** A switch and the angle may disagree for this long, while the slower of them catches up. */
    private static final double DISAGREE_S = 0.15;

    /**
     * With its switch made, the angle must also be within this many reaches of the stop. The same factor widens the stop
     * for an arm that is there already.
     */
    private static final double AT_STOP_REACHES = 1.4;

    /** Within this fraction of a reach, the angle says that the switch must be made. */
    private static final double MUST_MAKE_FRACTION_OF_REACH = 0.35;

    private final Arm arm;
    private final ArmCurve takeUp;
    private final ArmCurve closingTension;
    private final double reachRad;
    private final double agreeRad;

    private final Input closed;
    private final Input open;
    private final Input angle;
    private final Stopwatch disagreeing;
    private double openedRad = Double.NaN;
    private boolean atShut;
    private boolean atOpen;
    private String lastingConflict = "";

    ArmPosition(DeviceContext context, WindlassSpec.Swing swing, double agreeRad, OpposedOutputs coils) {
        this.agreeRad = agreeRad;
        arm = swing.arm();
        takeUp = new ArmCurve(arm, arm::takeUpM);
        closingTension = new ArmCurve(arm, arm::closingTensionN);
        reachRad = swing.switchReachRad();
        LimitSwitches stops = new LimitSwitches(context, WindlassSignals.ARM_CLOSED, WindlassSignals.ARM_OPEN, coils);
        closed = stops.low;
        open = stops.high;
        angle = context.input(WindlassSignals.ARM_DEG);
        disagreeing = context.stopwatch();
        SwitchChecks.agreeing(context, () -> lastingConflict);
    }

    @Override
    public void sense() {
        openedRad = arm.openedRad(angle.value() * Units.DEGREE);
        double leftRad = arm.travelRad() - openedRad;
        atShut = at(closed, openedRad, atShut) && !open.on();
        atOpen = at(open, leftRad, atOpen) && !closed.on();
        String conflict = conflicts(closed, openedRad)
                ? "arm_closed and arm_deg disagree"
                : conflicts(open, leftRad) ? "arm_open and arm_deg disagree" : "";
        lastingConflict = disagreeing.heldS(!conflict.isEmpty()) >= DISAGREE_S ? conflict : "";
    }

    /** An arm that was at the stop {@code before} gets more room, so that noise cannot take it off again. */
    private boolean at(Input limit, double awayRad, boolean before) {
        double reaches = before ? AT_STOP_REACHES : 1;
        return limit.fitted()
                ? limit.on() && !(awayRad > AT_STOP_REACHES * reaches * reachRad)
                : awayRad < reaches * reachRad;
    }

    private boolean conflicts(Input limit, double awayRad) {
        return limit.fitted()
                && (limit.on() ? Math.abs(awayRad) > agreeRad : awayRad < MUST_MAKE_FRACTION_OF_REACH * reachRad);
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
        return !(openedRad <= MUST_MAKE_FRACTION_OF_REACH * reachRad);
    }

    @Override
    public boolean open() {
        return atOpen;
    }

    @Override
    public boolean lifted() {
        return !open.on() && !(arm.travelRad() - openedRad < AT_STOP_REACHES * reachRad);
    }

    @Override
    public boolean measured() {
        return angle.fitted();
    }

    @Override
    public boolean unreadable() {
        return angle.fitted() && !angle.known();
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
