package org.deckhand.sim.rig;

import org.deckhand.controller.loop.Io;

/** What stands between a simulation's wires and a controller, in virtual time. It outlives any one controller. */
public interface Board extends Io.Source {
    /** Builds a board on a simulation's wires. */
    interface Maker {
        Board make(Simulation simulation);
    }

    /**
     * Called after each step of the plant, and again after each pass of the loop.
     *
     * @param running false while the controller is frozen or dead, when its bus transfers stop too
     */
    void step(boolean running);

    /** The board loses its supply: every output goes off, and every chip forgets its set-up. */
    void powerCut();

    /** It does nothing between two ticks, unless a switch has an edge. */
    default boolean waitsForTicks() {
        return false;
    }
}
