package org.deckhand.controller.parts;

import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;

/**
 * Limits the tries with a welded output. With the power cut a weld cannot be seen, so the only way to learn whether it has
 * let go is to give power again. But each try runs the gear until the power is off once more, and that adds up. So there is
 * one free try, and a restart gives no other:
 *
 * <pre>
 * state       a reset                        leads to
 * sound       is not concerned               seen, when the gear runs by itself
 * seen        is allowed                     retried
 * retried     is not concerned               sound after one movement with no weld; confirmed if it shows again
 * confirmed   needs word that it is mended   sound
 * </pre>
 */
public final class WeldWatch {
    /** After a movement, the outputs must have been off for this long to show that nothing runs on. */
    private static final double CLEAN_S = 3;

    private final Gauge times;
    private final Gauge seen;
    private final Stopwatch sinceWeld;
    private final Stopwatch resting;
    private final boolean counts;
    private boolean tried;

    public WeldWatch(DeviceContext context) {
        counts = context.has(Defence.WELD_TRIES);
        times = context.memory("welds", 0);
        seen = context.memory("weld_seen", 0);
        sinceWeld = context.stopwatch();
        resting = context.stopwatch();
    }

    /** @param sound no fault is latched, and the power is on, so that a weld would show */
    public void sense(boolean welded, boolean driven, boolean sound) {
        if (welded) {
            times.add(seen.on() ? 0 : 1);
            seen.set(true);
            sinceWeld.restart();
        }
        tried = sound && (tried || driven);
        if (resting.heldS(tried && !driven) >= CLEAN_S) {
            mended();
        }
    }

    /** The fault has been taken away, so the next weld is a new one. */
    public void retry() {
        seen.set(false);
    }

    public void mended() {
        times.set(0);
    }

    /** How long ago the present weld last ran the gear; infinite if there is none. */
    public double sinceS() {
        return seen.on() ? sinceWeld.seconds() : Double.POSITIVE_INFINITY;
    }

    /** There has been a weld, and nothing has shown it to be mended. */
    public boolean suspected() {
        return times.value() > 0;
    }

    /** The try after a weld has found it again. */
    public boolean confirmed() {
        return counts && seen.on() && times.value() > 1;
    }
}
