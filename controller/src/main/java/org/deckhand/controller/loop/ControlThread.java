package org.deckhand.controller.loop;

import java.util.concurrent.CompletableFuture;
import org.deckhand.controller.core.Core;

/** Runs the loop in real time. However it ends, it leaves every output off. */
public final class ControlThread implements AutoCloseable {
    private static final long NANOS_PER_US = 1000;
    private static final long TICK_NS = Core.TICK_US * NANOS_PER_US;
    private static final long JOIN_MS = 5000;

    private final ControlLoop loop;
    private final Thread thread = new Thread(this::run, "control");
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private volatile boolean running = true;

    private ControlThread(ControlLoop loop) {
        this.loop = loop;
    }

    public static ControlThread start(ControlLoop loop) {
        ControlThread control = new ControlThread(loop);
        control.thread.start();
        return control;
    }

    private void run() {
        try (loop) {
            RealTime.claim();
            // Ticks fall on whole multiples of the steady clock, so that anyone can tell how late one is.
            long originNs = Math.floorDiv(System.nanoTime(), TICK_NS) * TICK_NS;
            while (running) {
                long dueUs = loop.nextTickUs();
                long waitNs = dueUs * NANOS_PER_US - (System.nanoTime() - originNs);
                if (waitNs > 0) {
                    loop.wakeSignal().await(waitNs);
                }
                long nowUs = (System.nanoTime() - originNs) / NANOS_PER_US;
                loop.pass(nowUs);
                if (nowUs >= dueUs) {
                    loop.timing().tick((System.nanoTime() - originNs) / NANOS_PER_US - dueUs);
                }
            }
        } catch (Throwable failure) {
            ended.completeExceptionally(failure);
        }
        ended.complete(null);
    }

    /** Completes once the outputs are off: normally after {@link #close}, or with whatever broke the loop. */
    public CompletableFuture<Void> ended() {
        return ended;
    }

    @Override
    public void close() {
        running = false;
        loop.wakeSignal().ring();
        try {
            thread.join(JOIN_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
