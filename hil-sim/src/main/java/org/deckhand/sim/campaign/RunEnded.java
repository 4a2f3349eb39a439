package org.deckhand.sim.campaign;

/** A rule is broken, or a goal missed: the run ends here. */
public final class RunEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunEnded() {
        super(null, null, false, false);
    }
}
