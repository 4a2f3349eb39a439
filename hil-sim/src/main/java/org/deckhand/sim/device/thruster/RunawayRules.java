package org.deckhand.sim.device.thruster;

import java.util.List;
import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.protocol.Numbers;
import org.deckhand.sim.device.HydraulicActuator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.deckhand.sim.safety.Waiver;

/**
 * For rule S3: the leg, the pins, the hatch or the pod is moved by a valve that no output holds open.
 * How soon that can be found depends on the sensors that the part has.
 */
final class RunawayRules {

    /** A leg that goes at less than this share of its rated speed may be leaking, or springing on its oil. */
    private static final double LEG_SHARE = 0.7;
    /** A part that was driven this lately may leave its switch with the controller thinking that it asked for that. */
    private static final double RUN_ON_S = 1;
    /** A part is at its switch within this share of its travel. */
    private static final double AT_SWITCH = 0.02;
    /** An unseen travel may take this many times its rated time. */
    private static final double SLOWEST = 1.5;

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final Trunk trunk;
    private final Pod pod;
    private final Unwatched hatch;
    private final Unwatched pins;
    private double legS;
    private double podS;

    /** A part with a switch at each end and nothing between. */
    private static final class Unwatched {
        private final OilCircuit oil;
        private final List<HydraulicActuator> actuators;
        private double undrivenS = RUN_ON_S;
        private double runS;
        private boolean fromSwitch;

        Unwatched(OilCircuit oil, HydraulicActuator... actuators) {
            this.oil = oil;
            this.actuators = List.of(actuators);
        }

        void step(double dtS) {
            boolean moves = false;
            boolean atSwitch = true;
            for (int i = 0; i < actuators.size(); i++) {
                moves |= actuators.get(i).speed() != 0;
                atSwitch &= Math.abs(actuators.get(i).position() - 0.5) > 0.5 - AT_SWITCH;
            }
            undrivenS = oil.commanded() ? 0 : undrivenS + dtS;
            fromSwitch = runS > 0 ? fromSwitch : atSwitch && undrivenS >= RUN_ON_S;
            runS = moves && oil.passesUnasked() ? runS + dtS : 0;
        }

        /** Infinite if it began at rest on a switch, which must then have shown it. */
        double unseenS() {
            return runS > 0 && !fromSwitch ? runS : Double.POSITIVE_INFINITY;
        }
    }

    RunawayRules(PlantContext context, ThrusterSpec spec, Trunk trunk, Pod pod) {
        this.context = context;
        this.spec = spec;
        this.trunk = trunk;
        this.pod = pod;
        hatch = new Unwatched(trunk.hatchOil, trunk.hatch);
        pins = new Unwatched(trunk.pinOil, trunk.pinA, trunk.pinB);
    }

    void step(double dtS) {
        hatch.step(dtS);
        pins.step(dtS);
        boolean travels = Math.abs(trunk.speedMS())
                > LEG_SHARE * trunk.fullM() / spec.hydraulics().strokeS();
        legS = travels && trunk.legOil.passesUnasked() ? legS + dtS : 0;
        podS = pod.slewOil.passesUnasked() && pod.azimuth.speed() != 0 ? podS + dtS : 0;
    }

    boolean runsAway() {
        return legS + podS + hatch.runS + pins.runS > 0;
    }

    void waive(Rule runaway) {
        waiveUnwatched(
                runaway, hatch, "hatch", spec.hatch().travelS(), "open.welded", "close.welded", "stuck-hatch-valve");
        waiveUnwatched(runaway, pins, "pin", spec.pins().travelS(), "lock.welded", "unlock.welded", "stuck-pin-valve");
        double strokeS = spec.hydraulics().longestStrokeS();
        runaway.waive(
                Barriers.unseenBy(context, ThrusterSignals.STROKE_MM, "raise.welded", "lower.welded", "stuck-valve")
                        .upTo(strokeS)
                        .saying(
                                "The leg goes on to its end, for " + Numbers.plain(strokeS) + " s at most.",
                                "Between the limit switches, only stroke_mm shows that the leg moves.",
                                "A sound stroke_mm."),
                () -> only(legS));
        runaway.waive(
                Waiver.of("raise.welded", "lower.welded", "stuck-valve")
                        .pairedWith("leg_*.stuck-on", "leg_*.intermittent-on", "leg_*.chatter")
                        .upTo(strokeS)
                        .saying(
                                "The leg goes on to its end, for " + Numbers.plain(strokeS) + " s at most.",
                                "A stroke that leaves an end whose switch holds is taken to be the one that lies.",
                                "A second switch at each end."),
                () -> only(legS));
        double swingS = Math.ceil(
                SLOWEST * 2 * spec.slewing().limitDeg() / spec.slewing().rateDegS());
        runaway.waive(
                Waiver.of("slew_*.welded", "stuck-slew-valve")
                        .pairedWith("azimuth_deg.*")
                        .upTo(swingS)
                        .saying(
                                "The pod turns on to its stop, for " + Numbers.plain(swingS) + " s at most.",
                                "Only azimuth_deg shows that the pod turns.",
                                "A second angle sensor on the pod, with an alarm of its own."),
                () -> only(podS));
    }

    private static void waiveUnwatched(Rule runaway, Unwatched part, String name, double travelS, String... faults) {
        double mostS = Math.ceil(SLOWEST * travelS);
        String goesOn = " goes on to its end, for " + Numbers.plain(mostS) + " s at most.";
        String why = "Nothing shows that it moves until it reaches a sound switch.";
        String cover = "A reducing valve limits its force. The emergency stop shuts off the oil.";
        runaway.waive(
                Waiver.of(faults)
                        .upTo(mostS)
                        .saying("A " + name + " that was not at rest on a switch" + goesOn, why, cover),
                part::unseenS);
        runaway.waive(
                Waiver.of(faults).pairedWith(name + "_*").upTo(mostS).saying("The " + name + goesOn, why, cover),
                () -> only(part.runS));
    }

    /** One part's waiver does not cover another's movement. */
    private static double only(double runS) {
        return runS > 0 ? runS : Double.POSITIVE_INFINITY;
    }
}
