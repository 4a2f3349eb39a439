package org.deckhand.controller.core;

/** When one device's fault and alarms sound the horn, and for how long {@code silence} keeps them quiet. */
final class Alarms {
    /** A silenced alarm that still stands sounds again after this long, unless it asks for less. */
    private static final double SILENCE_S = 600;

    private final Clock clock;
    private long startedUs;
    private boolean silenced;
    private long silencedUs;
    private double silenceS;
    private boolean standing;

    Alarms(Clock clock) {
        this.clock = clock;
    }

    /** Call whenever one of them begins or ends. */
    void review(Warning[] all) {
        standing = false;
        silenceS = SILENCE_S;
        for (Warning alarm : all) {
            standing |= alarm.active();
            silenceS = alarm.active() ? Math.min(silenceS, alarm.silenceS()) : silenceS;
        }
    }

    /** A fault has latched, or an alarm has begun. */
    void start() {
        silenced = false;
        startedUs = clock.nowUs;
    }

    void silence(Warning[] all) {
        silenced = true;
        silencedUs = clock.nowUs;
        for (Warning alarm : all) {
            alarm.markSeen();
        }
    }

    /** Call at each evaluation. Says whether the horn is to sound at this moment. */
    boolean sound(boolean faulted) {
        if (standing && silenced && clock.secondsSince(silencedUs) >= silenceS) {
            start();
        }
        return (standing || faulted) && !silenced && Horn.PULSED.soundsAt(clock.nowUs - startedUs);
    }

    boolean silenced() {
        return silenced;
    }

    boolean standing() {
        return standing;
    }
}
