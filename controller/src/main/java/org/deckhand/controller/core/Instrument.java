package org.deckhand.controller.core;

/** What the boat's own instruments tell the controller. */
public enum Instrument {
    /** Below the surface. */
    DEPTH_M,
    /** The higher of the speeds through the water and over the ground, unless the profile chooses one. */
    SPEED_KN,
    /** The speed that the anchor is judged by. Where it is not given, the one above stands in. */
    GROUND_SPEED_KN
}
