package org.deckhand.controller.watch;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;

/**
 * What is allowed for a receiver whose fixes wander, too smoothly to be told from the boat's own movement.
 *
 * <p>The rode cannot stretch, and a dragging anchor never comes back. So whatever goes beyond the rode's reach and then returns
 * was the receiver, and the most of that is its wander. A poor receiver gets a wider margin for it. It also marked the anchor
 * with some such error, so a boat that seems to stay beyond her reach may draw the anchor's place after her, by no more than the wander
 * explains. A good receiver gets neither, and both are bounded, so no drag can teach the watch to ignore it.
 */
final class Margin {

    static final double LEAST_M = 25;
    static final double MOST_M = 50;

    /** The next stray may be larger than any so far: the margin is this many times the wander, and a little more. */
    private static final double TIMES_WANDER = 2;

    private static final double SPARE_M = 12;

    /** The most of a few strays says little, so it counts this many times more, until so many fixes have been beyond the reach. */
    private static final double AT_FIRST_TIMES = 5;

    private static final double ACQUAINTED_FIXES = 1800;

    /** A bad spell is forgotten by a metre in each such time. */
    private static final double FORGETTING_S = 3600;

    /** The place settles by the least overshoot of this long. A drag is alarmed sooner. */
    private static final double SETTLING_S = 180;

    private static final double MOST_SETTLED_M = 15;

    /** With the reach changed by this much, an overshoot that shrinks shows nothing of the receiver. */
    private static final double SAME_REACH_M = 1;

    private final AnchorPlace place;

    /** Stored, in whole metres so that it is seldom written. It belongs to the receiver, and outlasts one anchoring. */
    private final Gauge wander;

    private final Stopwatch sinceForgot;
    private final Stopwatch settling;

    private double fixesBeyond;
    private double peakM;
    private double peakReachM;
    private double leastOverM;

    Margin(DeviceContext context, AnchorPlace place) {
        this.place = place;
        wander = context.memory("watch_wander_m", 0);
        sinceForgot = context.stopwatch();
        settling = context.stopwatch();
    }

    double metres() {
        double times = TIMES_WANDER + AT_FIRST_TIMES * (1 - fixesBeyond / ACQUAINTED_FIXES);
        return Math.max(LEAST_M, Math.min(MOST_M, SPARE_M + times * wander.value()));
    }

    /** The anchor has a new place. */
    void begin() {
        peakM = 0;
        leastOverM = 0;
    }

    /**
     * Call at each fix.
     *
     * @param reachM the furthest that a perfect receiver could show the boat from her anchor
     * @param leaping the fixes have leapt lately, and say nothing of their wander
     */
    void learn(double reachM, boolean leaping) {
        double overM = Math.max(0, place.distanceM() - reachM);
        if (leaping || Math.abs(reachM - peakReachM) > SAME_REACH_M) {
            peakM = 0;
            peakReachM = reachM;
        } else {
            fixesBeyond = Math.min(ACQUAINTED_FIXES, fixesBeyond + (overM > 0 ? 1 : 0));
            peakM = Math.max(peakM, overM);
            wander.set(
                    Math.max(wander.value(), Math.floor(Math.min(peakM - overM, (MOST_M - SPARE_M) / TIMES_WANDER))));
        }
        if (sinceForgot.seconds() >= FORGETTING_S) {
            sinceForgot.restart();
            wander.set(Math.max(0, wander.value() - 1));
            peakM = 0;
        }
        leastOverM = Math.min(leastOverM, overM);
        if (settling.seconds() >= SETTLING_S) {
            if (leastOverM > 0) {
                place.settle(leastOverM, Math.min(MOST_SETTLED_M, TIMES_WANDER * wander.value()));
                peakM = 0;
            }
            settling.restart();
            leastOverM = Double.POSITIVE_INFINITY;
        }
    }
}
