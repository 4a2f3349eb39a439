package org.deckhand.controller.adapter.web;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Reply;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;

/** One client of the live stream. Nothing here waits for it: while a picture is on its way, newer ones pass it by. */
final class StreamClient {
    static final long STALL_NS = Duration.ofSeconds(10).toNanos();
    /** Replies are never skipped, so a client that sends commands and reads nothing has to go. */
    private static final int MAX_UNSENT_REPLIES = 256;

    private final Session session;
    private final AtomicInteger unsentReplies = new AtomicInteger();
    private volatile boolean sending;
    private long sentNs;
    private long stopsAtPress = -1;

    StreamClient(Session session) {
        this.session = session;
    }

    /** On the stream's thread. False if the picture was dropped. */
    boolean offer(String picture, long nowNs) {
        if (sending) {
            if (nowNs - sentNs > STALL_NS) {
                session.disconnect();
            }
            return false;
        }
        sending = true;
        sentNs = nowNs;
        session.sendText(picture, Callback.from(() -> sending = false, failure -> session.disconnect()));
        return true;
    }

    /** Without this, the next repeat of a held button would undo a stop that somebody else has given. */
    synchronized void requireUnstopped(boolean repeat, long stops) {
        if (!repeat) {
            stopsAtPress = stops;
        } else if (stops != stopsAtPress) {
            throw new Refusal(
                    409, "stopped", "A stop was given while the button was held. Let go, and press it again.");
        }
    }

    void answer(Reply reply) {
        if (unsentReplies.incrementAndGet() > MAX_UNSENT_REPLIES) {
            session.disconnect();
            return;
        }
        session.sendText(
                Payloads.json(Map.of("reply", Payloads.reply(reply))),
                Callback.from(unsentReplies::decrementAndGet, failure -> session.disconnect()));
    }
}
