package org.deckhand.controller.core;

import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.jspecify.annotations.Nullable;

/**
 * An output. Each evaluation starts with it off, so it stays on only for as long as some code keeps asking for it.
 * One that is not fitted never comes on.
 */
public final class Output implements Readout {
    private final SignalSpec spec;
    private final @Nullable Signal signal;
    private final Clock clock;
    private double asked;
    private double value;
    private long sinceUs;
    private boolean lost;

    Output(SignalSpec spec, @Nullable Signal signal, Clock clock) {
        this.spec = spec;
        this.signal = signal;
        this.clock = clock;
    }

    public void set(boolean on) {
        asked = on ? 1 : 0;
    }

    public void set(double level) {
        asked = Double.isNaN(level) ? 0 : level;
    }

    /** This evaluation has asked for it so far. */
    public boolean asked() {
        return asked != 0;
    }

    /** It was left on by the last evaluation. */
    public boolean on() {
        return value != 0;
    }

    /** How long it has been on, or off. */
    public double steadyS() {
        return clock.secondsSince(sinceUs);
    }

    public boolean fitted() {
        return signal != null;
    }

    boolean isHeartbeat() {
        return spec.isHeartbeat();
    }

    boolean cutsPower() {
        return spec.cutsPower();
    }

    /** This evaluation has asked for something else than the last left. */
    boolean changes() {
        return asked != value && signal != null;
    }

    /** Sends a change out, if it goes the given way: all that goes off is sent before anything comes on. */
    void commit(boolean toOn, Effects effects) {
        if (asked != value && asked() == toOn && signal != null) {
            if (on() != toOn) {
                sinceUs = clock.nowUs;
            }
            value = asked;
            effects.output(clock.nowUs, signal, value);
        }
    }

    void setLost(boolean now) {
        lost = now;
    }

    public boolean lost() {
        return lost;
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public Role role() {
        return Role.OUTPUT;
    }

    @Override
    public boolean isFlag() {
        return spec.kind().isDigital();
    }
}
