package org.deckhand.controller.signal;

import org.jspecify.annotations.Nullable;

/**
 * A signal that a kind of device can have.
 *
 * @param without what is lost when a profile leaves it out, as {@code check} prints it; null if it is required, and empty if nothing is
 * @param nativeOnly it must be on one of the Pi's own pins, where a hung bus cannot hide it
 * @param onMs how long a digital input must read true before it counts
 * @param offMs how long it must read false
 * @param role null for an input
 */
public record SignalSpec(
        String name,
        SignalKind kind,
        @Nullable String without,
        boolean nativeOnly,
        int onMs,
        int offMs,
        @Nullable OutputRole role) {
    /** Longer than a limit switch bounces. */
    private static final int DEBOUNCE_MS = 15;

    public static SignalSpec digitalIn(String name) {
        return new SignalSpec(name, SignalKind.DIGITAL_IN, null, false, DEBOUNCE_MS, DEBOUNCE_MS, null);
    }

    public static SignalSpec analogIn(String name) {
        return new SignalSpec(name, SignalKind.ANALOG_IN, null, false, 0, 0, null);
    }

    public static SignalSpec digitalOut(String name) {
        return new SignalSpec(name, SignalKind.DIGITAL_OUT, null, false, 0, 0, OutputRole.DRIVE);
    }

    public static SignalSpec analogOut(String name) {
        return new SignalSpec(name, SignalKind.ANALOG_OUT, null, false, 0, 0, OutputRole.DRIVE);
    }

    public SignalSpec optional(String lostWithoutIt) {
        return new SignalSpec(name, kind, lostWithoutIt, nativeOnly, onMs, offMs, role);
    }

    public SignalSpec onNativePin() {
        return new SignalSpec(name, kind, without, true, onMs, offMs, role);
    }

    public SignalSpec filtered(int newOnMs, int newOffMs) {
        return new SignalSpec(name, kind, without, nativeOnly, newOnMs, newOffMs, role);
    }

    /** An output is a drive unless this says otherwise. */
    public SignalSpec as(OutputRole newRole) {
        return new SignalSpec(name, kind, without, nativeOnly, onMs, offMs, newRole);
    }

    public boolean dropsToStop() {
        return role != null && role.dropsToStop();
    }

    public boolean isHeartbeat() {
        return role == OutputRole.HEARTBEAT;
    }

    /** It is on while the gear has no power, so its being on is no sign of work. */
    public boolean cutsPower() {
        return role == OutputRole.CUT;
    }

    /** One of the pair of hold-to-run switches at the gear, which every kind of device names alike. */
    public boolean isLocalSwitch() {
        return name.startsWith("switch_");
    }

    public boolean required() {
        return without == null;
    }
}
