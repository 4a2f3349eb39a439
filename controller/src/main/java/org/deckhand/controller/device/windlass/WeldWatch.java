package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;

/**
 * Limits the tries with a welded contactor. With the power cut a weld cannot be seen, so the only way to learn whether it
 * has let go is to give power again. But each try runs the windlass until the watchdog relay has opened once more, and on
 * a stuck arm that slack adds up. So there is one free try:
 *
 * <pre>
 * state       a reset                          leads to
 * sound       is not held up                   seen, when the windlass runs by itself
 * seen        waits until the gear is still    retried, at that reset
 * retried     is not held up                   sound after one movement with no weld; confirmed if it shows again
 * confirmed   needs the service key too        sound, at that reset
 * </pre>
 *
 * <p>None of this is stored, so a restart of the controller also gives a new free try.
 */
final class WeldWatch {
    /** The time for which the windlass and the arm must both have been still. */
    private static final double CALM_S = 1;

    private final Stopwatch sinceWeld;
    private boolean seen;
    private boolean retried;
    private boolean wasSettled = true;

    WeldWatch(DeviceContext context) {
        sinceWeld = context.stopwatch();
    }

    /** @param settled the windlass has been off for long enough to show a weld */
    void sense(boolean welded, boolean settled, boolean faulted) {
        seen |= welded;
        if (welded) {
            sinceWeld.restart();
        }
        retried &= !(settled && !wasSettled && !faulted);
        wasSettled = settled;
    }

    /** A fault has been reset, with the service key turned if {@code serviced}. */
    void reset(boolean serviced) {
        retried = !serviced && (retried || seen);
        seen = false;
    }

    /** The arm may still be falling into the slack that a weld left, and another try would lengthen its fall. */
    boolean settling(double armStillS) {
        return seen && Math.min(armStillS, sinceWeld.seconds()) < CALM_S;
    }

    /** The try after a weld has found it again. */
    boolean confirmed() {
        return seen && retried;
    }
}
