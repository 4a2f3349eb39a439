package org.deckhand.controller.io;

import java.util.List;
import java.util.function.LongSupplier;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.loop.WakeSignal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The duty cycle of one I2C bus, on a thread of its own or stepped by hand. The control thread shares no lock with it,
 * so a transfer that never returns holds up nothing else.
 */
final class BusWorker {
    private static final Logger LOG = LoggerFactory.getLogger(BusWorker.class);
    private static final long LONGEST_SLEEP_US = 50_000;

    /** Counted in ticks and not in time, so that a pause of the whole process is not blamed on the bus. */
    private static final int SILENT_TICKS = 15;

    private final int number;
    private final ChipService[] stations;
    private final LongSupplier micros;
    private final WakeSignal wakeSignal;
    private @Nullable Thread thread;
    private long dueUs = Long.MIN_VALUE;
    private volatile boolean running = true;
    private volatile int cycles;

    // Control thread only.
    private int cyclesSeen;
    private int silentTicks;

    BusWorker(int number, List<ChipService> stations, LongSupplier micros, WakeSignal wakeSignal) {
        this.number = number;
        this.stations = stations.toArray(ChipService[]::new);
        this.micros = micros;
        this.wakeSignal = wakeSignal;
    }

    /** Says that an output has changed, or that a device has begun to move. */
    void ring() {
        wakeSignal.ring();
    }

    /** Does what is due now, on the calling thread. */
    void step() {
        boolean rung = wakeSignal.answer();
        if (rung || micros.getAsLong() >= dueUs) {
            cycle(rung);
        }
    }

    void startThread() {
        Thread worker = new Thread(this::run, "i2c-" + number);
        // A thread stuck in the kernel must not keep the process alive.
        worker.setDaemon(true);
        thread = worker;
        worker.start();
    }

    private void run() {
        try {
            while (running) {
                cycle(true);
                wakeSignal.await(1000 * (dueUs - micros.getAsLong()));
            }
        } catch (RuntimeException e) {
            LOG.error("I2C bus {} has stopped, and its signals are lost", number, e);
        } finally {
            switchOff();
        }
    }

    private void cycle(boolean rung) {
        flush();
        long nextUs = micros.getAsLong() + LONGEST_SLEEP_US;
        for (ChipService station : stations) {
            nextUs = Math.min(nextUs, station.service(rung));
            // Outputs go ahead of readings, so none waits for more than one chip's turn.
            if (wakeSignal.answer()) {
                flush();
                nextUs = micros.getAsLong();
            }
        }
        dueUs = nextUs;
        cycles = cycles + 1;
    }

    private void flush() {
        for (ChipService station : stations) {
            station.flush();
        }
    }

    /** Control thread. */
    void report(long atUs, boolean tick, Events core) {
        if (tick) {
            int done = cycles;
            silentTicks = done == cyclesSeen ? Math.min(silentTicks + 1, SILENT_TICKS) : 0;
            cyclesSeen = done;
        }
        for (ChipService station : stations) {
            if (silentTicks == SILENT_TICKS) {
                station.condemn();
            }
            station.report(atUs, core);
        }
    }

    /** Switches the outputs off, or has the bus's thread do so. */
    void stop() {
        running = false;
        wakeSignal.ring();
        if (thread == null) {
            switchOff();
        }
    }

    void awaitStop(long millis) throws InterruptedException {
        if (thread != null) {
            thread.join(millis);
        }
    }

    private void switchOff() {
        for (ChipService station : stations) {
            station.stop();
        }
    }
}
