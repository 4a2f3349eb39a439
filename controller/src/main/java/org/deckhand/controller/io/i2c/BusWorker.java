package org.deckhand.controller.io.i2c;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.deckhand.controller.chips.ChipContext;
import org.deckhand.controller.chips.ChipService;
import org.deckhand.controller.chips.ChipTypes;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.io.common.Pi4jFailure;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Bus;
import org.deckhand.controller.wiring.Chip;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The duty cycle of one I2C bus, on a thread of its own or stepped by hand. The control thread shares no lock with it,
 * so a transfer that never returns holds up nothing else.
 */
public final class BusWorker {
    private static final Logger LOG = LoggerFactory.getLogger(BusWorker.class);
    private static final long LONGEST_SLEEP_US = 50_000;

    /** Counted in ticks and not in time, so that a pause of the whole process is not blamed on the bus. */
    private static final int SILENT_TICKS = 15;

    private final int number;
    private final ChipService[] stations;
    private final LongSupplier micros;
    private final boolean[] carried;
    private final WakeSignal wakeSignal = new WakeSignal();
    private @Nullable Thread thread;
    private long dueUs = Long.MIN_VALUE;
    private volatile boolean running = true;
    private volatile int cycles;

    // Control thread only.
    private int cyclesSeen;
    private int silentTicks;

    /** Claims the bus's chips, and has each make its own service. The lines are the whole boat's, in signal order. */
    public BusWorker(
            Bus bus, List<Chip> chips, List<Line> lines, Context pi4j, LongSupplier micros, WakeSignal controlSignal) {
        this.number = bus.number();
        this.micros = micros;
        carried = new boolean[lines.size()];
        stations = new ChipService[chips.size()];
        for (int i = 0; i < stations.length; i++) {
            Chip chip = chips.get(i);
            List<Line> onChip = lines.stream()
                    .filter(line -> line.wire.on().equals(Optional.of(chip)))
                    .toList();
            onChip.forEach(line -> carried[line.signal.index()] = true);
            stations[i] = ChipTypes.service(
                    new ChipContext(chip, onChip, device(pi4j, bus, chip), micros, controlSignal::ring));
        }
    }

    private static I2C device(Context pi4j, Bus bus, Chip chip) {
        try {
            return pi4j.create(I2C.newConfigBuilder(pi4j)
                    .id("chip-" + chip.name())
                    .bus(chip.bus())
                    .device(chip.address())
                    .build());
        } catch (RuntimeException | LinkageError e) {
            throw Pi4jFailure.withBus(bus, chip, e);
        }
    }

    public boolean carries(Signal signal) {
        return carried[signal.index()];
    }

    /** Sets every chip up now, and refuses one that does not answer. */
    public void startChips() {
        for (ChipService station : stations) {
            station.start();
        }
    }

    /** Says that an output has changed, or that a device has begun to move. */
    public void ring() {
        wakeSignal.ring();
    }

    /** Control thread. When a rest ends, every chip is polled at once. */
    public void rest(boolean resting) {
        for (ChipService station : stations) {
            station.rest(resting);
        }
        if (!resting) {
            ring();
        }
    }

    /** Does what is due now, on the calling thread. */
    public void step() {
        boolean rung = wakeSignal.answer();
        if (rung || micros.getAsLong() >= dueUs) {
            cycle(rung);
        }
    }

    public void startThread() {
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
    public void report(long atUs, boolean tick, Events core) {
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
    public void stop() {
        running = false;
        wakeSignal.ring();
        if (thread == null) {
            switchOff();
        }
    }

    public void awaitStop(long millis) throws InterruptedException {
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
