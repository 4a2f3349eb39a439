package org.deckhand.controller.device.shaft;

import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.OutputRole;
import org.deckhand.controller.signal.SignalSpec;

/** The shaft line's signals. All are optional, so a profile that is only for calculation needs none. */
public final class ShaftSignals {
    /** What takes the permit away counts at once, and what gives it back must hold this long first. */
    private static final int PROVING_MS = 200;

    private static final int BOUNCE_MS = 15;

    public static final SignalSpec RPM = SignalSpec.analogIn("rpm")
            .optional("barred speeds, overspeed and turning against the lock are not noticed");
    public static final SignalSpec LOCK_ENGAGED =
            SignalSpec.digitalIn("lock_engaged").filtered(0, PROVING_MS).optional("a locked shaft is taken to be free");
    public static final SignalSpec LUBE_OK = SignalSpec.digitalIn("lube_ok")
            .filtered(PROVING_MS, BOUNCE_MS)
            .optional("lost lubrication is noticed only by the bearings' heat");

    /** On a native pin, because a chip on a dead bus would keep giving the permit. */
    public static final SignalSpec RUN_PERMIT = SignalSpec.digitalOut("run_permit")
            .as(OutputRole.PERMIT)
            .onNativePin()
            .optional("the shaft line only alarms, and cannot stop its drive");

    public static final SignalSpec HEARTBEAT =
            WatchdogPower.HEARTBEAT.optional("a frozen controller leaves the run permit as it was");

    /** A main shaft's outputs are on native pins too, because a chip on a dead bus could not release them. */
    public static final SignalSpec TRIP = SignalSpec.digitalOut("trip")
            .as(OutputRole.CUT)
            .onNativePin()
            .optional("the main shaft cannot stop its drive");

    public static final SignalSpec SLOWDOWN = SignalSpec.digitalOut("slowdown")
            .as(OutputRole.CUT)
            .onNativePin()
            .optional("one witness of harm only alarms, and the shaft runs on at full speed");
    public static final SignalSpec HEALTHY = SignalSpec.digitalOut("healthy")
            .as(OutputRole.ALARM)
            .onNativePin()
            .optional("the bridge's alarm panel is told of nothing, not even of a dead controller");
    static final SignalSpec MAIN_HEARTBEAT =
            WatchdogPower.HEARTBEAT.optional("a frozen controller leaves healthy on, and raises no alarm");
    static final SignalSpec MAIN_EMERGENCY =
            StopAndKeys.EMERGENCY.optional("only the drive's own override can take the ship past a slowdown or a trip");

    /** The second contact of a main shaft's own emergency stop. */
    public static final SignalSpec ESTOP_CONFIRM =
            SignalSpec.digitalIn("estop_confirm").onNativePin().optional("");

    private ShaftSignals() {}

    public static SignalSpec temperature(Bearing bearing) {
        return SignalSpec.analogIn(bearing.signal())
                .optional("the temperature of " + bearing.name() + " is not watched");
    }
}
