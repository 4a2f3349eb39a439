package org.deckhand.protocol;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A command's payload once read: the command, or why there is none. */
public sealed interface Request {
    @Nullable
    String id();

    /**
     * A command that the device knows, with its arguments in range.
     *
     * @param seen the controller's token from the latest state or telemetry that the sender saw; null if undated
     */
    record Valid(
            @Nullable String id,
            Command command,
            @Nullable Instant expires,
            @Nullable Long seen) implements Request {
        public Valid(@Nullable String id, Command command, @Nullable Instant expires) {
            this(id, command, expires, null);
        }
    }

    /** A payload to refuse. {@code action} is the word "command" where the payload named no known action. */
    record Invalid(@Nullable String id, String action, String reason, String why) implements Request {}
}
