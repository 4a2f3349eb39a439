package org.deckhand.controller.core;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.jspecify.annotations.Nullable;

/** Where a device gets its inputs, outputs, gauges, interlocks and warnings, while it is being built. */
public final class DeviceContext implements Constant {
    final String name;
    final Clock clock;
    final Effects effects;
    final List<Input> inputs = new ArrayList<>();
    final List<Output> outputs = new ArrayList<>();
    final List<Gauge> gauges = new ArrayList<>();
    final List<Interlock> interlocks = new ArrayList<>();
    final List<Warning> warnings = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();
    final List<Runnable> tickWork = new ArrayList<>();
    final List<Runnable> outputGuards = new ArrayList<>();
    final Map<String, Double> rideThroughs = new LinkedHashMap<>();
    final Set<Defence> defences = EnumSet.noneOf(Defence.class);
    private final Map<Fact, BooleanSupplier> facts = new EnumMap<>(Fact.class);
    final @Nullable Finding storedFault;
    private final Map<String, List<Supplier<String>>> complaints = new HashMap<>();

    private final List<SteadySwitch> steadySwitches = new ArrayList<>();
    private final SignalTable signals;
    private final Stored stored;
    private final Set<String> defeated;
    private Consumer<Warning> onWarning = warning -> {};

    DeviceContext(String name, List<Reason> reasons, Core.Surroundings around) {
        this.name = name;
        this.signals = around.signals();
        this.clock = around.clock();
        this.effects = around.effects();
        this.stored = around.stored();
        this.defeated = around.defeated();
        Stored.Fault fault = stored.of(name).fault();
        this.storedFault = fault == null ? null : fault.among(reasons);
    }

    /** The same object each time for one signal. */
    public Input input(SignalSpec spec) {
        for (Input input : inputs) {
            if (input.name().equals(spec.name())) {
                return input;
            }
        }
        return add(inputs, new Input(spec, signals.find(name, spec.name()).isPresent(), clock));
    }

    /**
     * A button or key that wakes the gear, or takes a protection away. One that chatters or cannot be reached reads as
     * unknown, with a warning, and the gear works on without it.
     */
    public Input button(SignalSpec spec) {
        Input input = input(spec);
        input.dispense();
        Warning ignored = warning(CommonReason.SWITCH_IGNORED, spec.name());
        if (input.fitted()) {
            fit(new Button(input, ignored));
        }
        return input;
    }

    private record Button(Input input, Warning ignored) implements Part {
        @Override
        public void sense() {
            input.distrust(input.chattering());
            ignored.set(!input.known());
        }
    }

    /** The same object each time for one signal. */
    public Output output(SignalSpec spec) {
        for (Output output : outputs) {
            if (output.name().equals(spec.name())) {
                return output;
            }
        }
        return add(outputs, new Output(spec, signals.find(name, spec.name()).orElse(null), clock));
    }

    /** A published number, unknown until it is set. */
    public Gauge gauge(String key) {
        return add(gauges, new Gauge(key, Readout.Role.DERIVED, false, false, Double.NaN));
    }

    /** A published true or false. */
    public Gauge flag(String key) {
        return add(gauges, new Gauge(key, Readout.Role.DERIVED, true, false, 0));
    }

    /** A published number that survives a power cut, though it may lose its last half second. */
    public Gauge storedGauge(String key, double atFirstStart) {
        return stored(key, Readout.Role.DERIVED, false, atFirstStart);
    }

    /** A service counter, such as cycles or run hours. */
    public Gauge counter(String key) {
        return stored(key, Readout.Role.COUNTER, false, 0);
    }

    /** A stored value that is not published. */
    public Gauge memory(String key, double atFirstStart) {
        return stored(key, Readout.Role.INTERNAL, false, atFirstStart);
    }

    private Gauge stored(String key, Readout.Role role, boolean flag, double atFirstStart) {
        return add(
                gauges,
                new Gauge(key, role, flag, true, stored.of(name).values().getOrDefault(key, atFirstStart)));
    }

    /** Nothing is stored for this device: it is a first start, or the store was lost. */
    public boolean remembersNothing() {
        return stored.of(name).values().isEmpty();
    }

    /** The store could not be read, or what it holds for this device may be out of date. */
    public boolean storeLost() {
        return stored.doubts(name);
    }

    /** @param title what must be true, in a few words that are unique on this device: "stopper is off" */
    public Interlock interlock(String title, Reason reason, BooleanSupplier test) {
        return add(interlocks, new Interlock(title, reason, test, defeated.contains(title), stopwatch()));
    }

    /**
     * Adds to an interlock that is always watched, and that several parts share by giving the same title.
     *
     * @param complaint what is wrong, in constant words; empty if nothing is
     */
    public void alwaysWatch(String title, Reason reason, Supplier<String> complaint) {
        List<Supplier<String>> all = complaints.computeIfAbsent(title, each -> new ArrayList<>());
        if (all.isEmpty()) {
            interlock(title, reason, () -> first(all).isEmpty())
                    .about(() -> first(all))
                    .always();
        }
        all.add(complaint);
    }

    private static String first(List<Supplier<String>> all) {
        String found = "";
        for (int i = 0; i < all.size() && found.isEmpty(); i++) {
            found = all.get(i).get();
        }
        return found;
    }

    /** Declares that the device has this defence, and says whether it is in place: it is, unless the bench has left it out. */
    public boolean has(Defence defence) {
        defences.add(defence);
        return !defeated.contains(defence.code());
    }

    /** The switch must not chatter, but for the times when it is excused. All of a device's share one interlock. */
    public void watchSteady(Input input, BooleanSupplier excused) {
        if (steadySwitches.isEmpty()) {
            alwaysWatch("switches are steady", CommonReason.SENSOR_CHATTER, this::chatteringSwitch);
        }
        steadySwitches.add(new SteadySwitch(input, excused));
    }

    private record SteadySwitch(Input input, BooleanSupplier excused) {}

    private String chatteringSwitch() {
        for (int i = 0; i < steadySwitches.size(); i++) {
            SteadySwitch each = steadySwitches.get(i);
            if (each.input.chattering() && each.input.known() && !each.excused.getAsBoolean()) {
                return each.input.name();
            }
        }
        return "";
    }

    /** Declares for the manual that something is ridden through, and returns the longest time for that. */
    public double ridesThrough(String what, double seconds) {
        rideThroughs.merge(what, seconds, Math::max);
        return seconds;
    }

    public void shows(Fact fact, BooleanSupplier test) {
        facts.put(fact, test);
    }

    /** Empty if this device has nothing to say of it. */
    public Optional<BooleanSupplier> fact(Fact fact) {
        return Optional.ofNullable(facts.get(fact));
    }

    /** Each part calls this as it is built. */
    public void fit(Part part) {
        parts.add(part);
    }

    /** The guard is run after the device's own work, whoever has control. It may overrule what was asked of the outputs. */
    public void guardOutputs(Runnable guard) {
        outputGuards.add(guard);
    }

    /**
     * For work that follows only analog readings and the time. It is done first at each tick, and not at an edge or a command,
     * which are then answered sooner.
     */
    public void atEachTick(Runnable work) {
        tickWork.add(work);
    }

    public Warning warning(Reason reason, String subject) {
        return add(warnings, new Warning(reason, subject, false, warning -> onWarning.accept(warning)));
    }

    /** A warning that sounds the horn until it ends or is silenced. */
    public Warning alarm(Reason reason, String subject) {
        return add(warnings, new Warning(reason, subject, true, warning -> onWarning.accept(warning)));
    }

    public Stopwatch stopwatch() {
        return new Stopwatch(clock);
    }

    void onWarning(Consumer<Warning> listener) {
        onWarning = listener;
    }

    private static <T> T add(List<T> list, T item) {
        list.add(item);
        return item;
    }
}
