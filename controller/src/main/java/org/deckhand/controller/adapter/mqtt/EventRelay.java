package org.deckhand.controller.adapter.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import org.deckhand.controller.hub.EventLog;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;

/**
 * Publishes the log's events in order over one connection. The stored cursor passes an event only when the broker
 * has acknowledged it and all before it, so an outage or a restart may repeat an event but cannot skip one.
 * Used from one thread.
 */
final class EventRelay {
    static final String READER = "mqtt";

    private static final int WINDOW = 16;

    private final EventLog log;
    private final Topics topics;
    private final Outlet outlet;
    private final Runnable wake;
    private final Deque<Sent> unacknowledged = new ArrayDeque<>();
    private long sentUpTo;

    private record Sent(long serial, CompletableFuture<Boolean> delivered) {}

    /** @param wake asks for another {@link #pump} */
    EventRelay(EventLog log, Topics topics, Outlet outlet, Runnable wake) {
        this.log = log;
        this.topics = topics;
        this.outlet = outlet;
        this.wake = wake;
        // After a power cut the cursor may have outlived the last events, whose serials are then used again.
        sentUpTo = Math.min(log.cursor(READER), log.lastSerial());
    }

    void pump() {
        while (!unacknowledged.isEmpty()
                && unacknowledged.getFirst().delivered().getNow(false)) {
            log.advance(READER, unacknowledged.removeFirst().serial());
        }
        int room = WINDOW - unacknowledged.size();
        if (room == 0 || sentUpTo >= log.lastSerial()) {
            return;
        }
        for (BoatEvent event : log.after(sentUpTo, room)) {
            CompletableFuture<Boolean> delivered =
                    outlet.publish(Message.assured(topics.event(event.device()), Payloads.json(Payloads.event(event))));
            unacknowledged.add(new Sent(event.serial(), delivered));
            sentUpTo = event.serial();
            delivered.thenRun(wake);
        }
    }

    boolean caughtUp() {
        return unacknowledged.isEmpty() && sentUpTo >= log.lastSerial();
    }
}
