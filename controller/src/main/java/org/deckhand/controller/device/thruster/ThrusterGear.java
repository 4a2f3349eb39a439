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
    private boolean located;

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
        azimuth = new Azimuth(context, spec);
        propulsion = new Propulsion(context, spec.drive());
        handPump = context.input(ThrusterSignals.HAND_PUMP);
    }

    /** @param readable every signal can be reached, so that what changes is the gear and not the bus */
    void update(double elapsedS, boolean powered, boolean readable, boolean retracting, double speedKn) {
        boolean afresh = handPump.on() || !located;
        located = readable;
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
        leg.update(elapsedS, powered, afresh, (retracting || !powered) && hatch.atHigh() && pinsOut());
        azimuth.update(elapsedS, powered, afresh);
        propulsion.update(elapsedS, powered, speedKn);
    }

    boolean pinsIn() {
        return pinA.atHigh() && pinB.atHigh();
    }

    /** A leg that has left the top is witness enough for the switches: it could not have passed a pin. */
    boolean pinsOut() {
        return pinA.atLow() && pinB.atLow() || pinA.low.on() && pinB.low.on() && !leg.stowedSwitch.on();
    }

    boolean locked() {
        return leg.up() && pinsIn();
    }

    boolean stowed() {
        return locked() && hatch.atLow();
    }

    boolean deployed() {
        return leg.down() && hatch.atHigh() && pinsOut();
    }
}
