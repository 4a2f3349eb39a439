package org.deckhand.benchmarks.live;

import java.util.Objects;
import org.deckhand.benchmarks.harness.Samples;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.jspecify.annotations.Nullable;

/** Stands between the loop and its wires, and notes how late each tick begins. */
final class TickWatch implements Io {
    private static final long TICK_NS = Core.TICK_US * 1000;

    final Samples latenessUs = new Samples(100_000);
    volatile boolean recording;

    private final Io.Source source;
    private @Nullable Io wires;
    private long dueNs;

    TickWatch(Io.Source source) {
        this.source = source;
    }

    Io open(WakeSignal wakeSignal) {
        wires = source.open(wakeSignal);
        return this;
    }

    @Override
    public void drain(long atUs, boolean tick, Events core) {
        if (tick) {
            long nowNs = System.nanoTime();
            if (recording) {
                latenessUs.add((nowNs - dueNs) / 1e3);
            }
            dueNs = (Math.floorDiv(nowNs, TICK_NS) + 1) * TICK_NS;
        }
        Objects.requireNonNull(wires).drain(atUs, tick, core);
    }

    @Override
    public void write(Signal output, double value) {
        Objects.requireNonNull(wires).write(output, value);
    }

    @Override
    public void rest(boolean resting) {
        Objects.requireNonNull(wires).rest(resting);
    }

    @Override
    public void close() {
        Objects.requireNonNull(wires).close();
    }
}
