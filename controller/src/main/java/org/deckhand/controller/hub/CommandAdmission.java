package org.deckhand.controller.hub;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.device.DrivenSpec;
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

    private static final int REMEMBERED_IDS = 4096;

    private final Remote remote;
    private final Inbox inbox;
    private final CommandDates dates;
    private final Timeliness timeliness;
    private final LongSupplier nanos;
    private final Map<String, RequestParser> parsers = new LinkedHashMap<>();
    private final Map<Id, CompletableFuture<Reply>> replies = new LinkedHashMap<>();
    private double allowance = MAX_RATE;
    private long allowedNs;

    private record Id(String device, String id) {}

    CommandAdmission(Profile profile, Inbox inbox, CommandDates dates, Timeliness timeliness, LongSupplier nanos) {
        this.remote = profile.remote();
        this.inbox = inbox;
        this.dates = dates;
        this.timeliness = timeliness;
        this.nanos = nanos;
        this.allowedNs = nanos.getAsLong();
        for (Boat.Gear gear : profile.boat().gear()) {
            parsers.put(gear.name(), new RequestParser(Hub.actionsOf(gear.spec())));
        }
        parsers.put(Boat.NAME, new RequestParser(Boat.ACTIONS));
    }

    CompletableFuture<Reply> submit(String device, byte[] payload, Origin origin, @Nullable StreamOrigin stream) {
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
        return submit(device, parser, parser.parse(payload), origin, stream);
    }

    /** One at a time, so that no stop can come between the judging of a date and the command's place in the queue. */
    private synchronized CompletableFuture<Reply> submit(
            String device, RequestParser parser, Request request, Origin origin, @Nullable StreamOrigin stream) {
        String id = request.id();
        String action = request instanceof Request.Valid valid
                ? valid.command().action()
                : ((Request.Invalid) request).action();
        if (request instanceof Request.Valid valid && valid.command().is(Command.STOP)) {
            dates.stop(device, stream == null ? null : stream.connection());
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
        return remember(device, id, admit(device, parser, (Request.Valid) request, origin, stream));
    }

    private CompletableFuture<Reply> admit(
            String device, RequestParser parser, Request.Valid request, Origin origin, @Nullable StreamOrigin stream) {
        String id = request.id();
        String action = request.command().action();
        // With no service key, repaired is the only way out of a weld. It moves nothing, and the reset is still made on
        // board.
        boolean harmless = action.equals(Command.SILENCE) || action.equals(DrivenSpec.REPAIRED);
        if (origin != Origin.BENCH && remote == Remote.MONITOR && !harmless) {
            return refuse(
                    id,
                    device,
                    action,
                    "monitor-only",
                    "the profile says \"remote: monitor\", which allows only stop, silence and repaired. Use the local controls.");
        }
        Timeliness.Objection objection =
                timeliness.judge(device, request, parser.action(action).orElseThrow(), origin, stream);
        if (objection != null) {
            return refuse(id, device, action, objection.reason(), objection.why());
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
