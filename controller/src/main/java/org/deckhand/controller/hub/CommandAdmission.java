package org.deckhand.controller.hub;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.device.DrivenSpec;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.loop.Inbox;
import org.deckhand.controller.loop.QueuedCommand;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.Remote;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.DisplayUnits;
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
    private final DisplayUnits units;
    private final ControlLoop loop;
    private final CommandDates dates;
    private final Timeliness timeliness;
    private final LongSupplier nanos;
    private final Map<String, RequestParser> parsers = new LinkedHashMap<>();
    private final Map<Id, Answered> replies = new LinkedHashMap<>();
    private double allowance = MAX_RATE;
    private long allowedNs;

    private record Id(String device, String id) {}

    /** @param asked what the id was first used for: a command, or a request that could not be read as one */
    private record Answered(Object asked, CompletableFuture<Reply> reply) {}

    CommandAdmission(Profile profile, ControlLoop loop, CommandDates dates, Timeliness timeliness, LongSupplier nanos) {
        this.remote = profile.remote();
        this.units = profile.units();
        this.loop = loop;
        this.dates = dates;
        this.timeliness = timeliness;
        this.nanos = nanos;
        this.allowedNs = nanos.getAsLong();
        for (Boat.Gear gear : profile.boat().gear()) {
            parsers.put(gear.name(), new RequestParser(Hub.actionsOf(gear.spec()), units));
        }
        parsers.put(Boat.NAME, new RequestParser(Boat.ACTIONS));
    }

    /** A device's name as the profile spells it, from any letter case. An unknown name comes back as it is. */
    String spelt(String typed) {
        if (parsers.containsKey(typed)) {
            return typed;
        }
        String composed = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        return parsers.keySet().stream()
                .filter(composed::equalsIgnoreCase)
                .findFirst()
                .orElse(typed);
    }

    CompletableFuture<Reply> submit(String typed, byte[] payload, Origin origin, @Nullable StreamOrigin stream) {
        String device = spelt(typed);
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
            return remember(device, request, send(device, valid, () -> ""));
        }
        if (origin == Origin.RETAINED) {
            return refuse(
                    id,
                    device,
                    action,
                    "retained",
                    "it was kept by the broker and may be old. Send commands without the retain flag, and clear this one.");
        }
        Answered first = id == null ? null : replies.get(new Id(device, id));
        if (first != null) {
            return first.asked.equals(asked(request))
                    ? first.reply.copy()
                    : refuse(
                            id,
                            device,
                            action,
                            "id-reused",
                            "its id was used before, for another command. Give each a new id.");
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
            return remember(device, request, refuse(id, device, action, invalid.reason(), invalid.why()));
        }
        return remember(device, request, admit(device, parser, (Request.Valid) request, origin, stream));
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
        Action offered = parser.action(action).orElseThrow();
        Timeliness.Objection objection = timeliness.judge(device, request, offered, origin, stream);
        if (objection != null) {
            return refuse(id, device, action, objection.reason(), objection.why());
        }
        DoubleSupplier targetM = () -> loop.view().latest(device, ReadBack.TARGET);
        return send(device, request, () -> ReadBack.of(offered, request.command(), targetM, units));
    }

    private CompletableFuture<Reply> send(String device, Request.Valid request, Supplier<String> readBack) {
        String id = request.id();
        String action = request.command().action();
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        QueuedCommand order = new QueuedCommand(
                device,
                request.command(),
                refusal -> reply.complete(
                        refusal == null
                                ? Reply.accepted(id, device, action, readBack.get())
                                : Reply.refused(id, device, action, refusal.code(), refusal.message(units))));
        if (loop.inbox().offer(order)) {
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

    private CompletableFuture<Reply> remember(String device, Request request, CompletableFuture<Reply> reply) {
        String id = request.id();
        if (id != null) {
            replies.putIfAbsent(new Id(device, id), new Answered(asked(request), reply));
            if (replies.size() > REMEMBERED_IDS) {
                replies.remove(replies.keySet().iterator().next());
            }
        }
        return reply.copy();
    }

    /** A sender that tries again may date the same command anew, so the dates are left out. */
    private static Object asked(Request request) {
        return request instanceof Request.Valid valid ? valid.command() : request;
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
