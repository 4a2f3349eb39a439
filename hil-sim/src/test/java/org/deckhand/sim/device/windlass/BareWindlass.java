package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Key;
import org.deckhand.sim.plant.SimulatedWires;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Simulation;
import org.jspecify.annotations.Nullable;

/** The plant with the test for its controller. */
final class BareWindlass {
    final Simulation simulation;
    private final Key tension;
    boolean beating = true;

    /** The device that the rules hear, if any. It drives nothing. */
    @Nullable
    Device controller;

    private double peakN;

    BareWindlass(Physics physics) {
        this("bow-roller", physics);
    }

    BareWindlass(String profile, Physics physics) {
        simulation = new Simulation(Profile.load(profile), physics);
        tension = Catalogue.named(simulation.catalogue().keys(), "plant.anchor.tension_n", "key");
    }

    void inch(String output, BooleanSupplier there) {
        for (int pulses = 0; !there.getAsBoolean(); pulses++) {
            assertThat(pulses).isLessThan(100);
            drive(output, 0.05);
            driveUntil("", there, 0.2);
        }
    }

    void drive(String output, double seconds) {
        driveUntil(output, () -> false, seconds);
    }

    void driveUntil(String output, BooleanSupplier done, double seconds) {
        SimulatedWires wires = simulation.wires();
        wires.write(signal("up"), output.equals("up") ? 1 : 0);
        wires.write(signal("down"), output.equals("down") ? 1 : 0);
        Signal heartbeat = signal("heartbeat");
        long endUs = simulation.time().nowUs() + Math.round(seconds * 1e6);
        while (simulation.time().nowUs() < endUs && !done.getAsBoolean()) {
            wires.write(heartbeat, beating ? simulation.time().nowUs() / 10_000 % 2 : 0);
            simulation.step();
            if (controller != null) {
                simulation.plant("anchor").watch(controller);
            }
            peakN = Math.max(peakN, tension.value());
        }
    }

    void set(String key, boolean on) {
        simulation.catalogue().set(key, on ? 1 : 0);
    }

    void inject(String fault) {
        simulation.catalogue().inject(fault);
    }

    /** Each broken rule's name and message. */
    List<String> broken() {
        return simulation.referee().violations().stream()
                .map(each -> each.rule() + " " + each.message())
                .toList();
    }

    boolean level(String input) {
        return simulation.wires().read(signal(input)) > 0;
    }

    double truth(String key) {
        return Catalogue.named(simulation.catalogue().keys(), "plant.anchor." + key, "key")
                .value();
    }

    double nowS() {
        return simulation.time().nowS();
    }

    double takePeakN() {
        double taken = peakN;
        peakN = 0;
        return taken;
    }

    private Signal signal(String name) {
        return simulation.profile().signals().find("anchor", name).orElseThrow();
    }
}
