package org.deckhand.sim.plant;

/** A relay that only a changing heartbeat holds closed, with the emergency stop in series. It feeds a device's power. */
public final class WatchdogRelay {
    private static final long HOLD_US = 250_000;
    private static final long PICK_UP_US = 20_000;
    private static final Fault.Kind WELDED = new Fault.Kind(
            "<device>.watchdog.welded",
            "The watchdog relay's contacts stay closed. The emergency stop still opens the circuit.",
            "With power_on wired, latches watchdog-stuck at the next start, or when it next tries to cut the power."
                    + " Without it, as on every shaft line, nothing notices.");

    private final Time time;
    private final Contact estop;
    private final Fault welded;
    private long beatUs = Long.MIN_VALUE / 2;
    private long firstBeatUs;
    private boolean closed;

    WatchdogRelay(String device, Actuator heartbeat, Contact estop, Time time, Catalogue catalogue) {
        this.time = time;
        this.estop = estop;
        welded = catalogue.addFault(device + ".watchdog.welded", WELDED);
        heartbeat.onChange(() -> {
            if (heartbeat.follows()) {
                firstBeatUs = time.nowUs() - beatUs > HOLD_US ? time.nowUs() : firstBeatUs;
                beatUs = time.nowUs();
            }
        });
    }

    void step() {
        boolean held = time.nowUs() - beatUs <= HOLD_US && beatUs - firstBeatUs >= PICK_UP_US;
        closed = (held || welded.active()) && !estop.pressed();
    }

    /** The device has power. */
    public boolean closed() {
        return closed;
    }
}
