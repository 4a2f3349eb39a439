package org.deckhand.controller.device.windlass;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.parts.ContactorFeedback;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;

/** The signals of a bow roller, each with the protection that goes when it is left out. */
public final class WindlassSignals {
    private static final String NO_SWITCH = "nothing checks arm_deg, which alone says where the arm is";

    public static final SignalSpec ARM_CLOSED =
            SignalSpec.digitalIn("arm_closed").optional(NO_SWITCH);
    public static final SignalSpec ARM_OPEN = SignalSpec.digitalIn("arm_open").optional(NO_SWITCH);
    public static final SignalSpec ARM_DEG = SignalSpec.analogIn("arm_deg")
            .optional("slack is not watched: an arm that sticks part-way is found only by a time-out");
    /** Its first edge stops a windlass that is still at full speed, so only its release is filtered in full. */
    public static final SignalSpec ANCHOR_HOME = SignalSpec.digitalIn("anchor_home")
            .filtered(5, 15)
            .optional("docking rests on the count alone, and on a fixed roller it is finished by jog");

    public static final SignalSpec STOPPER_ENGAGED = SignalSpec.digitalIn("stopper_engaged")
            .filtered(0, 100)
            .optional("the windlass can pay out against the stopper");
    public static final SignalSpec LOCKER_OPEN = SignalSpec.digitalIn("locker_open")
            .filtered(0, 100)
            .optional("the windlass can run with a hand in the locker");
    /** The magnet may pass in 40 ms, and the filter must see it at two ticks at least. */
    public static final SignalSpec GYPSY =
            SignalSpec.digitalIn("gypsy").filtered(5, 15).onNativePin();

    public static final SignalSpec MOTOR_HOT =
            SignalSpec.digitalIn("motor_hot").optional("only the motor's own breaker guards it against heat");
    public static final SignalSpec SWITCH_UP =
            SignalSpec.digitalIn("switch_up").optional("the anchor cannot be weighed without a network");
    public static final SignalSpec SWITCH_DOWN =
            SignalSpec.digitalIn("switch_down").optional("the anchor cannot be let go without a network");
    public static final SignalSpec CURRENT_A = SignalSpec.analogIn("current_a")
            .optional("an overload or a welded contactor is found late, from the gypsy or the arm");
    public static final SignalSpec SUPPLY_V = SignalSpec.analogIn("supply_v")
            .optional("a flat battery is not noticed, and pulses are sized for the rated voltage");

    public static final SignalSpec UP = SignalSpec.digitalOut("up");
    public static final SignalSpec DOWN = SignalSpec.digitalOut("down");
    public static final SignalSpec SLOW =
            SignalSpec.digitalOut("slow").optional("the windlass is inched in pulses, which wears its contactors");
    public static final SignalSpec WASH = SignalSpec.digitalOut("wash").optional("the chain is not washed");

    public static final SignalSpec UP_FEEDBACK = ContactorFeedback.signalFor(UP);
    public static final SignalSpec DOWN_FEEDBACK = ContactorFeedback.signalFor(DOWN);

    private static final List<SignalSpec> OF_THE_ARM = List.of(ARM_CLOSED, ARM_OPEN, ARM_DEG);
    private static final List<SignalSpec> OF_THE_WINDLASS = List.of(
            ANCHOR_HOME,
            STOPPER_ENGAGED,
            LOCKER_OPEN,
            GYPSY,
            MOTOR_HOT,
            SWITCH_UP,
            SWITCH_DOWN,
            CURRENT_A,
            SUPPLY_V,
            WatchdogPower.POWER_ON,
            UP,
            DOWN,
            SLOW,
            WASH,
            WatchdogPower.HEARTBEAT,
            UP_FEEDBACK,
            DOWN_FEEDBACK);

    private WindlassSignals() {}

    static List<SignalSpec> all(boolean withArm) {
        return withArm
                ? Stream.concat(OF_THE_ARM.stream(), OF_THE_WINDLASS.stream()).toList()
                : OF_THE_WINDLASS;
    }
}
