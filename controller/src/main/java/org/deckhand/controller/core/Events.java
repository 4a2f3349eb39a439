package org.deckhand.controller.core;

import org.deckhand.controller.signal.Signal;

/**
 * Everything that goes into the core. Times are microseconds since it started, and never run backwards.
 *
 * <p>Ticks are implicit. There is one at each multiple of {@link Core#TICK_US}, and it comes after the events that
 * bear its time. During a {@link Rest} the core leaves most of them out, and {@link Core#nextTickUs} says which is next.
 */
public interface Events {
    /** A new logical value: 0 or 1, or an analog reading, which is NaN outside its sensor's range. */
    void input(long atUs, Signal signal, double value);

    /** An input or output can no longer be reached, or can again. */
    void lost(long atUs, Signal signal, boolean lost);

    /** A reading from the boat's instruments. */
    void instrument(long atUs, Instrument instrument, double value);

    /** The loop was late: the ticks after the last event or tick, up to this one at {@code tickUs}, never ran. */
    void skip(long tickUs);
}
