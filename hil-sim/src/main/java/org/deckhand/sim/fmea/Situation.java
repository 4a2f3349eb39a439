package org.deckhand.sim.fmea;

import org.deckhand.controller.core.Device;
import org.deckhand.controller.device.DrivenDevice;

/**
 * A moment at which each fault is tried.
 *
 * @param title the device's state, and its step or that it rests or sleeps
 * @param exercise the one of its drill that leads there
 * @param atUs when, in that exercise
 */
record Situation(String title, int exercise, long atUs) {
    /** Steps that pass quickly are the same for a hand as for a command, so only longer ones are tried again. */
    private static final long LEAST_BY_HAND_US = 3_000_000;

    /** A shorter rest is only the gap between two movements. */
    private static final long LEAST_REST_US = 1_500_000;

    private static final String BY_HAND = ", by hand";
    private static final String AT_REST = "at rest";
    private static final String ASLEEP = "asleep";

    static String titleOf(Device device, boolean byHand) {
        String step = device.step();
        if (step != null) {
            return device.state() + ": " + step + (byHand ? BY_HAND : "");
        }
        return device.state() + ": " + (device instanceof DrivenDevice && !device.awake() ? ASLEEP : AT_REST);
    }

    /** Whether a stretch with this title is long enough to be a situation. */
    static boolean counts(String title, long lastedUs) {
        if (title.startsWith(Device.FAULT) || title.startsWith(Device.UNKNOWN)) {
            return false;
        }
        if (title.endsWith(AT_REST) || title.endsWith(ASLEEP)) {
            return lastedUs >= LEAST_REST_US;
        }
        return !title.endsWith(BY_HAND) || lastedUs >= LEAST_BY_HAND_US;
    }
}
