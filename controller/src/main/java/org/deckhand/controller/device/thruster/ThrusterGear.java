package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.TimedTravel;

/** The thruster's moving parts, as their sensors show them. */
final class ThrusterGear {
    final LegPosition leg;
    final OpposedOutputs pinValve;
    final TimedTravel pinA;
    final TimedTravel pinB;
    final OpposedOutputs hatchValve;
    final TimedTravel hatch;
    final Azimuth azimuth;
    final Propulsion propulsion;
    final Input handPump;
    private final SensorChecks switches;
    private final GaugeChecks gauges;
    private boolean located;
    private boolean wasStowed;

    ThrusterGear(DeviceContext context, ThrusterSpec spec) {
        leg = new LegPosition(context, spec);
        pinValve = OpposedOutputs.valve(context, ThrusterSignals.LOCK, ThrusterSignals.UNLOCK);
        double pinS = spec.pins().travelS();
        pinA = new TimedTravel(context, "pin_a", pinValve, ThrusterSignals.PIN_A_OUT, ThrusterSignals.PIN_A_IN, pinS);
        pinB = new TimedTravel(context, "pin_b", pinValve, ThrusterSignals.PIN_B_OUT, ThrusterSignals.PIN_B_IN, pinS);
        hatchValve = OpposedOutputs.valve(context, ThrusterSignals.OPEN, ThrusterSignals.CLOSE);
        hatch = new TimedTravel(
                context,
                "hatch",
                hatchValve,
                ThrusterSignals.HATCH_CLOSED,
                ThrusterSignals.HATCH_OPEN,
                spec.hatch().travelS());
        azimuth = new Azimuth(context, spec, leg.valve);
        propulsion = new Propulsion(context, spec.drive(), spec.limits().retractSpeedKn());
        handPump = context.input(ThrusterSignals.HAND_PUMP);
        switches = new SensorChecks(context, this, spec.hatch());
        gauges = new GaugeChecks(context, spec.hydraulics(), leg);
    }

    /** @param readable every signal can be reached, so that what changes is the gear and not the bus */
    void update(double elapsedS, boolean powered, boolean readable, boolean retracting, double speedKn) {
        boolean afresh = handPump.on() || !located;
        located = readable;
        leg.goingHome(retracting);
        leg.pinned(pinA.high.value() > 0 && pinB.high.value() > 0);
        leg.update(elapsedS, powered, afresh, (retracting || !powered) && hatchOpen() && pinsOut(), wasStowed);
        gauges.update();
        switches.update(wasStowed);
        if (afresh) {
            pinA.takeFromSwitches();
            pinB.takeFromSwitches();
            hatch.takeFromSwitches();
        } else {
            double poweredS = powered ? elapsedS : 0;
            pinA.update(poweredS);
            pinB.update(poweredS);
            hatch.update(poweredS);
        }
        azimuth.update(elapsedS, powered, afresh, handPump.on(), wasStowed);
        propulsion.update(elapsedS, powered, speedKn, locked());
        wasStowed = stowed() || afresh && pinsIn() && hatch.atLow();
    }

    /** Some part is seen to do what it is driven to, as none would without power. */
    boolean seenToWork() {
        return propulsion.worked() && propulsion.seenToObey()
                || azimuth.slewing()
                || leg.valve.direction() != 0
                        && (leg.moving() || changed(leg.stowedSwitch) || changed(leg.deployedSwitch))
                || hatchValve.direction() != 0 && (changed(hatch.low) || changed(hatch.high))
                || pinValve.direction() != 0 && (changed(pinA.low) || changed(pinA.high));
    }

    private static boolean changed(Input limit) {
        return limit.rose() || limit.fell();
    }

    boolean hatchUnproved() {
        return switches.hatchUnproved();
    }

    boolean hatchOpen() {
        return hatch.atHigh() && hatch.high.known();
    }

    boolean pinsIn() {
        return pinA.atHigh() && pinB.atHigh();
    }

    /** A leg that has left the top is witness enough for the switches: it could not have passed a pin. */
    boolean pinsOut() {
        return provedOut(pinA) && provedOut(pinB) || !leg.up() && readsOut(pinA) && readsOut(pinB);
    }

    static boolean provedOut(TimedTravel pin) {
        return pin.atLow() && pin.low.known();
    }

    /** The leg leaves the top only with both pins proved out, so a switch that has failed since then is passed over. */
    private static boolean readsOut(TimedTravel pin) {
        return pin.low.on() || !pin.low.known();
    }

    boolean locked() {
        return leg.up() && pinsIn();
    }

    boolean stowed() {
        return locked() && hatch.atLow();
    }

    boolean deployed() {
        return leg.down() && hatchOpen() && pinsOut();
    }
}
