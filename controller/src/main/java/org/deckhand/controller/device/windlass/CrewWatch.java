package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.parts.WatchdogPower;
import org.jspecify.annotations.Nullable;

/**
 * Looks on while the crew work the windlass without Deckhand, which then can stop nothing. It keeps the count honest, and
 * sounds the alarm where a person may not have seen what is happening, or may not be there at all.
 */
final class CrewWatch {

    /** After a fall on the clutch, the count at home may be half a turn and the magnet's width from 0. */
    private static final double DOCKED_TURNS = 0.75;

    /** A motor that turns no gypsy for this long may be stalled behind a switch that has stuck. */
    private static final double STALLED_S = 15;

    /** By this long after the last beat, a watchdog relay and a contactor have both let go. */
    private static final double RELAY_S = 0.45;

    /** By this long after the first, both have closed. */
    private static final double PICK_UP_S = 0.1;

    /** So many runs in a row that begin and end with the relay's power are no person's doing. */
    private static final int RUNS_WITH_POWER = 2;

    /** A loop that stood still for longer than this may have missed a press, or a turn. */
    private static final double LATE_S = 0.2;

    /** After this long, a motor that still coasts is too slow to carry the magnet anywhere. */
    private static final double COASTS_S = 1;

    /** Even a slow motor brings the magnet round in this time. */
    private static final double SLOWEST_TURN_S = 3;

    /** No chain runs faster than this, even on the clutch. */
    private static final double FASTEST_M_S = 4;

    private final WindlassGear gear;
    private final ChainCounter counter;
    private final OwnControls own;
    private final Input gypsy;
    private final Output heartbeat;
    private final Warning noPulses;
    private final Warning mayBeStalled;
    private final Warning endNear;
    private final Warning stillDriven;
    private final Warning runningFree;
    private final Stopwatch pulseless;
    private final Stopwatch sinceLate;
    private final Stopwatch sincePulse;

    /** Stored: the chain was moving in a way that the controller's end would not have stopped. */
    private final Gauge unstoppable;

    private boolean started;
    private boolean wasHeld;
    private boolean hauled;
    private boolean letGoUnseen;
    private boolean beganWithPower;
    private int runsWithPower;
    private int lastWay;
    private boolean reversed;
    private double missedS;

    CrewWatch(DeviceContext context, WindlassGear gear) {
        this.gear = gear;
        counter = gear.counter;
        own = gear.motor.contactors.own;
        gypsy = context.input(WindlassSignals.GYPSY);
        heartbeat = context.output(WatchdogPower.HEARTBEAT);
        noPulses = context.warning(WindlassReason.GYPSY_STILL, "");
        mayBeStalled = context.alarm(WindlassReason.MAY_BE_STALLED, "");
        endNear = context.alarm(WindlassReason.END_NEAR, "");
        stillDriven = context.alarm(WindlassReason.STILL_DRIVEN, "");
        runningFree = context.alarm(WindlassReason.RUNNING_FREE, "");
        pulseless = context.stopwatch();
        sinceLate = context.stopwatch();
        sincePulse = context.stopwatch();
        unstoppable = context.memory("moving_unstoppably", 0);
        if (own.fitted()) {
            context.ridesThrough("the cause of `may-be-stalled`", STALLED_S);
        }
        if (own.fitted() && heartbeat.fitted()) {
            context.interlock(
                            "the windlass does not start with Deckhand's power",
                            WindlassReason.RELAY_WELDED,
                            () -> runsWithPower < RUNS_WITH_POWER)
                    .always();
        }
    }

    /**
     * @param busy Deckhand has a movement in hand
     * @param weldLatched the latched fault says that the windlass runs by itself
     */
    void sense(double elapsedS, boolean busy, boolean weldLatched) {
        allowForAbsence(elapsedS, busy);
        if (own.fitted()) {
            keepCount(elapsedS);
            followPower();
        }
        boolean out = own.direction() > 0 || counter.free.runningOut();
        endNear.set(
                out && counter.mostByEyeM() > gear.spec.greatestRodeM(),
                counter.rodeM(),
                gear.spec.chain().lengthM());
        mayBeStalled.set(pulseless.heldS(own.direction() != 0 && !counter.turned()) > STALLED_S, STALLED_S, Double.NaN);
        runningFree.set(counter.free.runningOut() && !counter.free.fromHome());
        // A relay is given its time first: if that stops the windlass, it was Deckhand's own output that had stuck.
        stillDriven.set(
                heartbeat.fitted()
                        ? own.heldOn() && heartbeat.steadyS() > RELAY_S && !heartbeat.on()
                        : own.heldOn() || weldLatched);
    }

    /** The crew go on while the controller is away, and so does an output that no watchdog relay feeds. */
    private void allowForAbsence(double elapsedS, boolean busy) {
        if (!started && (unstoppable.on() || own.held())) {
            counter.lose();
        }
        if (started && elapsedS > LATE_S) {
            missedS = elapsedS;
            sinceLate.restart();
        }
        missedS = sinceLate.seconds() < LATE_S ? missedS : 0;
        if (missedS > 0 && (unstoppable.on() || own.fitted() && (own.held() || gypsy.rose() || gypsy.fell()))) {
            counter.doubt(missedS * FASTEST_M_S);
            missedS = 0;
        }
        started = true;
        unstoppable.set(working() || !heartbeat.fitted() && busy);
    }

    private void keepCount(double elapsedS) {
        WindlassMotor motor = gear.motor;
        // Nothing makes these controls rest before a reversal, so the gypsy may meet its magnet still going the old
        // way.
        int way = motor.contactors.direction();
        reversed = way != 0 && (lastWay == -way || reversed) && motor.switchedS() < motor.reversingS();
        lastWay = way != 0 ? way : motor.turning() && motor.switchedS() < COASTS_S ? lastWay : 0;
        if (gypsy.rose()) {
            boolean racing = own.held() && counter.free.tooFastForMotor(sincePulse.seconds());
            if (reversed || racing || own.chattering() || own.opposed()) {
                counter.doubt(2 * gear.spec.tackle().pulseM());
            }
            sincePulse.restart();
        }
        if (own.chattering() && counter.doubtM() == 0 && !gear.anchor.home()) {
            // The estimate has been following a motor that may not have moved.
            counter.doubt(gear.spec.tackle().pulseM());
        }
        dockIfHome(way);
        boolean still = own.held() && counter.overdue() && !gear.anchor.stalled();
        if (still && !noPulses.active()) {
            // Pulses may come back just before the next write-off, so that chain is doubted in advance.
            counter.doubt(motor.mostForM(counter.sincePulseM()));
        }
        if (still
                || own.held() && counter.erratic()
                || way == 0 && motor.switchedS() > COASTS_S && counter.pulseMissing()) {
            counter.writeOff();
        }
        if (way == 0 && !hauled) {
            counter.doubtSilentTurns();
        }
        noPulses.set(own.held() && !counter.turned() && (still || noPulses.active()));
        boolean unwitnessed = own.chattering() && !gear.anchor.home() && sincePulse.seconds() > SLOWEST_TURN_S;
        if (noPulses.active() && way == 0 || unwitnessed) {
            // Both senses are on, or one chatters, and with no pulses nothing shows what the motor is doing.
            counter.doubt(elapsedS * MotorScale.MOST * gear.spec.windlass().freeSpeedMS());
        }
        if (counter.pastAnEnd() && counter.doubtM() == 0) {
            // The chain is off the gypsy, or the count was wrong.
            counter.lose();
        }
    }

    /** A person who hauls to the last turn, and lets go, has docked the anchor. */
    private void dockIfHome(int way) {
        // A motor that has stalled on the anchor does not coast.
        boolean over = own.direction() >= 0 && (counter.pulseMissing() || gear.motor.switchedS() > COASTS_S);
        // A false sense reads as a haul too. So what Deckhand has let go must have been seen to come in.
        boolean seenIn = counter.turned() && gear.motor.direction() == ChainDirection.IN;
        letGoUnseen = gear.motor.coils().plus.on() || letGoUnseen && !seenIn;
        if (hauled
                && !letGoUnseen
                && over
                && gear.anchor.dockedByJog()
                && counter.doubtM() == 0
                && counter.rodeM() < DOCKED_TURNS * gear.spec.tackle().pulseM()) {
            gear.anchor.declare(0);
        }
        hauled = own.direction() < 0 || hauled && way == 0 && !over;
    }

    /** The power is withheld whenever a coil is fed unasked. That is nothing to a hand, and stops a relay that has welded. */
    private void followPower() {
        runsWithPower %= RUNS_WITH_POWER;
        if (own.held() && !wasHeld) {
            beganWithPower = heartbeat.on() && heartbeat.steadyS() < PICK_UP_S;
        } else if (wasHeld && !own.held()) {
            runsWithPower = beganWithPower && heartbeat.steadyS() < RELAY_S ? runsWithPower + 1 : 0;
        }
        wasHeld = own.held();
    }

    /** A hand is on the boat's own controls, or the chain is running with no power. */
    boolean working() {
        return own.held() || own.fitted() && counter.running();
    }

    /** The way in which they are moving the chain, as a step of Deckhand's would; null if they are not, or if it is not known. */
    @Nullable
    WindlassPhase phase() {
        return own.direction() < 0
                ? WindlassPhase.RAISING
                : own.direction() > 0 || counter.free.runningOut() ? WindlassPhase.LOWERING : null;
    }
}
