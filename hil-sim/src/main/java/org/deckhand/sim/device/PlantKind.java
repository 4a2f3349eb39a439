package org.deckhand.sim.device;

import java.util.function.Function;
import org.deckhand.sim.plant.Berth;
import org.deckhand.sim.plant.Plant;

/** Builds the simulated machine for one type of device. */
public record PlantKind(String type, Function<Berth, Plant> builder) {}
