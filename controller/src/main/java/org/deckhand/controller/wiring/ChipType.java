package org.deckhand.controller.wiring;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.signal.SignalKind;

/**
 * What a profile's reader, the reports and the simulator may ask about one part number of I2C chip.
 *
 * @param name the part number, which a profile gives as {@code type}
 * @param kinds the signals that it can carry
 * @param terminals its pins or channels in order, as they are marked on the part
 * @param outputSteps into how many steps an output divides the supply, or 0 if it has no output
 */
public record ChipType(
        String name,
        int firstAddress,
        int lastAddress,
        Set<SignalKind> kinds,
        List<String> terminals,
        PinCheck pinCheck,
        int outputSteps,
        Traffic traffic,
        ShowsReset showsReset) {
    /** Refuses, at the signal's entry, a digital signal that this pin cannot carry. */
    public interface PinCheck {
        PinCheck NONE = (entry, pin, input, pull) -> {};

        void check(Node entry, int pin, boolean input, Pull pull);
    }

    /** The bus's clock periods that it always takes, and what each reading of an analog input costs on top. */
    public record Traffic(double clocksPerS, int clocksPerReading, long conversionMicros) {}

    /** When a reset makes the controller lose the chip. */
    public enum ShowsReset {
        ALWAYS,
        /** It comes back with its output off, which differs only from one that was on. */
        WHILE_DRIVING,
        /** It is set up anew for each reading. */
        NEVER;

        public boolean given(boolean driving) {
            return this == ALWAYS || (this == WHILE_DRIVING && driving);
        }
    }
}
