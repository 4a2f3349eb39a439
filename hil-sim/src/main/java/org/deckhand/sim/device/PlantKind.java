package org.deckhand.sim.device;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** Builds the simulated machine for one type of device, and the drill by which a failure analysis works it. */
public record PlantKind(
        String type, Function<PlantContext, Plant> builder, BiFunction<PlantContext, Plant, Drill> drill) {}
