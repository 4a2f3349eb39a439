package org.deckhand.controller.core;

/**
 * One device's own {@link Rest}, while the others work. When it has done nothing and heard nothing for a while, only its timers
 * can change anything, so most ticks pass it by. Any reading, edge or command is acted on as promptly as ever.
 */
final class Lull {
    private long fromUs = Rest.CALM_US;
    private boolean owedTick;

    void putOff(long nowUs) {
        fromUs = nowUs + Rest.CALM_US;
    }

    /** For an instrument's reading: it comes every second, and so must not end the lull. */
    void oweTick() {
        owedTick = true;
    }

    /** Call once for each tick. */
    boolean passesOver(long tickUs) {
        boolean passes = tickUs >= fromUs && !owedTick && tickUs % Rest.TICK_US != 0;
        owedTick = false;
        return passes;
    }
}
