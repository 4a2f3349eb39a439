package org.deckhand.deploy.commission;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.Numbers;

/**
 * A number, or a pair of numbers, in a profile that calibration finds.
 *
 * @param signal the input that it scales
 * @param path its keys, from the top of the profile
 */
record CalibratedValue(Signal signal, List<String> path, List<Double> values) {
    /** Each analog input's {@code reads}, and each gypsy's {@code pulse_m}. */
    static List<CalibratedValue> allOf(Profile profile) {
        List<CalibratedValue> settings = new ArrayList<>();
        for (Signal signal : profile.signals().all()) {
            String device = signal.owner();
            if (profile.wiring().of(signal) instanceof Wire.AnalogIn in) {
                settings.add(new CalibratedValue(
                        signal,
                        List.of("devices", device, "signals", signal.name(), "reads"),
                        List.of(in.scale().readsLow(), in.scale().readsHigh())));
            } else if (signal.spec().equals(WindlassSignals.GYPSY)
                    && profile.boat().find(device).orElseThrow().spec() instanceof WindlassSpec spec) {
                settings.add(new CalibratedValue(
                        signal,
                        List.of("devices", device, "chain", "pulse_m"),
                        List.of(spec.tackle().pulseM())));
            }
        }
        return settings;
    }

    /** Rounded to the digits that a measurement on board can bear out. */
    CalibratedValue with(int digits, double... found) {
        MathContext precision = new MathContext(digits);
        return new CalibratedValue(
                signal,
                path,
                Arrays.stream(found)
                        .mapToObj(value ->
                                BigDecimal.valueOf(value).round(precision).doubleValue())
                        .toList());
    }

    String key() {
        return path.get(path.size() - 1);
    }

    /** As YAML. */
    String text() {
        String numbers = values.stream().map(Numbers::plain).collect(Collectors.joining(", "));
        return values.size() == 1 ? numbers : "[" + numbers + "]";
    }
}
