package org.deckhand.benchmarks.virtual;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Recorder;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/** The bytes that the core allocates, from taking in a tick's inputs to the end of the tick, over a whole cycle. */
public final class Allocation implements Benchmark, Recorder {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private long before;
    private boolean noticed;
    private long ticks;
    private long bytes;

    @Override
    public void run(BenchmarkContext shop) {
        Rig rig = Rig.of("demo")
                .board(simulation -> new Tap(new DirectBoard(simulation), this::begin, (output, value) -> {}))
                .recorder(this)
                .start();
        Rounds rounds = new Rounds(rig, () -> {});
        rig.simulation().catalogue().set("plant.shaft.order_rpm", 30);
        // Classes and call sites are linked in the first cycle.
        rounds.cycle();
        ticks = 0;
        bytes = 0;
        rounds.cycle();
        rounds.rest(60);
        shop.note("ticks without a state change, moving and at rest", ticks, "");
        shop.atMost("allocated in all of them", bytes, "B", 0);
    }

    @Override
    public void notice(Notice notice) {
        noticed = true;
    }

    @Override
    public void ticked(Core core) {
        if (!noticed) {
            ticks++;
            bytes += threads.getCurrentThreadAllocatedBytes() - before;
        }
    }

    private void begin() {
        noticed = false;
        before = threads.getCurrentThreadAllocatedBytes();
    }
}
