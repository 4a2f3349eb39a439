package org.deckhand.controller.loop;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Effects;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Rest;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.view.LiveView;

/** One duty cycle of the controller. {@link ControlThread} drives it in real time, and the bench drives it by hand. */
public final class ControlLoop implements AutoCloseable {
    /** The view is refreshed this often, and at once after a notice or a command. */
    private static final long VIEW_US = 50_000;

    /** Sooner than the page is sent its next picture: it takes one that has not changed for a loop that has stopped. */
    private static final long RESTING_VIEW_US = 2 * Rest.TICK_US;

    private final WakeSignal wakeSignal = new WakeSignal();
    private final Outbox outbox = new Outbox();
    private final LoopTiming timing = new LoopTiming();
    private final Queue<Object> produced = new ArrayDeque<>(2 * Inbox.MAX_WAITING);
    private final Signal[] heartbeats;
    private final boolean[] beating;
    private final boolean[] high;
    private final Io io;
    private final Core core;
    private final Inbox inbox;
    private final LiveView view;
    private final LocalStops localStops;
    private long lastTickUs;
    private long viewedUs;
    private volatile boolean resting;

    public ControlLoop(Boat boat, Stored stored, Io.Source source, Recorder recorder, Set<String> defeated) {
        heartbeats = boat.signals().all().stream()
                .filter(signal -> signal.spec().isHeartbeat())
                .toArray(Signal[]::new);
        beating = new boolean[boat.signals().size()];
        high = new boolean[boat.signals().size()];
        core = new Core(boat, stored, new Sink(), recorder, defeated);
        view = new LiveView(boat, core);
        localStops = new LocalStops(core);
        inbox = new Inbox(
                wakeSignal,
                Stream.concat(Stream.of(Boat.NAME), boat.gear().stream().map(Boat.Gear::name))
                        .toList());
        // Last, so that nothing above can fail with the pins claimed.
        io = source.open(wakeSignal);
    }

    private final class Sink implements Effects {
        @Override
        public void output(long atUs, Signal signal, double value) {
            if (signal.spec().isHeartbeat()) {
                beating[signal.index()] = value > 0;
            } else {
                io.write(signal, value);
            }
        }

        @Override
        public void notice(Notice notice) {
            produced.add(notice);
        }
    }

    /** Takes in whatever is new, and runs the tick if it is due. The time is microseconds since the loop began. */
    public void pass(long nowUs) {
        boolean tick = nowUs >= nextTickUs();
        long atUs = tick ? nowUs - nowUs % Core.TICK_US : Math.max(nowUs, lastTickUs + 1);
        if (tick && atUs > core.nextTickUs()) {
            // Running the missed ticks now would act on stale inputs, and pretend that outputs had changed on time.
            core.skip(atUs);
        }
        io.drain(atUs, tick, core);
        inbox.drainReadings(atUs, core);
        inbox.drainOrders(atUs, core, produced);
        if (tick) {
            core.tickTo(atUs);
            lastTickUs = atUs;
            beat();
        }
        localStops.look();
        if (resting != core.resting()) {
            resting = core.resting();
            io.rest(resting);
        }
        if (!produced.isEmpty() || atUs - viewedUs >= (core.resting() ? RESTING_VIEW_US : VIEW_US)) {
            view.capture();
            viewedUs = atUs;
        }
        if (!produced.isEmpty()) {
            outbox.takeAll(produced);
        }
    }

    /** A heartbeat that stops is left as it stands: one more edge would hold the relay longer. */
    private void beat() {
        for (Signal heartbeat : heartbeats) {
            int index = heartbeat.index();
            if (beating[index]) {
                high[index] = !high[index];
                io.write(heartbeat, high[index] ? 1 : 0);
            }
        }
    }

    /** When the next pass is due. Between the ticks of a resting core the pins are still polled, in case an edge was lost. */
    public long nextTickUs() {
        return resting ? Math.min(core.nextTickUs(), Rest.next(lastTickUs, Rest.POLL_US)) : core.nextTickUs();
    }

    /** See {@link Rest}. Any thread may ask. */
    public boolean resting() {
        return resting;
    }

    /** Rung when a pass is wanted before the next tick. */
    public WakeSignal wakeSignal() {
        return wakeSignal;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Outbox outbox() {
        return outbox;
    }

    public LiveView view() {
        return view;
    }

    public LocalStops localStops() {
        return localStops;
    }

    public LoopTiming timing() {
        return timing;
    }

    /** Only for the thread that drives the loop. */
    public Core core() {
        return core;
    }

    /** See {@link Io#volts}. */
    public double volts(Signal signal) {
        return io.volts(signal);
    }

    /** Leaves every output off. */
    @Override
    public void close() {
        io.close();
    }
}
