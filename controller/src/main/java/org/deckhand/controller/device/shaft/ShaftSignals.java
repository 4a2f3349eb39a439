package org.deckhand.controller.device.shaft;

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
    public static final SignalSpec LOCK_ENGAGED = SignalSpec.digitalIn("lock_engaged")
            .filtered(0, PROVING_MS)
            .optional("the run permit is given whether or not the shaft is locked");
    public static final SignalSpec LUBE_OK = SignalSpec.digitalIn("lube_ok")
            .filtered(PROVING_MS, BOUNCE_MS)
            .optional("the run permit is given whether or not the bearings are lubricated");

    /** On a native pin, because a chip on a dead bus would keep giving the permit. */
    public static final SignalSpec RUN_PERMIT = SignalSpec.digitalOut("run_permit")
            .as(OutputRole.PERMIT)
            .onNativePin()
            .optional("the shaft line only alarms, and cannot stop its drive");

    public static final SignalSpec HEARTBEAT =
            WatchdogPower.HEARTBEAT.optional("a frozen controller leaves the run permit as it was");

    private ShaftSignals() {}

    public static SignalSpec temperature(Bearing bearing) {
        return SignalSpec.analogIn(bearing.signal())
                .optional("the temperature of " + bearing.name() + " is not watched");
    }
}
