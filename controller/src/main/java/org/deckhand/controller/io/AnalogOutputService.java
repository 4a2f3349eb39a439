package org.deckhand.controller.io;

import com.pi4j.io.i2c.I2C;
import java.util.List;
import java.util.function.LongSupplier;
import org.deckhand.controller.chips.Mcp4725;
import org.deckhand.controller.wiring.BusLoad;
import org.deckhand.controller.wiring.Wire;

/** An MCP4725: written when the demand changes, and read back to see that it still holds it. */
final class AnalogOutputService extends ChipService {
    /** Twice the longest that the EEPROM takes. */
    private static final long BUSY_US = 100_000;

    private static final int UNKNOWN = -1;

    private final Mcp4725 driver;
    private final Line line;
    private final Wire.AnalogOut wire;
    private int written = UNKNOWN;
    private boolean verified;
    private long configuredUs;

    AnalogOutputService(Line line, Wire.AnalogOut wire, I2C device, LongSupplier micros) {
        super(wire.chip(), List.of(line), micros);
        this.driver = new Mcp4725(device);
        this.line = line;
        this.wire = wire;
    }

    @Override
    void configure() {
        verified = false;
        driver.configure(code(0));
        wrote(code(0));
        configuredUs = micros.getAsLong();
    }

    @Override
    long poll(long nowUs) {
        if (written == UNKNOWN) {
            writeOutputs();
        }
        int held = driver.read();
        if (held == Mcp4725.BUSY && nowUs - configuredUs < BUSY_US) {
            return nextRound(nowUs);
        }
        if (held != written) {
            lose("has reset");
            return nextRound(nowUs);
        }
        succeeded();
        verified = true;
        return nextRound(nowUs + BusLoad.READ_BACK_US - ROUND_US);
    }

    @Override
    boolean ready() {
        return verified;
    }

    @Override
    void writeOutputs() {
        int wanted = code(line.value);
        if (wanted != written) {
            written = UNKNOWN;
            driver.write(wanted);
            wrote(wanted);
        }
    }

    @Override
    void switchOff() {
        driver.write(code(0));
    }

    private void wrote(int code) {
        written = code;
        line.volts = Mcp4725.volts(code, chip.supplyVolts());
    }

    private int code(double value) {
        return Mcp4725.code(wire.scale().volts(wire.scale().clamp(value)), chip.supplyVolts());
    }
}
