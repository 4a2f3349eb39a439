package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;

/**
 * Allows for chain that races out on the clutch. Its magnet then passes too quickly to be seen at most turns, and the pulses
 * that are left can look like those of a slow chain. But each of them is very brief, which no motor makes it. For as long as
 * they are, the chain is reckoned by time, at the speed that the gaps between them show.
 */
final class RacingChain {
    // Every pulse of a run is briefer than the first of these, and at least one is briefer than the second.
    private static final double BRIEF_S = 0.035;
    private static final double BRIEFEST_S = 0.025;

    /** A narrow magnet is brief under the motor too, so a pulse must also take less than this share of that time. */
    private static final double MOTOR_SHARE = 0.7;

    // Such a pulse is a pass that took no longer than the first of these. Below the second, a pass all but never shows.
    private static final double LONGEST_PASS_S = 0.018;
    private static final double UNSEEN_S = 0.007;

    private static final double LONGEST_GAP_S = 4;

    /** A switch that chatters all but never gives so many brief pulses in a row. */
    private static final int SURE_PULSES = 8;

    private final Input gypsy;
    private final Stopwatch sinceRise;
    private final Stopwatch sinceFall;
    private final double pulseM;
    private final double magnetM;
    private final double motorPassS;

    private int inRow;
    private boolean racing;
    private double speedMS;

    /** What this run has let out, less what has been allowed for it. */
    private double owedM;

    RacingChain(DeviceContext context, WindlassSpec spec, Input gypsy) {
        this.gypsy = gypsy;
        sinceRise = context.stopwatch();
        sinceFall = context.stopwatch();
        pulseM = spec.tackle().pulseM();
        magnetM = spec.tackle().magnetM();
        motorPassS = magnetM / spec.windlass().freeSpeedMS();
    }

    /**
     * Returns the chain that has just proved to have gone out between the pulses.
     *
     * @param heardM what the pulses themselves have just shown to be running
     * @param mostPace the greatest speed that the motor may have, over its rating
     */
    double sense(double heardM, double mostPace) {
        owedM -= heardM;
        if (gypsy.rose()) {
            sinceRise.restart();
        }
        if (!gypsy.fell()) {
            return 0;
        }
        double gapS = sinceFall.seconds();
        sinceFall.restart();
        inRow = gapS > LONGEST_GAP_S ? 0 : inRow;
        boolean brief = sinceRise.seconds() < Math.min(BRIEF_S, MOTOR_SHARE * motorPassS / mostPace);
        inRow = brief ? Math.min(inRow + 1, SURE_PULSES) : 0;
        racing = inRow > 1 && (racing || sinceRise.seconds() < BRIEFEST_S);
        double leastTurns = Math.ceil(gapS * magnetM / LONGEST_PASS_S / pulseM);
        // A gap of one turn gives the speed. A longer one shows only the least that it can be.
        speedMS = inRow > 1
                ? Math.min(Math.max(leastTurns > 1 ? speedMS : 0, leastTurns * pulseM / gapS), magnetM / UNSEEN_S)
                : 0;
        owedM = inRow > 1 ? owedM + speedMS * gapS : 0;
        double provedM = racing && inRow == SURE_PULSES ? Math.max(0, owedM) : 0;
        owedM -= provedM;
        return provedM;
    }
}
