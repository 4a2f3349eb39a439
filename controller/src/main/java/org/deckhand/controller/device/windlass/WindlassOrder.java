package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;

/** The movement that was last asked for. */
final class WindlassOrder {
    /** Where it ends. */
    enum Goal {
        STOWED,
        READY,
        /** At {@link #rodeM}. */
        RODE,
        /** Outward, for as long as it is held. */
        OUTWARD
    }

    /** Who asked. */
    enum Source {
        COMMAND,
        JOG,
        SWITCH
    }

    /** Jogs that come closer together than this are one press. */
    private static final double JOG_GAP_S = 1;

    /** A false echo of 3 s is forgotten within this time. Without it, the height is under this fraction of what it was. */
    private static final double ECHO_S = 15;

    private static final double ECHO_FRACTION = 0.75;

    private final Stopwatch sinceGiven;
    private final Stopwatch held;
    private final Stopwatch tooFast;
    private double tooFastS;
    private boolean running;
    private Goal goal = Goal.STOWED;
    private Source source = Source.COMMAND;
    private double rodeM = Double.NaN;
    private double scope = Double.NaN;
    private ChainDirection way = ChainDirection.OUT;

    WindlassOrder(DeviceContext context) {
        sinceGiven = context.stopwatch();
        held = context.stopwatch();
        tooFast = context.stopwatch();
    }

    void sense(boolean nowRunning, boolean overSpeedLimit) {
        running = nowRunning;
        tooFastS = tooFast.heldS(overSpeedLimit);
    }

    void give(Goal newGoal, Source newSource, ChainDirection newWay, double newRodeM) {
        if (newSource != Source.JOG || source != Source.JOG || newWay != way || sinceGiven.seconds() > JOG_GAP_S) {
            held.restart();
        }
        sinceGiven.restart();
        way = newWay;
        goal = newGoal;
        source = newSource;
        rodeM = newRodeM;
        scope = Double.NaN;
    }

    /** The rode that has just been ordered is this many times the roller's height above the bottom; NaN if it was not. */
    void byScope(double newScope) {
        scope = newScope;
    }

    /** It is paying out to a scope, and the depth that it went by may yet prove false. */
    boolean awaitsSounding() {
        return paysOut() && scope > 0 && sinceGiven.seconds() < ECHO_S;
    }

    /**
     * A scope goes by the greatest of the recent depths, which may have been a sounder's second echo, at twice the depth. If
     * so, the height falls as soon as that reading is forgotten, and the rode that was ordered falls with it.
     *
     * @param leastM the order is never cut to less than this
     */
    void sound(double heightM, double leastM) {
        if (scope * heightM < ECHO_FRACTION * rodeM) {
            rodeM = Math.min(rodeM, Math.max(scope * heightM, leastM));
        }
    }

    boolean isFor(Goal wanted) {
        return goal == wanted;
    }

    boolean isFrom(Source wanted) {
        return source == wanted;
    }

    /** It is being carried out, outward. */
    boolean paysOut() {
        return running && way == ChainDirection.OUT;
    }

    /** How long the press, or the run of jogs, has lasted. */
    double heldS() {
        return held.seconds();
    }

    /** How long the boat has been over its speed limit. */
    double tooFastS() {
        return tooFastS;
    }

    ChainDirection way() {
        return way;
    }

    /** NaN unless the goal is a length of rode. */
    double rodeM() {
        return rodeM;
    }
}
