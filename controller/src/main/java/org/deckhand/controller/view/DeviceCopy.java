package org.deckhand.controller.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.core.Warning;
import org.jspecify.annotations.Nullable;

/** The last copy of one device. {@link LiveView} guards it. */
final class DeviceCopy {
    private final Device device;
    private final String type;
    private final Readout[] readings;
    private final Interlock[] interlocks;
    private final Warning[] warnings;

    private final Gauge[] stored;

    private final double[] values;
    private final double[] storedValues;
    private final GuardCopy[] guards;
    private final @Nullable Finding[] warned;
    private final @Nullable Finding[] passed;
    private String state = Device.UNKNOWN;
    private @Nullable String step;
    private @Nullable Finding fault;
    private boolean busy;

    private static final class GuardCopy {
        boolean holds = true;
        boolean inForce;
        String subject = "";
        double seen;
        double limit;
    }

    DeviceCopy(Device device, String type) {
        this.device = device;
        this.type = type;
        readings = device.readings().toArray(Readout[]::new);
        interlocks = device.interlocks().toArray(Interlock[]::new);
        warnings = device.warnings().toArray(Warning[]::new);
        stored = Stream.of(readings)
                .filter(each -> each instanceof Gauge gauge && gauge.stored())
                .toArray(Gauge[]::new);
        values = new double[readings.length];
        storedValues = new double[stored.length];
        guards = Stream.generate(GuardCopy::new).limit(interlocks.length).toArray(GuardCopy[]::new);
        warned = new Finding[warnings.length];
        passed = new Finding[warnings.length];
    }

    String name() {
        return device.name();
    }

    /** Copies what must survive a power cut. On the control thread. */
    void captureMemory() {
        fault = device.fault();
        for (int i = 0; i < stored.length; i++) {
            storedValues[i] = stored[i].value();
        }
    }

    /** Copies all that people are shown. On the control thread. */
    void capturePicture() {
        state = device.state();
        step = device.step();
        busy = device.busy();
        for (int i = 0; i < readings.length; i++) {
            values[i] = readings[i].value();
        }
        for (int i = 0; i < warnings.length; i++) {
            warned[i] = warnings[i].active() ? warnings[i].finding() : null;
            passed[i] = warnings[i].passedUnseen() ? warnings[i].finding() : null;
        }
        for (int i = 0; i < interlocks.length; i++) {
            Interlock interlock = interlocks[i];
            GuardCopy guard = guards[i];
            guard.holds = interlock.holds();
            guard.inForce = interlock.isAlways() || device.isGuardedBy(interlock);
            if (!guard.holds) {
                guard.subject = interlock.subject();
                guard.seen = interlock.seen();
                guard.limit = interlock.limit();
            }
        }
    }

    DeviceView view() {
        List<DeviceView.Value> published = new ArrayList<>();
        for (int i = 0; i < readings.length; i++) {
            Readout reading = readings[i];
            if (reading.role() != Readout.Role.INTERNAL) {
                published.add(new DeviceView.Value(reading.name(), reading.role(), reading.isFlag(), values[i]));
            }
        }
        List<DeviceView.Guard> shown = new ArrayList<>();
        for (int i = 0; i < interlocks.length; i++) {
            Interlock interlock = interlocks[i];
            GuardCopy guard = guards[i];
            Finding failure =
                    guard.holds ? null : new Finding(interlock.reason(), guard.subject, guard.seen, guard.limit);
            shown.add(new DeviceView.Guard(interlock.title(), failure, interlock.refuses(), guard.inForce));
        }
        return new DeviceView(
                name(), type, state, step, busy, fault, present(warned), present(passed), published, shown);
    }

    private static List<Finding> present(@Nullable Finding[] findings) {
        return Stream.of(findings).flatMap(Stream::ofNullable).toList();
    }

    /** The values are those of now, whenever the memory is made up from them. */
    Supplier<Stored.Memory> memory() {
        double[] now = storedValues.clone();
        Finding latched = fault;
        return () -> {
            Map<String, Double> kept = new TreeMap<>();
            for (int i = 0; i < stored.length; i++) {
                kept.put(stored[i].name(), now[i]);
            }
            return new Stored.Memory(kept, latched == null ? null : Stored.Fault.of(latched));
        };
    }
}
