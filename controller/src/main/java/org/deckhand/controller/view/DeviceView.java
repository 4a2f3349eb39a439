package org.deckhand.controller.view;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Readout;
import org.jspecify.annotations.Nullable;

/**
 * One device at one moment.
 *
 * @param step what it is doing, in a few words; null at rest
 * @param busy a command or a local press is being carried out
 * @param passedAlarms those whose cause has passed, and that nobody has seen yet
 */
public record DeviceView(
        String name,
        String type,
        String state,
        @Nullable String step,
        boolean busy,
        @Nullable Finding fault,
        List<Finding> warnings,
        List<Finding> passedAlarms,
        List<Value> values,
        List<Guard> interlocks) {

    /** The flag that is set while a device's count says nothing. */
    public static final String COUNT_LOST = "rode_lost";

    /** The values that come from the count. Telemetry keeps them as numbers, beside that flag. */
    public static final Set<String> COUNTED = Set.of("rode_m", "scope");

    /** A signal or derived value. A flag is 0 or 1, and anything unknown is NaN. */
    public record Value(String name, Readout.Role role, boolean flag, double number) {
        /** As JSON has it: a Boolean, a Double rounded to four decimals (six for a place on the globe), or null when unknown. */
        public @Nullable Object plain() {
            if (!Double.isFinite(number)) {
                return null;
            }
            double steps = isCoordinate() ? 1e6 : 1e4;
            return flag ? (Object) (number != 0) : (Object) (Math.rint(number * steps) / steps + 0.0);
        }

        /** A latitude or a longitude, of which four decimals would be 11 m. */
        public boolean isCoordinate() {
            return name.endsWith("itude_deg");
        }
    }

    /**
     * An interlock.
     *
     * @param failure why it does not hold; null if it does
     * @param refuses the actions that it refuses while it fails
     * @param inForce it is always watched, or guards the running step
     */
    public record Guard(String title, @Nullable Finding failure, List<String> refuses, boolean inForce) {
        /** It fails, and that matters now. One that guards only a later step fails in the normal course. */
        public boolean blocks() {
            return failure != null && (inForce || !refuses.isEmpty());
        }
    }

    /** NaN if it is unknown or not fitted. */
    public double number(String key) {
        return values.stream()
                .filter(value -> value.name().equals(key))
                .mapToDouble(Value::number)
                .findFirst()
                .orElse(Double.NaN);
    }

    public boolean flag(String key) {
        return number(key) > 0;
    }

    /** Without the values of a lost count, for a reader that would take them for true. */
    public DeviceView withoutLostCount() {
        List<Value> kept = values.stream()
                .filter(value -> !(COUNTED.contains(value.name()) && flag(COUNT_LOST)))
                .toList();
        return new DeviceView(name, type, state, step, busy, fault, warnings, passedAlarms, kept, interlocks);
    }

    /** The flat object that is published as telemetry. */
    public Map<String, @Nullable Object> telemetry() {
        Map<String, @Nullable Object> flat = new LinkedHashMap<>();
        values.forEach(value -> flat.put(value.name(), value.plain()));
        return flat;
    }

    /** With more values and warnings than the core knows of. */
    public DeviceView with(List<Value> moreValues, Collection<Finding> moreWarnings) {
        return new DeviceView(
                name,
                type,
                state,
                step,
                busy,
                fault,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
                passedAlarms,
                Stream.concat(values.stream(), moreValues.stream()).toList(),
                interlocks);
    }
}
