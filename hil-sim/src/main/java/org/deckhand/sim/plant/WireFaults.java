package org.deckhand.sim.plant;

/** The faults that every wire, chip and bus can have. */
final class WireFaults {
    private static final String SWITCH_RESPONSE =
            "Sets it aside where other sensors outvote it. Otherwise a disagreement, or a step that does not end in time, latches a"
                    + " fault. An interlock that reads unsafe refuses movement. A local switch counts only from a new press.";
    private static final String AT_TIMES = " for 20 ms to 1.5 s, every 1 to 12 s.";
    private static final String BLINK_RESPONSE =
            "Rides through a blink that another sensor contradicts. A longer one counts as a stuck switch.";
    private static final String RANGE_RESPONSE =
            "The reading becomes unknown. Warns where the gear can work without it, and otherwise latches sensor-fault.";
    private static final String FALSE_RESPONSE =
            "Sets it aside where other sensors outvote it. Otherwise a disagreement with them, or with the outputs, latches a fault.";

    static final Fault.Kind STUCK_ON = new Fault.Kind("<input>.stuck-on", "The input reads true.", SWITCH_RESPONSE);
    static final Fault.Kind STUCK_OFF = new Fault.Kind("<input>.stuck-off", "The input reads false.", SWITCH_RESPONSE);
    static final Fault.Kind CHATTER = new Fault.Kind(
            "<input>.chatter",
            "The input flips every 10 to 90 ms.",
            "An interlock stops the gear at its first unsafe edge. A position switch is set aside, or latches a fault.");
    static final Fault.Kind INTERMITTENT_ON =
            new Fault.Kind("<input>.intermittent-on", "The input reads true" + AT_TIMES, BLINK_RESPONSE);
    static final Fault.Kind INTERMITTENT_OFF =
            new Fault.Kind("<input>.intermittent-off", "The input reads false" + AT_TIMES, BLINK_RESPONSE);
    static final Fault.Kind OPEN = new Fault.Kind("<analog input>.open", "The wire is broken.", RANGE_RESPONSE);
    static final Fault.Kind SHORTED =
            new Fault.Kind("<analog input>.shorted", "The wire is shorted to its supply.", RANGE_RESPONSE);
    static final Fault.Kind FROZEN =
            new Fault.Kind("<analog input>.frozen", "The sensor keeps its last value.", FALSE_RESPONSE);
    static final Fault.Kind DRIFT =
            new Fault.Kind("<analog input>.drift", "The sensor drifts by 1 % of its span a second.", FALSE_RESPONSE);
    static final Fault.Kind JUMP = new Fault.Kind(
            "<analog input>.jump",
            "The sensor jumps by 10 to 50 % of its span, stays in range, and then follows the truth at that distance.",
            FALSE_RESPONSE + " A shaft line believes it, and alarms sensor-jumped for a thermometer that has fallen.");
    static final Fault.Kind LOOSE = new Fault.Kind(
            "<analog input>.intermittent",
            "The wire is broken" + AT_TIMES,
            "Rides through a short gap. A longer one counts as a broken wire.");
    static final Fault.Kind LOOSE_OUTPUT = new Fault.Kind(
            "<output>.intermittent",
            "The output has no effect" + AT_TIMES,
            "Goes on if the movement still ends in time, and otherwise latches a fault.");
    static final Fault.Kind DEAD = new Fault.Kind(
            "<output>.dead",
            "The output has no effect.",
            "Latches a fault when the movement that it asks for does not come.");
    static final Fault.Kind WELDED = new Fault.Kind(
            "<output>.welded",
            "The output stays on while the device has power.",
            "Latches a fault on movement that it did not ask for, and drops the watchdog relay.");
    static final Fault.Kind SILENT = new Fault.Kind(
            "bus.<number>.silent",
            "No chip on the I2C bus answers. Their outputs stay as they were.",
            "Driven gear on the bus latches io-fault, and drops its watchdog relay if an output cannot be reached. A shaft"
                    + " line alarms sensor-dead, and has no run permit while its lock or lubrication cannot be read. A main shaft alarms, and runs on.");
    static final Fault.Kind RESET = new Fault.Kind(
            "chip.<name>.reset",
            "The chip returns to its power-on state, once.",
            "Sets the chip up again, with its outputs off. Driven gear latches io-fault for an MCP23017, or for an MCP4725"
                    + " that was not at zero. A shaft line latches nothing, but its run permit drops for a moment if its"
                    + " switches are on the chip. An ADS1115 loses only one reading.");

    private WireFaults() {}
}
