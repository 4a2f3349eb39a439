package org.deckhand.controller.core;

/** Something that a device shows of itself, for the warnings that concern the whole boat. */
public enum Fact {
    /** The boat is over this device's own speed limit. */
    TOO_FAST,
    /** The anchor is not stowed, and not on the bottom either. */
    ANCHOR_HANGING,
    /** It is on the bottom, and is not being weighed. */
    ANCHOR_DOWN,
    CHAIN_RUNNING,
    LEG_DOWN,
    THRUSTER_TURNING,
    SHAFT_DRIVEN
}
