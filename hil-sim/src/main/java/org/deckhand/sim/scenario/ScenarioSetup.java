package org.deckhand.sim.scenario;

import org.deckhand.controller.profile.Profile;

/**
 * What a run starts from. The same setup and steps always give the same run.
 *
 * @param spreadPercent how far the plant's constants may be, by the seed, from what the controller believes
 * @param chips signals pass through Pi4J, the drivers and the emulated chips; otherwise they go straight, for speed
 */
public record ScenarioSetup(Profile profile, long seed, double spreadPercent, boolean chips) {}
