package org.deckhand.controller.signal;

/** What an output is for. The emergency stop, a latched fault and the safety rules treat it by this, and not by its name. */
public enum OutputRole {
    /** It moves gear. */
    DRIVE,
    /** It lets another machine run. */
    PERMIT,
    /** It tells people something, so nothing that stops the gear may silence it. */
    ALARM,
    /** It is energised to stop something, so nothing that stops the gear may drop it. */
    CUT,
    /** The loop toggles it, to hold a watchdog relay closed. */
    HEARTBEAT;

    /** Switching it off is how the gear is stopped. */
    public boolean dropsToStop() {
        return this == DRIVE || this == PERMIT;
    }
}
