package org.deckhand.controller.adapter.mqtt;

import java.util.concurrent.CompletableFuture;

/** Somewhere to publish, in order and without waiting. */
@FunctionalInterface
interface Outlet {
    /** In place of a broker that is away. */
    Outlet NONE = message -> CompletableFuture.completedFuture(false);

    /** Completes with true once the message is written, or at QoS 1 acknowledged; with false if it is lost. */
    CompletableFuture<Boolean> publish(Message message);
}
