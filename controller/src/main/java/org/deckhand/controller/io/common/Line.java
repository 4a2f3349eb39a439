package org.deckhand.controller.io.common;

import org.deckhand.controller.core.Events;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;

/** Where the control thread and a bus thread hand over one signal. Only the newest value is kept. */
public final class Line {
    private static final double LOGIC_VOLTS = 3.3;

    public final Signal signal;
    public final Wire wire;

    /** Shared by all the lines of one device. */
    public final Activity activity;

    /** An input's last reading, or what the core wants of an output. */
    public volatile double value;

    public volatile double volts = Double.NaN;

    private double delivered = Double.NEGATIVE_INFINITY;

    public Line(Signal signal, Wire wire, Activity activity) {
        this.signal = signal;
        this.wire = wire;
        this.activity = activity;
    }

    /** Control thread: gives an input to the core if it has changed. */
    public void deliver(long atUs, Events core) {
        double now = value;
        if (Double.compare(now, delivered) != 0) {
            delivered = now;
            core.input(atUs, signal, now);
        }
    }

    public void showLevel(boolean high) {
        volts = high ? LOGIC_VOLTS : 0;
    }
}
