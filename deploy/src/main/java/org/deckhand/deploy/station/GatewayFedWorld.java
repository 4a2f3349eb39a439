package org.deckhand.deploy.station;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjDoubleConsumer;
import org.deckhand.controller.core.Instrument;
import org.deckhand.sim.plant.Setting;
import org.deckhand.sim.plant.World;
import org.deckhand.sim.rig.PacedRig;
import org.deckhand.sim.rig.Rig;

/**
 * Floats a simulated boat in the sea that a real gateway reports, so that the anchor meets the bottom where the sounder
 * says. It repeats each reading in the simulation's own time, in which it would otherwise go stale when that runs fast.
 */
final class GatewayFedWorld implements ObjDoubleConsumer<Instrument> {
    private static final double REPEAT_S = 0.5;

    private final Map<Instrument, Double> readings = new ConcurrentHashMap<>();
    private double dueS;

    static GatewayFedWorld around(PacedRig simulated) {
        GatewayFedWorld sea = new GatewayFedWorld();
        simulated.when(rig -> {
            sea.apply(rig);
            return false;
        });
        return sea;
    }

    @Override
    public void accept(Instrument instrument, double value) {
        readings.put(instrument, value);
    }

    private void apply(Rig rig) {
        if (rig.nowS() < dueS) {
            return;
        }
        dueS = rig.nowS() + REPEAT_S;
        World world = rig.simulation().world();
        readings.forEach((instrument, value) -> {
            rig.hub().read(instrument, value);
            Setting setting = instrument == Instrument.DEPTH_M ? world.depthM : world.speedKn;
            if (value.isNaN()) {
                readings.remove(instrument, value);
            } else if (instrument == Instrument.DEPTH_M || instrument == Instrument.SPEED_KN) {
                rig.simulation()
                        .catalogue()
                        .set(setting.name(), Math.max(setting.least(), Math.min(setting.most(), value)));
            }
        });
    }
}
