package org.deckhand.controller.device.ram;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.controller.parts.TimedTravel;

/**
 * What the sensors show of a ram. One switch can lie, so each end needs a second witness: the lock at home if there is
 * one, and otherwise the time for which it has been driven.
 */
final class RamGear {
    /** Gear that travels faster than this may be well off its end before a blink of its switch can be ruled out. */
    private static final double QUICK_TRAVEL_S = 9;

    /** A pump takes up to this long to lift a full load, so a run of short presses moves less than their time says. */
    private static final double START_S = 0.25;

    /** Quick gear is allowed only this share of its travel for that, or it would be overdue before it was sure to be there. */
    private static final double START_SHARE = 0.1;

    final OpposedOutputs valve;
    final TimedTravel travel;
    final Output unlock;
    final Input locked;

    /** The longest that a sound lock takes to move. */
    final double slowestLockS;

    private final boolean quick;
    private final double startS;
    private final Input running;
    private final SensorDoubt runningDead;
    private final Stopwatch runningAtRest;
    private boolean located;
    private boolean wasReadable;
    private boolean lockUsed;
    private boolean pumpRunsUnasked;

    /** The lock read shot as the gear went out. It may have lied, so it vouches for home only after a drive that way. */
    private boolean lockDoubted;

    RamGear(DeviceContext context, RamSpec spec) {
        valve = OpposedOutputs.valve(context, RamSignals.EXTEND, RamSignals.WITHDRAW);
        travel = new TimedTravel(context, "position", valve, RamSignals.WITHDRAWN, RamSignals.EXTENDED, spec.travelS());
        unlock = context.output(RamSignals.UNLOCK);
        locked = context.input(RamSignals.LOCKED);
        running = context.input(RamSignals.RUNNING);
        runningDead = new SensorDoubt(context, running);
        runningAtRest = context.stopwatch();
        slowestLockS = TimedTravel.SLOWEST * spec.lockS();
        startS = Math.min(START_S, START_SHARE * spec.travelS());
        quick = spec.travelS() < QUICK_TRAVEL_S;
    }

    /** @param readable every signal can be reached, so that what changes is the gear and not the bus */
    void sense(double poweredS, boolean readable) {
        // Only a start has to believe one switch alone. Through a loss of the bus, the time driven stays as it was
        // reckoned.
        if (!located) {
            travel.takeFromSwitches();
        } else if (wasReadable) {
            travel.update(poweredS, valve.steadyS() > startS ? poweredS : 0);
        }
        located |= readable;
        wasReadable = readable;
        lockUsed |= unlock.on();
        lockDoubted =
                valve.plus.on() && locked.on() || lockDoubted && !(valve.minus.on() && valve.steadyS() >= slowestLockS);
        // Nothing is driving it, so no switch should change.
        if (valve.atRest()) {
            travel.ends.vouchFor(travel.low);
            travel.ends.vouchFor(travel.high);
        }
        locked.doubtChangeFor(lockAtRest() ? LimitSwitches.BLINK_AT_REST_S : 0);
        // A pump that has not stopped since its output did has outlasted a blink by the time the valve is at rest.
        double runsS = runningAtRest.heldS(running.on() && valve.direction() == 0);
        pumpRunsUnasked = valve.atRest() && runsS >= LimitSwitches.BLINK_AT_REST_S;
        runningDead.set(running.fitted() && !running.on() && (runningDead.active() || drivenOffAnEnd()));
    }

    private boolean drivenOffAnEnd() {
        return valve.plus.on() && travel.low.fell() || valve.minus.on() && travel.high.fell();
    }

    /** Some sensor answers to an output in this evaluation. */
    boolean obeys() {
        boolean arrives = valve.plus.on() && travel.high.rose() || valve.minus.on() && travel.low.rose();
        return arrives || drivenOffAnEnd() || valve.direction() != 0 && running.on() || unlock.on() && locked.fell();
    }

    /** It is between its switches, and nothing would show that its pump runs. */
    boolean unwatched() {
        return !running.known() && !travel.low.on() && !travel.high.on();
    }

    private boolean lockAtRest() {
        return !unlock.on() && (!lockUsed || unlock.steadyS() >= slowestLockS);
    }

    boolean stowed() {
        boolean home =
                locked.fitted() ? travel.ends.atLow() && locked.on() && lockAtRest() && !lockDoubted : travel.atLow();
        return home && !(quick && travel.low.wavering());
    }

    boolean deployed() {
        return travel.atHigh() && !(quick && travel.high.wavering());
    }

    /** There is no lock, or it has had its time to open. Its switch breaks long before its bolt is clear. */
    boolean lockDrawn() {
        return !unlock.fitted() || unlock.on() && unlock.steadyS() >= slowestLockS;
    }

    /** The same, and its switch agrees. The time runs from that switch too, because the lock may have got its power late. */
    boolean lockSeenOpen() {
        return lockDrawn() && !locked.on() && locked.steadyS() >= slowestLockS;
    }

    /** In this evaluation a limit switch changed, or the lock opened, with nothing driving it. */
    boolean strayed() {
        return wasReadable && travel.strayed() || locked.fell() && lockAtRest();
    }

    boolean pumpRunsUnasked() {
        return pumpRunsUnasked;
    }
}
