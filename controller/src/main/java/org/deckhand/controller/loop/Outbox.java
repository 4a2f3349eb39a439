package org.deckhand.controller.loop;

import java.util.Queue;
import java.util.function.Consumer;
import org.deckhand.controller.core.Notice;
import org.jctools.queues.SpscUnboundedArrayQueue;

/** Notices and answered orders on their way from the control thread. None may be dropped, so it has no bound. */
public final class Outbox {
    private final Queue<Object> items = new SpscUnboundedArrayQueue<>(1024);
    private final WakeSignal wakeSignal = new WakeSignal();

    void takeAll(Queue<Object> from) {
        for (Object item = from.poll(); item != null; item = from.poll()) {
            items.add(item);
        }
        wakeSignal.ring();
    }

    public WakeSignal wakeSignal() {
        return wakeSignal;
    }

    /** Hands on each notice and answers each order, in the order in which they came. One thread at a time. */
    public void drain(Consumer<Notice> notices) {
        for (Object item = items.poll(); item != null; item = items.poll()) {
            if (item instanceof Notice notice) {
                notices.accept(notice);
            } else {
                ((QueuedCommand) item).answer();
            }
        }
    }
}
