package org.deckhand.controller.core;

import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.signal.SignalSpec;

/** An input as a device sees it: debounced if digital. One that is not fitted is never on and never known. */
public final class Input implements Readout {
    /** Contacts bounce for milliseconds, so a burst of edges this close together counts as one disturbance. */
    private static final long BOUNCE_US = 20_000;
    /** An input chatters when it has had this many disturbances, each within {@link #CALM_US} of the last. */
    private static final int CHATTER_COUNT = 8;

    private static final long CALM_US = 250_000;

    private final SignalSpec spec;
    private final boolean flag;
    private final boolean fitted;
    private final Clock clock;
    private double raw = Double.NaN;
    private long rawSinceUs;
    private boolean on;
    private long sinceUs;
    private double doubtS;
    private boolean changed;
    private boolean heard;
    private boolean lost;
    private boolean distrusted;
    private boolean dispensable;
    private int disturbances;
    private long disturbedUs;

    Input(SignalSpec spec, boolean fitted, Clock clock) {
        this.spec = spec;
        flag = spec.kind() == SignalKind.DIGITAL_IN;
        this.fitted = fitted;
        this.clock = clock;
    }

    void accept(double value) {
        long nowUs = clock.nowUs;
        if (!heard) {
            on = isFlag() && value > 0;
        } else if (isFlag() && value == raw) {
            return;
        } else if (isFlag() && nowUs - disturbedUs >= BOUNCE_US) {
            disturbances = nowUs - disturbedUs > CALM_US ? 1 : Math.min(disturbances + 1, CHATTER_COUNT);
            disturbedUs = nowUs;
        }
        heard = true;
        raw = value;
        rawSinceUs = nowUs;
    }

    /** Returns false once it has nothing to do until the next edge. */
    boolean filter() {
        boolean level = raw > 0;
        long doubtUs = (long) (doubtS / Clock.SECONDS_PER_US);
        changed = level != on
                && clock.nowUs - rawSinceUs >= Math.max(doubtUs, 1000L * (level ? spec.onMs() : spec.offMs()));
        if (changed) {
            on = level;
            sinceUs = clock.nowUs;
        }
        return changed || level != on;
    }

    /** Until this is called again, a change of level counts only once it has stood this long. */
    public void doubtChangeFor(double seconds) {
        doubtS = seconds;
    }

    /** While other sensors contradict it, it counts as unknown. */
    public void distrust(boolean now) {
        distrusted = now;
    }

    /** What it last read, whether or not it is trusted; NaN if it is lost or out of range. */
    public double reading() {
        return lost ? Double.NaN : raw;
    }

    /** The device can work without it, so that losing its chip is no {@code io-fault}. */
    public void dispense() {
        dispensable = true;
    }

    boolean dispensable() {
        return dispensable;
    }

    void setLost(boolean now) {
        lost = now;
    }

    boolean heard() {
        return heard;
    }

    boolean lost() {
        return lost;
    }

    public boolean fitted() {
        return fitted;
    }

    /** It has been read, can still be reached, is in range, and is not distrusted. */
    public boolean known() {
        return !distrusted && !Double.isNaN(reading());
    }

    /** The debounced level. It keeps its last value while the input is lost. */
    public boolean on() {
        return on;
    }

    /** Its wire has changed, and the change has not yet been believed. */
    public boolean wavering() {
        return on != raw > 0;
    }

    /** The debounced level came on in this evaluation. */
    public boolean rose() {
        return changed && on;
    }

    public boolean fell() {
        return changed && !on;
    }

    /** How long the debounced level has stood. */
    public double steadyS() {
        return clock.secondsSince(sinceUs);
    }

    /** It keeps switching, for longer than any bounce. This means nothing on an input that counts pulses. */
    public boolean chattering() {
        return disturbances >= CHATTER_COUNT && clock.nowUs - disturbedUs <= CALM_US;
    }

    @Override
    public double value() {
        if (!known()) {
            return Double.NaN;
        }
        return isFlag() ? (on ? 1 : 0) : raw;
    }

    @Override
    public String name() {
        return spec.name();
    }

    @Override
    public Role role() {
        return Role.INPUT;
    }

    @Override
    public boolean isFlag() {
        return flag;
    }
}
