package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;

/** One switch and then the other, each pressed alone and briefly. No single wire can do that by failing. */
final class WakeGesture {
    // A press of 0.1 to 2 s, with room for bounce and polling.
    private static final double SHORTEST_S = 0.08;
    private static final double LONGEST_S = 2.03;

    /** From letting go of the first to pressing the second. */
    private static final double BETWEEN_S = 3;

    private final Input one;
    private final Input other;
    private final Stopwatch sinceEdge;

    /** 1 or 2 for the switch that was last tapped, while the second may still follow; otherwise 0. */
    private int tapped;

    private boolean spoiled = true;

    WakeGesture(DeviceContext context, Input one, Input other) {
        this.one = one;
        this.other = other;
        sinceEdge = context.stopwatch();
    }

    /** Call at every evaluation. True as the second switch is let go, if the whole gesture was made while listening. */
    boolean completed(boolean listening) {
        if (one.rose() || other.rose()) {
            tapped = sinceEdge.seconds() <= BETWEEN_S ? tapped : 0;
            spoiled = false;
            sinceEdge.restart();
        }
        spoiled |= !listening || one.on() && other.on() || one.chattering() || other.chattering();
        tapped = spoiled ? 0 : tapped;
        if (!one.fell() && !other.fell()) {
            return false;
        }
        int first = tapped;
        double heldS = sinceEdge.seconds();
        tapped = spoiled || heldS < SHORTEST_S || heldS > LONGEST_S ? 0 : one.fell() ? 1 : 2;
        sinceEdge.restart();
        return first != 0 && tapped != 0 && first != tapped;
    }
}
