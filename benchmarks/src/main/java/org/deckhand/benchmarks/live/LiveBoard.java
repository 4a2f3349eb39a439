package org.deckhand.benchmarks.live;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.sim.board.EmulatedCircuit;
import org.deckhand.sim.board.Terminal;
import org.deckhand.sim.board.Voltages;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Simulation;

/** The simulated board and plant in real time, under the threaded drivers that run on a Pi. */
final class LiveBoard implements AutoCloseable {
    private final Profile profile;
    private final EmulatedCircuit circuit;
    private final Simulation simulation;
    private final Signal[] signals;
    private final Wire[] wires;
    private final Terminal[] terminals;
    private final double[] applied;
    private final Thread thread = new Thread(this::run, "plant");
    private volatile boolean running = true;

    /** @param held inputs that the plant gives a fixed value */
    LiveBoard(Profile profile, Map<String, Double> held) {
        this.profile = profile;
        circuit = new EmulatedCircuit(profile.wiring(), Pi4jIo::realMicros);
        simulation = new Simulation(profile, Physics.of(1));
        held.forEach(simulation::force);
        signals = profile.signals().all().toArray(Signal[]::new);
        wires = Stream.of(signals).map(profile.wiring()::of).toArray(Wire[]::new);
        terminals = Stream.of(wires).map(circuit::terminal).toArray(Terminal[]::new);
        applied = new double[signals.length];
        Arrays.fill(applied, Double.NaN);
        step();
        thread.start();
    }

    Io.Source source() {
        return Pi4jIo.threaded(profile.signals(), profile.wiring(), circuit::context);
    }

    /** Sets an input on the calling thread, as the kernel's edge event would. It stands until the plant changes it. */
    Runnable setter(String key, boolean on) {
        int index = index(key);
        double volts = Voltages.of(wires[index], on ? 1 : 0);
        return () -> terminals[index].apply(volts);
    }

    boolean isOn(String key) {
        int index = index(key);
        return Voltages.effect(wires[index], terminals[index].driven()) > 0;
    }

    /** The listener runs on the thread that drives the pin. */
    void onDriven(String key, Runnable listener) {
        terminals[index(key)].onDriven(listener);
    }

    private int index(String key) {
        return profile.signals().find(key).orElseThrow().index();
    }

    private void run() {
        long stepNs = simulation.stepUs() * 1000;
        long dueNs = System.nanoTime();
        while (running) {
            step();
            // It never catches up: steps run in a burst would see no heartbeat.
            dueNs = Math.max(dueNs + stepNs, System.nanoTime() - stepNs);
            LockSupport.parkNanos(dueNs - System.nanoTime());
        }
    }

    private void step() {
        simulation.step();
        for (int i = 0; i < signals.length; i++) {
            if (!signals[i].kind().isInput()) {
                simulation.wires().write(signals[i], Voltages.effect(wires[i], terminals[i].driven()));
                continue;
            }
            double volts = Voltages.of(wires[i], simulation.wires().read(signals[i]));
            if (Double.compare(volts, applied[i]) != 0) {
                applied[i] = volts;
                terminals[i].apply(volts);
            }
        }
    }

    @Override
    public void close() throws InterruptedException {
        running = false;
        thread.join();
    }
}
