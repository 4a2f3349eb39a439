package org.deckhand.sim.device;

import java.util.function.Function;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** Builds the simulated machine for one type of device. */
public record PlantKind(String type, Function<PlantContext, Plant> builder) {}
