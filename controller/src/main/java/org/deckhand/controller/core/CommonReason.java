package org.deckhand.controller.core;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.latches;
import static org.deckhand.controller.core.Meaning.ridesThrough;
import static org.deckhand.controller.core.Meaning.warns;

/** The refusals and faults that any device can have. */
public enum CommonReason implements Reason.Listed {
    STARTING(bars("the controller is still reading its sensors. Try again in a second.")),
    FAULT_LATCHED(bars("the fault {subject} is latched. Put its cause right, then reset.")),
    ESTOP(latches("the emergency stop was pressed. Make the gear safe, release the button, then reset.")),
    SERVICE_KEY(
            bars(
                    "the service key is turned, so only the local switches move the gear. Turn it back when the work is done.")),
    EMERGENCY_KEY(bars(
            "the emergency key is turned, so only the local switches move the gear. Turn it back for normal work.")),
    LOCAL_CONTROL(bars("a local switch is held, and it comes first. Try again when it is let go.")),
    SWITCH_STUCK(warns("{subject} stays on or chatters, and is ignored until it is let go. Check the switch.")),
    SWITCH_IGNORED(warns("{subject} chatters or cannot be reached, so it is ignored. Check the switch and its wire.")),
    SWITCH_CHAFED(
            warns(
                    "one local switch has closed again and again, and is ignored. Check it and its wire. To use it, press the other first, or send wake.")),
    BOTH_SWITCHES(bars("both local switches are pressed. Let go, then press one.")),
    BOAT_TOO_FAST(bars("boat speed is {seen} kn (limit {limit}). Slow down and try again.")),
    SPEED_UNKNOWN(bars(
            "boat speed is unknown. Check the log and its gateway, or send override if the boat is below {limit} kn.")),
    SENSORS_DISAGREE(latches("{subject}. Look at the gear and at those sensors, then reset.")),
    IO_FAULT(
            latches(
                    "{subject} cannot be reached: its chip, bus or link is silent. Check the wiring and its supply, then reset.")),
    SENSOR_FAULT(latches(
            "{subject} reads outside its range, as an open or shorted wire does. Check the sensor, then reset.")),
    SENSOR_CHATTER(latches("{subject} keeps switching on and off. Check the sensor's gap and its wiring, then reset.")),
    POWER_LOST(latches(
                    "the watchdog relay gives no power. Check the breaker, the emergency-stop circuit and the relay, then reset.")
            .liftedByHand()),
    WATCHDOG_STUCK(latches(
                    "power reads on when the watchdog relay should be open. Check the relay and the power_on input, then reset.")
            .cuttingPower()),
    CONTROLLER_STALLED(
            latches(
                    "the controller stood still for {seen:2} s (limit {limit:2}). Look at the gear and at the computer's load, then reset.")),
    STALE_COMMAND(bars("the controller has just stood still, so this command may be old. Send it again.")),
    TRYING_AGAIN(ridesThrough("{subject} did not end in time. Try {seen:0} of {limit:0} follows.")),
    FAULT_UNKNOWN(
            latches("the fault {subject} was latched by another version or profile. Look at the gear, then reset.")),
    SENSOR_DOUBTED(
            warns(
                    "{subject} is contradicted by the other sensors, so work goes on without it. Check the sensor and its wire.")),
    FAULT_LIFTED(warns("the fault {subject} does not bar this movement, and has been lifted for it.")),
    STILL_WELDED(
            bars(
                    "the gear has run by itself, and may again. Replace the contactor or valve. Then reset with the service key turned, or, where there is no such key, send repaired and reset.")),
    ASLEEP(bars("it is asleep, so its switches move nothing. To wake it, {subject}.")),
    NEVER_SLEEPS(bars("it has no limits.sleep_s in the profile, so it never sleeps. Add one, such as 600.")),
    STILL_AT_WORK(bars("it is moving, or is not stowed and must stay ready. Stop it or retract it first."));

    private final Meaning meaning;

    CommonReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
