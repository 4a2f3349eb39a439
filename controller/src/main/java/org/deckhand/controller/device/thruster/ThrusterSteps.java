package org.deckhand.controller.device.thruster;

import static org.deckhand.controller.device.thruster.ThrusterPhase.ALIGN_POD;
import static org.deckhand.controller.device.thruster.ThrusterPhase.BACK_OFF;
import static org.deckhand.controller.device.thruster.ThrusterPhase.CENTRE_POD;
import static org.deckhand.controller.device.thruster.ThrusterPhase.CLOSE_HATCH;
import static org.deckhand.controller.device.thruster.ThrusterPhase.DRAW_PINS;
import static org.deckhand.controller.device.thruster.ThrusterPhase.DRIVE_PINS;
import static org.deckhand.controller.device.thruster.ThrusterPhase.EASE_HATCH;
import static org.deckhand.controller.device.thruster.ThrusterPhase.LIFT_OFF_PINS;
import static org.deckhand.controller.device.thruster.ThrusterPhase.LOWER_LEG;
import static org.deckhand.controller.device.thruster.ThrusterPhase.OPEN_HATCH;
import static org.deckhand.controller.device.thruster.ThrusterPhase.PRESS_HOME;
import static org.deckhand.controller.device.thruster.ThrusterPhase.RAISE_LEG;
import static org.deckhand.controller.device.thruster.ThrusterPhase.REOPEN_HATCH;
import static org.deckhand.controller.device.thruster.ThrusterPhase.STOP_PROPELLER;
import static org.deckhand.controller.device.thruster.ThrusterPhase.THRUST;
import static org.deckhand.controller.device.thruster.ThrusterPhase.WORK_PINS_IN;
import static org.deckhand.controller.device.thruster.ThrusterPhase.WORK_PINS_OUT;

import org.deckhand.controller.core.Output;
import org.deckhand.controller.parts.TimedTravel;
import org.deckhand.controller.sequence.Condition;
import org.deckhand.controller.sequence.Sequence;
import org.deckhand.controller.sequence.Step;
import org.deckhand.protocol.Numbers;

/** The thruster's steps. One whose work is already done is passed over, so each sequence starts from anywhere. */
final class ThrusterSteps {
    /** A hatch or pin is overdue at this many times its travel, plus {@link #VALVES_S}. */
    private static final double OVERDUE = 1.5;

    private static final double VALVES_S = 0.5;
    private static final double LIFT_S = 5;
    private static final double CORRECTIONS_S = 4;
    private static final double BRAKING_S = 1;
    private static final String HOLD = "hold the propeller still";

    private final Sequence<ThrusterPhase> sequence;
    private final ThrusterSpec spec;
    private final ThrusterGear gear;
    private final ThrusterInterlocks only;
    private final Output raise;
    private final Runnable holdStill;
    private final Condition hatchOpen;
    private final Condition pinsOut;
    private final Condition lifted;
    private final Condition centred;
    private final double hatchS;

    private ThrusterSteps(
            Sequence<ThrusterPhase> sequence, ThrusterSpec spec, ThrusterGear gear, ThrusterInterlocks interlocks) {
        this.sequence = sequence;
        this.spec = spec;
        this.gear = gear;
        only = interlocks;
        raise = gear.leg.valve.plus;
        holdStill = gear.propulsion::holdStill;
        hatchOpen = new Condition("the hatch is open", only.hatchOpen::holds);
        pinsOut = new Condition("both pins are out", gear::pinsOut);
        lifted = new Condition("the leg is hard up, at lifting pressure", gear.leg::lifted);
        centred = new Condition("the pod is centred", gear.azimuth::settledAhead);
        hatchS = hatchS(spec);
    }

    /** The time that the hatch is given for its travel. */
    static double hatchS(ThrusterSpec spec) {
        return OVERDUE * spec.hatch().travelS() + VALVES_S;
    }

    static void declare(
            Sequence<ThrusterPhase> sequence, ThrusterSpec spec, Senses senses, ThrusterInterlocks interlocks) {
        ThrusterSteps steps = new ThrusterSteps(sequence, spec, senses.gear, interlocks);
        steps.deploy();
        steps.thrust(senses.order);
        steps.retract();
    }

    private void deploy() {
        hydraulic(OPEN_HATCH)
                .drive(gear.hatchValve.plus)
                .until(hatchOpen)
                .then(ALIGN_POD)
                .until(new Condition(
                        Numbers.plain(hatchS) + " s have passed with the leg locked",
                        () -> sequence.stepS() > hatchS && gear.locked()))
                .then(EASE_HATCH)
                .within(hatchS + VALVES_S, ThrusterReason.HATCH_STUCK);
        hydraulic(EASE_HATCH)
                .drive(gear.hatchValve.minus)
                .onlyWhile(only.legLocked)
                .within(spec.hatch().travelS() / 4, ThrusterReason.HATCH_STUCK);
        centring(ALIGN_POD).until(centred).then(LIFT_OFF_PINS);
        lifting(LIFT_OFF_PINS).until(pinsOut).then(LOWER_LEG).until(lifted).then(DRAW_PINS);
        movingPins(DRAW_PINS, gear.pinValve.minus)
                .until(pinsOut)
                .then(LOWER_LEG)
                .within(pinsS(), ThrusterReason.PIN_STUCK)
                .about(() -> (ThrusterGear.provedOut(gear.pinA) ? gear.pinB : gear.pinA).low.name())
                .retrying(WORK_PINS_IN, spec.pins().tries());
        movingPins(WORK_PINS_IN, gear.pinValve.plus)
                .until(after(spec.pins().travelS() / 2))
                .then(DRAW_PINS);
        hydraulic(LOWER_LEG)
                .drive(gear.leg.valve.minus)
                .doing(HOLD, holdStill)
                .onlyWhile(only.hatchOpen, only.pinsOut, only.podCentred, only.driveHolds, only.legMoves)
                .until(new Condition("the leg is on its lower stop", gear.leg::seatedDown))
                .within(spec.hydraulics().longestStrokeS(), ThrusterReason.LEG_TOO_SLOW);
    }

    private void thrust(ThrustOrder order) {
        sequence.step(THRUST)
                .doing(
                        "ramp the propeller to the order, once the pod points near it",
                        () -> gear.propulsion.thrust(
                                gear.azimuth.unproved() ? 0 : order.percent(),
                                gear.azimuth.degrees.value(),
                                gear.azimuth.shortOfDeg(order.azimuthDeg())))
                .doing(
                        "slew the pod to the order, by way of 0° if its angle has strayed",
                        () -> gear.azimuth.steerTo(
                                gear.azimuth.unproved() && order.standing() ? 0 : order.azimuthDeg()))
                .doing("press the leg down again as its oil leaks away", gear.leg::keepPressedDown)
                .onlyWhile(only.legDown, only.motorCool, only.driveNotRacing, only.driveFollows, only.podSlews)
                .until(new Condition(
                        "the order has lapsed and the propeller has run down",
                        () -> !order.standing() && gear.propulsion.runDown()));
    }

    private void retract() {
        sequence.step(STOP_PROPELLER)
                .doing(HOLD, holdStill)
                .onlyWhile(only.driveHolds, only.driveNotRacing)
                .until(new Condition("the leg is already locked", gear::locked))
                .then(CLOSE_HATCH)
                .until(new Condition("the leg is up and a pin has started in", () -> gear.leg.up() && !gear.pinsOut()))
                .then(PRESS_HOME)
                .until(new Condition("the propeller is still", gear.propulsion::provenStill))
                .then(CENTRE_POD)
                .within(
                        "its ramp and " + Numbers.plain(BRAKING_S) + " s",
                        () -> gear.propulsion.stoppingS() + BRAKING_S,
                        ThrusterReason.PROPELLER_NOT_STOPPED);
        centring(CENTRE_POD)
                .doing(HOLD, holdStill)
                .onlyWhile(only.driveHolds)
                .until(centred)
                .then(REOPEN_HATCH);
        hydraulic(REOPEN_HATCH)
                .drive(gear.hatchValve.plus)
                .doing(HOLD, holdStill)
                .onlyWhile(only.driveHolds)
                .until(hatchOpen)
                .then(RAISE_LEG)
                .within(hatchS, ThrusterReason.HATCH_STUCK);
        hydraulic(RAISE_LEG)
                .drive(raise)
                .doing(HOLD, holdStill)
                .onlyWhile(only.hatchOpen, only.pinsOut, only.podCentred, only.propellerStill)
                .onlyWhile(only.supplyLifts, only.legMoves)
                .until(new Condition("the leg is up", gear.leg::up))
                .then(PRESS_HOME)
                .within(spec.hydraulics().longestStrokeS(), ThrusterReason.LEG_TOO_SLOW);
        lifting(PRESS_HOME).until(lifted).then(DRIVE_PINS);
        movingPins(DRIVE_PINS, gear.pinValve.plus)
                .until(new Condition("both pins are in", gear::pinsIn))
                .then(CLOSE_HATCH)
                .within(pinsS(), ThrusterReason.PIN_STUCK)
                .about(() -> (gear.pinA.atHigh() ? gear.pinB : gear.pinA).high.name())
                .retrying(WORK_PINS_OUT, spec.pins().tries());
        movingPins(WORK_PINS_OUT, gear.pinValve.minus)
                .until(after(spec.pins().travelS() / 2))
                .then(DRIVE_PINS);
        hydraulic(CLOSE_HATCH)
                .drive(gear.hatchValve.minus)
                .onlyWhile(only.legLocked)
                .until(new Condition("the hatch is shut", gear.hatch::atLow))
                .until(after(hatchS))
                .then(BACK_OFF);
        hydraulic(BACK_OFF)
                .drive(gear.hatchValve.plus)
                .within(TimedTravel.SLOWEST * spec.hatch().travelS() + VALVES_S, ThrusterReason.HATCH_BLOCKED);
    }

    private Step<ThrusterPhase> hydraulic(ThrusterPhase phase) {
        Step<ThrusterPhase> step = sequence.step(phase);
        return phase.deploys()
                ? step.onlyWhile(only.deepEnough, only.supplyHolds, only.supplyNotHigh, only.oilInTank)
                : step.onlyWhile(only.supplyLasts);
    }

    private Step<ThrusterPhase> centring(ThrusterPhase phase) {
        double swingS = spec.slewing().limitDeg() / spec.slewing().rateDegS();
        return hydraulic(phase)
                .doing("slew the pod to 0°", () -> gear.azimuth.steerTo(0))
                .onlyWhile(only.podSlews)
                .within(OVERDUE * swingS + CORRECTIONS_S, ThrusterReason.AZIMUTH_STUCK);
    }

    private Step<ThrusterPhase> lifting(ThrusterPhase phase) {
        return hydraulic(phase)
                .drive(raise)
                .onlyWhile(only.legUp, only.supplyLifts)
                .within(LIFT_S, ThrusterReason.LEG_NOT_LIFTED);
    }

    private Step<ThrusterPhase> movingPins(ThrusterPhase phase, Output solenoid) {
        return hydraulic(phase).drive(raise, solenoid).onlyWhile(only.legUp, only.legLifted);
    }

    private double pinsS() {
        return OVERDUE * spec.pins().travelS() + VALVES_S;
    }

    private Condition after(double seconds) {
        return new Condition(Numbers.plain(seconds) + " s have passed", () -> sequence.stepS() > seconds);
    }
}
