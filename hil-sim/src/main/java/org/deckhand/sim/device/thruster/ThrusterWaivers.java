package org.deckhand.sim.device.thruster;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Waiver;

/** The rules that no software can keep through a fault of the thruster's, and the bounds that still hold. */
final class ThrusterWaivers {
    private static final String CUT = "The power is cut, which shuts off the oil";

    private ThrusterWaivers() {}

    /** The bounds are tighter with {@code power_cut}, and {@code lever_active} takes one waiver away. */
    static List<Waiver> of(PlantContext context) {
        boolean quick = context.isFitted(WatchdogPower.POWER_CUT);
        String delay = quick ? "the oil then takes 50 ms to stop." : "the watchdog relay then takes 250 ms to drop.";
        String narrow = quick ? "" : " power_cut narrows the bound.";
        int hatchPercent = quick ? 12 : 20;
        int pinPercent = quick ? 25 : 45;
        int legMm = quick ? 12 : 20;
        List<Waiver> all = new ArrayList<>(List.of(
                Waiver.of("close.welded")
                        .upTo(hatchPercent)
                        .saying(
                                "The hatch closes by less than " + hatchPercent + " % of its travel.",
                                "Nothing shows until hatch_open has broken for longer than a blink, and " + delay,
                                CUT + ", and a reducing valve limits the hatch's force." + narrow),
                Waiver.of("unlock.welded")
                        .upTo(pinPercent)
                        .saying(
                                "The pins slide by less than " + pinPercent
                                        + " % of their travel before the leg is clear of them, so they still hold it.",
                                "A pin that is always pulled starts to slide as the lift takes its load. Nothing shows before that, and "
                                        + delay,
                                "The pins' cylinders are too weak to draw a fully loaded pin." + narrow),
                Waiver.of("rpm_demand.welded")
                        .upTo(150)
                        .saying(
                                "The propeller is driven to less than 150 rpm, for a tenth of a second.",
                                "The drive must be enabled to hold the propeller, and a false demand shows only as speed at the next reading.",
                                "The drive has its own enable input, apart from its demand. Set its own ramp no faster than is needed."),
                Waiver.of("raise.welded", "stuck-valve")
                        .upTo(legMm)
                        .saying(
                                "The leg rises by less than " + legMm
                                        + " mm of its stroke, even with the one further try that a reset allows. That leaves the pod well below the hull.",
                                "Nothing shows until the leg has moved, and " + delay,
                                CUT + "." + narrow),
                Waiver.of(
                                "slew_*.welded",
                                "rpm_demand.welded",
                                "drive_enable.dead",
                                "drive_enable.intermittent",
                                "windmilling-propeller")
                        .upTo(3)
                        .saying(
                                "A leg that is already rising stops within 3 mm of its stroke.",
                                "The pod or the propeller must be seen to move, and the leg's valve then takes 40 ms to shut.",
                                "The counterbalance valve holds the leg where it stops."),
                Waiver.of(
                                "lever_deg.frozen",
                                "lever_deg.drift",
                                "lever_deg.jump",
                                "lever_percent.frozen",
                                "lever_percent.drift",
                                "lever_percent.jump")
                        .upTo(1)
                        .saying(
                                "While a hand is on the lever, thrust points within 15° of what the lever's wires say.",
                                "A false bearing, or a false ahead or astern, reads just as a true one does.",
                                "A lever with two sensors on each axis, which compares them itself. Letting go ends the thrust."),
                Waiver.of("azimuth_deg.frozen", "azimuth_deg.drift")
                        .upTo(3000)
                        .saying(
                                "Thrust points away from its order for less than 3 s.",
                                "The pod has one angle sensor, whose error shows only once it has stalled or has drifted at rest.",
                                "A second angle sensor on the pod, with an alarm of its own.")));
        if (!context.isFitted(ThrusterSignals.LEVER_ACTIVE)) {
            all.add(Waiver.of("lever_percent.frozen", "lever_percent.drift", "lever_percent.jump")
                    .upTo(1)
                    .saying(
                            "With nobody at the lever, there is thrust only while its wire says that it is pushed.",
                            "One channel that reads off neutral cannot be told from a hand.",
                            "lever_active, which removes this waiver. Until then, stop ends the thrust."));
        }
        return all;
    }
}
