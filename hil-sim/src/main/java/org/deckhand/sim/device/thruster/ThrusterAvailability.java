package org.deckhand.sim.device.thruster;

import org.deckhand.controller.device.thruster.ThrusterSignals;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.safety.Rule;

/**
 * Rules V3 and V4: one failed sensor takes neither the thrust from a hand, nor the way home from the crew. Each is owed
 * only in a run with exactly one fault, of a kind that a controller could see through.
 */
final class ThrusterAvailability {
    /** The crew may have to try this often, at least {@link #BETWEEN_TRIES_S} apart. */
    static final int TRIES = 3;

    static final double BETWEEN_TRIES_S = 15;
    /** A try has failed once nothing has been driven for this long, which outlasts the longest horn. */
    static final double GIVEN_UP_S = 12;

    /** A hand on a two-channel lever keeps the thruster down this far over its limit. */
    private static final double HAND_KN = 2;

    /** A demand that has not fallen for this long is the lever's, and not one that is running down. */
    private static final double STEADY_S = 0.5;

    private static final String GAUGES =
            "(stroke_mm|\\w+_bar|oil_c|oil_low|azimuth_centred)\\..*|prop_rpm\\.(open|shorted|intermittent)";

    private final PlantContext context;
    private final ThrusterSpec spec;
    private final OilSupply oil;
    private final Pod pod;
    private final ThrusterWires wires;
    private final ThrustRules orders;
    private final Hindrances hindrances;
    private final Rule thrustLasts;
    private final Rule keepsLever;
    private final Rule stows;
    private String fault = "";
    private boolean thrustOwed;
    private boolean stowingOwed;
    /** The controller's own word that the power is off is all that it has, so only a hand at the gear can overrule it. */
    private boolean onlyByHand;

    private boolean thrusting;
    private double lastDemandRpm;
    private double byLeverS;
    private boolean wasReset;
    private boolean pressed;
    private int tries;
    private double triedS = Double.NEGATIVE_INFINITY;
    private double activeS;

    ThrusterAvailability(
            PlantContext context,
            OilSupply oil,
            Pod pod,
            ThrusterWires wires,
            ThrustRules orders,
            Hindrances hindrances) {
        this.hindrances = hindrances;
        this.context = context;
        this.oil = oil;
        this.pod = pod;
        this.wires = wires;
        this.orders = orders;
        spec = (ThrusterSpec) context.spec();

        thrustLasts =
                context.rule("V3", "thrust that a hand asks for has ended, for a sensor that it does not need", "");
        keepsLever = context.rule("V3", "a command has taken the thruster from a hand on the lever", "");
        stows = context.rule("V4", "the thruster does not stow under power, for want of an optional sensor", "");
    }

    void heard(Command command, boolean accepted) {
        boolean moves = command.is(ThrusterSpec.RETRACT) || command.is(ThrusterSpec.THRUST);
        keepsLever.never(accepted && moves && context.healthy() && byLeverS > STEADY_S);
        if (command.is(Command.RESET)) {
            wasReset = true;
        } else if (command.is(ThrusterSpec.RETRACT)) {
            tryIf(wasReset && !onlyByHand);
            wasReset = false;
        } else if (accepted && (command.is(ThrusterSpec.DEPLOY) || command.is(ThrusterSpec.THRUST))) {
            tries = 0;
        } else if (command.is(Command.STOP)) {
            thrusting = false;
            byLeverS = 0;
            callOff();
        }
    }

    private void tryIf(boolean counts) {
        activeS = nowS();
        if (counts && nowS() - triedS >= BETWEEN_TRIES_S) {
            tries++;
            triedS = nowS();
        }
    }

    /** A try that the crew cuts short has not failed. */
    private void callOff() {
        tries = nowS() - activeS < GIVEN_UP_S ? 0 : tries;
    }

    void check(double dtS, boolean legDown, boolean stowed) {
        if (!context.soleFault().equals(fault)) {
            classify(context.soleFault());
        }
        boolean lockedOut = oil.byHand() || context.estop().pressed() || context.inEmergency() || context.inService();
        checkThrust(dtS, legDown, lockedOut);

        if (wires.retractPressed() != pressed) {
            pressed = !pressed;
            if (pressed) {
                tryIf(true);
            } else {
                callOff();
            }
        }
        activeS = context.isCommanded() ? nowS() : activeS;
        boolean otherwiseMinded = wires.deployPressed() || wires.lever.percent() != 0;
        if (stowed || !stowingOwed || lockedOut || otherwiseMinded || hindrances.tooHeavy()) {
            tries = 0;
        }
        stows.never(tries >= TRIES && nowS() - activeS > GIVEN_UP_S);
    }

    private void checkThrust(double dtS, boolean legDown, boolean lockedOut) {
        double demandRpm = Math.abs(pod.demandRpm());
        double mostKn = spec.limits().retractSpeedKn() + (wires.lever.twoChannels ? HAND_KN : 0);
        boolean asked = wires.lever.firmlyPushed()
                && !lockedOut
                && !wires.deployPressed()
                && !wires.retractPressed()
                && !wires.motorHot()
                && SelfRetraction.knots(context.world()) <= mostKn;
        thrusting = asked && (thrusting || legDown && demandRpm > lastDemandRpm && !orders.commanded());
        boolean steady = thrusting && demandRpm > 0 && demandRpm >= lastDemandRpm && !orders.commanded();
        byLeverS = steady ? byLeverS + dtS : 0;
        lastDemandRpm = demandRpm;
        thrustLasts.never(thrustOwed && thrusting && (!pod.enabled() || orders.podAnswersHand() && demandRpm == 0));
    }

    private void classify(String soleFault) {
        fault = soleFault;
        String prefix = context.name() + ".";
        String own = fault.startsWith(prefix) ? fault.substring(prefix.length()) : "";
        onlyByHand = own.startsWith("power_on.");
        thrustOwed = own.matches(GAUGES + "|(hatch_\\w+|pin_\\w+|leg_stowed)\\..*")
                || own.startsWith("leg_deployed.") && context.isFitted(ThrusterSignals.STROKE_MM)
                || onlyByHand && context.isFitted(ThrusterSignals.PROP_RPM);
        stowingOwed = own.matches(GAUGES + "|prop_rpm\\.drift|(motor_hot|lever_\\w+)\\..*")
                || onlyByHand && context.isFitted(ThrusterSignals.SWITCH_RETRACT);
    }

    private double nowS() {
        return context.time().nowS();
    }
}
