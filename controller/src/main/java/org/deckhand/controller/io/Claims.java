package org.deckhand.controller.io;

import com.pi4j.context.Context;
import com.pi4j.io.i2c.I2C;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Bus;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/** Claims from Pi4J everything that a profile wires up. The arrays are by signal index. */
final class Claims {
    final Line[] lines;
    final Activity[] activity;
    final @Nullable NativeOutput[] nativeOutputs;
    final @Nullable BusWorker[] busOf;
    final Header header;
    final List<BusWorker> buses = new ArrayList<>();
    final List<ChipService> stations = new ArrayList<>();

    private final List<NativeInput> nativeInputs = new ArrayList<>();
    private final Wiring wiring;
    private final Context pi4j;
    private final LongSupplier micros;
    private final WakeSignal controlSignal;

    Claims(SignalTable signals, Wiring wiring, Context pi4j, LongSupplier micros, WakeSignal controlSignal) {
        this.wiring = wiring;
        this.pi4j = pi4j;
        this.micros = micros;
        this.controlSignal = controlSignal;
        Map<String, Activity> byOwner = new HashMap<>();
        lines = signals.all().stream().map(Line::new).toArray(Line[]::new);
        activity = signals.all().stream()
                .map(signal -> byOwner.computeIfAbsent(signal.owner(), owner -> new Activity()))
                .toArray(Activity[]::new);
        nativeOutputs = new NativeOutput[lines.length];
        busOf = new BusWorker[lines.length];
        for (Line line : lines) {
            if (wiring.of(line.signal) instanceof Wire.Gpio gpio) {
                claim(line, gpio);
            }
        }
        header = new Header(
                nativeInputs,
                Arrays.stream(nativeOutputs).filter(Objects::nonNull).toList(),
                signals.all().stream()
                        .filter(signal -> wiring.of(signal) instanceof Wire.Gpio)
                        .toList());
        wiring.buses().forEach(this::open);
    }

    /** Pi4J's id for a pin, which {@code gpioinfo} shows as its holder. The kernel keeps only 31 bytes of it. */
    static String label(Wire.Gpio wire) {
        return "deckhand-" + wire.pin();
    }

    private void claim(Line line, Wire.Gpio gpio) {
        Signal signal = line.signal;
        if (signal.kind().isInput()) {
            nativeInputs.add(pin(signal, gpio, () -> new NativeInput(line, gpio, pi4j, controlSignal)));
        } else {
            nativeOutputs[signal.index()] = pin(signal, gpio, () -> new NativeOutput(line, gpio, pi4j));
        }
    }

    private static <T> T pin(Signal signal, Wire.Gpio gpio, Supplier<T> claim) {
        try {
            return claim.get();
        } catch (RuntimeException e) {
            throw Pi4jFailure.withPin(signal, gpio.pin(), e);
        }
    }

    private void open(Bus bus) {
        List<ChipService> onBus = new ArrayList<>();
        List<Line> carried = new ArrayList<>();
        for (Chip chip : wiring.chips()) {
            List<Line> onChip = Arrays.stream(lines)
                    .filter(line -> wiring.of(line.signal).on().equals(Optional.of(chip)))
                    .toList();
            if (chip.bus() == bus.number() && !onChip.isEmpty()) {
                onBus.add(station(chip, onChip, device(chip, bus)));
                carried.addAll(onChip);
            }
        }
        if (!onBus.isEmpty()) {
            BusWorker worker = new BusWorker(bus.number(), onBus, micros, new WakeSignal());
            carried.forEach(line -> busOf[line.signal.index()] = worker);
            buses.add(worker);
            stations.addAll(onBus);
        }
    }

    private I2C device(Chip chip, Bus bus) {
        try {
            return pi4j.create(I2C.newConfigBuilder(pi4j)
                    .id("chip-" + chip.name())
                    .bus(chip.bus())
                    .device(chip.address())
                    .build());
        } catch (RuntimeException | LinkageError e) {
            throw Pi4jFailure.withBus(bus, chip, e);
        }
    }

    private ChipService station(Chip chip, List<Line> onChip, I2C device) {
        Line first = onChip.get(0);
        return switch (chip.type()) {
            case MCP23017 -> new ExpanderService(chip, onChip, wiring, device, micros, controlSignal);
            case ADS1115 -> new ConverterService(chip, onChip, wiring, device, micros, s -> activity[s.index()]);
            case MCP4725 -> new AnalogOutputService(first, (Wire.AnalogOut) wiring.of(first.signal), device, micros);
        };
    }
}
