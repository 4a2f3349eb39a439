package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.signal.OutputRole;
import org.deckhand.controller.signal.SignalSpec;

/**
 * The heartbeat that holds a device's watchdog relay, and the checks on what that relay does. The relay feeds every
 * output, so letting it drop is the one way to stop gear that no longer obeys.
 *
 * <pre>
 * state      heartbeat   ends when
 * testing    off         power_on reads off, which proves that the relay can open. Every start begins here
 * available  on          the power is withheld
 * withheld   off         somebody asks for a movement. A reset or a restart is not enough
 * </pre>
 *
 * <p>Where {@code power_on} is fitted, power that stays off with the heartbeat running is {@link #missing}, and power
 * that stays on without it is {@link #stuck}.
 */
public final class WatchdogPower implements Part {
    public static final SignalSpec HEARTBEAT =
            SignalSpec.digitalOut("heartbeat").as(OutputRole.HEARTBEAT).onNativePin();
    public static final SignalSpec POWER_ON = SignalSpec.digitalIn("power_on")
            .optional("a watchdog relay that is stuck, or a lost supply, is not noticed");

    /** Longer than the relay takes to pick up, or to drop after the last beat. */
    private static final double RELAY_S = 0.6;

    private final SharedControls shared;
    private final Output heartbeat;
    private final Input powerOn;
    private final Gauge withheld;
    private final Stopwatch wanted;
    private final Stopwatch unwanted;
    private boolean proven;
    private boolean missing;
    private boolean stuck;

    public WatchdogPower(DeviceContext context, SharedControls shared) {
        this.shared = shared;
        heartbeat = context.output(HEARTBEAT);
        powerOn = context.input(POWER_ON);
        withheld = context.memory("power_withheld", 0);
        wanted = context.stopwatch();
        unwanted = context.stopwatch();
        context.fit(this);
    }

    @Override
    public void sense() {
        boolean expected = heartbeat.on() && !shared.estop();
        double wantedS = wanted.heldS(expected);
        // An open emergency stop, or an input that cannot be read, would hide a weld.
        proven |= !powerOn.fitted() || powerOn.known() && !powerOn.on() && !shared.estop();
        missing = powerOn.known() && !powerOn.on() && wantedS > RELAY_S;
        stuck = unwanted.heldS(!expected && powerOn.on() && powerOn.known()) > RELAY_S;
    }

    /** Call in each evaluation. The device decides: the heartbeat runs only while this is true. */
    public void beat(boolean allowed) {
        heartbeat.set(allowed);
    }

    /** The relay may have dropped while the loop stood still. Give it time to pick up again. */
    public void allowForStall() {
        wanted.restart();
    }

    /** Keeps the power off, through a reset and a restart too, until somebody asks for a movement. */
    public void withhold() {
        withheld.set(true);
    }

    public void release() {
        withheld.set(false);
    }

    public boolean available() {
        return proven && !withheld.on();
    }

    public boolean testing() {
        return !proven && !stuck;
    }

    /** The relay is closed, so an output that is asked for takes effect. */
    public boolean on() {
        return heartbeat.on() && (powerOn.on() || !powerOn.fitted());
    }

    public boolean missing() {
        return missing;
    }

    public boolean stuck() {
        return stuck;
    }
}
