package org.deckhand.sim.rig;

import java.util.List;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.device.PlantKind;
import org.deckhand.sim.device.ram.RamPlant;
import org.deckhand.sim.device.shaft.ShaftPlant;
import org.deckhand.sim.device.thruster.ThrusterPlant;
import org.deckhand.sim.device.windlass.WindlassPlant;
import org.deckhand.sim.plant.PlantContext;

/** The simulated machines. A new kind of device is one more entry here. */
final class PlantKinds {
    private static final List<PlantKind> ALL =
            List.of(WindlassPlant.KIND, WindlassPlant.ORDINARY, ThrusterPlant.KIND, ShaftPlant.KIND, RamPlant.KIND);

    private PlantKinds() {}

    static PlantKind of(PlantContext context) {
        String type = context.spec().type();
        return ALL.stream()
                .filter(kind -> kind.type().equals(type))
                .findFirst()
                .orElseThrow(() -> new BadInput("the simulator has no plant for the type " + type + "."));
    }
}
