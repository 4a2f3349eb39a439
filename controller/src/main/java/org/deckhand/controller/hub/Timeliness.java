package org.deckhand.controller.hub;

import java.time.Instant;
import java.time.InstantSource;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.profile.CommandSettings;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.Request;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether a command is still wanted, by its {@code expires} and its {@code seen}. A date binds more than
 * movements: a late reset clears a fault that its sender never saw, and a late {@code set-rode} spoils the count.
 */
final class Timeliness {
    /** Telemetry at rest is up to a second old when it is seen, and the rest is for a slow link. */
    private static final long FRESH_MS = 5000;

    /** A jog or thrust stands for a hand on a button, which is soon gone. */
    private static final long HELD_FRESH_MS = 2000;

    /** The live stream sends four pictures a second even at rest. */
    private static final long STREAM_FRESH_MS = 1500;

    /** An earlier time is wrong whoever vouches for it, as when a clock's battery is flat. */
    private static final Instant EARLIEST = Instant.parse("2025-01-01T00:00:00Z");

    private static final String LATE = "late";
    private static final String AGAIN = " Send it again if it is still wanted.";

    private final CommandSettings settings;
    private final CommandDates dates;
    private final InstantSource wall;
    private final BooleanSupplier wallIsSet;

    /** Why a command is not in time. */
    record Objection(String reason, String why) {}

    Timeliness(CommandSettings settings, CommandDates dates, InstantSource wall, BooleanSupplier wallIsSet) {
        this.settings = settings;
        this.dates = dates;
        this.wall = wall;
        this.wallIsSet = wallIsSet;
    }

    /** Null if the command is in time. A stop is never brought here. */
    @Nullable
    Objection judge(String device, Request.Valid request, Action action, Origin origin, @Nullable StreamOrigin stream) {
        Instant expires = request.expires();
        Objection expiry = expires == null ? null : byWallClock(expires);
        if (expiry != null || request.command().is(Command.SILENCE)) {
            return expiry;
        }
        Long seen = request.seen();
        if (stream != null) {
            // A client that dates its commands by as_of_ms knows a late one as "stale".
            long token = seen == null ? dates.tokenAt(stream.asOfMs()) : seen;
            Objection late = byAge(token, STREAM_FRESH_MS, seen == null ? "stale" : LATE);
            return late != null ? late : byStops(token, device, stream.connection());
        }
        if (seen != null) {
            Objection late = byAge(seen, action.effect() == Action.Effect.HELD ? HELD_FRESH_MS : FRESH_MS, LATE);
            return late != null ? late : byStops(seen, device, null);
        }
        return settings.requireSeen() && action.moves() && origin != Origin.BENCH
                ? new Objection(
                        "undated",
                        "the profile says \"require_seen\", and it has no seen. Copy that from the latest telemetry or status.")
                : null;
    }

    private @Nullable Objection byAge(long token, long limitMs, String reason) {
        if (!dates.isOurs(token)) {
            return new Objection(
                    reason, "its date is from before the controller started, or from another controller." + AGAIN);
        }
        long ageMs = dates.ageMs(token);
        return ageMs > limitMs
                ? new Objection(
                        reason,
                        "it was held up on its way, or given on old news: its date is " + Numbers.fixed(ageMs / 1e3, 1)
                                + " s ago (limit " + Numbers.plain(limitMs / 1e3) + ")." + AGAIN)
                : null;
    }

    private @Nullable Objection byStops(long token, String device, @Nullable Object connection) {
        return dates.stoppedSince(token, device, connection)
                ? new Objection("stopped", "a stop, a fault or a hand at the gear came after its date." + AGAIN)
                : null;
    }

    private @Nullable Objection byWallClock(Instant expires) {
        Instant now = wall.instant();
        if (now.isBefore(EARLIEST) || !(settings.trustClock() || wallIsSet.getAsBoolean())) {
            return new Objection(
                    "clock-unset",
                    "it has an expiry, and nothing shows that the controller's clock is set. Synchronise the clock, or date the command with seen instead.");
        }
        if (now.isAfter(expires)) {
            return new Objection("expired", "it expired at " + expires + ", and the time is " + now + "." + AGAIN);
        }
        return null;
    }
}
