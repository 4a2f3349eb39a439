package org.deckhand.controller.loop;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Wakes the thread that sleeps on it. Any thread may ring, and a ring is never lost. */
public final class WakeSignal {
    private volatile boolean rung;
    private volatile @Nullable Thread sleeper;

    public void ring() {
        rung = true;
        Thread thread = sleeper;
        if (thread != null) {
            LockSupport.unpark(thread);
        }
    }

    /** Whether it has rung since it was last answered. Look for the work after this call. */
    public boolean answer() {
        if (!rung) {
            return false;
        }
        rung = false;
        return true;
    }

    /** Sleeps for at most this long. Only one thread may. */
    public void await(long nanos) {
        sleeper = Thread.currentThread();
        if (!answer()) {
            LockSupport.parkNanos(nanos);
            rung = false;
        }
    }
}
