package org.deckhand.controller.wiring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.Numbers;

/** Reads each signal's entry, and refuses what could not be built or would not be safe. */
final class WireReader {
    /** With less, a sensor's whole span is lost in the noise of a boat's wiring. */
    private static final double LEAST_SPAN_VOLTS = 0.05;

    private final ChipList chips;
    private final Map<String, Node> taken = new HashMap<>();

    private enum Level {
        HIGH,
        LOW
    }

    WireReader(ChipList chips) {
        this.chips = chips;
    }

    Wire read(Signal signal, Node node) {
        Wire wire = signal.kind().isDigital() ? digital(signal, node) : analog(signal, node);
        Node other = taken.put(wire.place(), node);
        if (other != null) {
            throw node.error("is on " + wire.place() + ", which is already used by " + other.path() + " (line "
                    + other.line() + "). Each signal needs a pin or channel of its own.");
        }
        return wire;
    }

    /** Refuses a signal on one of this bus's pins. */
    void keepOff(Bus bus) {
        for (int pin : new int[] {bus.sda(), bus.scl()}) {
            Node node = taken.get(new Wire.Gpio(pin, false, Pull.NONE).place());
            if (node != null) {
                throw node.error("is on GPIO " + pin + ", which is the " + (pin == bus.sda() ? "data" : "clock")
                        + " line of I2C bus " + bus.number() + ". Move the signal to another pin.");
            }
        }
    }

    private Wire digital(Signal signal, Node node) {
        boolean input = signal.kind().isInput();
        boolean activeLow = node.get("active", "high").choice(Level.class) == Level.LOW;
        Pull pull = input ? node.get("pull", "up").choice(Pull.class) : Pull.NONE;
        if (node.has("chip") == node.has("gpio")) {
            throw node.error("needs either \"gpio\" (a BCM number), or \"chip\" and \"pin\", and not both.");
        }
        if (node.has("gpio")) {
            return new Wire.Gpio(node.get("gpio").integer(0, ChipList.LAST_GPIO), activeLow, pull);
        }
        if (signal.spec().nativeOnly()) {
            throw node.error("must be on one of the Pi's own pins, where a hung I2C bus cannot hide it. Use \"gpio\".");
        }
        Chip chip = chip(node, signal, "a digital signal");
        int pin = terminal(node.get("pin"), chip);
        chip.type().pinCheck().check(node, pin, input, pull);
        return new Wire.ExpanderPin(chip, pin, activeLow, pull);
    }

    private Wire analog(Signal signal, Node node) {
        if (node.has("gpio")) {
            throw node.error("is analog, and the Pi's own pins are not. Give it a \"chip\".");
        }
        if (!signal.kind().isInput()) {
            Chip chip = chip(node, signal, "an analog output");
            Scale scale = scale(node, chip);
            if (scale.clamp(0) != 0) {
                throw node.get("reads").error("must include 0, which is how the output is switched off.");
            }
            return new Wire.AnalogOut(chip, scale);
        }
        Chip chip = chip(node, signal, "an analog input");
        Scale scale = scale(node, chip);
        double span = Math.abs(scale.readsHigh() - scale.readsLow());
        Node deadband = node.get("deadband", span / 200).nonNegative();
        if (deadband.number() > span / 10) {
            throw deadband.error(
                    "would hide real changes. Make it at most a tenth of the span, " + Numbers.plain(span / 10) + ".");
        }
        return new Wire.AnalogIn(
                chip, terminal(node.get("channel"), chip), scale, Wire.AnalogIn.readRateHz(node), deadband.number());
    }

    private Chip chip(Node node, Signal signal, String what) {
        Chip chip = chips.named(node.get("chip"));
        if (!chip.type().kinds().contains(signal.kind())) {
            throw node.error("is " + what + ", which needs " + chips.carriersOf(signal.kind()) + ", but " + chip.name()
                    + " is an " + chip.type().name() + ".");
        }
        return chip;
    }

    private static int terminal(Node number, Chip chip) {
        return number.integer(0, chip.type().terminals().size() - 1);
    }

    private static Scale scale(Node node, Chip chip) {
        double[] volts = pair(node.get("volts"));
        double[] reads = pair(node.get("reads"));
        if (Math.min(volts[0], volts[1]) < 0 || Math.max(volts[0], volts[1]) > chip.supplyVolts()) {
            throw node.get("volts")
                    .error("must lie from 0 to " + Numbers.plain(chip.supplyVolts()) + " V, the supply of "
                            + chip.name() + ". Give the volts at the chip's pin, after any divider.");
        }
        if (Math.abs(volts[1] - volts[0]) < LEAST_SPAN_VOLTS) {
            throw node.get("volts").error("must be at least " + LEAST_SPAN_VOLTS + " V apart.");
        }
        if (reads[0] == reads[1] || !Double.isFinite(reads[1] - reads[0])) {
            throw node.get("reads").error("must be two different values: what the signal is at each of the volts.");
        }
        return new Scale(volts[0], volts[1], reads[0], reads[1]);
    }

    private static double[] pair(Node list) {
        List<Node> items = list.items();
        if (items.size() != 2) {
            throw list.error("must be two numbers, one for each end of the span, not " + items.size() + ".");
        }
        return new double[] {items.get(0).number(), items.get(1).number()};
    }
}
