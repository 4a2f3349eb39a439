package org.deckhand.controller.device.thruster;

import static org.deckhand.controller.signal.SignalSpec.analogIn;
import static org.deckhand.controller.signal.SignalSpec.analogOut;
import static org.deckhand.controller.signal.SignalSpec.digitalIn;
import static org.deckhand.controller.signal.SignalSpec.digitalOut;

import java.util.List;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;

/** Every signal that a thruster can have, and the protection that goes with each optional one. */
public final class ThrusterSignals {
    public static final SignalSpec LEG_STOWED = digitalIn("leg_stowed");
    public static final SignalSpec LEG_DEPLOYED = digitalIn("leg_deployed");
    public static final SignalSpec PIN_A_IN = digitalIn("pin_a_in");
    public static final SignalSpec PIN_A_OUT = digitalIn("pin_a_out");
    public static final SignalSpec PIN_B_IN = digitalIn("pin_b_in");
    public static final SignalSpec PIN_B_OUT = digitalIn("pin_b_out");
    public static final SignalSpec HATCH_CLOSED = digitalIn("hatch_closed");
    public static final SignalSpec HATCH_OPEN = digitalIn("hatch_open");
    public static final SignalSpec AZIMUTH_CENTRED =
            digitalIn("azimuth_centred").optional("a false azimuth_deg could let the leg rise with the pod turned");
    public static final SignalSpec HAND_PUMP = digitalIn("hand_pump")
            .filtered(0, 200)
            .optional("the valves are not locked out for hand pumping, and pumping latches a fault");
    public static final SignalSpec OIL_LOW =
            digitalIn("oil_low").optional("a leak is not noticed until the pressure fails");
    public static final SignalSpec MOTOR_HOT =
            digitalIn("motor_hot").filtered(15, 1000).optional("thrust is not stopped when the motor overheats");
    public static final SignalSpec SWITCH_DEPLOY =
            digitalIn("switch_deploy").optional("the thruster cannot be deployed without a network");
    public static final SignalSpec SWITCH_RETRACT =
            digitalIn("switch_retract").optional("the thruster cannot be retracted without a network");
    public static final SignalSpec LEVER_PERCENT =
            analogIn("lever_percent").optional("there is no thrust without a network");
    public static final SignalSpec LEVER_ACTIVE = digitalIn("lever_active")
            .optional(
                    "a lever_percent that drifts makes thrust, and the lever cannot hold off an automatic retraction");
    public static final SignalSpec LEVER_DEG = analogIn("lever_deg").optional("the lever cannot steer");
    public static final SignalSpec STROKE_MM = analogIn("stroke_mm")
            .optional("a blocked leg is noticed only by its time-out, a sinking one not at all, and nothing checks"
                    + " the leg's limit switches");
    public static final SignalSpec SUPPLY_BAR =
            analogIn("supply_bar").optional("a low or high supply is not refused, and shows only as a stall");
    public static final SignalSpec CAP_BAR = analogIn("cap_bar")
            .optional("lifting off the pins is judged by the supply and by time, so a pin may be pulled under load");
    public static final SignalSpec ROD_BAR =
            analogIn("rod_bar").optional("back pressure is left out when judging the lift off the pins");
    public static final SignalSpec OIL_C = analogIn("oil_c").optional("hot or cold oil is not noticed");
    public static final SignalSpec AZIMUTH_DEG = analogIn("azimuth_deg");
    public static final SignalSpec PROP_RPM = analogIn("prop_rpm")
            .optional(
                    "the propeller is taken as stopped by time alone, so a failed drive or windmilling is not noticed");

    public static final SignalSpec LOWER = digitalOut("lower");
    public static final SignalSpec RAISE = digitalOut("raise");
    public static final SignalSpec UNLOCK = digitalOut("unlock");
    public static final SignalSpec LOCK = digitalOut("lock");
    public static final SignalSpec OPEN = digitalOut("open");
    public static final SignalSpec CLOSE = digitalOut("close");
    public static final SignalSpec SLEW_PORT = digitalOut("slew_port");
    public static final SignalSpec SLEW_STARBOARD = digitalOut("slew_starboard");
    public static final SignalSpec DRIVE_ENABLE = digitalOut("drive_enable");
    public static final SignalSpec RPM_DEMAND = analogOut("rpm_demand");

    static final List<SignalSpec> ALL = List.of(
            WatchdogPower.POWER_ON,
            LEG_STOWED,
            LEG_DEPLOYED,
            PIN_A_IN,
            PIN_A_OUT,
            PIN_B_IN,
            PIN_B_OUT,
            HATCH_CLOSED,
            HATCH_OPEN,
            AZIMUTH_CENTRED,
            HAND_PUMP,
            OIL_LOW,
            MOTOR_HOT,
            SWITCH_DEPLOY,
            SWITCH_RETRACT,
            LEVER_PERCENT,
            LEVER_ACTIVE,
            LEVER_DEG,
            STROKE_MM,
            SUPPLY_BAR,
            CAP_BAR,
            ROD_BAR,
            OIL_C,
            AZIMUTH_DEG,
            PROP_RPM,
            WatchdogPower.HEARTBEAT,
            LOWER,
            RAISE,
            UNLOCK,
            LOCK,
            OPEN,
            CLOSE,
            SLEW_PORT,
            SLEW_STARBOARD,
            DRIVE_ENABLE,
            RPM_DEMAND);

    private ThrusterSignals() {}
}
