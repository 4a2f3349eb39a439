package org.deckhand.controller.profile;

import org.deckhand.controller.config.Node;

/**
 * The profile's {@code commands} section.
 *
 * @param requireSeen a remote movement without a date is refused
 * @param trustClock the computer has a clock with a battery, so its time is right even if nothing synchronises it
 */
public record CommandSettings(boolean requireSeen, boolean trustClock) {
    static CommandSettings read(Node section) {
        return new CommandSettings(
                section.get("require_seen", false).bool(),
                section.get("trust_clock", false).bool());
    }
}
