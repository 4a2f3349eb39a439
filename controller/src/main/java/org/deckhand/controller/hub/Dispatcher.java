package org.deckhand.controller.hub;

import java.time.Duration;

/** The thread that runs a hub's duty cycle, and so keeps text and listeners off the control thread. */
public final class Dispatcher implements AutoCloseable {
    private static final long IDLE_NS = Duration.ofSeconds(1).toNanos();

    private final Hub hub;
    private final Thread thread = new Thread(this::run, "dispatch");
    private volatile boolean running = true;

    private Dispatcher(Hub hub) {
        this.hub = hub;
    }

    public static Dispatcher start(Hub hub) {
        Dispatcher dispatcher = new Dispatcher(hub);
        dispatcher.thread.setDaemon(true);
        dispatcher.thread.start();
        return dispatcher;
    }

    private void run() {
        while (running) {
            hub.wakeSignal().await(IDLE_NS);
            hub.dispatch();
        }
        hub.dispatch();
    }

    /** Delivers what is left, and ends. */
    @Override
    public void close() {
        running = false;
        hub.wakeSignal().ring();
        try {
            thread.join(Duration.ofSeconds(5).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
