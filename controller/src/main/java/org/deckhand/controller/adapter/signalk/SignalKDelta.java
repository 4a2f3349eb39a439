package org.deckhand.controller.adapter.signalk;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Measure;
import org.jspecify.annotations.Nullable;

/** The boat as one Signal K delta, in SI units. */
public final class SignalKDelta {
    /** Where Signal K's anchor alarm reads the rode. */
    private static final String RODE_PATH = "navigation.anchor.rodeCounterLength";

    private static final String RODE = "rode_m";

    private static final Pattern WORD_BREAK = Pattern.compile("[_-]+(.?)");

    private SignalKDelta() {}

    public static Map<String, Object> delta(List<DeviceView> devices, DisplayUnits units, Instant now) {
        List<Object> values = new ArrayList<>();
        // The alarm disarms itself on a short rode or a null, and this path cannot carry a doubt. So it is left out.
        if (devices.stream().noneMatch(device -> device.flag("rode_uncertain"))) {
            devices.stream()
                    .flatMap(device -> device.values().stream())
                    .filter(value -> value.name().equals(RODE))
                    .mapToDouble(value -> si(value, Measure.of(RODE)))
                    // Of two anchors, the one that is down.
                    .max()
                    .stream()
                    .filter(Double::isFinite)
                    .forEach(most -> values.add(entry(RODE_PATH, most)));
        }
        for (DeviceView device : devices) {
            String root = "deckhand." + camel(device.name());
            values.add(entry(root + ".state", device.state()));
            for (DeviceView.Value value : device.withoutLostCount().values()) {
                // Signal K gives positions in degrees, and every other angle in radians.
                Optional<Measure> measure =
                        value.flag() || value.isCoordinate() ? Optional.empty() : Measure.of(value.name());
                String name = measure.map(unit -> unit.spell(value.name())).orElse(value.name());
                values.add(entry(root + "." + camel(name), value.flag() ? value.plain() : (Object) si(value, measure)));
            }
            values.add(entry("notifications." + root, notification(device, units)));
        }
        Map<String, Object> update = Map.of(
                "source", Map.of("label", "deckhand"),
                "timestamp", now.truncatedTo(ChronoUnit.MILLIS).toString(),
                "values", values);
        return Map.of("context", "vessels.self", "updates", List.of(update));
    }

    private static double si(DeviceView.Value value, Optional<Measure> measure) {
        double si = measure.map(unit -> unit.si(value.number())).orElse(value.number());
        return Math.rint(si * 1e6) / 1e6;
    }

    private static Map<String, Object> notification(DeviceView device, DisplayUnits units) {
        Finding fault = device.fault();
        if (fault != null) {
            return notification("alarm", List.of("visual", "sound"), device, fault.message(units));
        }
        return device.warnings().isEmpty()
                ? notification("normal", List.of(), device, "no fault.")
                : notification(
                        "warn",
                        List.of("visual"),
                        device,
                        device.warnings().get(0).message(units));
    }

    private static Map<String, Object> notification(String state, List<String> method, DeviceView device, String text) {
        return Map.of("state", state, "method", method, "message", device.name() + ": " + text);
    }

    private static Map<String, @Nullable Object> entry(String path, @Nullable Object value) {
        Map<String, @Nullable Object> entry = new LinkedHashMap<>();
        entry.put("path", path);
        entry.put("value", value);
        return entry;
    }

    private static String camel(String name) {
        return WORD_BREAK.matcher(name).replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }
}
