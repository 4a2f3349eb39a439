package org.deckhand.controller.loop;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Instrument;
import org.deckhand.protocol.Command;
import org.jctools.queues.MpscUnboundedArrayQueue;

/**
 * What other threads have for the core. Commands keep their order, so a {@code stop} undoes all that came before it.
 * Few others may wait, so a flood never puts more than microseconds of work ahead of a {@code stop}.
 */
public final class Inbox {
    /** How many commands may wait, besides stops. */
    public static final int MAX_WAITING = 256;

    private static final Instrument[] INSTRUMENTS = Instrument.values();
    private static final long NO_READING = Double.doubleToLongBits(Double.NEGATIVE_INFINITY);

    private final WakeSignal wakeSignal;
    /** Bounded by {@link #waiting}. */
    private final MpscUnboundedArrayQueue<QueuedCommand> orders = new MpscUnboundedArrayQueue<>(MAX_WAITING);

    private final AtomicInteger waiting = new AtomicInteger();
    private final AtomicIntegerArray stopAgain;
    private final List<String> names;
    private final AtomicLongArray readings = new AtomicLongArray(INSTRUMENTS.length);
    private volatile boolean overflowed;

    Inbox(WakeSignal wakeSignal, List<String> names) {
        this.wakeSignal = wakeSignal;
        this.names = names;
        this.stopAgain = new AtomicIntegerArray(names.size());
        for (Instrument instrument : INSTRUMENTS) {
            readings.set(instrument.ordinal(), NO_READING);
        }
    }

    /** Returns false if too many wait. A {@code stop} is obeyed even then, but its order is not answered. */
    public boolean offer(QueuedCommand order) {
        boolean stop = order.command.is(Command.STOP);
        boolean room = waiting.incrementAndGet() <= (stop ? 2 * MAX_WAITING : MAX_WAITING);
        if (room) {
            orders.add(order);
        } else {
            waiting.decrementAndGet();
            if (stop) {
                stopAgain.set(names.indexOf(order.device), 1);
                overflowed = true;
            }
        }
        wakeSignal.ring();
        return room;
    }

    /** Only the newest reading of each instrument is kept. The next tick takes it. */
    public void read(Instrument instrument, double value) {
        readings.set(instrument.ordinal(), Double.doubleToLongBits(value));
    }

    void drainReadings(long atUs, Core core) {
        for (Instrument instrument : INSTRUMENTS) {
            if (readings.get(instrument.ordinal()) != NO_READING) {
                core.instrument(
                        atUs,
                        instrument,
                        Double.longBitsToDouble(readings.getAndSet(instrument.ordinal(), NO_READING)));
            }
        }
    }

    /** Takes only what waits now, so that a flood cannot keep the loop here. */
    void drainOrders(long atUs, Core core, Queue<Object> done) {
        boolean stopsPending = overflowed;
        for (int left = waiting.get(); left > 0; left--) {
            // A plain poll would spin on a sender that was preempted half-way. That sender will ring again.
            QueuedCommand order = orders.relaxedPoll();
            if (order == null) {
                break;
            }
            waiting.decrementAndGet();
            order.refusal = core.command(atUs, order.device, order.command);
            done.add(order);
        }
        if (stopsPending) {
            overflowed = false;
            for (int i = 0; i < names.size(); i++) {
                if (stopAgain.getAndSet(i, 0) == 1) {
                    core.command(atUs, names.get(i), Command.of(Command.STOP));
                }
            }
        }
    }
}
