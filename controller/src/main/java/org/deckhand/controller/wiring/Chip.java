package org.deckhand.controller.wiring;

/** An I2C chip on one of the Pi's buses. */
public record Chip(String name, ChipType type, int bus, int address, double supplyVolts) {

    /** As in {@code anchor_pins (MCP23017 at 0x20 on I2C bus 1)}. */
    public String describe() {
        return name + " (" + type.name() + " at " + hex(address) + " on I2C bus " + bus + ")";
    }

    public static String hex(int address) {
        return (address < 0x10 ? "0x0" : "0x") + Integer.toHexString(address);
    }
}
