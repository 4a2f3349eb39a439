package org.deckhand.controller.adapter.web;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.hub.StreamOrigin;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.Request;
import org.deckhand.protocol.RequestParser;

/** Passes commands from the web to the hub, and sees that each gets an answer even if the control loop has hung. */
final class Commands {
    private static final long PATIENCE_S = 5;
    private static final String NO_ANSWER = "no-answer";

    private final Hub hub;

    Commands(Hub hub) {
        this.hub = hub;
    }

    /** The reply may be completed on the hub's thread, so what follows it must not wait. */
    CompletableFuture<Reply> submit(String device, byte[] payload) {
        return withinPatience(device, payload, hub.submit(device, payload, Origin.REMOTE));
    }

    CompletableFuture<Reply> submit(String device, byte[] payload, StreamOrigin stream) {
        return withinPatience(device, payload, hub.submit(device, payload, stream));
    }

    /** For a sender who must not learn what came of it. */
    @SuppressWarnings("FutureReturnValueIgnored")
    void submitUnanswered(String device, byte[] payload) {
        hub.submit(device, payload, Origin.REMOTE);
    }

    private static CompletableFuture<Reply> withinPatience(
            String device, byte[] payload, CompletableFuture<Reply> reply) {
        if (reply.isDone()) {
            return reply;
        }
        return reply.completeOnTimeout(
                new Reply(
                        peek(payload).id(),
                        false,
                        NO_ANSWER,
                        device + ": the control loop gave no answer in " + PATIENCE_S
                                + " s. The command may still be carried out."),
                PATIENCE_S,
                TimeUnit.SECONDS);
    }

    /** A parser that knows no action still finds the id, and still takes a stop: only a stop comes back valid. */
    static Request peek(byte[] payload) {
        return new RequestParser(List.of()).parse(payload);
    }

    static int httpStatus(Reply reply) {
        return switch (Objects.requireNonNullElse(reply.reason(), "")) {
            case "" -> 200;
            case "malformed", "id-reused", "unknown-action", "unknown-argument", "missing-argument", "out-of-range" ->
                400;
            case "monitor-only" -> 403;
            case "unknown-device" -> 404;
            case "too-large" -> 413;
            case "too-many-commands" -> 429;
            case NO_ANSWER -> 504;
            default -> 409;
        };
    }
}
