package org.deckhand.controller.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.DisplayUnits;
import org.jspecify.annotations.Nullable;

/**
 * Runs one part of a device in a real {@link Core}, with no plant behind it. The test plays the gear: it sets the
 * inputs, steps the time, and reads the outputs and notices. An input that it has not set reads 0.
 */
public final class PartHost<T> {
    private static final String NAME = "gear";

    /** What a part can be built from. */
    public record Site(DeviceContext context, SharedControls shared, Device device) {}

    private final SignalTable signals;
    private final Function<Site, T> build;
    private final Map<Signal, Double> wires = new HashMap<>();
    private final Map<Signal, Double> outputs = new HashMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private Consumer<T> work = part -> {};
    private boolean hasSpeed = true;
    private @Nullable Core core;
    private @Nullable HostDevice device;

    /** @param fitted the part's signals that this boat has. The shared controls are all fitted */
    public PartHost(List<SignalSpec> fitted, Function<Site, T> build) {
        List<Signal> all = new ArrayList<>();
        SharedControls.SIGNALS.forEach(spec -> all.add(new Signal(all.size(), Boat.NAME, spec)));
        fitted.forEach(spec -> all.add(new Signal(all.size(), NAME, spec)));
        this.signals = new SignalTable(all);
        this.build = build;
    }

    /** From now on, this is the device's work in each evaluation. */
    public PartHost<T> each(Consumer<T> newWork) {
        work = newWork;
        return this;
    }

    public PartHost<T> withoutSpeedSource() {
        hasSpeed = false;
        return this;
    }

    /** A first start, with the inputs as they have been set. */
    public PartHost<T> start() {
        return start(Stored.NOTHING);
    }

    /** Builds the part afresh, and runs for a tenth of a second so that the inputs have been read. */
    public PartHost<T> start(Stored stored) {
        outputs.clear();
        notices.clear();
        Boat boat = new Boat(
                "test",
                List.of(new Boat.Gear(NAME, new HostSpec())),
                signals,
                0,
                hasSpeed,
                60,
                DisplayUnits.METRES,
                Antenna.ASSUMED,
                (devices, shared) -> {});
        core = new Core(boat, stored, new Listener(), Recorder.NONE, Set.of());
        signals.all().stream()
                .filter(signal -> signal.kind().isInput())
                .forEach(signal -> core().input(0, signal, wires.getOrDefault(signal, 0.0)));
        return run(0.1);
    }

    /** A power cut: only the stored gauges and the latched fault come through it. */
    public PartHost<T> restart() {
        Map<String, Double> values = new HashMap<>();
        for (Readout readout : device().readings()) {
            if (readout instanceof Gauge gauge && gauge.stored()) {
                values.put(gauge.name(), gauge.value());
            }
        }
        Finding fault = device().fault();
        Stored.Memory memory = new Stored.Memory(values, fault == null ? null : Stored.Fault.of(fault));
        return start(new Stored(Map.of(NAME, memory), false));
    }

    public PartHost<T> set(SignalSpec input, double value) {
        wires.put(signal(input), value);
        if (core != null) {
            core.input(core.nowUs(), signal(input), value);
        }
        return this;
    }

    public PartHost<T> set(SignalSpec input, boolean on) {
        return set(input, on ? 1 : 0);
    }

    /** Sets a switch, and runs up to the tick at which its filter believes it. */
    public PartHost<T> flip(SignalSpec input, boolean on) {
        return set(input, on).run(Math.ceil((on ? input.onMs() : input.offMs()) / 10.0) * Core.TICK_S);
    }

    /** Changes a switch this many times, 50 ms apart, beginning with on. */
    public PartHost<T> rattle(SignalSpec input, int changes) {
        for (int i = 0; i < changes; i++) {
            set(input, i % 2 == 0).run(0.05);
        }
        return this;
    }

    /** The signal's chip falls silent, or answers again. */
    public PartHost<T> lose(SignalSpec spec, boolean lost) {
        core().lost(core().nowUs(), signal(spec), lost);
        return this;
    }

    public PartHost<T> boatSpeed(double knots) {
        core().instrument(core().nowUs(), Instrument.SPEED_KN, knots);
        return this;
    }

    public PartHost<T> depth(double metres) {
        core().instrument(core().nowUs(), Instrument.DEPTH_M, metres);
        return this;
    }

    public PartHost<T> run(double seconds) {
        core().tickTo(core().nowUs() + Math.round(seconds * 1e6));
        return this;
    }

    public PartHost<T> tick() {
        return run(Core.TICK_S);
    }

    /** Moves an analog input at a steady rate, in its own unit each second. */
    public PartHost<T> ramp(SignalSpec input, double perS, double seconds) {
        for (long i = Math.round(seconds / Core.TICK_S); i > 0; i--) {
            set(input, wires.getOrDefault(signal(input), 0.0) + perS * Core.TICK_S)
                    .tick();
        }
        return this;
    }

    /** Runs until the condition holds, and returns the number of ticks that took. Fails after a minute. */
    public int ticksUntil(BooleanSupplier condition) {
        int ticks = 0;
        for (; !condition.getAsBoolean(); ticks++) {
            assertThat(ticks).as("ticks spent waiting").isLessThan(6000);
            tick();
        }
        return ticks;
    }

    public T part() {
        return device().part;
    }

    /** For the work: the time since the last evaluation. */
    public double elapsedS() {
        return device().elapsedS();
    }

    public boolean on(SignalSpec output) {
        return outputs.getOrDefault(signal(output), 0.0) != 0;
    }

    public double gauge(String name) {
        return device().readings().stream()
                .filter(readout -> readout.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** The latched fault's code and subject, as in "sensor-chatter: low"; empty if there is none. */
    public String fault() {
        Finding fault = device().fault();
        return fault == null ? "" : brief(fault);
    }

    /** The device's notices of this type since the last start, in the same form. */
    public List<String> told(BoatEvent.Type type) {
        return notices.stream()
                .filter(notice -> notice.device().equals(NAME) && notice.type() == type)
                .map(notice -> brief(Objects.requireNonNull(notice.finding())))
                .toList();
    }

    private static String brief(Finding finding) {
        return finding.code() + (finding.subject().isEmpty() ? "" : ": " + finding.subject());
    }

    private Signal signal(SignalSpec spec) {
        return signals.find(SharedControls.SIGNALS.contains(spec) ? Boat.NAME : NAME, spec.name())
                .orElseThrow(() -> new IllegalArgumentException(spec.name() + " is not fitted"));
    }

    private Core core() {
        return Objects.requireNonNull(core, "start the host first");
    }

    private HostDevice device() {
        return Objects.requireNonNull(device, "start the host first");
    }

    private final class Listener implements Effects {
        @Override
        public void output(long atUs, Signal signal, double value) {
            outputs.put(signal, value);
        }

        @Override
        public void notice(Notice notice) {
            notices.add(notice);
        }
    }

    /** It does the test's work and watches the part's interlocks. It adds no protection that could hide a lack. */
    private final class HostDevice extends Device {
        final T part;

        HostDevice(DeviceContext context, SharedControls shared) {
            super(context);
            part = build.apply(new Site(context, shared, this));
        }

        /** A part is tested at the full rate of ticks, as it runs in gear that is at work. */
        @Override
        public boolean busy() {
            return true;
        }

        @Override
        protected void control() {
            work.accept(part);
            watch();
        }

        @Override
        protected String sensedState() {
            return UNKNOWN;
        }

        @Override
        protected @Nullable Finding perform(Command command) {
            throw new IllegalArgumentException(command.action());
        }

        @Override
        protected void halt() {
            // It holds no command.
        }
    }

    private final class HostSpec implements DeviceSpec {
        @Override
        public String type() {
            return "host";
        }

        @Override
        public List<SignalSpec> signals() {
            return signals.all().stream()
                    .filter(each -> each.owner().equals(NAME))
                    .map(Signal::spec)
                    .toList();
        }

        @Override
        public List<Action> actions() {
            return List.of();
        }

        @Override
        public List<String> states() {
            return List.of(Device.UNKNOWN, Device.FAULT);
        }

        @Override
        public List<Reason> reasons() {
            return List.of();
        }

        @Override
        public Map<String, Object> drawing() {
            return Map.of();
        }

        @Override
        public Device create(DeviceContext context, SharedControls shared) {
            HostDevice built = new HostDevice(context, shared);
            device = built;
            return built;
        }
    }
}
