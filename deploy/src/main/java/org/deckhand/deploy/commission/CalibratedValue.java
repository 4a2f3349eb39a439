package org.deckhand.deploy.commission;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deckhand.controller.device.windlass.WindlassSignals;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;

/**
 * A number, or a pair of numbers, in a profile that calibration finds.
 *
 * @param signal the input that it scales
 * @param path its keys, from the top of the profile
 */
record CalibratedValue(Signal signal, List<String> path, List<Double> values) {
    /** Of a value that is turned into another unit. */
    private static final int DIGITS = 5;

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
            } else if (signal.name().equals(WindlassSignals.GYPSY.name())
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

        return new CalibratedValue(
                signal,
                path,
                Arrays.stream(found).mapToObj(value -> rounded(value, digits)).toList());
    }

    String key() {
        return path.get(path.size() - 1);
    }

    /** The unit of its values, where its key names one. */
    Unit unit() {
        return UnitFamily.ofKey(key());
    }

    /** As YAML, for a key that ends in this unit. */
    String text(Unit written) {
        String numbers = values.stream()
                .map(value -> written == unit() ? value : rounded(unit().to(written, value), DIGITS))
                .map(Numbers::plain)
                .collect(Collectors.joining(", "));
        return values.size() == 1 ? numbers : "[" + numbers + "]";
    }

    /** The same but for the rounding of {@link #text}. */
    boolean matches(CalibratedValue other) {
        return path.equals(other.path)
                && IntStream.range(0, values.size())
                        .allMatch(i -> Math.abs(values.get(i) - other.values.get(i)) <= 1e-4 * Math.abs(values.get(i)));
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }
}
