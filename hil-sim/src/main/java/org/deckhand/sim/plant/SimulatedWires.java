package org.deckhand.sim.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Scale;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/** All the wires between the gear and the board. The plants are on one side of it, and a board is on the other. */
public final class SimulatedWires {
    private static final Scale NOT_FITTED = new Scale(0, 1, -1e9, 1e9);

    private final SignalTable signals;
    private final Wiring wiring;
    private final Time time;
    private final Catalogue catalogue;
    private final SplittableRandom luck;
    private final SplittableRandom looseLuck;
    private final @Nullable Sensor[] sensors;
    private final @Nullable Actuator[] actuators;
    private final List<Contact> restless = new ArrayList<>();
    private final List<Fault> looseOutputs = new ArrayList<>();
    private Consumer<Signal> onEdge = signal -> {};
    private long stirs;

    public SimulatedWires(
            SignalTable signals,
            Wiring wiring,
            Time time,
            Catalogue catalogue,
            SplittableRandom luck,
            SplittableRandom looseLuck) {
        this.signals = signals;
        this.wiring = wiring;
        this.time = time;
        this.catalogue = catalogue;
        this.luck = luck;
        this.looseLuck = looseLuck;
        sensors = new Sensor[signals.size()];
        actuators = new Actuator[signals.size()];
        wiring.chips().stream()
                .map(Chip::bus)
                .distinct()
                .forEach(bus -> catalogue.addFault("bus." + bus + ".silent", WireFaults.SILENT));
        wiring.chips().forEach(chip -> catalogue.addFault("chip." + chip.name() + ".reset", WireFaults.RESET));
    }

    /** An input's logical value at the board: see {@link Sensor#wire}. */
    public double read(Signal input) {
        return sensor(input).wire();
    }

    /** The logical value that the board puts out. */
    public void write(Signal output, double value) {
        actuator(output).command(value);
    }

    /** The listener is told of each change of a digital input. */
    public void onEdge(Consumer<Signal> listener) {
        onEdge = listener;
    }

    public Fault silenceOf(int bus) {
        return catalogue.fault("bus." + bus + ".silent");
    }

    public Fault resetOf(Chip chip) {
        return catalogue.fault("chip." + chip.name() + ".reset");
    }

    /** Holds an input at a value, or lets it go if the value is NaN. */
    public void force(Signal input, double value) {
        sensor(input).force(value);
    }

    public Sensor sensor(Signal input) {
        Sensor sensor = sensors[input.index()];
        if (sensor == null) {
            throw new IllegalStateException("no plant drives " + input.key());
        }
        return sensor;
    }

    public Actuator actuator(Signal output) {
        Actuator actuator = actuators[output.index()];
        return actuator == null ? actuator(output.owner(), output.spec()) : actuator;
    }

    /** Moves the contacts that are bouncing or chattering. */
    public void step() {
        for (int i = restless.size() - 1; i >= 0; i--) {
            Contact contact = restless.get(i);
            if (!contact.settle(time.nowUs())) {
                contact.restless = false;
                restless.remove(i);
            }
        }
    }

    Contact contact(String owner, SignalSpec spec) {
        Signal signal = signals.find(owner, spec.name()).orElse(null);
        Contact contact = new Contact(
                this,
                signal,
                luck.split(),
                new Contact.Faults(
                        fault(signal, "stuck-on", WireFaults.STUCK_ON),
                        fault(signal, "stuck-off", WireFaults.STUCK_OFF),
                        fault(signal, "chatter", WireFaults.CHATTER),
                        fault(signal, "intermittent-on", WireFaults.INTERMITTENT_ON),
                        fault(signal, "intermittent-off", WireFaults.INTERMITTENT_OFF)));
        return fit(sensors, signal, contact);
    }

    Transducer transducer(String owner, SignalSpec spec, double noise) {
        Signal signal = signals.find(owner, spec.name()).orElse(null);
        Transducer transducer = new Transducer(
                this,
                signal == null ? NOT_FITTED : ((Wire.AnalogIn) wiring.of(signal)).scale(),
                noise,
                luck.split(),
                new Transducer.Faults(
                        fault(signal, "open", WireFaults.OPEN),
                        fault(signal, "shorted", WireFaults.SHORTED),
                        fault(signal, "frozen", WireFaults.FROZEN),
                        fault(signal, "drift", WireFaults.DRIFT),
                        fault(signal, "jump", WireFaults.JUMP),
                        fault(signal, "intermittent", WireFaults.LOOSE)));
        return fit(sensors, signal, transducer);
    }

    Actuator actuator(String owner, SignalSpec spec) {
        Signal signal = signals.find(owner, spec.name()).orElse(null);
        Actuator known = signal == null ? null : actuators[signal.index()];
        if (known != null) {
            return known;
        }
        double full = signal != null && wiring.of(signal) instanceof Wire.AnalogOut out
                ? out.scale().readsHigh()
                : 1;
        return fit(
                actuators,
                signal,
                new Actuator(
                        this,
                        fault(signal, "dead", WireFaults.DEAD),
                        fault(signal, "welded", WireFaults.WELDED),
                        fault(signal, "intermittent", WireFaults.LOOSE_OUTPUT),
                        full));
    }

    boolean isFitted(String owner, SignalSpec spec) {
        return signals.find(owner, spec.name()).isPresent();
    }

    long nowUs() {
        return time.nowUs();
    }

    Intermittence intermittence() {
        return new Intermittence(looseLuck.split());
    }

    /** No contact bounces or chatters, and no wire is loose, so nothing changes unless a machine or the board changes it. */
    public boolean quiet() {
        return restless.isEmpty() && looseOutputs.isEmpty();
    }

    /** It grows whenever a contact changes, or is about to. */
    long stirs() {
        return stirs;
    }

    void expectEdge() {
        stirs++;
    }

    void loosened(Fault output) {
        looseOutputs.remove(output);
        if (output.active()) {
            looseOutputs.add(output);
        }
    }

    void stir(Contact contact) {
        stirs++;
        if (!contact.restless) {
            contact.restless = true;
            restless.add(contact);
        }
    }

    void edge(Signal signal) {
        onEdge.accept(signal);
    }

    /** A wire that is not fitted has faults that nobody can name. */
    private Fault fault(@Nullable Signal signal, String name, Fault.Kind kind) {
        return signal == null ? new Fault(name, kind) : catalogue.addFault(signal.key() + "." + name, kind);
    }

    private static <T> T fit(@Nullable Object[] ends, @Nullable Signal signal, T end) {
        if (signal != null) {
            ends[signal.index()] = end;
        }
        return end;
    }
}
