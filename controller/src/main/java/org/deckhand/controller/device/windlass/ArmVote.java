package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.controller.parts.SwitchDoubt;

/**
 * Finds which of the arm's sensors is wrong when a switch and the angle disagree. The third witness is the anchor, since the
 * arm is open while that is away, or else the windlass. The arm is held still while the angle is watched. Then:
 *
 * <pre>
 * the evidence                                                          what has failed
 * the angle is beyond the arm's travel, has jumped, or wanders at rest  the angle
 * the switch changed as the chain moved, and the angle did not          the angle
 * the anchor is away                                                    whichever says that the arm is not open
 * a switch has been made since the start, with the angle elsewhere      nobody can tell
 * anything else                                                         the switch
 * </pre>
 *
 * <p>That sensor is set aside, if the rest are enough to work the arm. But a sensor that chatters, both switches made at
 * once, and an angle that leaves a stowed arm may each be gear that has broken loose. They latch a fault first, and the
 * sensor is set aside only when a person at the gear presses a switch.
 */
final class ArmVote {
    /** Within this fraction of a reach, the angle says that the switch must be made. */
    static final double MUST_MAKE_FRACTION_OF_REACH = 0.35;

    /** A switch and the angle may disagree for this long, while the slower of them catches up. */
    private static final double DISAGREE_S = 0.15;

    /** The angle is watched for this long with the windlass at rest. */
    private static final double WATCH_S = 2;

    /** With the anchor away there is nothing to watch for, and only a blink to wait out. */
    private static final double AWAY_S = 0.3;

    /** An angle that was set aside must agree with a switch for this long, which one that drifts past does not. */
    private static final double PROOF_S = 3;

    /** A switch that changes this soon after a stroke may be answering it. */
    private static final double ANSWER_S = 1;

    /** Less chain than this need not show in the angle. */
    private static final double UNANSWERED_M = 0.006;

    /** An arm that has let its open switch go must show this much hauling in its angle. */
    private static final double LEFT_OPEN_M = 0.04;

    private enum Sensor {
        NONE,
        CLOSED,
        OPEN,
        ANGLE
    }

    private final double travelRad;
    private final double reachRad;
    private final double agreeRad;
    private final SwitchDoubt closed;
    private final SwitchDoubt open;
    private final ArmAngle angle;
    private final OpposedOutputs coils;
    private final Stopwatch disagreeing;
    private final Stopwatch agreeing;
    private Sensor suspect = Sensor.NONE;

    /** The same from the last disagreement, because a loose wire has made contact again by the time that a person presses. */
    private Sensor lastSuspect = Sensor.NONE;

    private String lastingConflict = "";
    private boolean disputed;
    private boolean everAgreed;
    private boolean angleLagged;

    /** The arm was shut, and the windlass has not run since. */
    private boolean leftShut;

    ArmVote(
            DeviceContext context,
            WindlassSpec.Swing swing,
            double agreeRad,
            SwitchDoubt closed,
            SwitchDoubt open,
            ArmAngle angle,
            OpposedOutputs coils) {
        travelRad = swing.arm().travelRad();
        reachRad = swing.switchReachRad();
        this.agreeRad = agreeRad;
        this.closed = closed;
        this.open = open;
        this.angle = angle;
        this.coils = coils;
        disagreeing = context.stopwatch();
        agreeing = context.stopwatch();
        SwitchChecks.agreeing(context, () -> lastingConflict);
        if (angle.fitted()) {
            context.ridesThrough("an arm's switch and its angle disagreeing, before the arm is held", DISAGREE_S);
            context.ridesThrough("the same with the arm held, before one is set aside", WATCH_S);
        }
    }

    void sense(boolean anchorAway, boolean shut) {
        leftShut = coils.direction() == 0 && (leftShut || shut);
        angleLagged = angleLagged && angle.unansweredM() != 0 || ledAngle(closed.input, -1) || ledAngle(open.input, 1);
        double fromStopRad = closed.made() ? angle.readRad() : open.made() ? travelRad - angle.readRad() : Double.NaN;
        boolean justLetGo =
                Double.isNaN(fromStopRad) && Math.min(closed.input.steadyS(), open.input.steadyS()) < DISAGREE_S;
        if (Math.abs(fromStopRad) < reachRad || justLetGo) {
            // A switch agrees with it, or let go as it moved.
            angle.excuseJump();
        } else if (angle.jumped() && angle.usable() && !closed.made()) {
            // Between the stops no switch can contradict it, and it would pass for an arm that has fallen.
            setAside(Sensor.ANGLE);
        }
        if (angleLagged && angle.unansweredM() < -LEFT_OPEN_M && angle.usable() && nearOpenStop()) {
            // It has frozen within the switch's reach, where the two need not agree.
            setAside(Sensor.ANGLE);
        }
        boolean atOpen = conflicts(open, travelRad - angle.openedRad());
        boolean atClosed = conflicts(closed, angle.openedRad());
        boolean conflict = atOpen || atClosed;
        everAgreed |= !conflict;
        double conflictS = disagreeing.heldS(conflict);
        disputed = conflictS >= DISAGREE_S;
        suspect = !conflict ? Sensor.NONE : blame(atOpen && !(atClosed && closed.made()), anchorAway);
        lastSuspect = conflict ? suspect : lastSuspect;
        boolean due = anchorAway ? conflictS >= AWAY_S : Math.min(conflictS, coils.restS()) >= WATCH_S;
        boolean loose = closed.made() && (open.made() || leftShut);
        if (due && !loose && setAside(suspect)) {
            lastingConflict = "";
        } else if (due || !conflict) {
            lastingConflict =
                    !conflict ? "" : atClosed ? "arm_closed and arm_deg disagree" : "arm_open and arm_deg disagree";
        }
        if (agreeing.heldS(Math.abs(fromStopRad) < reachRad / 2) >= PROOF_S) {
            angle.vouch();
        }
    }

    /** The switch at the end that lies this way has just changed as the chain would have it, and the angle has not. */
    private boolean ledAngle(Input limit, int way) {
        int towards = limit.rose() ? way : limit.fell() ? -way : 0;
        boolean fellIntoSlack = limit.fell() && towards > 0 && angle.netUnansweredM() > 3 * UNANSWERED_M;
        return (towards * angle.unansweredM() > UNANSWERED_M || fellIntoSlack) && coils.restS() < ANSWER_S;
    }

    /** The angle puts the arm where its open switch may be either way, and that switch has let go. */
    private boolean nearOpenStop() {
        double awayRad = travelRad - angle.openedRad();
        return !open.made() && awayRad >= MUST_MAKE_FRACTION_OF_REACH * reachRad && awayRad < 2 * reachRad;
    }

    private boolean conflicts(SwitchDoubt limit, double awayRad) {
        return limit.trusted()
                && (limit.made() ? Math.abs(awayRad) > agreeRad : awayRad < MUST_MAKE_FRACTION_OF_REACH * reachRad);
    }

    private Sensor blame(boolean atOpen, boolean anchorAway) {
        boolean made = atOpen ? open.made() : closed.made();
        Sensor limit = atOpen ? Sensor.OPEN : Sensor.CLOSED;
        if (closed.made() && open.made()) {
            return angle.openedRad() < travelRad / 2 ? Sensor.OPEN : Sensor.CLOSED;
        }
        if (angle.openedRad() < -agreeRad || angle.openedRad() > travelRad + agreeRad) {
            return Sensor.ANGLE;
        }
        if (anchorAway) {
            return made == atOpen || open.made() ? Sensor.ANGLE : limit;
        }
        if (angle.jumped() || angle.wandered() || angleLagged) {
            return Sensor.ANGLE;
        }
        return made && !everAgreed ? Sensor.NONE : limit;
    }

    /** Returns false if it cannot be spared. */
    private boolean setAside(Sensor sensor) {
        if (sensor == Sensor.ANGLE && closed.trusted() && open.trusted()) {
            angle.setAside();
        } else if ((sensor == Sensor.CLOSED || sensor == Sensor.OPEN) && angle.usable()) {
            (sensor == Sensor.CLOSED ? closed : open).setAside();
        } else {
            return false;
        }
        suspect = Sensor.NONE;
        lastSuspect = Sensor.NONE;
        disputed = false;
        disagreeing.restart();
        return true;
    }

    /** A person at the gear wants to go on. */
    void overrule() {
        Sensor failed = closed.trusted() && closed.input.chattering()
                ? Sensor.CLOSED
                : open.trusted() && open.input.chattering() ? Sensor.OPEN : lastSuspect;
        if (setAside(failed)) {
            lastingConflict = "";
        }
    }

    /** The verdict is awaited, so the arm must not be moved. */
    boolean disputed() {
        return disputed;
    }
}
