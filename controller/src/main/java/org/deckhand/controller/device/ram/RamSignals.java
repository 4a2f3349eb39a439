package org.deckhand.controller.device.ram;

import java.util.List;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;

/** The signals of a ram, each with the protection that goes when it is left out. */
public final class RamSignals {
    private static final String NO_LOCK = "nothing but the ram itself holds the gear home";

    public static final SignalSpec EXTENDED = SignalSpec.digitalIn("extended");
    public static final SignalSpec WITHDRAWN = SignalSpec.digitalIn("withdrawn");
    public static final SignalSpec LOCKED = SignalSpec.digitalIn("locked").optional(NO_LOCK);
    public static final SignalSpec RUNNING = SignalSpec.digitalIn("running")
            .optional("a pump that runs by itself is noticed only if the gear leaves or reaches a limit switch");
    public static final SignalSpec SWITCH_DEPLOY =
            SignalSpec.digitalIn("switch_deploy").optional("it cannot be deployed without a network");
    public static final SignalSpec SWITCH_RETRACT =
            SignalSpec.digitalIn("switch_retract").optional("it cannot be retracted without a network");
    public static final SignalSpec EXTEND = SignalSpec.digitalOut("extend");
    public static final SignalSpec WITHDRAW = SignalSpec.digitalOut("withdraw");
    public static final SignalSpec UNLOCK = SignalSpec.digitalOut("unlock").optional(NO_LOCK);

    static final List<SignalSpec> ALL = List.of(
            WatchdogPower.POWER_ON,
            EXTENDED,
            WITHDRAWN,
            LOCKED,
            RUNNING,
            SWITCH_DEPLOY,
            SWITCH_RETRACT,
            WatchdogPower.HEARTBEAT,
            EXTEND,
            WITHDRAW,
            UNLOCK);

    private RamSignals() {}

    /** A guard acts on its first edge. Only its release is filtered. */
    static SignalSpec guard(String name) {
        return SignalSpec.digitalIn(name).filtered(0, 200);
    }
}
