package org.deckhand.controller.adapter.web;

import org.deckhand.protocol.Reply;

/** A request that is turned away, with its HTTP status, a stable code and a sentence. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final String reason;

    Refusal(int status, String reason, String message) {
        super(message, null, false, false);
        this.status = status;
        this.reason = reason;
    }

    static Refusal malformed(String message) {
        return new Refusal(400, "malformed", message);
    }

    int status() {
        return status;
    }

    /** In the shape of a command's reply, so that a client needs only one reader. */
    Reply reply() {
        return new Reply(null, false, reason, String.valueOf(getMessage()));
    }
}
