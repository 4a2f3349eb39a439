package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;

/**
 * Tells a gust from a fouled anchor and from a jam. Too much current stops the motor, and the verdict waits until the
 * reading has fallen, which proves that it was real.
 *
 * <pre>
 * the windlass was                 verdict
 * hauling, with the anchor away    a gust: the haul pauses, and goes on. The third in a row is an overload
 * hauling, at the roller           an overload, which bars hauling
 * paying out                       a jam, which bars both ways
 * </pre>
 */
final class OverloadWatch {
    private static final double OVERLOAD_S = 0.5;
    private static final double PAUSE_S = 2;
    private static final int GUSTS = 3;

    /** Gusts are no longer in a row once the windlass has run for this long, or has been left for the longer time. */
    private static final double EASY_S = 5;

    private static final double FORGOTTEN_S = 60;

    private final double limitA;
    private final WindlassSupply supply;
    private final WindlassMotor motor;
    private final Stopwatch overloaded;
    private final Stopwatch easy;
    private final Stopwatch sinceStop;

    /** Stored with the fault that it explains. */
    private final Gauge jammed;

    private ChainDirection way = ChainDirection.IN;
    private double seenA;
    private int gusts;
    private boolean awaitingVerdict;
    private boolean gusted;
    private boolean failed;
    private boolean misread;

    OverloadWatch(DeviceContext context, WindlassSpec spec, WindlassSupply supply, WindlassMotor motor) {
        this.supply = supply;
        this.motor = motor;
        limitA = spec.windlass().currentA(spec.windlass().greatestWorkingN());
        overloaded = context.stopwatch();
        easy = context.stopwatch();
        sinceStop = context.stopwatch();
        jammed = context.memory("stalled_paying_out", 0);
        if (context.input(WindlassSignals.CURRENT_A).fitted()) {
            context.ridesThrough("a windlass's current over that of its greatest working load", OVERLOAD_S);
            context.ridesThrough("a gust, for which a haul pauses, twice in a row", PAUSE_S);
        }
    }

    void sense(boolean anchorAway) {
        CurrentWatch current = supply.current;
        boolean heavy = supply.steady() && current.amps() > limitA;
        if (overloaded.heldS(heavy) >= OVERLOAD_S) {
            awaitingVerdict = true;
            way = motor.direction();
            seenA = current.amps();
            sinceStop.restart();
        }
        if (easy.heldS(supply.steady() && !heavy) >= EASY_S || sinceStop.seconds() > FORGOTTEN_S) {
            gusts = 0;
        }
        misread = awaitingVerdict && !current.known();
        boolean real = awaitingVerdict && !misread && current.fallen();
        awaitingVerdict &= !real && !misread;
        gusts = Math.min(GUSTS, gusts + (real ? 1 : 0));
        failed = real && (way == ChainDirection.OUT || !anchorAway || gusts >= GUSTS);
        gusted = real && !failed;
    }

    /** The motor must not run this way for now. */
    boolean pauses(ChainDirection asked) {
        return asked == way
                && (awaitingVerdict || way == ChainDirection.IN && gusts > 0 && sinceStop.seconds() < PAUSE_S);
    }

    /** In this evaluation, a movement this way has proved to be overloaded or jammed. */
    boolean failed(ChainDirection asked) {
        return failed && asked == way;
    }

    /** In this evaluation, a haul has begun to wait for a gust. */
    boolean gusted() {
        return gusted;
    }

    /** In this evaluation, the current that stopped the motor has proved false, and so was the estimate that rested on it. */
    boolean misread() {
        return misread;
    }

    /** Its verdict has just latched. */
    void latched() {
        jammed.set(jammed.on() || failed(ChainDirection.OUT));
    }

    boolean jammed() {
        return jammed.on();
    }

    void forget() {
        jammed.set(false);
        gusts = 0;
    }

    double seenA() {
        return seenA;
    }

    double limitA() {
        return limitA;
    }
}
