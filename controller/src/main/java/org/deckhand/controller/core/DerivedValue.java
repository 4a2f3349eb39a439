package org.deckhand.controller.core;

/**
 * A figure that a profile left out, and that was worked out from those which it gave.
 *
 * @param key its place in the device's section, such as {@code chain.mass_kg_m}
 * @param value in that key's unit, exactly as it is used
 * @param from how it was come by, in a few words
 */
public record DerivedValue(String key, double value, String from) {}
