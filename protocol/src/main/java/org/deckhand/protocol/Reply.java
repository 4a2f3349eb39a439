package org.deckhand.protocol;

import org.jspecify.annotations.Nullable;

/**
 * The one answer to a command.
 *
 * @param reason the refusal's stable code; null when accepted
 */
public record Reply(
        @Nullable String id, boolean accepted, @Nullable String reason, String message) {
    public static Reply accepted(@Nullable String id, String device, String action) {
        return new Reply(id, true, null, device + ": " + action + " accepted.");
    }

    /** @param understood what the command was taken to ask for, such as "rode 18.3 m"; empty if there is nothing to say */
    public static Reply accepted(@Nullable String id, String device, String action, String understood) {
        return understood.isEmpty()
                ? accepted(id, device, action)
                : new Reply(id, true, null, device + ": " + action + " accepted: " + understood + ".");
    }

    public static Reply refused(@Nullable String id, String device, String action, String reason, String why) {
        return new Reply(id, false, reason, device + ": " + action + " refused, " + why);
    }
}
