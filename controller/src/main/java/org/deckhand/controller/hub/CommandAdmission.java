package org.deckhand.controller.hub;

import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.loop.Inbox;
import org.deckhand.controller.loop.QueuedCommand;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.Remote;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.Request;
import org.deckhand.protocol.RequestParser;
import org.jspecify.annotations.Nullable;

/** Decides which commands reach the core, and gives every one its reply. Any thread may call it. */
final class CommandAdmission {
    /** Commands a second, from all senders together. Stops are not counted. */
    static final int MAX_RATE = 2000;

    /** A Pi with no clock battery and no network wakes long before this. */
    private static final Instant CLOCK_IS_SET = Instant.parse("2025-01-01T00:00:00Z");

    private static final int REMEMBERED_IDS = 4096;

    private final Remote remote;
    private final Inbox inbox;
    private final InstantSource wall;
    private final LongSupplier nanos;
    private final Map<String, RequestParser> parsers = new LinkedHashMap<>();
    private final Map<Id, CompletableFuture<Reply>> replies = new LinkedHashMap<>();
    private final Map<String, Long> stops = new HashMap<>();
    private double allowance = MAX_RATE;
    private long allowedNs;

    private record Id(String device, String id) {}

    CommandAdmission(Profile profile, Inbox inbox, InstantSource wall, LongSupplier nanos) {
        this.remote = profile.remote();
        this.inbox = inbox;
        this.wall = wall;
        this.nanos = nanos;
        this.allowedNs = nanos.getAsLong();
        for (Boat.Gear gear : profile.boat().gear()) {
            parsers.put(gear.name(), new RequestParser(Hub.actionsOf(gear.spec())));
        }
        parsers.put(Boat.NAME, new RequestParser(Boat.ACTIONS));
    }

    CompletableFuture<Reply> submit(String device, byte[] payload, Origin origin) {
        RequestParser parser = parsers.get(device);
        if (parser == null) {
            String id = new RequestParser(List.of()).parse(payload).id();
            return CompletableFuture.completedFuture(new Reply(
                    id,
                    false,
                    "unknown-device",
                    "there is no device " + RequestParser.quote(device) + ". Use one of: "
                            + String.join(", ", parsers.keySet()) + "."));
        }
        return submit(device, parser.parse(payload), origin);
    }

    synchronized CompletableFuture<Reply> submit(String device, Request request, Origin origin) {
        String id = request.id();
        String action = request instanceof Request.Valid valid
                ? valid.command().action()
                : ((Request.Invalid) request).action();
        if (request instanceof Request.Valid valid && valid.command().is(Command.STOP)) {
            stops.merge(device, 1L, Long::sum);
            return remember(device, id, send(device, valid));
        }
        if (origin == Origin.RETAINED) {
            return refuse(
                    id,
                    device,
                    action,
                    "retained",
                    "it was kept by the broker and may be old. Send commands without the retain flag, and clear this one.");
        }
        CompletableFuture<Reply> first = id == null ? null : replies.get(new Id(device, id));
        if (first != null) {
            return first.copy();
        }
        if (origin != Origin.BENCH && !withinRate()) {
            return refuse(
                    id,
                    device,
                    action,
                    "too-many-commands",
                    "more than " + MAX_RATE + " commands a second are arriving. Send fewer.");
        }
        if (request instanceof Request.Invalid invalid) {
            return remember(device, id, refuse(id, device, action, invalid.reason(), invalid.why()));
        }
        return remember(device, id, admit(device, (Request.Valid) request, origin));
    }

    synchronized long stops(String device) {
        return stops.getOrDefault(device, 0L) + stops.getOrDefault(Boat.NAME, 0L);
    }

    private CompletableFuture<Reply> admit(String device, Request.Valid request, Origin origin) {
        String id = request.id();
        String action = request.command().action();
        if (origin != Origin.BENCH && remote == Remote.MONITOR && !action.equals(Command.SILENCE)) {
            return refuse(
                    id,
                    device,
                    action,
                    "monitor-only",
                    "the profile says \"remote: monitor\", which allows only stop and silence. Use the local controls.");
        }
        Instant expires = request.expires();
        Instant now = wall.instant();
        if (expires != null && now.isBefore(CLOCK_IS_SET)) {
            return refuse(
                    id,
                    device,
                    action,
                    "clock-unset",
                    "it has an expiry and the controller's clock is not set. Set the clock, or send it without one.");
        }
        if (expires != null && now.isAfter(expires)) {
            return refuse(
                    id,
                    device,
                    action,
                    "expired",
                    "it expired at " + expires + ", and the time is " + now + ". Send it again if it is still wanted.");
        }
        return send(device, request);
    }

    private CompletableFuture<Reply> send(String device, Request.Valid request) {
        String id = request.id();
        String action = request.command().action();
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        QueuedCommand order = new QueuedCommand(
                device,
                request.command(),
                refusal -> reply.complete(
                        refusal == null
                                ? Reply.accepted(id, device, action)
                                : Reply.refused(id, device, action, refusal.code(), refusal.message())));
        if (inbox.offer(order)) {
            return reply;
        }
        return action.equals(Command.STOP)
                ? CompletableFuture.completedFuture(Reply.accepted(id, device, action))
                : refuse(
                        id,
                        device,
                        action,
                        "too-many-commands",
                        Inbox.MAX_WAITING + " commands are already waiting. Send fewer.");
    }

    private CompletableFuture<Reply> remember(String device, @Nullable String id, CompletableFuture<Reply> reply) {
        if (id != null) {
            replies.putIfAbsent(new Id(device, id), reply);
            if (replies.size() > REMEMBERED_IDS) {
                replies.remove(replies.keySet().iterator().next());
            }
        }
        return reply.copy();
    }

    private boolean withinRate() {
        long nowNs = nanos.getAsLong();
        allowance = Math.min(MAX_RATE, allowance + (nowNs - allowedNs) * 1e-9 * MAX_RATE);
        allowedNs = nowNs;
        if (allowance < 1) {
            return false;
        }
        allowance--;
        return true;
    }

    private static CompletableFuture<Reply> refuse(
            @Nullable String id, String device, String action, String reason, String why) {
        return CompletableFuture.completedFuture(Reply.refused(id, device, action, reason, why));
    }
}
