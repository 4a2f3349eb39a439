package org.deckhand.controller.chips;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.signal.SignalKind;
import org.deckhand.controller.wiring.ChipType;
import org.deckhand.controller.wiring.Scale;
import org.deckhand.controller.wiring.Wire;

/**
 * Microchip's 12-bit analog output. Its supply is its reference, and it powers up at the code in its EEPROM.
 * It is written when the demand changes, and read back to see that it still holds it.
 */
final class Mcp4725 extends ChipService {
    private static final long READ_BACK_US = 50_000;
    private static final int WRITE_CLOCKS = Transfers.clocks(2);
    private static final int READ_CLOCKS = Transfers.clocks(3);

    private static final int STEPS = 4096;
    private static final int WRITE_WITH_EEPROM = 0x60;
    private static final int READY = 0x80;
    private static final int POWER_DOWN_BITS = 0x06;
    private static final int STORED_BITS = 0x6FFF;

    /** Twice the longest that the EEPROM takes. */
    private static final long BUSY_US = 100_000;

    private static final int UNKNOWN = -1;

    static final ChipType TYPE = new ChipType(
            "MCP4725",
            0x60,
            0x67,
            Set.of(SignalKind.ANALOG_OUT),
            List.of("VOUT"),
            ChipType.PinCheck.NONE,
            STEPS,
            // A ramp changes the demand at every tick.
            new ChipType.Traffic(1e6 / ROUND_US * WRITE_CLOCKS + 1e6 / READ_BACK_US * READ_CLOCKS, 0, 0),
            ChipType.ShowsReset.WHILE_DRIVING);

    private final Line line;
    private final Scale scale;
    private int written = UNKNOWN;
    private boolean verified;
    private long configuredUs;

    Mcp4725(ChipContext context) {
        super(context);
        line = lines[0];
        scale = ((Wire.AnalogOut) line.wire).scale();
    }

    /**
     * Makes zero the output now and after every reset; from the factory that is half the supply. The EEPROM
     * wears, so it is written only when it differs.
     */
    @Override
    void configure() {
        verified = false;
        int off = code(0);
        bus.read(5);
        if (((bus.at(3) << 8 | bus.at(4)) & STORED_BITS) == off) {
            write(off);
        } else {
            bus.write(WRITE_WITH_EEPROM, off >> 4, off << 4);
        }
        wrote(off);
        configuredUs = micros.getAsLong();
    }

    @Override
    long poll(long nowUs) {
        if (written == UNKNOWN) {
            writeOutputs();
        }
        bus.read(3);
        // While the chip writes its EEPROM, it ignores new codes.
        boolean busy = (bus.at(0) & READY) == 0;
        if (busy && nowUs - configuredUs < BUSY_US) {
            return nextRound(nowUs);
        }
        if (busy || (bus.at(0) & POWER_DOWN_BITS) != 0 || (bus.at(1) << 4 | bus.at(2) >> 4) != written) {
            lose("has reset");
            return nextRound(nowUs);
        }
        succeeded();
        verified = true;
        return nextRound(nowUs + READ_BACK_US - ROUND_US);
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
            write(wanted);
            wrote(wanted);
        }
    }

    @Override
    void switchOff() {
        write(code(0));
    }

    private void write(int code) {
        bus.write(code >> 8, code);
    }

    private void wrote(int code) {
        written = code;
        line.volts = chip.supplyVolts() * code / STEPS;
    }

    /** The nearest code to a value of the signal. */
    private int code(double value) {
        double volts = scale.volts(scale.clamp(value));
        return (int) Math.max(0, Math.min(STEPS - 1, Math.round(volts / chip.supplyVolts() * STEPS)));
    }
}
