package org.deckhand.sim.board;

import org.deckhand.controller.wiring.Pull;
import org.deckhand.controller.wiring.Scale;
import org.deckhand.controller.wiring.Wire;

/** The gear's side of each wire: what a sensor puts on it, and what a relay or a drive makes of it. */
public final class Voltages {

    private Voltages() {}

    /** An open contact leaves its wire open, so that a missing pull-up shows. */
    public static double of(Wire input, double value) {
        if (input instanceof Wire.AnalogIn in) {
            if (Double.isInfinite(value)) {
                return value < 0 ? Terminal.OPEN : in.chip().supplyVolts();
            }
            return Math.max(0, Math.min(in.chip().supplyVolts(), in.scale().volts(value)));
        }
        Wire.Digital contact = (Wire.Digital) input;
        boolean high = value > 0 != contact.activeLow();
        if (contact.pull() == (high ? Pull.UP : Pull.DOWN)) {
            return Terminal.OPEN;
        }
        return high ? Terminal.LOGIC_VOLTS : 0;
    }

    /** A wire that nothing drives is off: every relay board has a resistor to see to that. */
    public static double effect(Wire output, double volts) {
        if (Double.isNaN(volts)) {
            return 0;
        }
        if (output instanceof Wire.AnalogOut out) {
            Scale scale = out.scale();
            // A drive has a dead band about zero, as no step of the converter need fall exactly there.
            if (Math.abs(volts - scale.volts(0))
                    <= out.chip().supplyVolts() / out.chip().type().outputSteps() / 2) {
                return 0;
            }
            return scale.clamp(scale.along(volts));
        }
        return volts > Terminal.LOGIC_VOLTS / 2 != ((Wire.Digital) output).activeLow() ? 1 : 0;
    }
}
