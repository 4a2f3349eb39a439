package org.deckhand.controller.adapter.web;

import java.time.Duration;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.RequestParser;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.EagerContentHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.Callback;

/** Stands before the routes, and keeps a thread free for a stop whatever other clients do. */
final class RequestLimit {
    static final int THREADS = 24;
    /** Requests other than commands may hold this many threads. The rest wait without one. */
    private static final int READERS = 12;

    private RequestLimit() {}

    static Handler handler() {
        QoSHandler readers = new QoSHandler();
        readers.setMaxRequestCount(READERS);
        readers.setMaxSuspend(Duration.ofSeconds(5));
        readers.excludePath(Routes.DEVICES + "*", Routes.STREAM);
        // A body is gathered before any thread is given to its request, so a slow sender holds none.
        // Jetty's limit is the first size that it refuses.
        return new EagerContentHandler(
                readers, new EagerContentHandler.RetainedContentLoaderFactory(RequestParser.MAX_BYTES + 1, 0, true));
    }

    /** Jetty's own refusals, in the same JSON as the routes' and with nothing of the request in them. */
    static boolean refuse(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        Refusal refusal = switch (status) {
            case HttpStatus.PAYLOAD_TOO_LARGE_413 ->
                new Refusal(status, "too-large", "The body is longer than " + RequestParser.MAX_BYTES + " bytes.");
            case HttpStatus.SERVICE_UNAVAILABLE_503 ->
                new Refusal(status, "busy", "Too many requests are waiting. Try again.");
            default ->
                new Refusal(status, "bad-request", "The request was refused: " + HttpStatus.getMessage(status) + ".");
        };
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
        Content.Sink.write(response, true, Payloads.json(Payloads.reply(refusal.reply())) + "\n", callback);
        return true;
    }
}
