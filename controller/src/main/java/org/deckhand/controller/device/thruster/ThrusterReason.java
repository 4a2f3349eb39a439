package org.deckhand.controller.device.thruster;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.latches;
import static org.deckhand.controller.core.Meaning.ridesThrough;
import static org.deckhand.controller.core.Meaning.warns;
import static org.deckhand.controller.device.thruster.ThrusterSpec.RETRACT;
import static org.deckhand.controller.device.thruster.ThrusterSpec.THRUST;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** A thruster's own refusals, faults and warnings. */
enum ThrusterReason implements Reason.Listed {
    HAND_PUMP(bars("the hand pump is selected, so no output is driven. Set its selector back for normal work.")),
    NOT_DEPLOYED(bars("the leg is not fully down and at rest. Deploy it first.")),
    LEVER_IN_USE(bars("the lever is off neutral, and it comes first. Try again when it is centred.")),
    LEVER_ACTIVE(
            latches("the lever was at {seen:0} % at power-on (neutral is within {limit:0}). Centre it, then reset.")),
    LEVER_DISAGREES(
            warns(
                    "lever_percent and lever_active disagree, and the lever thrusts only while both say so. Centre it, or thrust by command. Check both sensors.")),
    NO_BEARING(bars("the lever's bearing is unknown, so it gives no thrust. Thrust by command, and check lever_deg.")),
    TOO_SHALLOW(
            bars(
                    "the water has been {seen} m deep in the last 10 s (least {limit}). Find deeper water, or send override if the sounder is wrong.")),
    SHALLOW_WATER(warns(
            "the water is {seen} m deep with the thruster out (least {limit}). Retract it, or find deeper water.")),
    SUPPLY_LOW(
            bars("the hydraulic supply is {seen:0} bar (least {limit:0}). Check the pump and look for a burst hose. A retraction may still be tried.")
                    .latchedUntil(RETRACT, THRUST)),
    SUPPLY_HIGH(
            bars("the hydraulic supply is {seen:0} bar (greatest {limit:0}). Check the pump's relief valve. The thruster can still be retracted.")
                    .latchedUntil(RETRACT, THRUST)),
    SUPPLY_TOO_WEAK(
            bars("the supply is {seen:0} bar, and lifting the leg home takes {limit:0}. Raise the pressure or use the hand pump, then reset.")
                    .latchedUntil(RETRACT)),
    OIL_LOW(bars("the oil tank is low. Find the leak and top it up. The thruster can still be retracted.")
            .latchedUntil(RETRACT, THRUST)),
    OIL_HOT(bars("the oil is at {seen:0} °C (limit {limit:0}). Let it cool; the thruster can still be retracted.")),
    OIL_COLD(warns("the oil is at {seen:0} °C (rated down to {limit:0}). Expect slow movements, or warm the tank.")),
    MOTOR_HOT(bars(
            "the motor is overheated, so thrust is locked out. Let it cool; the thruster can still be retracted.")),
    MOTOR_OVERHEATING(warns("the motor is overheating. Thrust stops within {limit:0} s, until it has cooled.")),
    SENSOR_IGNORED(warns("{subject} reads outside its range, and is ignored. Check the sensor and its wire.")),
    HATCH_NOT_OPEN(bars("the hatch is not fully open, so the leg may not travel. Look at the hatch, then reset.")
            .latchedUntil(THRUST)),
    HATCH_UNPROVED(
            bars(
                    "hatch_open has failed: the switch is dead, or the hatch is creeping shut. Thrust goes on, but the leg may not travel. Mend it, or stow by hand.")),
    HATCH_STUCK(bars("the hatch did not open in time. Look for an obstacle and check hatch_open, then reset.")
            .latchedUntil(THRUST)),
    HATCH_BLOCKED(
            latches(
                    "the hatch did not shut in time, and has backed off. Clear the obstacle or check hatch_closed, then reset.")),
    HATCH_MOVED(latches(
                    "{subject} changed with no command: a valve is passing or the switch has failed. The power is cut. Mend it, pump the hatch to either end, then reset.")
            .cuttingPower()),
    PINS_NOT_OUT(
            bars("the lock pins are not both out, so the leg may not travel. Draw them with the hand pump, then reset.")
                    .latchedUntil(THRUST)),
    PIN_STUCK(
            latches(
                    "{subject} did not come on within {limit} s at the last try. Free the pin or check its switch, then reset.")),
    PIN_MOVED(latches(
                    "{subject} changed with no command: a valve is passing or the switch has failed. The power is cut. Mend it, pump the pins to either end, then reset.")
            .cuttingPower()),
    LEG_NOT_UP(latches("the leg is not fully up, so the pins may not move. Look at the leg and the pins, then reset.")),
    LEG_NOT_LIFTED(
            bars("the cylinders did not take the leg's weight within {limit:0} s. Check the raise valve, the seals and cap_bar, then reset.")
                    .latchedUntil(RETRACT)),
    LIFT_LOST(
            latches(
                    "the lifting pressure fell to {seen:0} bar (least {limit:0}) while the pins were moving. Check the seals and cap_bar, then reset.")),
    LEG_NOT_LOCKED(
            latches("the leg is not up with both pins in, so the hatch may not close. Look at the pins, then reset.")),
    LEG_STALLED(latches(
            "the leg has stopped moving at {seen:0} mm. Look for an obstacle and check its valve, then reset.")),
    LEG_TOO_SLOW(
            bars("the leg did not reach its limit switch in {limit:0} s. Check the flow and the switch, then reset.")
                    .latchedUntil(RETRACT)),
    LEG_MOVED(latches(
                    "the leg moved with no command: a valve is passing, a seal leaks or its sensor drifts. The power is cut. Find the cause, then reset.")
            .cuttingPower()),
    AZIMUTH_OFF_CENTRE(bars("the pod is at {seen}° (limit {limit}), so the leg may not travel. Reset and try again.")
            .latchedUntil(RETRACT, THRUST)),
    AZIMUTH_STUCK(
            latches("the pod does not slew as it is driven. Check its valve, its gear and azimuth_deg, then reset.")),
    AZIMUTH_MOVED(latches(
                    "the pod turned to {seen}° with no command: a valve is passing or its sensor drifts. The power is cut. Find the cause, then reset.")
            .cuttingPower()),
    PROPELLER_TURNING(
            bars("the propeller turns at {seen:0} rpm when it should be still. Slow the boat and check the drive, then reset.")
                    .latchedUntil(RETRACT, THRUST)),
    PROPELLER_NOT_STOPPED(
            bars("the propeller did not stop within {limit} s. Slow the boat and check the drive, then reset.")
                    .latchedUntil(RETRACT, THRUST)),
    DRIVE_RUNAWAY(
            latches(
                    "the propeller sped up to {seen:0} rpm against what the drive was told. Check the drive and rpm_demand, then reset.")),
    DRIVE_NOT_FOLLOWING(
            latches(
                    "the propeller turns at {seen:0} rpm for a demand of {limit:0}. Check the drive and look for a fouled propeller, then reset.")),
    THRUST_UNPROVED(
            warns(
                    "prop_rpm is far from its demand, and the propeller is driven anyway. If the thrust feels right, check that sensor. If not, check the drive.")),
    PROPELLER_RAN_ON(latches(
                    "the propeller ran on at {seen:0} rpm with its outputs off, until the power was cut. Check the drive's contactor and its demand, then reset.")
            .asWeld()),
    OVERSPEED(warns("boat speed is {seen} kn with the thruster out (limit {limit}). Slow down, or retract it.")),
    IDLE(warns("the thruster has been down and unused for {limit:0} s. Use it or retract it.")),
    AUTO_RETRACT(warns("retracting by itself, because {subject}. Send stop to prevent it.")),
    STAYING_DOWN(
            ridesThrough("the automatic retraction is called off: its cause has passed, or a hand has taken over."));

    private final Meaning meaning;

    ThrusterReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
