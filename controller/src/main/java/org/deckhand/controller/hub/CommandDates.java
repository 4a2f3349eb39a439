package org.deckhand.controller.hub;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.deckhand.controller.core.Boat;
import org.jspecify.annotations.Nullable;

/**
 * Dates commands with no wall clock. Whatever the controller publishes carries a token, and a command gives back the
 * last one that its sender saw. The command cannot be older than that token, so the token tells how late it may be,
 * and whether its sender can have known of the latest stop.
 *
 * <p>A token is the steady clock in milliseconds, counted from a large number that is drawn at each start. So the
 * tokens of an earlier run, or of another controller, lie far from any that is valid here. Any thread may call this.
 */
public final class CommandDates {
    /** Tokens stay exact in a language that has only doubles. */
    private static final long LEAST_ORIGIN = 100_000_000_000_000L;

    private final long origin = ThreadLocalRandom.current().nextLong(LEAST_ORIGIN, 9 * LEAST_ORIGIN);
    private final LongSupplier nanos;
    private final long startNs;
    private final ToLongFunction<String> localStops;
    private final Map<String, Stops> stops = new HashMap<>();
    private long issued = origin;
    private long afterLatestStop;

    /** The stops of one device, or those that were given to the whole boat. */
    private static final class Stops {
        long commanded;
        long local;
        /** The first token after the latest stop. */
        long after;
        /** The stream connection that gave the latest stop, if one did. */
        @Nullable
        Object giver;
        /** The first token after the latest stop that anybody else gave. */
        long afterOthers;
    }

    /** @param names every device, and the boat */
    CommandDates(List<String> names, ToLongFunction<String> localStops, LongSupplier nanos) {
        this.nanos = nanos;
        this.startNs = nanos.getAsLong();
        this.localStops = localStops;
        names.forEach(name -> stops.put(name, new Stops()));
    }

    /** Take it before the view that it goes out with, so that the view is never older than its date. */
    public synchronized long token() {
        takeLocalStops();
        issued = Math.max(now(), Math.max(issued, afterLatestStop));
        return issued;
    }

    /** A token as the live stream's {@code as_of_ms} has it: milliseconds since the start. */
    public long asOfMs(long token) {
        return token - origin;
    }

    /** Whether anything has been stopped since this token, so that senders are waiting for a newer one. */
    public synchronized boolean outdated(long token) {
        takeLocalStops();
        return token < afterLatestStop;
    }

    long tokenAt(long asOfMs) {
        return origin + asOfMs;
    }

    /** Whether this run can have published it. */
    synchronized boolean isOurs(long token) {
        return token >= origin && token <= issued;
    }

    long ageMs(long token) {
        return now() - token;
    }

    /** @param connection the stream connection that gives it; null for any other route */
    synchronized void stop(String device, @Nullable Object connection) {
        takeLocalStops();
        Stops its = stops.get(device);
        if (its != null) {
            its.commanded++;
            mark(its, connection);
        }
    }

    /** A connection's own stops are left out: what it sends after one was given after it, whatever the date. */
    synchronized boolean stoppedSince(long token, String device, @Nullable Object connection) {
        takeLocalStops();
        for (Map.Entry<String, Stops> entry : stops.entrySet()) {
            Stops each = entry.getValue();
            boolean own = connection != null && connection.equals(each.giver);
            if (concerns(entry.getKey(), device) && token < (own ? each.afterOthers : each.after)) {
                return true;
            }
        }
        return false;
    }

    synchronized long stops(String device) {
        takeLocalStops();
        return stops.entrySet().stream()
                .filter(entry -> concerns(entry.getKey(), device))
                .mapToLong(entry -> entry.getValue().commanded + entry.getValue().local)
                .sum();
    }

    /** The boat's stop reaches every device, and so does a command to the boat. */
    private static boolean concerns(String stopped, String commanded) {
        return stopped.equals(commanded) || stopped.equals(Boat.NAME) || commanded.equals(Boat.NAME);
    }

    /** This runs before each token is issued, so a stop that is found here came after all the tokens so far. */
    private void takeLocalStops() {
        stops.forEach((name, each) -> {
            long count = localStops.applyAsLong(name);
            if (count != each.local) {
                each.local = count;
                mark(each, null);
            }
        });
    }

    private void mark(Stops its, @Nullable Object connection) {
        if (connection == null || !connection.equals(its.giver)) {
            its.afterOthers = its.after;
        }
        afterLatestStop = issued + 1;
        its.after = afterLatestStop;
        its.giver = connection;
    }

    private long now() {
        return origin + TimeUnit.NANOSECONDS.toMillis(nanos.getAsLong() - startNs);
    }
}
