package org.deckhand.sim.rig;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.hub.Origin;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.Time;

/** A controller, a board and a simulation in virtual time, under the safety rules. One thread at a time may use it. */
public final class Rig {
    public static final long BOOT_US = 1_000_000;
    public static final long DARK_US = 500_000;
    /** The journal writes stored state this often, so a power cut loses up to this much. */
    private static final long STORE_US = 100_000;

    private static final long INSTRUMENT_US = 1_000_000;
    private static final Instant EPOCH = Instant.parse("2026-06-01T06:00:00Z");
    private static final Instrument[] INSTRUMENTS = Instrument.values();
    private static final Fault.Kind CLOCK_JUMP = new Fault.Kind(
            "controller.clock-jump",
            "The wall clock jumps back to 1970, as on a Pi that has lost its time. Clearing it jumps forward again.",
            "Control is unaffected, because it never reads the wall clock. A command with an expiry is refused.");

    private final Setup setup;
    private final Simulation simulation;
    private final Time time;
    private final Board board;
    private final CommonRules[] commonRules;
    private final RuleRecorder recorder;
    private final Fault clockJump;
    private final List<Consumer<BoatEvent>> listeners = new ArrayList<>();

    private Controller controller;
    private Supplier<Stored> stored;
    private boolean running = true;
    private boolean frozen;
    private long stoppedUs;
    private long storeDueUs = Long.MIN_VALUE;
    private long instrumentsDueUs = Long.MIN_VALUE;

    /** One life of the controller. */
    private record Controller(ControlLoop loop, Hub hub, Device[] devices, long originUs) {}

    /** For a built-in profile or a file. */
    public static Setup of(String profile) {
        return of(Profile.load(profile));
    }

    public static Setup of(Profile profile) {
        return new Setup(profile);
    }

    Rig(Setup setup) {
        this.setup = setup;
        simulation = new Simulation(setup.profile, setup.physics, -BOOT_US);
        time = simulation.time();
        clockJump = simulation.catalogue().addFault("controller.clock-jump", CLOCK_JUMP);
        Map<String, CommonRules> byName = new LinkedHashMap<>();
        for (Boat.Gear gear : setup.profile.boat().gear()) {
            byName.put(gear.name(), new CommonRules(simulation.context(gear.name()), simulation.plant(gear.name())));
        }
        commonRules = byName.values().toArray(CommonRules[]::new);
        recorder = new RuleRecorder(byName, setup.recorder);
        simulation.world().speedKn.onSet(now -> readInstruments());
        simulation.world().depthM.onSet(now -> readInstruments());
        simulation.step();
        board = setup.board.make(simulation);
        // The controller's ticks then fall on the bench's, so that a stride crosses both.
        while (board.waitsForTicks() && time.nowUs() % Core.TICK_US != 0) {
            simulation.step();
        }
        stored = () -> setup.stored;
        controller = boot();
        runTo(0);
    }

    private Controller boot() {
        ControlLoop loop = new ControlLoop(setup.profile.boat(), stored.get(), board, recorder, setup.defeated);
        if (!setup.watched) {
            loop.view().dropPictures();
        }
        Hub hub = new Hub(setup.profile, loop, setup.events, this::wallTime, this::steadyNanos);
        hub.subscribe(event -> listeners.forEach(listener -> listener.accept(event)));
        instrumentsDueUs = Long.MIN_VALUE;
        return new Controller(loop, hub, loop.core().devices().toArray(Device[]::new), time.nowUs());
    }

    private Instant wallTime() {
        InstantSource real = setup.wall;
        if (clockJump.active()) {
            return Instant.EPOCH;
        }
        return real == null ? EPOCH.plusNanos(time.nowUs() * 1000) : real.instant();
    }

    private long steadyNanos() {
        return setup.wall == null ? time.nowUs() * 1000 : System.nanoTime();
    }

    /** One step of the plant, and whatever the controller does about it. */
    public void step() {
        step(simulation.stepUs());
    }

    /** The same, but across a whole tick where the gear is steady and the board has nothing to do in between. */
    public void stride() {
        boolean atTick = (time.nowUs() - controller.originUs) % Core.TICK_US == 0;
        step(atTick && running && board.waitsForTicks() && simulation.steady() ? Core.TICK_US : simulation.stepUs());
    }

    private void step(long byUs) {
        simulation.step(byUs);
        board.step(running);
        long nowUs = time.nowUs();
        if (!running) {
            for (CommonRules rules : commonRules) {
                rules.checkUnattended((nowUs - stoppedUs) / 1e6);
            }
            return;
        }
        if (nowUs >= instrumentsDueUs) {
            readInstruments();
        }
        ControlLoop loop = controller.loop;
        boolean tick = nowUs - controller.originUs >= loop.nextTickUs();
        boolean passes = loop.wakeSignal().answer() || tick;
        if (passes) {
            pass(tick);
        }
        for (int i = 0; i < commonRules.length; i++) {
            if (passes || simulation.stepped(i)) {
                commonRules[i].check(controller.devices[i]);
            }
        }
        if (nowUs >= storeDueUs) {
            storeDueUs = nowUs + STORE_US;
            stored = loop.view().storedNow();
        }
    }

    private void pass(boolean tick) {
        long startNs = steadyNanos();
        controller.loop.pass(time.nowUs() - controller.originUs);
        if (tick) {
            controller.loop.timing().tick((steadyNanos() - startNs) / 1000);
        }
        board.step(true);
        if (controller.hub.wakeSignal().answer()) {
            controller.hub.dispatch();
        }
    }

    private void readInstruments() {
        instrumentsDueUs = time.nowUs() + INSTRUMENT_US;
        for (Instrument instrument : INSTRUMENTS) {
            double value = setup.instruments ? simulation.world().reading(instrument) : Double.NaN;
            if (!Double.isNaN(value)) {
                controller.hub.read(instrument, value);
            }
        }
    }

    /** Sleeps until {@link System#nanoTime} says so, and answers a command meanwhile at once, as the real loop does. */
    void restUntil(long dueNs) {
        for (long leftNs = dueNs - System.nanoTime(); leftNs > 0; leftNs = dueNs - System.nanoTime()) {
            controller.loop.wakeSignal().await(leftNs);
            if (running) {
                pass(false);
            }
        }
    }

    public void run(double seconds) {
        runTo(time.nowUs() + Math.round(seconds * 1e6));
    }

    private void runTo(long us) {
        while (time.nowUs() < us) {
            step();
        }
    }

    /** Runs until the condition holds, and says whether it did in time. */
    public boolean runUntil(BooleanSupplier done, double withinS) {
        long endUs = time.nowUs() + Math.round(withinS * 1e6);
        while (!done.getAsBoolean()) {
            if (time.nowUs() >= endUs) {
                return false;
            }
            step();
        }
        return true;
    }

    /** Sends a payload as MQTT would carry it. No time passes. */
    public Reply command(String device, String payload) {
        if (!running) {
            return new Reply(null, false, "no-answer", "the controller is not running.");
        }
        CompletableFuture<Reply> reply =
                controller.hub.submit(device, payload.getBytes(StandardCharsets.UTF_8), Origin.BENCH);
        pass(false);
        return reply.join();
    }

    /** The process stands still. Its outputs stay as they are. */
    public void freeze() {
        stop("controller.freeze", running || frozen);
    }

    /** A frozen process goes on. */
    public void thaw() {
        if (frozen) {
            runAgain();
        }
        frozen = false;
    }

    /** The process dies. A Pi leaves its pins as they were. */
    public void kill() {
        stop("controller.kill", false);
    }

    /** A power cut of half a second. It returns a second after that, when the new controller is ready. */
    public void restart() {
        cutPower();
        runTo(time.nowUs() + DARK_US);
        powerUp();
        runTo(time.nowUs() + BOOT_US);
    }

    /** The first half of a {@link #restart}, for a caller that watches the time in between. */
    public void cutPower() {
        stop("controller.restart", false);
        board.powerCut();
    }

    /** The second half: a new controller starts from what the last one stored. */
    public void powerUp() {
        controller = boot();
        runAgain();
    }

    private void runAgain() {
        simulation.disturb();
        running = true;
        for (String fault : List.of("controller.freeze", "controller.kill", "controller.restart")) {
            simulation.referee().faultEnded(fault);
        }
    }

    /** The same, but it finds this instead, as after a change of its data folder. */
    public void powerUp(Stored found) {
        stored = () -> found;
        powerUp();
    }

    private void stop(String fault, boolean mayThaw) {
        simulation.referee().faultHappened(fault);
        simulation.disturb();
        stoppedUs = running ? time.nowUs() : stoppedUs;
        running = false;
        frozen = mayThaw;
    }

    /** The listener gets every later event, through restarts. */
    public void subscribe(Consumer<BoatEvent> listener) {
        listeners.add(listener);
    }

    /** The controller's own device, or {@code boat}. A restart makes a new one. */
    public Device device(String name) {
        return controller.loop.core().device(name);
    }

    /** A restart makes a new one. */
    public Hub hub() {
        return controller.hub;
    }

    /** By rule S3's reckoning, for how long nobody has asked this device to move. It is negative while somebody does. */
    public DoubleSupplier leftAloneS(String device) {
        Boat boat = setup.profile.boat();
        return commonRules[boat.gear().indexOf(boat.find(device).orElseThrow())]::leftAloneS;
    }

    public boolean running() {
        return running;
    }

    public Simulation simulation() {
        return simulation;
    }

    public double nowS() {
        return time.nowS();
    }
}
