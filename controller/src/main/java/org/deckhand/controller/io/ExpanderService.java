package org.deckhand.controller.io;

import com.pi4j.io.i2c.I2C;
import java.util.List;
import java.util.function.LongSupplier;
import org.deckhand.controller.chips.Mcp23017;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Pull;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;

/** An MCP23017: read once a round, and written as soon as the core changes an output. */
final class ExpanderService extends ChipService {
    private static final int UNKNOWN = -1;

    private final Mcp23017 driver;
    private final WakeSignal controlSignal;
    private final Line[] pins;
    private final int[] bits;
    private final int outputs;
    private final int activeLow;
    private int written = UNKNOWN;
    private int levels = UNKNOWN;

    ExpanderService(
            Chip chip, List<Line> lines, Wiring wiring, I2C device, LongSupplier micros, WakeSignal controlSignal) {
        super(chip, lines, micros);
        this.controlSignal = controlSignal;
        pins = lines.toArray(Line[]::new);
        bits = new int[pins.length];
        int outputBits = 0;
        int activeLowBits = 0;
        int pullUps = 0;
        for (int i = 0; i < pins.length; i++) {
            Wire.ExpanderPin wire = (Wire.ExpanderPin) wiring.of(pins[i].signal);
            bits[i] = 1 << wire.terminal();
            outputBits |= pins[i].signal.kind().isInput() ? 0 : bits[i];
            activeLowBits |= wire.activeLow() ? bits[i] : 0;
            pullUps |= wire.pull() == Pull.UP ? bits[i] : 0;
        }
        outputs = outputBits;
        activeLow = activeLowBits;
        driver = new Mcp23017(device, outputs, pullUps);
    }

    @Override
    void configure() {
        levels = UNKNOWN;
        driver.configure(activeLow & outputs);
        written = activeLow & outputs;
    }

    @Override
    long poll(long nowUs) {
        if (written == UNKNOWN) {
            // A write that failed may or may not have reached the latch, which the read is about to check.
            writeOutputs();
        }
        int read = driver.read();
        if (read == Mcp23017.RESET) {
            lose("has reset");
            return nowUs;
        }
        succeeded();
        if (read != levels) {
            boolean inputChanged = ((read ^ levels) & ~outputs) != 0;
            levels = read;
            publish();
            if (inputChanged) {
                controlSignal.ring();
            }
        }
        return nextRound(nowUs);
    }

    private void publish() {
        for (int i = 0; i < pins.length; i++) {
            pins[i].showLevel((levels & bits[i]) != 0);
            if ((outputs & bits[i]) == 0) {
                pins[i].value = ((levels ^ activeLow) & bits[i]) != 0 ? 1 : 0;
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
        for (int i = 0; i < pins.length; i++) {
            on |= (outputs & bits[i]) != 0 && pins[i].value != 0 ? bits[i] : 0;
        }
        int wanted = (on ^ activeLow) & outputs;
        if (wanted != written) {
            written = UNKNOWN;
            driver.write(wanted);
            written = wanted;
        }
    }

    @Override
    void switchOff() {
        if (outputs != 0) {
            driver.write(activeLow & outputs);
        }
    }
}
