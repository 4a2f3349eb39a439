package org.deckhand.sim.plant;

import org.deckhand.controller.core.Core;

/**
 * A relay that only a changing heartbeat holds closed. It feeds a device's power, in series with the emergency stop and
 * the contact of {@code power_cut}.
 */
public final class WatchdogRelay {
    private static final long HOLD_US = 250_000;
    private static final long PICK_UP_US = 20_000;
    private static final long CUT_US = 10_000;
    private static final Fault.Kind WELDED = new Fault.Kind(
            "<device>.watchdog.welded",
            "The watchdog relay's contacts stay closed. The emergency stop still opens the circuit.",
            "With power_on wired, latches watchdog-stuck at the next start or wake, or when it next tries to cut the power."
                    + " Without it, as on every shaft line, nothing notices.");

    private final Time time;
    private final Contact estop;
    private final Actuator cut;
    private long uncutUs;
    private final Fault welded;
    private long beatUs = Long.MIN_VALUE / 2;
    private long firstBeatUs;
    private boolean held;
    private boolean closed;

    WatchdogRelay(String device, Actuator heartbeat, Actuator cut, Contact estop, Time time, Catalogue catalogue) {
        this.time = time;
        this.estop = estop;
        this.cut = cut;
        uncutUs = time.nowUs();
        welded = catalogue.addFault(device + ".watchdog.welded", WELDED);
        heartbeat.onChange(() -> {
            if (heartbeat.follows()) {
                firstBeatUs = time.nowUs() - beatUs > HOLD_US ? time.nowUs() : firstBeatUs;
                beatUs = time.nowUs();
            }
        });
    }

    void step() {
        boolean beating = time.nowUs() - beatUs <= HOLD_US && beatUs - firstBeatUs >= PICK_UP_US;
        uncutUs = cut.on() ? uncutUs : time.nowUs();
        held = (beating || welded.active()) && time.nowUs() - uncutUs < CUT_US;
        closed = held && !estop.pressed();
    }

    /** It follows its heartbeat, so that it will neither pick up nor drop out by itself. */
    boolean settled() {
        return held == time.nowUs() - beatUs <= Core.TICK_US;
    }

    /** It would give power, but for the emergency stop. */
    boolean held() {
        return held;
    }

    boolean welded() {
        return welded.active();
    }

    /** The device has power. */
    public boolean closed() {
        return closed;
    }
}
