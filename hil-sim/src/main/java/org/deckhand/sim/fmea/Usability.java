package org.deckhand.sim.fmea;

/** What the crew can still do with the gear after a fault, from best to worst. */
public enum Usability {
    WHOLE("as usual"),
    COMMANDS_ONLY("by command only"),
    SWITCHES_ONLY("at the switches only"),
    AFTER_RESET("after a reset"),
    KEY_ONLY("with the emergency key only"),
    NONE("not at all"),
    STUCK_OUT("not at all, and it is not stowed");

    private final String words;

    Usability(String words) {
        this.words = words;
    }

    /** They follow "It works". */
    String words() {
        return words;
    }

    /** To have only the commands is no better or worse than to have only the switches. */
    boolean isWorseThan(Usability other) {
        return compareTo(other) > 0 && !(this == SWITCHES_ONLY && other == COMMANDS_ONLY);
    }

    /** The crew can do the gear's work with its protections on. */
    boolean works() {
        return compareTo(KEY_ONLY) < 0;
    }
}
