package org.deckhand.sim.rig;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.plant.Key;
import org.deckhand.sim.plant.Sensor;
import org.deckhand.sim.plant.SimulatedWires;
import org.deckhand.sim.plant.Transducer;
import org.jspecify.annotations.Nullable;

/** Every number that a scenario can read from a rig: the controller's signals and gauges, then the plant's truth. */
public final class Readings {
    private Readings() {}

    /** The readers stay good through restarts, and are cheap enough to call at every step. */
    public static Map<String, Key> of(Rig rig) {
        Map<String, Key> keys = new LinkedHashMap<>();
        Boat boat = rig.simulation().profile().boat();
        Stream.concat(Stream.of(Boat.NAME), boat.gear().stream().map(Boat.Gear::name))
                .forEach(device -> {
                    List<Readout> readings = rig.device(device).readings();
                    for (int i = 0; i < readings.size(); i++) {
                        Readout reading = readings.get(i);
                        String name = device + "." + reading.name();
                        if (reading.role() != Readout.Role.INTERNAL) {
                            Signal signal = boat.signals().find(name).orElse(null);
                            keys.put(name, new Key(name, reading.isFlag(), new Reader(rig, device, i, signal)));
                        }
                    }
                });
        keys.putAll(rig.simulation().catalogue().keys());
        return keys;
    }

    /** A signal as its wire shows it, which needs no controller. */
    public static Key atWire(Simulation simulation, Signal signal) {
        return new Key(signal.key(), signal.kind().isDigital(), () -> level(simulation.wires(), signal));
    }

    private static double level(SimulatedWires wires, Signal wired) {
        if (!wired.kind().isInput()) {
            return wires.actuator(wired).commanded();
        }
        Sensor sensor = wires.sensor(wired);
        double value = sensor instanceof Transducer analog ? analog.level() : sensor.wire();
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** While the controller is down, a signal is read at its wire, and a gauge keeps its last value. */
    private static final class Reader implements DoubleSupplier {
        private final Rig rig;
        private final String device;
        private final int index;
        private final @Nullable Signal signal;
        private Hub hub;
        private Readout reading;

        Reader(Rig rig, String device, int index, @Nullable Signal signal) {
            this.rig = rig;
            this.device = device;
            this.index = index;
            this.signal = signal;
            hub = rig.hub();
            reading = rig.device(device).readings().get(index);
        }

        @Override
        public double getAsDouble() {
            if (signal != null && !rig.running()) {
                return level(rig.simulation().wires(), signal);
            }
            if (hub != rig.hub()) {
                hub = rig.hub();
                reading = rig.device(device).readings().get(index);
            }
            return reading.value();
        }
    }
}
