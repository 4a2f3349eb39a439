package org.deckhand.controller.core;

/**
 * The controller's responses that are not interlocks. The bench can leave one out, to prove that it would notice its loss. No
 * profile or command to a controller can.
 */
public enum Defence {
    /** Gear that nobody uses falls asleep. */
    SLEEP,
    SLEEP_AT_SPEED,

    /** Gear that no longer obeys loses its power. */
    POWER_OFF,

    /** That happens at once, where the output is fitted. */
    POWER_CUT,

    /** Each wake proves the watchdog relay. */
    RELAY_TEST,

    /** A weld gets one more try. */
    WELD_TRIES,

    /** A sensor that the others contradict is set aside. */
    SET_ASIDE,

    /** A fault that bars one way gives way to the other. */
    ONE_WAY_BAR,

    /** A new press goes on past some faults. */
    HAND_AUTHORITY,

    /** A blink of a position switch is ridden through. */
    BLINK,

    /** So is a short surge of speed. */
    SURGE,

    /** Depth is judged over ten seconds. */
    DEPTH_WINDOW,

    /** Thrust needs the lever's second channel. */
    LEVER_CHANNEL;

    /** As {@code --without} takes it. */
    public String code() {
        return Reason.codeOf(name());
    }
}
