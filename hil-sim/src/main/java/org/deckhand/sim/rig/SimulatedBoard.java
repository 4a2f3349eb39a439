package org.deckhand.sim.rig;

import org.deckhand.controller.io.Pi4jIo;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Bus;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.sim.board.EmulatedCircuit;
import org.deckhand.sim.board.Terminal;
import org.deckhand.sim.board.Voltages;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.SimulatedWires;
import org.deckhand.sim.plant.Time;
import org.jspecify.annotations.Nullable;

/** The board that scenarios and the demo run on: Pi4J and the real drivers, over chips modelled at register level. */
public final class SimulatedBoard implements Board {
    private final Profile profile;
    private final Time time;
    private final EmulatedCircuit circuit;
    private @Nullable Pi4jIo io;

    public SimulatedBoard(Simulation simulation) {
        profile = simulation.profile();
        time = simulation.time();
        Wiring wiring = profile.wiring();
        circuit = new EmulatedCircuit(wiring, time::nowUs);
        SimulatedWires wires = simulation.wires();
        Runnable[] contacts = new Runnable[profile.signals().size()];
        for (Signal signal : profile.signals().all()) {
            Wire wire = wiring.of(signal);
            Terminal terminal = circuit.terminal(wire);
            if (!signal.kind().isInput()) {
                terminal.onDriven(() -> wires.write(signal, Voltages.effect(wire, terminal.driven())));
            } else if (signal.kind().isDigital()) {
                contacts[signal.index()] = () -> terminal.apply(Voltages.of(wire, wires.read(signal)));
                contacts[signal.index()].run();
            } else {
                terminal.applyFrom(() -> Voltages.of(wire, wires.read(signal)));
            }
        }
        wires.onEdge(signal -> contacts[signal.index()].run());
        for (Bus bus : wiring.buses()) {
            Fault silence = wires.silenceOf(bus.number());
            silence.onChange(() -> wiring.chipsOn(bus).forEach(chip -> circuit.silence(chip, silence.active())));
        }
        for (Chip chip : wiring.chips()) {
            Fault reset = wires.resetOf(chip);
            reset.onChange(() -> {
                if (reset.active()) {
                    circuit.reset(chip);
                }
            });
        }
    }

    @Override
    public Io open(WakeSignal wakeSignal) {
        Pi4jIo opened = Pi4jIo.stepped(profile.signals(), profile.wiring(), circuit.context(), time::nowUs, wakeSignal);
        io = opened;
        return opened;
    }

    @Override
    public void step(boolean running) {
        if (running && io != null) {
            io.stepBuses();
        }
    }

    @Override
    public void powerCut() {
        io = null;
        circuit.cyclePower();
    }
}
