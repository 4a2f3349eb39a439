package org.deckhand.controller.adapter.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.regex.Pattern;
import org.deckhand.controller.hub.Hub;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.Request;
import org.deckhand.protocol.RequestParser;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What each path does. */
final class Routes {
    static final String STREAM = "/api/stream";
    static final String DEVICES = "/api/devices/";
    static final int MAX_EVENTS = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);
    private static final Pattern COMMAND = Pattern.compile(DEVICES + "[^/]+/command");
    private static final int USUAL_EVENTS = 100;

    private final Hub hub;
    private final AuthFilter auth;
    private final LiveStream stream;
    private final Commands commands;
    private final @Nullable BenchPanel bench;
    private final Executor threads;
    /** The log may wait for a disk, and must not take every thread with it. */
    private final Semaphore logReaders = new Semaphore(4);

    Routes(
            Hub hub,
            AuthFilter auth,
            LiveStream stream,
            Commands commands,
            @Nullable BenchPanel bench,
            Executor threads) {
        this.hub = hub;
        this.auth = auth;
        this.stream = stream;
        this.commands = commands;
        this.bench = bench;
        this.threads = threads;
    }

    void addTo(RoutesConfig routes) {
        routes.before(auth::screen);
        routes.before("/api/*", request -> {
            // A command is identified by its own route, once it is known whether it is a stop.
            if (request.method() != HandlerType.POST
                    || !COMMAND.matcher(request.path()).matches()) {
                auth.identify(request);
            }
        });
        routes.before("/metrics", auth::identify);
        routes.wsBeforeUpgrade(request -> {
            auth.screen(request);
            auth.identify(request);
        });

        routes.post("/session", auth::signIn);
        routes.delete("/session", auth::signOut);
        routes.get("/api/boat", request -> json(request, boat(request)));
        routes.get(
                "/api/status",
                request -> json(request, ApiDocuments.status(hub, hub.dates().token())));
        routes.get("/api/signals", request -> json(request, ApiDocuments.signals(hub)));
        routes.get("/api/events", this::events);
        routes.post(DEVICES + "{device}/command", this::command);
        routes.ws(STREAM, stream::route);
        if (bench != null) {
            BenchRoutes panel = new BenchRoutes(bench);
            routes.get("/api/bench", request -> json(request, panel.describe()));
            routes.post("/api/bench", request -> json(request, panel.change(request)));
        }
        routes.get(
                "/metrics",
                request -> request.contentType(Metrics.CONTENT_TYPE).result(Metrics.of(hub, stream.watching())));
        routes.get("/*", Pages::serve);

        routes.exception(Refusal.class, Routes::refuse);
        routes.exception(
                HttpResponseException.class,
                (e, request) -> refuse(
                        e.getStatus() == 404
                                ? Pages.notFound(request)
                                : new Refusal(e.getStatus(), "bad-request", "The request cannot be read."),
                        request));
        routes.exception(IOException.class, (e, request) -> {
            // A phone that leaves the Wi-Fi half-way through a request is no failure of the controller's.
            LOG.debug("a web request broke off: {}", e.toString());
            refuse(new Refusal(400, "bad-request", "The request broke off."), request);
        });
        routes.exception(Exception.class, (e, request) -> {
            LOG.error("a web request failed", e);
            refuse(
                    new Refusal(500, "internal-error", "The request failed. The controller's log has the cause."),
                    request);
        });
    }

    private Object boat(Context request) {
        Map<String, @Nullable Object> boat = ApiDocuments.boat(hub);
        boat.put("rank", ApiDocuments.word(AuthFilter.level(request)));
        boat.put("password", auth.asksPassword());
        boat.put("bench", bench != null);
        return boat;
    }

    private void command(Context request) throws IOException {
        // The intake has bounded the length. Reading just that spares a buffer of 8 kB for each command.
        int length = request.contentLength();
        byte[] body =
                length < 0 ? request.bodyAsBytes() : request.bodyInputStream().readNBytes(length);
        String device = request.pathParam("device");
        auth.identify(
                request, Commands.peek(body) instanceof Request.Valid, () -> commands.submitUnanswered(device, body));
        AuthFilter.level(request).requireCrew();
        CompletableFuture<Reply> answer = commands.submit(device, body);
        // Writing may wait for the client, so it is never done on the thread that brings the reply.
        request.future(() -> answer.thenAcceptAsync(
                reply -> json(request.status(Commands.httpStatus(reply)), Payloads.reply(reply)), threads));
    }

    private void events(Context request) {
        int limit = (int) whole(request, "limit", USUAL_EVENTS, MAX_EVENTS);
        long after = whole(request, "after", -1, Long.MAX_VALUE);
        if (!logReaders.tryAcquire()) {
            throw new Refusal(503, "busy", "The event log is busy. Try again.");
        }
        try {
            List<BoatEvent> events =
                    after < 0 ? hub.events().recent(limit) : hub.events().after(after, limit);
            json(request, events.stream().map(ApiDocuments::event).toList());
        } finally {
            logReaders.release();
        }
    }

    private static long whole(Context request, String name, long fallback, long most) {
        String text = request.queryParam(name);
        if (text == null) {
            return fallback;
        }
        if (!text.matches("\\d{1,18}") || Long.parseLong(text) > most) {
            throw Refusal.malformed(name + " is " + RequestParser.quote(text) + ". It must be a whole number"
                    + (most == Long.MAX_VALUE ? "." : " up to " + most + "."));
        }
        return Long.parseLong(text);
    }

    private static void refuse(Refusal refusal, Context request) {
        if (refusal.status() == 401) {
            request.header("WWW-Authenticate", "Bearer realm=\"deckhand\"");
        }
        json(request.status(refusal.status()), Payloads.reply(refusal.reply()));
    }

    private static void json(Context request, Object value) {
        request.contentType("application/json").result((Payloads.json(value) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
