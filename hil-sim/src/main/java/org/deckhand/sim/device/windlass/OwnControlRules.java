package org.deckhand.sim.device.windlass;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.device.windlass.WindlassReason;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/** The parts of rules A1, S3 and V1 that concern the boat's own controls. They are owed only while the controller runs. */
final class OwnControlRules {
    private static final double YIELD_S = 0.02;

    /** Time for a watchdog relay to show whether it can stop the windlass. */
    private static final double TOLD_S = 0.7;

    private final PlantContext context;
    private final WindlassWires wires;
    private final Rule yields;
    private final Rule tells;
    private final Rule noWeld;
    private double agreedS;
    private double lookedS;
    private double calmS;

    /** The way whose sense has been on ever since its output was: 1 outward, −1 inward, or 0. */
    private int heldOn;

    OwnControlRules(PlantContext context, WindlassWires wires) {
        this.context = context;
        this.wires = wires;
        yields = context.rule("A1", "the time for which an output stays on against the opposite sense", "s");
        tells = context.rule("S3", "the time for which a coil stays fed after its output, with no alarm", "s");
        noWeld = context.rule("V1", "the boat's own controls are taken for a weld", "");
    }

    void check(Device device) {
        double nowS = context.time().nowS();
        CrewControls crew = wires.crew;
        boolean resumed = nowS - lookedS > YIELD_S;
        lookedS = nowS;
        boolean opposed = wires.up.isCommanded() && crew.sensed(false) || wires.down.isCommanded() && crew.sensed(true);
        agreedS = opposed && !resumed ? agreedS : nowS;
        yields.atMost(nowS - agreedS, YIELD_S);

        if (context.isCommanded() || resumed || heldOn == 0 || !crew.sensed(heldOn < 0)) {
            heldOn = wires.up.isCommanded() ? -1 : wires.down.isCommanded() ? 1 : 0;
            calmS = nowS;
        } else if (nowS - calmS > TOLD_S) {
            boolean alarmed = CrewView.stands(device.warnings(), WindlassReason.STILL_DRIVEN.code());
            tells.atMost(alarmed ? 0 : nowS - calmS, TOLD_S);
            heldOn = 0;
        }

        Finding fault = device.fault();
        noWeld.never(
                context.healthy() && fault != null && fault.reason().meaning().weld());
    }
}
