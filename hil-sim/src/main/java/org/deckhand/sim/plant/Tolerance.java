package org.deckhand.sim.plant;

/**
 * A way in which real gear differs from its profile. The setting's rating is what the controller stands: within it every
 * rule and goal is owed in full, and rough campaigns draw from it.
 *
 * @param key the setting's name within its device
 * @param what what it is, for the manual
 */
public record Tolerance(String device, String key, Setting setting, String what) {}
