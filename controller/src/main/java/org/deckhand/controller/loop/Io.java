package org.deckhand.controller.loop;

import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Rest;
import org.deckhand.controller.signal.Signal;

/** The boat's inputs and outputs, as logical values. The control thread calls it, so it must never wait. */
public interface Io extends AutoCloseable {
    /** Claims the pins, with every output off. It rings the wake signal whenever a digital input has news. */
    interface Source {
        Io open(WakeSignal wakeSignal);
    }

    /**
     * Gives the core what has changed, stamped {@code atUs}: on the first call, all that has been read so far.
     * The core may call {@link #write} meanwhile.
     *
     * @param tick this is the 10 ms tick, or a poll during a rest: re-read the pins, and notice a silent bus
     */
    void drain(long atUs, boolean tick, Events core);

    void write(Signal output, double value);

    /** The core has begun or ended a {@link Rest}, during which chips are polled less often. */
    default void rest(boolean resting) {}

    /** The voltage last seen or set at a signal's pin (0 or 3.3 if digital), or NaN. Any thread may ask. */
    default double volts(Signal signal) {
        return Double.NaN;
    }

    /** Switches every output off, and lets the pins go. */
    @Override
    void close();
}
