package org.deckhand.controller.core;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A condition that is told once when it begins and once when it ends. It latches nothing. An alarm is one
 * that sounds the horn, and it stays listed after its cause has passed, until somebody has seen it.
 */
public final class Warning {
    private final Reason reason;
    private final String subject;
    private final boolean audible;
    private final Consumer<Warning> onChange;
    private @Nullable Finding finding;
    private boolean active;
    private boolean unseen;
    private double silenceS = Double.POSITIVE_INFINITY;

    Warning(Reason reason, String subject, boolean audible, Consumer<Warning> onChange) {
        this.reason = reason;
        this.subject = subject;
        this.audible = audible;
        this.onChange = onChange;
    }

    /** For an alarm that is too grave to stay silenced as long as the others. */
    public Warning soundingAgainAfter(double seconds) {
        silenceS = seconds;
        return this;
    }

    double silenceS() {
        return silenceS;
    }

    public void set(boolean now) {
        set(now, Double.NaN, Double.NaN);
    }

    /** The values are those of the moment at which it begins. */
    public void set(boolean now, double seen, double limit) {
        if (now != active) {
            active = now;
            if (now) {
                finding = new Finding(reason, subject, seen, limit);
                unseen = audible;
            }
            onChange.accept(this);
        }
    }

    public boolean active() {
        return active;
    }

    /** It is an alarm whose cause has passed, and nobody has seen it yet. */
    public boolean passedUnseen() {
        return unseen && !active;
    }

    void markSeen() {
        unseen = false;
    }

    /** What it said when it last began. */
    public @Nullable Finding finding() {
        return finding;
    }

    boolean audible() {
        return audible;
    }
}
