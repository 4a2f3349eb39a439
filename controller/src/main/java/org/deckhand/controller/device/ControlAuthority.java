package org.deckhand.controller.device;

import java.util.List;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.controller.parts.StopAndKeys;
import org.jspecify.annotations.Nullable;

/** Who has control of one driven device, and why anybody else is refused. */
final class ControlAuthority {
    /** In order of rank: the first that applies has control. */
    enum Holder {
        /** The emergency stop is pressed. */
        NOBODY,
        /** Only a wake, or a command, can do anything. */
        ASLEEP,
        /** The key is turned, on gear that it lets the local switches run past its protections. */
        EMERGENCY_KEY,
        /** A fault is latched. */
        FAULT,
        /** A local switch is held. */
        HAND,
        /** Commands and automatic movements, unless a key locks them out. */
        REMOTE
    }

    /** If the loop has stood still for this long, waiting commands are too old. They are refused for half as long. */
    private static final double STALE_S = 1;

    /** A press this shortly before the emergency key is turned was made with it: the key's filter is the slower. */
    private static final double TOGETHER_S = 0.1;

    private final StopAndKeys keys;
    private final LocalSwitches switches;
    private final Stopwatch sinceLongStall;
    private final Stopwatch sinceStall;
    private final Interlock serviceKeyOff;
    private final Interlock emergencyKeyOff;
    private final boolean keyTakesControl;
    private boolean hadLongStall;
    private boolean justStalled;
    private boolean keyTurned;

    /**
     * @param moving the actions that move the gear
     * @param keyTakesControl the emergency key lets the switches run this gear past its protections
     */
    ControlAuthority(
            DeviceContext context,
            StopAndKeys keys,
            LocalSwitches switches,
            List<String> moving,
            boolean keyTakesControl) {
        this.keys = keys;
        this.switches = switches;
        this.keyTakesControl = keyTakesControl;
        sinceLongStall = context.stopwatch();
        sinceStall = context.stopwatch();
        String[] refused = moving.toArray(String[]::new);
        serviceKeyOff = context.interlock("service key is off", CommonReason.SERVICE_KEY, () -> !keys.serviceKey())
                .refusing(refused)
                .remoteOnly();
        emergencyKeyOff = context.interlock(
                        "emergency key is off", CommonReason.EMERGENCY_KEY, () -> !keys.emergencyKey())
                .refusing(refused)
                .remoteOnly();
    }

    /** Call once in each evaluation. A press does not carry over from one side of the key or the stop to the other. */
    Holder decide(boolean faulted, boolean asleep) {
        if (keys.emergencyKey() != keyTurned) {
            keyTurned = keys.emergencyKey();
            if (!keyTurned || switches.heldS() > TOGETHER_S) {
                switches.disarm();
            }
        }
        // A press that shows only as the loop resumes was made while it stood still, and is no new one.
        justStalled &= sinceStall.seconds() < TOGETHER_S;
        if (keys.estop() || justStalled || asleep && switches.heldS() > TOGETHER_S) {
            switches.disarm();
        }
        if (keys.estop() || asleep) {
            return keys.estop() ? Holder.NOBODY : Holder.ASLEEP;
        }
        if (keyTurned && keyTakesControl) {
            return Holder.EMERGENCY_KEY;
        }
        return faulted ? Holder.FAULT : switches.anyHeld() ? Holder.HAND : Holder.REMOTE;
    }

    /** The key that locks out remote and automatic movement, if one is turned. */
    @Nullable
    Interlock lockedOutBy() {
        return !serviceKeyOff.holds() ? serviceKeyOff : !emergencyKeyOff.holds() ? emergencyKeyOff : null;
    }

    /** Why a command may not move the gear now, before any interlock is asked. */
    @Nullable
    Finding refuseRemote(String action, @Nullable Finding fault) {
        if (fault != null && (keys.estop() || !fault.reason().meaning().givesWayTo(action, false))) {
            return keys.estop() ? Finding.of(CommonReason.ESTOP) : Finding.of(CommonReason.FAULT_LATCHED, fault.code());
        }

        if (hadLongStall && sinceLongStall.seconds() < STALE_S / 2) {
            return Finding.of(CommonReason.STALE_COMMAND);
        }
        return switches.anyHeld() ? Finding.of(CommonReason.LOCAL_CONTROL) : null;
    }

    void stalled(double seconds) {
        justStalled = true;
        sinceStall.restart();
        if (seconds > STALE_S) {
            hadLongStall = true;
            sinceLongStall.restart();
        }
    }
}
