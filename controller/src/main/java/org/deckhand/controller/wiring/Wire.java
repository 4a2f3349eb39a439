package org.deckhand.controller.wiring;

import java.util.Optional;
import org.deckhand.controller.config.Node;

/** How one signal reaches the Pi. */
public sealed interface Wire {
    /** Where it ends, as in {@code GPIO 17} or {@code anchor_pins pin 3}. No two wires end in the same place. */
    String place();

    /** Its pin or channel, on its chip or on the Pi. */
    int terminal();

    /** That terminal as it is marked on the part. */
    String marking();

    /** The chip that it ends on, unless it ends on the Pi. */
    default Optional<Chip> on() {
        return Optional.empty();
    }

    /** A wire that is high or low. An output has no pull. */
    sealed interface Digital extends Wire {
        boolean activeLow();

        Pull pull();
    }

    /** A wire whose voltage stands for a value. */
    sealed interface Analog extends Wire {
        Scale scale();
    }

    /** A wire that ends on a chip. */
    sealed interface OnChip extends Wire {
        Chip chip();

        @Override
        default Optional<Chip> on() {
            return Optional.of(chip());
        }

        @Override
        default String marking() {
            return chip().type().terminals().get(terminal());
        }
    }

    /** One of the Pi's own pins, by BCM number. */
    record Gpio(int pin, boolean activeLow, Pull pull) implements Digital {
        /** Where each BCM pin is on the 40-pin header. */
        private static final int[] HEADER = {
            27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13
        };

        @Override
        public int terminal() {
            return pin;
        }

        @Override
        public String marking() {
            return "header " + HEADER[pin];
        }

        @Override
        public String place() {
            return "GPIO " + pin;
        }
    }

    /** A pin of an expander. */
    record ExpanderPin(Chip chip, int terminal, boolean activeLow, Pull pull) implements Digital, OnChip {
        @Override
        public String place() {
            return chip.name() + " pin " + terminal;
        }
    }

    /** A channel of a converter. A reading becomes an event when it leaves the deadband. */
    record AnalogIn(Chip chip, int terminal, Scale scale, double rateHz, double deadband) implements Analog, OnChip {
        /** From the signal's entry in the profile. */
        public static double readRateHz(Node entry) {
            return entry.get("rate_hz", 10).between(0.1, 200).number();
        }

        /** Whether a new reading differs enough from the last event to be one itself. */
        public boolean leavesDeadband(double last, double now) {
            return Double.isNaN(last) != Double.isNaN(now) || Math.abs(now - last) > deadband;
        }

        /** Whether it differs by more than noise could explain. Noise only just leaves a deadband that was set for it. */
        public boolean jumps(double last, double now) {
            return Double.isNaN(last) != Double.isNaN(now) || Math.abs(now - last) > 3 * deadband;
        }

        @Override
        public String place() {
            return chip.name() + " channel " + terminal;
        }
    }

    /** The one output of a chip that sets a voltage. */
    record AnalogOut(Chip chip, Scale scale) implements Analog, OnChip {
        @Override
        public int terminal() {
            return 0;
        }

        @Override
        public String place() {
            return chip.name() + " output";
        }
    }
}
