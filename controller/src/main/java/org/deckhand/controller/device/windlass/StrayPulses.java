package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;

/**
 * The gypsy's pulses that the motor did not bring. One magnet cannot show which way it went, or whether it went round at all,
 * but the rhythm tells something: a gypsy that turns is off its magnet for most of the time, and one that rocks on it is not.
 */
final class StrayPulses {
    /** So many turns close together mean that the chain is running. */
    static final int RUNNING_TURNS = 3;

    /** Turns further apart than this are chain that creeps. */
    private static final double RUNNING_S = 2;

    /** The magnet is a quarter of a turn at most, so in a turn the switch is open at least this many times as long as closed. */
    private static final double OPEN_TIMES_CLOSED = 2;

    /** With turns this close together, the magnet can pass too quickly to be seen. */
    private static final double BLUR_S = 0.15;

    /** A switch that chatters all but never mimics so many turns in a row. */
    private static final int SURE_TURNS = 6;

    /** Behind a weld, a slow motor would run for too long if it had three turns. So two must do, if they are this far apart. */
    private static final double SLOW_TURN_S = 0.75;

    private final Input gypsy;
    private final Stopwatch sinceEdge;
    private final Stopwatch sinceTurn;
    private final Stopwatch sinceRise;
    private double motorTurnS;

    /** The magnet last came with the motor off, though it may have been coasting. */
    private boolean roseUndriven;

    private double closedS;
    private int turns;
    private int turnsInRow;
    private boolean rocking;
    private boolean rockedBefore;
    private boolean blurred;

    StrayPulses(DeviceContext context, Input gypsy) {
        this.gypsy = gypsy;
        sinceEdge = context.stopwatch();
        sinceTurn = context.stopwatch();
        sinceRise = context.stopwatch();
    }

    /** The motor's speed was a guess, and may be so low that it takes this long over a turn. Otherwise give 0. */
    void allowFor(double turnS) {
        motorTurnS = turnS;
    }

    /** @param strayed the gypsy has just met its magnet, and the motor does not account for it */
    void sense(boolean strayed, boolean driven) {
        double runningS = Math.max(RUNNING_S, 2 * motorTurnS);
        if (sinceTurn.seconds() > runningS) {
            turns = 0;
        }
        if (strayed) {
            boolean turn = sinceEdge.seconds() >= OPEN_TIMES_CLOSED * closedS;
            turnsInRow = !turn ? 0 : turns == 0 ? 1 : Math.min(turnsInRow + 1, SURE_TURNS + 1);
            rockedBefore = rocking;
            rocking = sinceEdge.seconds() < OPEN_TIMES_CLOSED * closedS && !gypsy.chattering();
            // A pass that goes unseen makes a long gap, so a run that has been this fast stays blurred.
            blurred = sinceTurn.seconds() < BLUR_S || blurred && turns > 0;
            if (!rocking) {
                double gapS = sinceRise.seconds();
                boolean slowTurn = motorTurnS > 0 && roseUndriven && gapS > SLOW_TURN_S && gapS < runningS;
                turns = slowTurn ? RUNNING_TURNS : Math.min(turns + 1, RUNNING_TURNS);
                sinceTurn.restart();
            }
        }
        rocking &= !driven;
        roseUndriven = !driven && (roseUndriven || gypsy.rose());
        if (gypsy.rose()) {
            sinceRise.restart();
        }
        if (gypsy.fell()) {
            closedS = sinceEdge.seconds();
        }
        if (gypsy.rose() || gypsy.fell()) {
            sinceEdge.restart();
        }
    }

    /** The turns that the last stray pulse may stand for. A spell of rocking may begin with a real one, but goes no further. */
    int mostTurns() {
        return rocking ? (rockedBefore ? 0 : 1) : blurred ? 2 : 1;
    }

    /** The turns that the last stray pulse has shown to be real, by their rhythm. */
    int sureTurns() {
        return turnsInRow < SURE_TURNS ? 0 : turnsInRow == SURE_TURNS ? SURE_TURNS : mostTurns();
    }

    boolean running() {
        return turns >= RUNNING_TURNS;
    }

    void forget() {
        turns = 0;
    }
}
