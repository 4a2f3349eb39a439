package org.deckhand.sim.device.windlass;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Rule C1: while the controller calls its count certain, the count is near the truth. The truth is the rode as a perfect count of
 * the gypsy's turns would give it.
 *
 * <p>Some errors are not the controller's, and it is allowed them until the count is next given: a wrong {@code set-rode}, chain
 * that moves while it is not running, and turns of a motor that is not holding the chain.
 */
final class CountRule {
    /** One turn before a movement shows, one for the magnet's place, and a half for where the gypsy stopped. */
    static final double TURNS = 2.5;

    static final double TURNS_WITH_FAULT = 4;

    /** With a fault, the controller has this long to see that pulses have ceased. */
    private static final double NOTICE_S = 4;

    /** A haul that begins this soon after chain has fallen may pass for more of the fall. */
    private static final double SAME_RUN_S = 6;

    final Rule near;
    private final PlantContext context;
    private final WindlassDynamics machine;
    private final WindlassWires wires;
    private final double pulseM;
    private @Nullable Device controller;
    private @Nullable Readout rode;
    private @Nullable Readout uncertain;
    private boolean watched = true;
    private boolean given;
    private boolean crewWorked;
    private double lastRodeM;
    private double pulsedAtM;
    private double silentM;
    private boolean wasOnMagnet;
    private boolean ranUnshown;
    private double wrongS;
    private double poweredWrongS;
    private double sinceFallS = Double.POSITIVE_INFINITY;

    // Since the count was last given.
    private double allowedM;
    private double unpoweredM;
    private double unsensedM;
    private double unheardM;

    CountRule(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.machine = machine;
        this.wires = wires;
        pulseM = spec.tackle().pulseM();
        silentM = pulseM;
        near = context.rule("C1", "the error of a count that is called certain", "turns");
    }

    /** After each step of a running controller. */
    void hear(Device device) {
        if (device != controller) {
            controller = device;
            rode = CrewView.reading(device, WindlassSpec.RODE_M).orElseThrow();
            uncertain = CrewView.reading(device, "rode_uncertain").orElseThrow();
        }
        watched = true;
        if (given) {
            given = false;
            crewWorked = false;
            allowedM = errorM();
            unpoweredM = 0;
            unsensedM = 0;
            unheardM = 0;
        }
    }

    void given() {
        given = true;
    }

    /** After each step of the machine. */
    void check(double stepS) {
        double stepM = Math.abs(truthM() - lastRodeM);
        lastRodeM = truthM();
        double motorM = Math.abs(machine.state[WindlassDynamics.MOTOR_M_S]) * stepS;
        boolean loose = machine.clutch.chainOff || machine.clutch.open && stepM > 0 || machine.clutch.crankMS > 0;
        allowedM += !watched ? stepM : loose && motorM > 1e-6 ? motorM + stepM : 0;
        unpoweredM += motorM > 1e-6 && !machine.clutchSlips ? 0 : stepM;
        ranUnshown = motorM > 1e-6 && (fedUnshown(true) || fedUnshown(false) || ranUnshown && !fed());
        listen(motorM > 1e-6 && !machine.clutchSlips && !ranUnshown);
        boolean unsensed = wires.crew.coil(true) && !wires.crew.sensed(true) && sinceFallS < SAME_RUN_S;
        unsensedM += unsensed ? stepM : 0;
        sinceFallS = stepM > 1e-5 && (unsensed || motorM < 1e-6) ? 0 : sinceFallS + stepS;
        poweredWrongS = errorTurns() - unpoweredM / pulseM > TURNS_WITH_FAULT ? poweredWrongS + stepS : 0;
        crewWorked |= wires.crew.working() || wires.crew.sensed(true) && !wires.up.isCommanded() && !context.healthy();
        boolean certain = watched && !given && uncertain != null && uncertain.value() == 0;
        double turns = certain ? errorTurns() : 0;
        wrongS = turns > TURNS_WITH_FAULT ? wrongS + stepS : 0;
        near.atMost(context.healthy() || wrongS > NOTICE_S ? turns : 0, TURNS, TURNS_WITH_FAULT);
        watched = false;
    }

    /** The crew have the motor, and its sense is off, or is cancelled by a false one. */
    private boolean fedUnshown(boolean up) {
        return wires.crew.coil(up)
                && (!wires.crew.sensed(up) || wires.crew.sensed(!up) && !wires.crew.coil(!up))
                && !(up ? wires.up : wires.down).isCommanded();
    }

    private boolean fed() {
        return wires.crew.coil(true) || wires.crew.coil(false);
    }

    /**
     * Adds up the chain that moves more than a turn from where the gypsy's wire last gave a pulse.
     *
     * @param powered a motor moves it, and the controller has an output or a sense that says so
     */
    private void listen(boolean powered) {
        boolean onMagnet = wires.gypsy.level();
        if (onMagnet && !wasOnMagnet) {
            pulsedAtM = lastRodeM;
            silentM = pulseM;
        }
        wasOnMagnet = onMagnet;
        double furtherM = Math.max(0, Math.abs(lastRodeM - pulsedAtM) - silentM);
        silentM += furtherM;
        unheardM += powered ? 0 : furtherM;
    }

    /** Chain that the gypsy has let go counts as out, even where the stopper or the bitter end holds it. */
    private double truthM() {
        return Math.max(0, machine.state[WindlassDynamics.GYPSY_M] / machine.pulseScale);
    }

    private double errorM() {
        return rode == null ? 0 : Math.abs(rode.value() - truthM());
    }

    /** What the controller answers for. */
    double errorTurns() {
        return (errorM() - allowedM) / pulseM;
    }

    /** The same, less the chain that has moved without the motor. */
    double poweredErrorTurns() {
        return poweredWrongS > NOTICE_S ? errorTurns() - unpoweredM / pulseM : 0;
    }

    /** The same, less the chain that has moved with no sign at all. If there is none, nothing is excused. */
    double heardErrorTurns() {
        return unheardM > 0 ? errorTurns() - unheardM / pulseM : Double.POSITIVE_INFINITY;
    }

    /** The same, less a haul that no sense showed, and that was counted outward because it followed a fall. */
    double sensedErrorTurns() {
        return errorTurns() - 2 * unsensedM / pulseM;
    }

    /** The same, less all the chain that a fault may have hidden, even if it was counted the wrong way. */
    double unexplainedTurns() {
        return errorTurns() - (context.healthy() ? 0 : 2 * (unpoweredM + unsensedM) / pulseM);
    }

    /** The count is out by more than a turn, and may be through no fault of the controller's. */
    boolean misled() {
        return allowedM + (context.healthy() ? 0 : unpoweredM + unsensedM) > pulseM && errorM() > pulseM;
    }

    /** The crew have moved the chain themselves, or a faulty sense has said so, since the count was last given. */
    boolean crewWorked() {
        return crewWorked;
    }
}
