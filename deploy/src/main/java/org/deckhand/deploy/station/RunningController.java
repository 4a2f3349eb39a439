package org.deckhand.deploy.station;

import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.deckhand.controller.hub.ClockSync;
import org.deckhand.controller.hub.Dispatcher;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.loop.ControlThread;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.RealTime;
import org.deckhand.controller.loop.WarmUp;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.PacedRig;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Setup;
import org.jspecify.annotations.Nullable;

/** A running controller with its adapters. Closing it switches the outputs off before anything else. */
public final class RunningController implements AutoCloseable {
    private final Teardown teardown;
    private final Adapters adapters;
    private final Hub hub;
    private final CompletableFuture<Void> ended;
    private final @Nullable PacedRig simulated;

    private RunningController(
            Teardown teardown,
            Adapters adapters,
            Hub hub,
            CompletableFuture<Void> ended,
            @Nullable PacedRig simulated) {
        this.teardown = teardown;
        this.adapters = adapters;
        this.hub = hub;
        this.ended = ended;
        this.simulated = simulated;
    }

    /** In real time, on whatever the source's wires lead to. */
    public static RunningController onWires(Profile profile, Connections connections, Io.Source wires) {
        return assemble(profile, connections, (teardown, adapters) -> {
            WarmUp.of(profile.boat());
            ControlLoop loop = new ControlLoop(
                    profile.boat(), adapters.stored(), RealTime.inherited(wires), adapters.recorder(), Set.of());
            Hub hub = new Hub(
                    profile,
                    loop,
                    adapters.events(),
                    InstantSource.system(),
                    ClockSync.ofThisMachine(),
                    System::nanoTime);
            teardown.add(Dispatcher.start(hub));
            ControlThread control = teardown.add(ControlThread.start(loop));
            adapters.attach(hub, null);
            teardown.add(ServiceWatchdog.start(loop.timing()::ticks));
            return new RunningController(teardown, adapters, hub, control.ended(), null);
        });
    }

    /** On a simulated plant in this process, at a multiple of real time. */
    public static RunningController onSimulation(Profile profile, Connections connections, double speed) {
        return assemble(profile, connections, (teardown, adapters) -> {
            WarmUp.of(profile.boat());
            Setup setup = Rig.of(profile)
                    .stored(adapters.stored())
                    .recorder(adapters.recorder())
                    .events(adapters.events())
                    .wallClock(InstantSource.system());
            Rig rig = (adapters.nmea() == null ? setup : setup.withoutInstruments()).start();
            PacedRig paced = teardown.add(PacedRig.start(rig, speed));
            adapters.attach(rig.hub(), paced);
            return new RunningController(teardown, adapters, rig.hub(), paced.ended(), paced);
        });
    }

    private static RunningController assemble(
            Profile profile, Connections connections, BiFunction<Teardown, Adapters, RunningController> rest) {
        Teardown teardown = new Teardown();
        try {
            return rest.apply(teardown, teardown.add(new Adapters(profile.requireWired(), connections)));
        } catch (RuntimeException | Error e) {
            teardown.close();
            throw e;
        }
    }

    public Hub hub() {
        return hub;
    }

    /** Gives the listener each event of this run once and in order, also those of the start, such as a damaged journal. */
    public void follow(Consumer<BoatEvent> listener) {
        AtomicLong told = new AtomicLong(adapters.serialAtStart());
        Runnable catchUp = () -> {
            synchronized (told) {
                for (BoatEvent event : hub.events().after(told.get(), Integer.MAX_VALUE)) {
                    told.set(event.serial());
                    listener.accept(event);
                }
            }
        };
        hub.subscribe(event -> catchUp.run());
        catchUp.run();
    }

    /** Only for one {@link #onSimulation}. */
    public PacedRig simulated() {
        return Objects.requireNonNull(simulated, "this station has no simulated plant");
    }

    /** Where people and programs find it, a line each. */
    public List<String> addresses() {
        return adapters.addresses();
    }

    /** Completes when the loop has ended: normally after {@link #close}, or with whatever broke it. */
    public CompletableFuture<Void> ended() {
        return ended;
    }

    @Override
    public void close() {
        teardown.close();
    }
}
