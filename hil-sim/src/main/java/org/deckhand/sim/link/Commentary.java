package org.deckhand.sim.link;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.plant.Contact;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.safety.Violation;

/** Tells the bench engineer what the plant sees: each watchdog relay, and each safety rule as it is broken. */
final class Commentary {
    private final Simulation simulation;
    private final Consumer<String> say;
    private final List<Supply> supplies = new ArrayList<>();
    private int violationsTold;

    private static final class Supply {
        final String device;
        final Contact powerOn;
        boolean on;

        Supply(String device, Contact powerOn) {
            this.device = device;
            this.powerOn = powerOn;
        }
    }

    Commentary(Simulation simulation, Consumer<String> say) {
        this.simulation = simulation;
        this.say = say;
        for (Signal signal : simulation.inputs().values()) {
            if (signal.name().equals(WatchdogPower.POWER_ON.name())) {
                supplies.add(
                        new Supply(signal.owner(), (Contact) simulation.wires().sensor(signal)));
            }
        }
    }

    void tick() {
        for (Supply supply : supplies) {
            if (supply.powerOn.made() != supply.on) {
                supply.on = !supply.on;
                say.accept(supply.device + ": power " + (supply.on ? "on" : "off"));
            }
        }
        List<Violation> violations = simulation.referee().violations();
        violations.subList(violationsTold, violations.size()).forEach(violation -> say.accept(violation.toString()));
        violationsTold = violations.size();
    }
}
