package org.deckhand.controller.io;

import com.pi4j.context.Context;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.io.common.Activity;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.io.common.Pi4jFailure;
import org.deckhand.controller.io.gpio.Header;
import org.deckhand.controller.io.i2c.BusWorker;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.BadInput;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The controller's pins and chips, behind whichever providers the Pi4J context holds. It owns that context. */
public final class Pi4jIo implements Io {
    private static final Logger LOG = LoggerFactory.getLogger(Pi4jIo.class);
    private static final long STOP_MS = 500;

    private final Context pi4j;
    private final List<Line> lines;
    private final Header header;
    private final BusWorker[] buses;
    private boolean closed;

    private Pi4jIo(SignalTable signals, Wiring wiring, Context pi4j, LongSupplier micros, WakeSignal wakeSignal) {
        this.pi4j = pi4j;
        Map<String, Activity> byOwner = new HashMap<>();
        lines = signals.all().stream()
                .map(signal -> new Line(
                        signal, wiring.of(signal), byOwner.computeIfAbsent(signal.owner(), owner -> new Activity())))
                .toList();

        try {
            header = new Header(lines, pi4j, wakeSignal);
            buses = wiring.buses().stream()
                    .map(bus -> new BusWorker(bus, wiring.chipsOn(bus), lines, pi4j, micros, wakeSignal))
                    .toArray(BusWorker[]::new);
        } catch (RuntimeException e) {
            pi4j.shutdown();
            throw e;
        }
    }

    /** In real time, with a thread for each bus. Opening it fails, by name, on a pin or chip that cannot be had. */
    public static Io.Source threaded(SignalTable signals, Wiring wiring, Supplier<Context> pi4j) {
        return wakeSignal -> {
            Pi4jIo io = new Pi4jIo(signals, wiring, pi4j.get(), Pi4jIo::realMicros, wakeSignal);
            try {
                Stream.of(io.buses).forEach(BusWorker::startChips);
            } catch (BadInput e) {
                io.close();
                throw e;
            }
            Stream.of(io.buses).forEach(BusWorker::startThread);
            return io;
        };
    }

    /** With no thread: the caller runs {@link #stepBuses}. A chip that does not answer at first is a lost one. */
    public static Pi4jIo stepped(
            SignalTable signals, Wiring wiring, Context pi4j, LongSupplier micros, WakeSignal wakeSignal) {
        return new Pi4jIo(signals, wiring, pi4j, micros, wakeSignal);
    }

    /** The clock that the bus threads keep. */
    public static long realMicros() {
        return System.nanoTime() / 1000;
    }

    /** Does the transfers that are due on every bus. */
    public void stepBuses() {
        for (BusWorker bus : buses) {
            bus.step();
        }
    }

    @Override
    public void drain(long atUs, boolean tick, Events core) {
        header.report(atUs, tick, core);
        for (BusWorker bus : buses) {
            bus.report(atUs, tick, core);
        }
    }

    @Override
    public void write(Signal output, double value) {
        header.write(output, value != 0);
        if (WatchdogPower.HEARTBEAT.name().equals(output.name())) {
            return;
        }
        Line line = lines.get(output.index());
        boolean began = !output.spec().cutsPower() && line.activity.change(line.value != 0, value != 0);
        line.value = value;
        for (BusWorker bus : buses) {
            if (began || bus.carries(output)) {
                bus.ring();
            }
        }
    }

    @Override
    public void rest(boolean resting) {
        for (BusWorker bus : buses) {
            bus.rest(resting);
        }
    }

    @Override
    public double volts(Signal signal) {
        return lines.get(signal.index()).volts;
    }

    /** One output that fails to switch off does not keep another on. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        header.switchOff();
        for (BusWorker bus : buses) {
            attempt(bus::stop);
        }
        try {
            for (BusWorker bus : buses) {
                bus.awaitStop(STOP_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        attempt(pi4j::shutdown);
    }

    private static void attempt(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException e) {
            LOG.warn("could not leave the pins cleanly: {}", Pi4jFailure.cause(e));
        }
    }
}
