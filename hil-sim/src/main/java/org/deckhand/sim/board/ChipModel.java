package org.deckhand.sim.board;

import java.util.function.LongSupplier;
import org.deckhand.controller.wiring.Chip;

/** An I2C chip as its datasheet describes it: it sees the bytes of each transfer, and nothing of the driver. */
interface ChipModel {
    /** The model of each chip that the controller has a driver for, by its part number. */
    static ChipModel of(Chip chip, LongSupplier micros) {
        return switch (chip.type().name()) {
            case "MCP23017" -> new Mcp23017Model();
            case "ADS1115" -> new Ads1115Model(micros);
            case "MCP4725" -> new Mcp4725Model(micros, chip.supplyVolts());
            default -> throw new IllegalArgumentException("there is no model of " + chip.describe());
        };
    }

    void write(byte[] data, int offset, int length);

    void read(byte[] data, int offset, int length);

    /** Power-on reset, as after a dip in its supply. */
    void reset();

    Terminal terminal(int number);
}
