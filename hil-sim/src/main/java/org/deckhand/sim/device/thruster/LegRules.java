package org.deckhand.sim.device.thruster;

import java.util.List;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/** Rules T1 and T4: when the leg may travel. A trespass adds up, however slowly, until its cause has been put right. */
final class LegRules {
    private static final double CENTRED_DEG = 3;
    /** Less than this is the leg settling, not travelling. */
    private static final double SETTLING_MM = 1;

    /** A leg that is travelling stops within this. */
    private static final double STOPS_MM = 3;

    private final Trunk trunk;
    private final Pod pod;
    private final ThrusterWires wires;
    private final Rule travel;
    private final Rule rise;
    private final Travel obstructed = new Travel();
    private final Travel drivenObstructed = new Travel();
    private final Travel unfaired = new Travel();
    // What the waivers leave: the parts of those trespasses that a sound sensor or the board's own outputs show.
    private final Travel knowinglyObstructed = new Travel();
    private final Travel offCentre = new Travel();
    private final Travel turning = new Travel();
    private final Travel drivenUnfaired = new Travel();

    private double lastMm;
    private double lastOilMm;

    /**
     * A distance that the leg has gone. A wave or a stream makes it spring on its trapped oil, and a leg on its stop takes
     * in oil without moving. So it has travelled only as far as both its position and its oil have changed.
     */
    private static final class Travel {
        private double mm;
        private double oilMm;

        void add(boolean counts, double stepMm, double oilStepMm, double leastMm) {
            mm = counts ? Math.max(leastMm, mm + stepMm) : 0;
            oilMm = counts ? Math.max(leastMm, oilMm + oilStepMm) : 0;
        }

        double mm() {
            return Math.min(Math.abs(mm), Math.abs(oilMm));
        }
    }

    LegRules(PlantContext context, Trunk trunk, Pod pod, ThrusterWires wires) {
        this.wires = wires;
        this.trunk = trunk;
        this.pod = pod;
        lastMm = trunk.strokeM() / Units.MM;
        lastOilMm = trunk.oilM() / Units.MM;

        travel = context.rule("T1", "the leg's travel without the hatch open and both pins out", "mm");
        waiveTravel();
        rise = context.rule("T4", "the leg's rise without the propeller stopped and the pod centred", "mm");
        waiveRise(context);
    }

    private void waiveTravel() {
        travel.waive(
                Waiver.of("close.welded")
                        .upTo(SETTLING_MM)
                        .saying(
                                "The leg is not driven. One that was left part-way sinks as its seals leak.",
                                "Only trapped oil holds a leg that is part-way.",
                                "The hand pump, to open the hatch and stow the leg."),
                drivenObstructed::mm);
        travel.waive(
                Waiver.of(Barriers.falselyOn("hatch_open"))
                        .pairedWith("open.dead", "open.intermittent", "close.welded", "*-hatch*")
                        .upTo(STOPS_MM)
                        .saying(
                                "The leg may make its whole stroke, but stops within 3 mm if hatch_open goes off or a pin is not out.",
                                "Between its two switches, only hatch_open and the time that it was driven say where the hatch is.",
                                "A second switch on the open hatch, in series with the leg's valve."),
                knowinglyObstructed::mm);
    }

    private void waiveRise(PlantContext context) {
        Barriers.waiveUntilCut(
                context,
                rise,
                12,
                20,
                "The leg rises by less than # mm of its stroke, even with the one further try that a reset allows. That leaves"
                        + " the pod well below the hull.",
                "Nothing shows until the leg has moved",
                Barriers.RAISES_LEG);
        rise.waive(Waiver.of(Barriers.RAISES_LEG)
                .pairedWith("leg_deployed.*", "cap_bar.*")
                .upTo(30)
                .saying(
                        "The leg rises by less than 30 mm of its stroke.",
                        "Only the stroke is left to show it, and waves move that too.",
                        Barriers.CUT));
        String[] turnsPropeller = {
            "rpm_demand.welded", "drive_enable.dead", "drive_enable.intermittent", "windmilling-propeller"
        };
        String[] turnsPod = {"slew_*.welded", "stuck-slew-valve"};
        for (String[] faults : List.of(turnsPropeller, turnsPod)) {
            rise.waive(Waiver.of(faults)
                    .upTo(STOPS_MM)
                    .saying(
                            "A leg that is already rising stops within 3 mm of its stroke.",
                            "It must be seen to turn, and the leg's valve then takes 40 ms to shut.",
                            "The counterbalance valve holds the leg where it stops."));
        }
        String wholeWay = "The leg may make its whole stroke, but ";
        rise.waive(
                Barriers.unseenBy(context, ThrusterSignals.PROP_RPM, turnsPropeller)
                        .upTo(STOPS_MM)
                        .saying(
                                wholeWay + "no more than 3 mm of it with the pod off centre.",
                                "Only prop_rpm shows that the propeller turns.",
                                "A sound prop_rpm, or a brake on the shaft."),
                offCentre::mm);
        rise.waive(
                Barriers.unseenBy(context, ThrusterSignals.AZIMUTH_CENTRED, Barriers.FALSE_ANGLE)
                        .upTo(STOPS_MM)
                        .saying(
                                wholeWay + "no more than 3 mm of it with the propeller turning.",
                                "Only azimuth_centred speaks against a false angle.",
                                "A sound azimuth_centred."),
                turning::mm);
        rise.waive(
                Barriers.unseenBy(context, ThrusterSignals.STROKE_MM, Barriers.RAISES_LEG)
                        .upTo(STOPS_MM)
                        .saying(
                                wholeWay + "the controller asks for no more than 3 mm of that.",
                                "Between the limit switches, only stroke_mm shows that the leg moves.",
                                "A sound stroke_mm."),
                drivenUnfaired::mm);
    }

    void check() {
        double mm = trunk.strokeM() * (1 / Units.MM);
        double oilMm = trunk.oilM() * (1 / Units.MM);
        double stepMm = mm - lastMm;
        double oilStepMm = oilMm - lastOilMm;
        lastMm = mm;
        lastOilMm = oilMm;

        boolean barred = !trunk.legUp() && !(trunk.hatchOpen() && trunk.pinsOut());
        double driven = trunk.legOil.flows() ? 1 : 0;
        obstructed.add(barred, stepMm, oilStepMm, Double.NEGATIVE_INFINITY);
        drivenObstructed.add(barred, driven * stepMm, driven * oilStepMm, Double.NEGATIVE_INFINITY);
        boolean shown = !wires.hatchReadsOpen() || !trunk.pinsOut();
        knowinglyObstructed.add(barred && shown, driven * stepMm, driven * oilStepMm, Double.NEGATIVE_INFINITY);
        travel.atMost(obstructed.mm(), SETTLING_MM);

        boolean turned = !trunk.legDown() && Math.abs(pod.azimuthDeg()) > CENTRED_DEG;
        boolean turns = !trunk.legDown() && !pod.stopped();
        double asked = trunk.legOil.commandedUp() ? 1 : 0;
        unfaired.add(turned || turns, stepMm, oilStepMm, 0);
        offCentre.add(turned, stepMm, oilStepMm, 0);
        turning.add(turns, stepMm, oilStepMm, 0);
        drivenUnfaired.add(turned || turns, asked * stepMm, asked * oilStepMm, 0);
        rise.atMost(unfaired.mm(), SETTLING_MM);
    }
}
