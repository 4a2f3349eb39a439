package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Panel;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.mechanics.bowroller.Windlass;

/**
 * The windlass motor: its outputs, and an estimate of how it moves. It alone says which way the chain is going, and
 * only while it is driven or for a bounded time after.
 */
final class Motor {
    /** The share by which a contactor's delays may differ from the profile's. */
    static final double DELAY_TOLERANCE = 0.2;

    /** After the estimate has stopped, a motor with less friction than believed may still turn for this long. */
    private static final double COAST_MARGIN_S = 0.25;
    /** An evaluation later than this missed part of the movement, which no estimate can make good. */
    private static final double LONGEST_STEP_S = 0.05;

    private static final double TICK_S = Core.TICK_US / 1e6;
    private static final double SECONDS_PER_HOUR = 3600;

    private final Windlass windlass;
    private final BowRollerSpec.Drive drive;
    private final double reverseRestS;
    private final Output up;
    private final Output down;
    private final Output slow;
    private final Supply supply;
    private final Stopwatch sinceMoving;
    private final Gauge chainSpeed;
    private final Gauge operations;
    private final Gauge runHours;
    /** Stored, so that a power cut can neither hide a movement nor cut short the rest before a reversal. */
    private final Gauge unrested;

    private Heading heading;
    private boolean wasDriven;
    private boolean closed;
    private double speedMS;
    private double movedM;

    Motor(Panel panel, BowRollerSpec spec, Supply supply) {
        this.supply = supply;
        windlass = spec.windlass();
        drive = spec.drive();
        reverseRestS = spec.limits().reverseRestS();
        up = panel.output(BowRollerSignals.UP);
        down = panel.output(BowRollerSignals.DOWN);
        slow = panel.output(BowRollerSignals.SLOW);
        sinceMoving = panel.stopwatch();
        chainSpeed = panel.gauge("chain_m_s");
        operations = panel.counter("contactor_operations");
        runHours = panel.counter("run_hours");
        unrested = panel.memory("unrested_heading", 0);
        heading = unrested.value() < 0 ? Heading.IN : Heading.OUT;
    }

    /** Advances the estimate. {@code expectedN} stands in for the load until the current can be believed. */
    void sense(double elapsedS, double expectedN) {
        double stepS = Math.min(elapsedS, LONGEST_STEP_S);
        if (driven() && !wasDriven) {
            heading = up.on() ? Heading.IN : Heading.OUT;
            operations.add(1);
        }
        wasDriven = driven();
        double closedS = closedWithin(stepS);
        runHours.add(closedS / SECONDS_PER_HOUR);
        supply.sense(driven(), switchedS(), stepS);
        movedM = 0;
        if (stepS > 0 && (closedS > 0 || speedMS > 0)) {
            advance(stepS, closedS / stepS, heading == Heading.IN ? supply.loadN(expectedN) : 0);
        }
        if (!resting()) {
            sinceMoving.restart();
            unrested.set(heading.sign);
        } else if (sinceMoving.seconds() >= COAST_MARGIN_S + reverseRestS) {
            unrested.set(0);
        }
        chainSpeed.set(speedMS > 0 ? heading.sign * speedMS : 0);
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
        movedM = heading.sign * (speedMS + nextMS) / 2 * stepS;
        speedMS = nextMS;
    }

    /** Drives for this evaluation, unless it would reverse too soon. Both outputs can never be asked for together. */
    void run(Heading way, boolean slowly) {
        if (mayRun(way)) {
            up.set(way == Heading.IN);
            down.set(way == Heading.OUT);
            slow.set(slowly);
        }
    }

    boolean mayRun(Heading way) {
        return way == heading || !unrested();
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

    /** The gypsy may be turning the way of {@link #heading}. */
    boolean turning() {
        return unrested() && sinceMoving.seconds() < COAST_MARGIN_S;
    }

    boolean turning(Heading way) {
        return turning() && heading == way;
    }

    Heading heading() {
        return heading;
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
