package org.deckhand.controller.adapter.web;

import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsMessageContext;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.StreamOrigin;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Reply;
import org.deckhand.protocol.Request;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The WebSocket that carries the boat's status out and commands in. On one connection a stop cannot overtake the jog
 * that it ends, and needs no new connection to a crowded server. With no client, its thread sleeps.
 */
final class LiveStream implements AutoCloseable {
    static final int MAX_WATCHERS = 32;

    private static final Logger LOG = LoggerFactory.getLogger(LiveStream.class);
    private static final long MOVING_NS = Duration.ofMillis(100).toNanos();
    private static final long RESTING_NS = Duration.ofMillis(250).toNanos();

    private final Hub hub;
    private final Commands commands;
    private final LongSupplier nanos;
    private final Map<Session, StreamClient> watchers = new ConcurrentHashMap<>();
    private final WakeSignal wakeSignal = new WakeSignal();
    private final Thread thread = new Thread(this::run, "web-stream");
    private volatile boolean running = true;

    LiveStream(Hub hub, Commands commands, LongSupplier nanos) {
        this.hub = hub;
        this.commands = commands;
        this.nanos = nanos;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void route(WsConfig socket) {
        socket.onConnect(client -> join(client.session));
        socket.onMessage(this::receive);
        socket.onClose(client -> watchers.remove(client.session));
        socket.onError(client -> watchers.remove(client.session));
    }

    int watching() {
        return watchers.size();
    }

    private synchronized void join(Session session) {
        if (watchers.size() >= MAX_WATCHERS) {
            session.close(
                    StatusCode.TRY_AGAIN_LATER,
                    MAX_WATCHERS + " clients are watching already. Close one.",
                    Callback.NOOP);
        } else {
            watchers.put(session, new StreamClient(session));
            wakeSignal.ring();
        }
    }

    private void receive(WsMessageContext client) {
        StreamClient watcher = watchers.get(client.session);
        if (watcher == null) {
            return;
        }
        String id = null;
        try {
            JsonFields fields = JsonFields.read(client.message());
            byte[] payload = fields.text("command").getBytes(StandardCharsets.UTF_8);
            Request request = Commands.peek(payload);
            id = request.id();
            String device = fields.text("device");
            AuthFilter.level(client.attributeMap()).requireCrew();
            long asOfMs = 0;
            if (!(request instanceof Request.Valid)) {
                asOfMs = (long) fields.number("as_of_ms");
                watcher.requireUnstopped(fields.has("repeat") && fields.flag("repeat"), hub.stops(device));
            }

            commands.submit(device, payload, new StreamOrigin(watcher, asOfMs)).thenAccept(watcher::answer);
        } catch (Refusal refusal) {
            Reply reply = refusal.reply();
            watcher.answer(new Reply(id, false, reply.reason(), reply.message()));
        }
    }

    private void run() {
        while (running) {
            long waitNs = Long.MAX_VALUE;
            if (!watchers.isEmpty()) {
                waitNs = RESTING_NS;
                try {
                    waitNs = broadcast() ? MOVING_NS : RESTING_NS;
                } catch (RuntimeException e) {
                    LOG.error("the status could not be sent to the dashboards", e);
                }
            }
            wakeSignal.await(waitNs);
        }
    }

    /** The picture is made once for everybody. True while anything is busy. */
    private boolean broadcast() {
        long seen = hub.dates().token();
        String picture = Payloads.json(
                ApiDocuments.object("as_of_ms", hub.dates().asOfMs(seen), "status", ApiDocuments.status(hub, seen)));
        for (StreamClient watcher : watchers.values()) {
            if (!watcher.offer(picture, nanos.getAsLong())) {
                hub.telemetryDropped();
            }
        }
        return hub.view().devices().stream().anyMatch(DeviceView::busy);
    }

    @Override
    public void close() {
        running = false;
        wakeSignal.ring();
    }
}
