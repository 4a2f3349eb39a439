package org.deckhand.controller.core;

/** The refusals and faults that any device can have. */
public enum CommonReason implements Reason {
    STARTING("the controller is still reading its sensors. Try again in a second."),
    FAULT_LATCHED("the fault {subject} is latched. Put its cause right, then reset."),
    ESTOP("the emergency stop was pressed. Make the gear safe, release the button, then reset."),
    SERVICE_KEY(
            "the service key is turned, so only the local switches move the gear. Turn it back when the work is done."),
    EMERGENCY_KEY(
            "the emergency key is turned, so only the local switches move the gear. Turn it back for normal work."),
    LOCAL_CONTROL("a local switch is held, and it comes first. Try again when it is let go."),
    SWITCH_STUCK("{subject} stays on, and is ignored until it is let go. Check the switch."),
    BOTH_SWITCHES("both local switches are pressed. Let go, then press one."),
    BOAT_TOO_FAST("boat speed is {seen} kn (limit {limit}). Slow down and try again."),
    SPEED_UNKNOWN(
            "boat speed is unknown. Check the log and its gateway, or send override if the boat is below {limit} kn."),
    SENSORS_DISAGREE("{subject}. Look at the gear and at those sensors, then reset."),
    IO_FAULT(
            "{subject} cannot be reached: its chip, bus or link is silent. Check the wiring and its supply, then reset."),
    SENSOR_FAULT("{subject} reads outside its range, as an open or shorted wire does. Check the sensor, then reset."),
    SENSOR_CHATTER("{subject} keeps switching on and off. Check the sensor's gap and its wiring, then reset."),
    POWER_LOST(
            "the watchdog relay gives no power. Check the breaker, the emergency-stop circuit and the relay, then reset."),
    WATCHDOG_STUCK(
            "power reads on when the watchdog relay should be open. Check the relay and the power_on input, then reset."),
    CONTROLLER_STALLED(
            "the controller stood still for {seen:2} s (limit {limit:2}). Look at the gear and at the computer's load, then reset."),
    STALE_COMMAND("the controller has just stood still, so this command may be old. Send it again."),
    TRYING_AGAIN("{subject} did not end in time. Try {seen:0} of {limit:0} follows."),
    FAULT_UNKNOWN("the fault {subject} was latched by another version or profile. Look at the gear, then reset.");

    private final String code = Reason.codeOf(name());
    private final String template;

    CommonReason(String template) {
        this.template = template;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String template() {
        return template;
    }
}
