package org.deckhand.controller.device.windlass;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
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
    /** Across the contactor's coil, so it is on whoever works that. Its first edge drops the opposite output. */
    public static final SignalSpec SENSE_UP =
            SignalSpec.digitalIn("sense_up").filtered(0, 15).onNativePin().optional("");

    public static final SignalSpec SENSE_DOWN =
            SignalSpec.digitalIn("sense_down").filtered(0, 15).onNativePin().optional("");

    /** Chain that falls on the clutch takes the magnet past in 10 ms, so where that is counted the first edge must do. */
    static final SignalSpec FALLING_GYPSY = GYPSY.filtered(0, 15);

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
            DOWN_FEEDBACK,
            SENSE_UP,
            SENSE_DOWN);

    /** An ordinary windlass may lack these. The profile's {@code without} answers for the heartbeat. */
    private static final List<SignalSpec> ORDINARILY = List.of(
            UP.optional("Deckhand cannot haul. It only counts and watches"),
            DOWN.optional("Deckhand cannot pay out. Let go on the clutch, or with the boat's own controls"),
            WatchdogPower.HEARTBEAT.optional(""),
            WatchdogPower.POWER_ON.optional(""));

    /** The boat's own controls do the work of these. */
    private static final List<SignalSpec> WITH_OWN_CONTROLS = List.of(
            FALLING_GYPSY,
            SWITCH_UP.optional(""),
            SWITCH_DOWN.optional(""),
            UP_FEEDBACK.optional(""),
            DOWN_FEEDBACK.optional(""));

    private WindlassSignals() {}

    static List<SignalSpec> all(boolean withArm, boolean ordinary, boolean ownControls) {
        return Stream.concat(withArm ? OF_THE_ARM.stream() : Stream.empty(), OF_THE_WINDLASS.stream())
                .map(signal -> ordinary ? among(ORDINARILY, signal) : signal)
                .map(signal -> ownControls ? among(WITH_OWN_CONTROLS, signal) : signal)
                .toList();
    }

    private static SignalSpec among(List<SignalSpec> others, SignalSpec signal) {
        return others.stream()
                .filter(other -> other.name().equals(signal.name()))
                .findFirst()
                .orElse(signal);
    }

    /** Refuses signals that make no sense together. */
    static void check(Node device, Set<String> fitted, boolean ordinary) {
        Predicate<SignalSpec> has = signal -> fitted.contains(signal.name());
        Node signals = device.section("signals");
        if (has.test(SENSE_DOWN) && !has.test(SENSE_UP)
                || has.test(SENSE_UP) && has.test(DOWN) && !has.test(SENSE_DOWN)) {
            throw signals.error(
                    "needs both sense_up and sense_down, or chain that is moved one way would go uncounted.");
        }
        if (has.test(SENSE_UP) && (has.test(UP_FEEDBACK) || has.test(DOWN_FEEDBACK))) {
            throw signals.error(
                    "cannot have a contactor's feedback as well as sense_up: it would take the boat's own controls for a weld. Wire that contact as the sense.");
        }
        if (!ordinary || fitted.isEmpty()) {
            return;
        }
        if (has.test(DOWN) && !has.test(UP)) {
            throw signals.error("needs \"up\" as well as \"down\". Leave both out for a counter that moves nothing.");
        }
        if (!has.test(DOWN) && !has.test(SENSE_UP)) {
            throw signals.error(
                    "needs \"sense_up\", since Deckhand does not drive it both ways: nothing else says which way the chain goes.");
        }
        if (has.test(SWITCH_UP) && !has.test(UP) || has.test(SWITCH_DOWN) && !has.test(DOWN)) {
            throw signals.error(
                    "has a switch with no output to work. The boat's own switches stay on the contactor, and are not listed here.");
        }
        if (!has.test(WatchdogPower.HEARTBEAT)
                && (has.test(WatchdogPower.POWER_ON) || has.test(WatchdogPower.POWER_CUT))) {
            throw signals.error("needs \"heartbeat\": power_on and power_cut belong to the watchdog relay.");
        }
    }
}
