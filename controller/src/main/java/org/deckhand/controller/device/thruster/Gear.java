package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Panel;

/** The thruster's moving parts, as their sensors show them. */
final class Gear {
    final LegPosition leg;
    final Valve pinValve;
    final Travel pinA;
    final Travel pinB;
    final Valve hatchValve;
    final Travel hatch;
    final Azimuth azimuth;
    final Propulsion propulsion;
    final Input handPump;
    private boolean located;

    Gear(Panel panel, ThrusterSpec spec) {
        leg = new LegPosition(panel, spec);
        pinValve = new Valve(panel, ThrusterSignals.LOCK, ThrusterSignals.UNLOCK);
        double pinS = spec.pins().travelS();
        pinA = new Travel(panel, "pin_a", pinValve, ThrusterSignals.PIN_A_OUT, ThrusterSignals.PIN_A_IN, pinS);
        pinB = new Travel(panel, "pin_b", pinValve, ThrusterSignals.PIN_B_OUT, ThrusterSignals.PIN_B_IN, pinS);
        hatchValve = new Valve(panel, ThrusterSignals.OPEN, ThrusterSignals.CLOSE);
        hatch = new Travel(
                panel,
                "hatch",
                hatchValve,
                ThrusterSignals.HATCH_CLOSED,
                ThrusterSignals.HATCH_OPEN,
                spec.hatch().travelS());
        azimuth = new Azimuth(panel, spec);
        propulsion = new Propulsion(panel, spec.drive());
        handPump = panel.input(ThrusterSignals.HAND_PUMP);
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

    void keepValvesApart() {
        leg.valve.keepApart();
        pinValve.keepApart();
        hatchValve.keepApart();
        azimuth.valve.keepApart();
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
