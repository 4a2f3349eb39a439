package org.deckhand.controller.device.thruster;

import static org.deckhand.controller.device.thruster.ThrusterSpec.DEPLOY;
import static org.deckhand.controller.device.thruster.ThrusterSpec.RETRACT;
import static org.deckhand.controller.device.thruster.ThrusterSpec.THRUST;

import java.util.List;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Constant;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.parts.SpeedLimit;
import org.jspecify.annotations.Nullable;

/** Everything that must be true for the thruster to move. Where several fail, the first declared is named. */
final class ThrusterInterlocks implements Constant {

    final Interlock handPumpOff;
    final Interlock legDown;
    final Interlock deepEnough;
    final Interlock supplyHolds;
    final Interlock supplyLasts;
    final Interlock supplyNotHigh;
    final Interlock oilInTank;
    final Interlock motorCool;
    final Interlock hatchOpen;
    final Interlock pinsOut;
    final Interlock legUp;
    final Interlock legLifted;
    final Interlock legLocked;
    final Interlock supplyLifts;
    final Interlock legMoves;
    final Interlock podCentred;
    final Interlock podSlews;
    final Interlock propellerStill;
    final Interlock driveHolds;
    final Interlock driveNotRacing;
    final Interlock driveFollows;

    ThrusterInterlocks(DeviceContext context, ThrusterSpec spec, Senses senses, SpeedLimit toDeploy) {
        ThrusterGear gear = senses.gear;
        LegPosition leg = gear.leg;
        SupplyMonitor supply = senses.supply;
        Propulsion propulsion = gear.propulsion;
        context.interlock(
                        "lever was in neutral at power-on",
                        ThrusterReason.LEVER_ACTIVE,
                        () -> !senses.order.leverActiveSinceStart())
                .reading(senses.order.leverPercent::value, spec.limits().leverNeutralPercent())
                .always();
        watchObedience(context, gear);

        handPumpOff = context.interlock(
                        "hand pump is not selected", ThrusterReason.HAND_PUMP, () -> !gear.handPump.on())
                .refusing(DEPLOY, RETRACT, THRUST);
        context.interlock("lever is not in use", ThrusterReason.LEVER_IN_USE, () -> !senses.order.leverInUse())
                .refusing(DEPLOY, RETRACT, THRUST)
                .remoteOnly();
        legDown = context.interlock("leg is fully down", ThrusterReason.NOT_DEPLOYED, leg::down)
                .refusing(THRUST);
        limitSpeed(context, spec, senses, toDeploy);
        deepEnough = limitDepth(context, spec, senses);
        supplyHolds = context.interlock(
                        "supply pressure is enough", ThrusterReason.SUPPLY_LOW, () -> !supply.supplyLow())
                .reading(supply.supplyBar::value, supply.leastBar)
                .refusing(DEPLOY);
        supplyLasts = context.interlock(
                        "supply pressure has not failed on the way",
                        ThrusterReason.SUPPLY_LOW,
                        () -> !supply.supplyFailed())
                .reading(supply.supplyBar::value, supply.leastBar);
        supplyNotHigh = context.interlock(
                        "supply pressure is not too high", ThrusterReason.SUPPLY_HIGH, () -> !supply.supplyHigh())
                .reading(supply.supplyBar::value, supply.greatestBar)
                .refusing(DEPLOY);
        oilInTank = context.interlock("oil level is enough", ThrusterReason.OIL_LOW, () -> !supply.levelLow())
                .refusing(DEPLOY);
        context.interlock("oil is not too hot", ThrusterReason.OIL_HOT, () -> !supply.oilHot())
                .reading(supply.oilC::value, spec.hydraulics().oil().hottestC())
                .refusing(DEPLOY);
        motorCool = context.interlock(
                        "motor is not overheated", ThrusterReason.MOTOR_HOT, () -> !supply.motorLockedOut())
                .refusing(THRUST);

        hatchOpen = context.interlock("hatch is open", ThrusterReason.HATCH_NOT_OPEN, gear::hatchOpen);
        pinsOut = context.interlock("both pins are out", ThrusterReason.PINS_NOT_OUT, gear::pinsOut);
        legUp = context.interlock("leg is up", ThrusterReason.LEG_NOT_UP, leg::up);
        legLifted = context.interlock("leg's weight is on the cylinders", ThrusterReason.LIFT_LOST, leg::stillLifted)
                .reading(leg::liftingBar, leg.liftBar);
        // The hatch does not wait to learn which sensor is right: it could be closing on the leg.
        legLocked = context.interlock(
                "leg is up and locked", ThrusterReason.LEG_NOT_LOCKED, () -> gear.locked() && !leg.disputed());
        supplyLifts = context.interlock(
                        "supply can lift the leg",
                        ThrusterReason.SUPPLY_TOO_WEAK,
                        () -> leg.supplyCanLift() || !leg.stalled())
                .reading(supply.supplyBar::value, leg.liftBar);
        legMoves = context.interlock("leg moves when driven", ThrusterReason.LEG_STALLED, () -> !leg.blocked())
                .reading(leg.strokeMm::value, leg.fullMm);
        podCentred = context.interlock("pod is centred", ThrusterReason.AZIMUTH_OFF_CENTRE, gear.azimuth::centred)
                .reading(gear.azimuth.degrees::value, spec.slewing().switchDeg());
        podSlews =
                context.interlock("pod slews when driven", ThrusterReason.AZIMUTH_STUCK, () -> !gear.azimuth.stalled());
        propellerStill = context.interlock(
                        "propeller is still", ThrusterReason.PROPELLER_TURNING, propulsion::readsStill)
                .reading(propulsion.rpm::value, 0);
        driveHolds = context.interlock("drive holds the propeller", ThrusterReason.DRIVE_RUNAWAY, propulsion::held)
                .reading(propulsion.rpm::value, 0);
        driveNotRacing = context.interlock(
                        "propeller does not outrun its demand", ThrusterReason.DRIVE_RUNAWAY, () -> !propulsion.races())
                .reading(propulsion.rpm::value, 0);
        driveFollows = context.interlock(
                        "propeller follows its demand", ThrusterReason.DRIVE_NOT_FOLLOWING, propulsion::following)
                .reading(propulsion.rpm::value, propulsion.demand::value);
    }

    /**
     * The cause of a fault, if it shows at rest and is still there. A turning propeller is no such cause: a sound one
     * windmills too, until the next try lets the drive hold it.
     */
    @Nullable
    Finding stillShowing(Reason fault) {
        for (Interlock interlock : List.of(supplyHolds, supplyNotHigh, oilInTank)) {
            if (interlock.reason() == fault && !interlock.holds()) {
                return interlock.finding();
            }
        }
        return null;
    }

    /** Stopping a leg that has arrived would gain nothing, and would disarm its automatic retraction. */
    private static Interlock limitDepth(DeviceContext context, ThrusterSpec spec, Senses senses) {
        LegPosition leg = senses.gear.leg;
        return context.interlock(
                        "water is deep enough",
                        ThrusterReason.TOO_SHALLOW,
                        () -> !senses.shallow() || leg.down() && leg.valve.minus.on())
                .reading(senses.depth::leastM, spec.limits().leastDepthM())
                .overridable()
                .refusing(DEPLOY);
    }

    private static void limitSpeed(DeviceContext context, ThrusterSpec spec, Senses senses, SpeedLimit toDeploy) {
        toDeploy.interlock("boat is slow enough to deploy", CommonReason.BOAT_TOO_FAST)
                .refusing(DEPLOY);
        // A thrust that stands is ended only by the retraction, which a false speed does not outlast. Nor does one
        // refuse the lever, which would have to be centred again.
        context.interlock(
                        "boat is slow enough to thrust",
                        CommonReason.BOAT_TOO_FAST,
                        () -> !senses.toStayDown.exceeded()
                                || senses.order.commanded()
                                || senses.auto.heldOff()
                                || senses.order.leverInUse() && !senses.auto.surelyTooFast())
                .reading(senses.toStayDown::knots, spec.limits().retractSpeedKn())
                .overridable()
                .refusing(THRUST);
        toDeploy.knownInterlock().refusing(DEPLOY);
    }

    /** Each fails when a part moves by itself, which only cutting the power can stop. */
    private static void watchObedience(DeviceContext context, ThrusterGear gear) {
        context.interlock("hatch moves only when driven", ThrusterReason.HATCH_MOVED, gear.hatch::obedient)
                .about(gear.hatch::strayedSwitch)
                .always();
        context.interlock(
                        "pins move only when driven",
                        ThrusterReason.PIN_MOVED,
                        () -> gear.pinA.obedient() && gear.pinB.obedient())
                .about(() -> (gear.pinA.obedient() ? gear.pinB : gear.pinA).strayedSwitch())
                .always();
        context.interlock("leg moves only when driven", ThrusterReason.LEG_MOVED, gear.leg::obedient)
                .always();
        context.interlock("pod turns only when driven", ThrusterReason.AZIMUTH_MOVED, gear.azimuth::obedient)
                .reading(gear.azimuth.degrees::value, 0)
                .always();
        RunawayCheck runaway = gear.propulsion.runaway;
        context.interlock(
                        "propeller is driven only when asked", ThrusterReason.PROPELLER_RAN_ON, () -> !runaway.welded())
                .reading(runaway::ranAtRpm, 0)
                .always();
    }
}
