package org.deckhand.controller.chips;

import java.util.Set;
import java.util.stream.IntStream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.wiring.ChipType;
import org.deckhand.controller.wiring.Pull;
import org.deckhand.controller.wiring.Wire;

/**
 * Microchip's 16-pin expander. In every mask, bits 0 to 7 are port A and bits 8 to 15 port B.
 * It is read once a round, and written as soon as the core changes an output.
 */
final class Mcp23017 extends ChipService {
    private static final int READ_CLOCKS = Transfers.clocks(1) + Transfers.clocks(6);

    private static final int IODIR = 0x00;
    private static final int IPOL = 0x02;
    private static final int GPINTEN = 0x04;
    private static final int IOCON_WHEN_BANKED = 0x05;
    private static final int IOCON = 0x0A;
    private static final int GPPU = 0x0C;
    private static final int GPIO = 0x12;
    private static final int OLAT = 0x14;

    /** An edge on GPA7 or GPB7 as an input can corrupt the bus, so they must not float when unused. */
    private static final int MUST_NOT_FLOAT = 0x8080;

    private static final int UNKNOWN = -1;

    static final ChipType TYPE = new ChipType(
            "MCP23017",
            0x20,
            0x27,
            Set.of(SignalKind.DIGITAL_IN, SignalKind.DIGITAL_OUT),
            IntStream.range(0, 16)
                    .mapToObj(pin -> (pin < 8 ? "GPA" : "GPB") + pin % 8)
                    .toList(),
            Mcp23017::checkPin,
            1,
            new ChipType.Traffic(1e6 / ROUND_US * READ_CLOCKS, 0, 0),
            ChipType.ShowsReset.ALWAYS);

    private final Runnable wakeControl;
    private final int[] bits;
    private final int outputs;
    private final int inputs;
    private final int pullUps;
    private final int activeLow;
    private int latch;
    private int written = UNKNOWN;
    private int levels = UNKNOWN;

    Mcp23017(ChipContext context) {
        super(context);
        wakeControl = context.wakeControl();
        bits = new int[lines.length];
        int outputBits = 0;
        int activeLowBits = 0;
        int pullUpBits = 0;
        for (int i = 0; i < lines.length; i++) {
            Wire.ExpanderPin wire = (Wire.ExpanderPin) lines[i].wire;
            bits[i] = 1 << wire.terminal();
            outputBits |= lines[i].signal.kind().isInput() ? 0 : bits[i];
            activeLowBits |= wire.activeLow() ? bits[i] : 0;
            pullUpBits |= wire.pull() == Pull.UP ? bits[i] : 0;
        }
        outputs = outputBits;
        activeLow = activeLowBits;
        inputs = ~outputs & 0xFFFF;
        pullUps = (pullUpBits | MUST_NOT_FLOAT) & inputs;
    }

    private static void checkPin(Node entry, int pin, boolean input, Pull pull) {
        if (input && pin % 8 == 7) {
            throw entry.error(
                    "is an input on pin " + pin + " (" + TYPE.terminals().get(pin) + "), which an MCP23017 may"
                            + " use only as an output: as an input it can corrupt the bus. Use another pin.");
        }
        if (pull == Pull.DOWN) {
            throw entry.error(
                    "cannot be pulled down: an MCP23017 has only pull-ups. Fit a resistor, and say pull: none.");
        }
    }

    @Override
    void configure() {
        levels = UNKNOWN;
        // Another program may have left the banked register map. In the usual map this address is an interrupt mask.
        bus.write(IOCON_WHEN_BANKED, 0);
        bus.write(IOCON, 0);
        // The latch powers up low, which would pull in an active-low relay: it goes before the directions.
        writeLatch(activeLow & outputs);
        writePair(IPOL, 0);
        writePair(GPINTEN, 0);
        writePair(GPPU, pullUps);
        writePair(IODIR, inputs);
        written = activeLow & outputs;
    }

    @Override
    long poll(long nowUs) {
        if (written == UNKNOWN) {
            // A write that failed may or may not have reached the latch, which the read is about to check.
            writeOutputs();
        }
        // The address pointer runs on from the port to the latch and wraps round to the directions, so one
        // transfer also proves that the pull-ups were there when the pins were sampled.
        bus.write(GPIO);
        bus.read(6);
        if (pair(2) != latch || pair(4) != inputs) {
            lose("has reset");
            return nowUs;
        }
        succeeded();
        int read = pair(0);
        if (read != levels) {
            boolean inputChanged = ((read ^ levels) & ~outputs) != 0;
            levels = read;
            publish();
            if (inputChanged) {
                wakeControl.run();
            }
        }
        return nextRound(nowUs);
    }

    private void publish() {
        for (int i = 0; i < lines.length; i++) {
            lines[i].showLevel((levels & bits[i]) != 0);
            if ((outputs & bits[i]) == 0) {
                lines[i].value = ((levels ^ activeLow) & bits[i]) != 0 ? 1 : 0;
            }
        }
    }

    @Override
    boolean ready() {
        return levels != UNKNOWN;
    }

    @Override
    void writeOutputs() {
        int on = 0;
        for (int i = 0; i < lines.length; i++) {
            on |= (outputs & bits[i]) != 0 && lines[i].value != 0 ? bits[i] : 0;
        }
        int wanted = (on ^ activeLow) & outputs;
        if (wanted != written) {
            written = UNKNOWN;
            writeLatch(wanted);
            written = wanted;
        }
    }

    @Override
    void switchOff() {
        if (outputs != 0) {
            writeLatch(activeLow & outputs);
        }
    }

    private void writeLatch(int outputLevels) {
        // An input's latch bit drives nothing. Set, it lets a chip with no outputs show a reset too.
        int wanted = outputLevels | inputs;
        writePair(OLAT, wanted);
        latch = wanted;
    }

    private void writePair(int register, int mask) {
        bus.write(register, mask, mask >> 8);
    }

    private int pair(int index) {
        return bus.at(index) | bus.at(index + 1) << 8;
    }
}
