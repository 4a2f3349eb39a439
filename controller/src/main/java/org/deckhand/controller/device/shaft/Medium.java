package org.deckhand.controller.device.shaft;

/** What a section of shaft or a mass lies in. */
public enum Medium {
    AIR,
    OIL,
    WATER
}
