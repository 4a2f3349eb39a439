package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.mechanics.bowroller.Windlass;

/**
 * The windlass motor: its outputs, and an estimate of how it moves. It alone says which way the chain is going, and
 * only while it is driven or for a bounded time after.
 */
final class WindlassMotor {
    /** The share by which a contactor's delays may differ from the profile's. */
    static final double DELAY_TOLERANCE = 0.2;

    /** After the estimate has stopped, a motor with less friction than believed may still turn for this long. */
    private static final double COAST_MARGIN_S = 0.25;
    /** An evaluation later than this missed part of the movement, which no estimate can make good. */
    private static final double LONGEST_STEP_S = 0.05;

    private static final double TICK_S = Core.TICK_US / 1e6;
    private static final double SECONDS_PER_HOUR = 3600;

    private final Windlass windlass;
    private final WindlassSpec.Drive drive;
    private final double reverseRestS;
    private final Output up;
    private final Output down;
    private final Output slow;
    private final WindlassSupply supply;
    private final Stopwatch sinceMoving;
    private final Gauge chainSpeed;
    private final Gauge operations;
    private final Gauge runHours;
    /** Stored, so that a power cut can neither hide a movement nor cut short the rest before a reversal. */
    private final Gauge unrested;

    private ChainDirection direction;
    private boolean wasDriven;
    private boolean closed;
    private double speedMS;
    private double movedM;

    WindlassMotor(DeviceContext context, WindlassSpec spec, WindlassSupply supply) {
        this.supply = supply;
        windlass = spec.windlass();
        drive = spec.drive();
        reverseRestS = spec.limits().reverseRestS();
        up = context.output(WindlassSignals.UP);
        down = context.output(WindlassSignals.DOWN);
        slow = context.output(WindlassSignals.SLOW);
        sinceMoving = context.stopwatch();
        chainSpeed = context.gauge("chain_m_s");
        operations = context.counter("contactor_operations");
        runHours = context.counter("run_hours");
        unrested = context.memory("unrested_heading", 0);
        direction = unrested.value() < 0 ? ChainDirection.IN : ChainDirection.OUT;
    }

    /** Advances the estimate. {@code expectedN} stands in for the load until the current can be believed. */
    void sense(double elapsedS, double expectedN) {
        double stepS = Math.min(elapsedS, LONGEST_STEP_S);
        if (driven() && !wasDriven) {
            direction = up.on() ? ChainDirection.IN : ChainDirection.OUT;
            operations.add(1);
        }
        wasDriven = driven();
        double closedS = closedWithin(stepS);
        runHours.add(closedS / SECONDS_PER_HOUR);
        supply.sense(driven(), switchedS(), stepS);
        movedM = 0;
        if (stepS > 0 && (closedS > 0 || speedMS > 0)) {
            advance(stepS, closedS / stepS, direction == ChainDirection.IN ? supply.loadN(expectedN) : 0);
        }
        if (!resting()) {
            sinceMoving.restart();
            unrested.set(direction.sign);
        } else if (sinceMoving.seconds() >= COAST_MARGIN_S + reverseRestS) {
            unrested.set(0);
        }
        chainSpeed.set(speedMS > 0 ? direction.sign * speedMS : 0);
    }

    /** The part of the last step for which the contactor's contacts were made. */
    private double closedWithin(double stepS) {
        double closedS = 0;
        if (driven()) {
            closedS = switchedS() - drive.pullInS();
            // A pulse that a quick contactor would answer counts as answered.
            closed |= switchedS() > (1 - DELAY_TOLERANCE) * drive.pullInS();
        } else if (closed) {
            closedS = drive.dropOutS() - (switchedS() - stepS);
            closed = switchedS() < drive.dropOutS();
        }
        return Math.max(0, Math.min(stepS, closedS));
    }

    /** τ·dv/dt = steady speed − v, by the trapezoidal rule. The gear locks when v reaches 0. */
    private void advance(double stepS, double closedShare, double loadN) {
        double share = slow.on() ? drive.slowShare() : 1;
        double steadyMS = share * windlass.speedMS(closedShare * supply.volts(), loadN);
        double half = Math.min(1, stepS / (2 * share * windlass.timeConstantS()));
        double nextMS = Math.max(0, (speedMS * (1 - half) + 2 * half * steadyMS) / (1 + half));
        movedM = direction.sign * (speedMS + nextMS) / 2 * stepS;
        speedMS = nextMS;
    }

    /** Drives for this evaluation, unless it would reverse too soon. Both outputs can never be asked for together. */
    void run(ChainDirection way, boolean slowly) {
        if (mayRun(way)) {
            up.set(way == ChainDirection.IN);
            down.set(way == ChainDirection.OUT);
            slow.set(slowly);
        }
    }

    boolean mayRun(ChainDirection way) {
        return way == direction || !unrested();
    }

    /** Keeps the slow speed selected until the contactor has opened, or the motor would get a kick at full speed. */
    void finishSlowly() {
        if (slow.on() && (driven() || closed) && !up.asked() && !down.asked()) {
            slow.set(true);
        }
    }

    /** It is moving, or stopped less than the reversing rest ago. At a start: power was cut while it was. */
    boolean unrested() {
        return unrested.value() != 0;
    }

    boolean driven() {
        return up.on() || down.on();
    }

    /** How long it has been driven, or left off. */
    double switchedS() {
        return Math.min(up.steadyS(), down.steadyS());
    }

    boolean resting() {
        return !driven() && !closed && speedMS == 0;
    }

    /** The gypsy may be turning the way of {@link #direction}. */
    boolean turning() {
        return unrested() && sinceMoving.seconds() < COAST_MARGIN_S;
    }

    boolean turning(ChainDirection way) {
        return turning() && direction == way;
    }

    ChainDirection direction() {
        return direction;
    }

    /** The chain moved since the last evaluation, positive outward. */
    double movedM() {
        return movedM;
    }

    boolean twoSpeed() {
        return slow.fitted();
    }

    boolean slowed() {
        return slow.on();
    }

    /** From full speed, the chain that still runs after the output goes off. */
    double stoppingM() {
        return windlass.freeSpeedMS() * (drive.dropOutS() + windlass.timeConstantS());
    }

    /** The shortest pulse that closes a contactor with this delay. */
    static int ticksToClose(double pullInS) {
        return (int) (pullInS / TICK_S) + 1;
    }

    /** The chain that the shortest pulse should move, with no load. */
    double shortestPulseM() {
        return pulseM(ticksToClose(drive.pullInS()) * TICK_S, 0);
    }

    /** The chain that an output pulse of this length should move. */
    double pulseM(double onS, double loadN) {
        return windlass.pulseM(onS - drive.pullInS() + drive.dropOutS(), supply.volts(), loadN);
    }
}
