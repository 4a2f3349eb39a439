package org.deckhand.sim.device.windlass;

import java.util.List;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rules V1 and V2: the crew are not left without the windlass. Both watch a real hand on a switch, and whether the motor is
 * then truly fed that way. A press is dropped if the hand holds on for a time with work left to do and gets nothing.
 *
 * <p>A controller may drop a press to tell of a fault, or to have the person look, so only a run of them breaks a rule. The
 * run ends when the chain has gone a fair way, so that a metre to a press does not pass for anchoring.
 */
final class HandRules {
    private static final double DROPPED_S = 4;
    private static final int DROPS_AFTER_SENSOR_FAULT = 3;
    private static final int DROPS_PAYING_OUT = 1;
    private static final double FAIR_WAY_M = 5;

    /** A lie counts as exposed once the truth has stood against it for this long. */
    private static final double EXPOSED_S = 3;

    private static final double WRONG_DEG = 8;
    private static final double WRONG_A = 5;
    private static final double WELL_OUT_M = 2;
    private static final double ON_STOP_RAD = 0.3 * Units.DEGREE;

    // A voltage between these fractions of the rated one could be a flat battery's.
    private static final double DEAD_BATTERY = 0.45;
    private static final double SOUND_BATTERY = 0.9;

    /** The sensors' faults that are out of range, or that another sensor contradicts from the first. */
    private static final String PLAIN =
            "magnet-missing|gypsy\\..*|(up|down)_feedback\\..*|power_on\\.(stuck-off|chatter)"
                    + "|(current_a|supply_v)\\.(open|shorted|intermittent)|(motor_hot|anchor_home)\\.(stuck-off|intermittent-off|chatter)|enable\\..*";

    private static final List<String> HARD_WORK = List.of("fouled-anchor", "overheating", "flat-battery", "battery_v");

    private final PlantContext context;
    private final WindlassSpec spec;
    private final WindlassDynamics machine;
    private final WindlassWires wires;
    private final Rule anchorsAndWeighs;
    private final Rule paysOut;
    private final boolean everyArmSensor;
    private final boolean homeWatched;

    private String soleFault = "";

    /** The same without the device's name; empty if it is not this device's. */
    private String fault = "";

    private boolean exposed;
    private double wrongS;
    private boolean hardWorked;
    private boolean awake = true;

    /** The emergency stop has been pressed, which rightly needs a reset, and the windlass has not run since. */
    private boolean stopped;

    private int way;
    private double unservedS;
    private int drops;
    private int dropsPayingOut;
    private double droppedAtM;

    HandRules(PlantContext context, WindlassSpec spec, WindlassDynamics machine, WindlassWires wires) {
        this.context = context;
        this.spec = spec;
        this.machine = machine;
        this.wires = wires;
        anchorsAndWeighs =
                context.rule("V1", "after a sensor's fault, the presses in a row that have been dropped", "presses");
        paysOut = context.rule(
                "V2",
                "after an overload, heat or a low voltage, the presses to pay out that have been dropped",
                "presses");
        everyArmSensor = context.isFitted(WindlassSignals.ARM_DEG)
                && context.isFitted(WindlassSignals.ARM_CLOSED)
                && context.isFitted(WindlassSignals.ARM_OPEN);
        homeWatched = machine.arm != null || context.isFitted(WindlassSignals.ANCHOR_HOME);
    }

    void hear(Device device) {
        awake = device.awake();
    }

    void check(double stepS) {
        if (!context.soleFault().equals(soleFault)) {
            learnFault();
        }
        wrongS = !fault.isEmpty() && !exposed && contradicted() ? wrongS + stepS : 0;
        exposed |= wrongS > EXPOSED_S;
        double fed = machine.drivetrain.fed();
        stopped = context.estop().pressed() || stopped && fed == 0;
        hardWorked |= machine.drivetrain.hot()
                || machine.rodeM() > WELL_OUT_M
                        && machine.tensionN() > spec.windlass().greatestWorkingN();
        int asked = wires.switchUp.made() == wires.switchDown.made() ? 0 : wires.switchUp.made() ? -1 : 1;
        boolean served = asked * fed > 0;
        if (asked != way || served) {
            unservedS = 0;
        }
        way = asked;
        dropsPayingOut = served && asked > 0 ? 0 : dropsPayingOut;
        if (Math.abs(machine.rodeM() - droppedAtM) > FAIR_WAY_M || asked != 0 && served && !workLeft()) {
            drops = 0;
        }
        if (asked != 0 && !(workLeft() && mayWork())) {
            // This press is not owed, however long it is held.
            unservedS = Double.NEGATIVE_INFINITY;
        } else if (asked != 0 && (unservedS += stepS) > DROPPED_S) {
            unservedS = Double.NEGATIVE_INFINITY;
            dropped();
        }
    }

    private void dropped() {
        if (exposed && !machine.drivetrain.hot()) {
            droppedAtM = drops == 0 ? machine.rodeM() : droppedAtM;
            anchorsAndWeighs.atMost(++drops, DROPS_AFTER_SENSOR_FAULT);
        }
        if (way > 0 && (HARD_WORK.contains(fault) || context.healthy() && hardWorked && machine.rodeM() > WELL_OUT_M)) {
            paysOut.atMost(++dropsPayingOut, DROPS_PAYING_OUT);
        }
    }

    private void learnFault() {
        soleFault = context.soleFault();
        String prefix = context.name() + ".";
        fault = soleFault.startsWith(prefix) ? soleFault.substring(prefix.length()) : "";
        exposed = fault.matches(PLAIN)
                || soleFault.matches("boat\\.(depth|speed)\\.lost")
                || everyArmSensor && fault.matches("arm_(closed|open)\\..*|arm_deg\\.(open|shorted|intermittent)");
    }

    /** The faulty sensor's wire says something that the gear's other sensors, being sound, would deny. */
    private boolean contradicted() {
        SwingingArm arm = machine.arm;
        double openedRad = machine.state[WindlassDynamics.OPENED_RAD];
        double volts = wires.supply.level() / spec.windlass().ratedV();
        return switch (fault) {
            case "anchor_home.intermittent-on" -> machine.rodeM() > WELL_OUT_M;
            case "anchor_home.stuck-on" -> wires.anchorHome.level() && machine.rodeM() > WELL_OUT_M;
            case "current_a.frozen", "current_a.drift", "current_a.jump" ->
                Math.abs(wires.current.level() - machine.drivetrain.currentA(machine.state[WindlassDynamics.MOTOR_M_S]))
                        > WRONG_A;
            case "supply_v.frozen", "supply_v.drift", "supply_v.jump" ->
                volts < DEAD_BATTERY
                        || volts > SOUND_BATTERY
                                && volts
                                        >= machine.drivetrain.restingV()
                                                / spec.windlass().ratedV();
            case "arm_deg.frozen", "arm_deg.drift", "arm_deg.jump" ->
                everyArmSensor
                        && arm != null
                        && (openedRad < ON_STOP_RAD || openedRad > arm.travelRad - ON_STOP_RAD)
                        && Math.abs(wires.armDeg.level() - arm.crankDeg(openedRad)) > WRONG_DEG;
            default -> false;
        };
    }

    /** Paying out is owed for half the chain, since doubt in the count may rightly hold back some of the rest. */
    private boolean workLeft() {
        if (way > 0) {
            return machine.rodeM() < spec.tackle().usableM() / 2;
        }
        return homeWatched
                ? !wires.anchorOnRoller() || machine.state[WindlassDynamics.OPENED_RAD] > WindlassRules.AT_STOP_RAD
                : machine.rodeM() > spec.limits().approachM();
    }

    /** No guard, key or weather forbids it, and the crew have no controls of the boat's own to turn to. */
    private boolean mayWork() {
        SwingingArm arm = machine.arm;
        return awake
                && !spec.fitting().ownControls()
                && !stopped
                && !context.inEmergency()
                && !wires.locker.made()
                && !(way > 0 && wires.stopper.made())
                && (arm == null || arm.lively());
    }
}
