package org.deckhand.controller.device.windlass;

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

    private Goal goal = Goal.STOWED;
    private Source source = Source.COMMAND;
    private double rodeM = Double.NaN;

    void give(Goal newGoal, Source newSource, double newRodeM) {
        goal = newGoal;
        source = newSource;
        rodeM = newRodeM;
    }

    boolean isFor(Goal wanted) {
        return goal == wanted;
    }

    boolean isFrom(Source wanted) {
        return source == wanted;
    }

    /** NaN unless the goal is a length of rode. */
    double rodeM() {
        return rodeM;
    }
}
