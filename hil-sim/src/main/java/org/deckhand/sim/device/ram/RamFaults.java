package org.deckhand.sim.device.ram;

import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.PlantContext;

/** What can go wrong with a ram itself, besides its wires. */
final class RamFaults {
    private static final String STOPS_SHORT = "Stops at 1.5 times travel_s, with not-extended or the alarm not-stowed.";

    final Fault blocked;
    final Fault lostSupply;
    final Fault leakingSeal;
    final Fault lockSeized;

    RamFaults(PlantContext context) {
        blocked = context.fault("blocked", "Something lies in its way.", STOPS_SHORT + " It can be sent back at once.");
        lostSupply = context.fault("lost-supply", "The pump turns, and gives no oil.", STOPS_SHORT);
        leakingSeal = context.fault(
                "leaking-seal",
                "It sinks outward at a twentieth of its speed, unless its lock holds it.",
                "Alarms moved-unasked when it leaves its stowed switch. It can still be retracted.");
        lockSeized = context.fault(
                "lock-seized",
                "The lock, if there is one, sticks where it is.",
                "Stops with lock-stuck before it extends, or alarms not-stowed when it is home.");
    }
}
