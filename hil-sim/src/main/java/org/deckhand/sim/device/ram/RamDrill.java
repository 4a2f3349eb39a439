package org.deckhand.sim.device.ram;

import java.util.List;
import org.deckhand.controller.device.ram.RamSignals;
import org.deckhand.sim.device.DrivenDrill;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.plant.PlantContext;

/** Sends a ram out and brings it home. */
final class RamDrill extends DrivenDrill {
    private static final List<MovingPart> PARTS = List.of(new MovingPart("position", 0.02, 100, "% of its travel"));

    RamDrill(PlantContext context, Plant plant) {
        super(context, plant, RamSignals.SWITCH_DEPLOY, RamSignals.SWITCH_RETRACT);
    }

    @Override
    public List<MovingPart> parts() {
        return PARTS;
    }

    @Override
    public List<Advice> advice() {
        return List.of(
                Advice.of("A hand pump, or a tackle to bring it home.", "lost-supply", "extend.dead", "withdraw.dead"),
                Advice.of("A lock or a lashing to hold it home, and a spare seal.", "leaking-seal"),
                Advice.of(
                        "Access to free it, and a release for the lock by hand.",
                        "blocked",
                        "lock-seized",
                        "unlock.dead"));
    }
}
