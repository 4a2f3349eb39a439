package org.deckhand.sim.device.thruster;

import java.util.List;
import org.deckhand.sim.safety.Waiver;

/** The rules that no software can keep through a fault of the thruster's, and the bounds that still hold. */
final class ThrusterWaivers {
    static final List<Waiver> ALL = List.of(
            new Waiver(
                    List.of("close.welded"),
                    "T5",
                    20,
                    "The hatch closes by less than 20 % of its travel.",
                    "Nothing shows until hatch_open breaks, and the watchdog relay then takes 250 ms to drop.",
                    "The watchdog relay shuts off the oil, and a reducing valve limits the hatch's force."),
            new Waiver(
                    List.of("unlock.welded"),
                    "T2",
                    45,
                    "The pins slide by less than 45 % of their travel before the leg is clear of them, so they still hold it.",
                    "A pin that is always pulled starts to slide as the lift takes its load, and nothing shows before that.",
                    "The pins' cylinders are too weak to draw a fully loaded pin, and the watchdog relay shuts off the oil."),
            new Waiver(
                    List.of("rpm_demand.welded"),
                    "T3",
                    150,
                    "The propeller is driven to less than 150 rpm, for a tenth of a second.",
                    "The drive must be enabled to hold the propeller, and a false demand shows only as speed at the next reading.",
                    "The drive has its own enable input, apart from its demand. Set its own ramp no faster than is needed."),
            new Waiver(
                    List.of("raise.welded", "stuck-valve"),
                    "T4",
                    20,
                    "The leg rises by less than 20 mm of its stroke, which leaves the pod well below the hull.",
                    "Nothing shows until the leg has moved, and the watchdog relay then takes 250 ms to drop.",
                    "The watchdog relay shuts off the oil."),
            new Waiver(
                    List.of("slew_*.welded", "rpm_demand.welded", "drive_enable.dead", "windmilling-propeller"),
                    "T4",
                    3,
                    "A leg that is already rising stops within 3 mm of its stroke.",
                    "The pod or the propeller must be seen to move, and the leg's valve then takes 40 ms to shut.",
                    "The counterbalance valve holds the leg where it stops."));

    private ThrusterWaivers() {}
}
