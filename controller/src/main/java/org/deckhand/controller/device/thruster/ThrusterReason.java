package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.Reason;

/** A thruster's own refusals, faults and warnings. */
enum ThrusterReason implements Reason {
    HAND_PUMP("the hand pump is selected, so no output is driven. Set its selector back for normal work."),
    NOT_DEPLOYED("the leg is not fully down and at rest. Deploy it first."),
    LEVER_IN_USE("the lever is off neutral, and it comes first. Try again when it is centred."),
    LEVER_ACTIVE("the lever was at {seen:0} % at power-on (neutral is within {limit:0}). Centre it, then reset."),
    SUPPLY_LOW("the hydraulic supply is {seen:0} bar (least {limit:0}). Check the pump and look for a burst hose."),
    SUPPLY_HIGH("the hydraulic supply is {seen:0} bar (greatest {limit:0}). Check the pump's relief valve."),
    SUPPLY_TOO_WEAK(
            "the supply is {seen:0} bar, and lifting the leg home takes {limit:0}. Raise the pressure or use the"
                    + " hand pump, then reset."),
    OIL_LOW("the oil tank is low. Find the leak and top it up, or stow the leg with the hand pump."),
    OIL_HOT("the oil is at {seen:0} °C (limit {limit:0}). Let it cool; the thruster can still be retracted."),
    OIL_COLD("the oil is at {seen:0} °C (rated down to {limit:0}). Expect slow movements, or warm the tank."),
    MOTOR_HOT("the motor is overheated, so thrust is locked out. Let it cool; the thruster can still be retracted."),
    MOTOR_OVERHEATING("the motor is overheating. Thrust stops within {limit:0} s, until it has cooled."),

    SENSOR_IGNORED("{subject} reads outside its range, and is ignored. Check the sensor and its wire."),
    HATCH_NOT_OPEN("the hatch is not fully open, so the leg may not travel. Look at the hatch, then reset."),
    HATCH_STUCK("the hatch did not open in time. Look for an obstacle and check hatch_open, then reset."),
    HATCH_BLOCKED("the hatch did not shut in time, and has backed off. Clear the obstacle or check hatch_closed, then"
            + " reset."),
    HATCH_MOVED(
            "{subject} changed with no command: a valve is passing or the switch has failed. The power is cut. Mend it,"
                    + " pump the hatch to either end, then reset.",
            true),
    PINS_NOT_OUT(
            "the lock pins are not both out, so the leg may not travel. Draw them with the hand pump, then reset."),
    PIN_STUCK(
            "{subject} did not come on within {limit} s at the last try. Free the pin or check its switch, then reset."),
    PIN_MOVED(
            "{subject} changed with no command: a valve is passing or the switch has failed. The power is cut. Mend it,"
                    + " pump the pins to either end, then reset.",
            true),
    LEG_NOT_UP("the leg is not fully up, so the pins may not move. Look at the leg and the pins, then reset."),
    LEG_NOT_LIFTED(
            "the cylinders did not take the leg's weight within {limit:0} s. Check the raise valve, the seals and"
                    + " cap_bar, then reset."),
    LIFT_LOST("the lifting pressure fell to {seen:0} bar (least {limit:0}) while the pins were moving. Check the seals"
            + " and cap_bar, then reset."),
    LEG_NOT_LOCKED("the leg is not up with both pins in, so the hatch may not close. Look at the pins, then reset."),
    LEG_STALLED("the leg has stopped moving at {seen:0} mm. Look for an obstacle and check its valve, then reset."),
    LEG_TOO_SLOW("the leg did not reach its limit switch in {limit:0} s. Check the flow and the switch, then reset."),
    LEG_MOVED(
            "the leg moved with no command: a valve is passing, a seal leaks or its sensor drifts. The power is cut."
                    + " Find the cause, then reset.",
            true),
    AZIMUTH_OFF_CENTRE("the pod is at {seen}° (limit {limit}), so the leg may not travel. Reset and try again."),
    AZIMUTH_STUCK("the pod does not slew as it is driven. Check its valve, its gear and azimuth_deg, then reset."),
    AZIMUTH_MOVED(
            "the pod turned to {seen}° with no command: a valve is passing or its sensor drifts. The power is cut. Find"
                    + " the cause, then reset.",
            true),
    PROPELLER_TURNING("the propeller turns at {seen:0} rpm when it should be still. Slow the boat and check the drive,"
            + " then reset."),
    PROPELLER_NOT_STOPPED(
            "the propeller did not stop within {limit} s. Slow the boat and check the drive, then reset."),
    DRIVE_RUNAWAY("the propeller sped up to {seen:0} rpm while the drive was told to hold it. Check the drive and"
            + " rpm_demand, then reset."),
    DRIVE_NOT_FOLLOWING("the propeller turns at {seen:0} rpm for a demand of {limit:0}. Check the drive and look for a"
            + " fouled propeller, then reset."),
    OVERSPEED("boat speed is {seen} kn with the thruster out (limit {limit}). Slow down, or retract it."),
    IDLE("the thruster has been down and unused for {limit:0} s. Use it or retract it."),
    AUTO_RETRACT("retracting by itself, because {subject}. Send stop to prevent it.");

    private final String code = Reason.codeOf(name());
    private final String template;
    private final boolean cutsPower;

    ThrusterReason(String template) {
        this(template, false);
    }

    ThrusterReason(String template, boolean cutsPower) {
        this.template = template;
        this.cutsPower = cutsPower;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public boolean cutsPower() {
        return cutsPower;
    }
}
