package org.deckhand.controller.core;

/** A value that a device shows to the outside: an input, an output or a gauge. */
public interface Readout {
    /** What sort of value it is. */
    enum Role {
        INPUT,
        OUTPUT,
        /** Worked out by the controller, such as {@code rode_m}. */
        DERIVED,
        /** A service counter, which only rises and is stored. */
        COUNTER,
        /** Stored but not published. */
        INTERNAL
    }

    String name();

    Role role();

    boolean isFlag();

    /** 0 or 1 for a flag; NaN when unknown. */
    double value();
}
