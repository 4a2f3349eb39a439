package org.deckhand.controller.adapter.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.profile.Remote;
import org.deckhand.controller.view.BoatView;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Measure;
import org.deckhand.protocol.Numbers;

/**
 * The boat in Prometheus' text format. Readings are in base units, a family for each quantity, so that a name from a
 * profile is only ever a label's value. An unknown reading is left out, which Prometheus shows as a gap.
 */
final class Metrics {
    static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final String boat;
    private final Map<String, StringBuilder> families = new LinkedHashMap<>();

    private Metrics(String boat) {
        this.boat = boat;
    }

    static String of(Hub hub, int watchers) {
        Boat boat = hub.profile().boat();
        BoatView view = hub.view();
        Metrics metrics = new Metrics(boat.name());
        metrics.add(
                "remote_control",
                "1 if the profile lets the network move the gear.",
                Boat.NAME,
                hub.profile().remote() == Remote.CONTROL ? 1 : 0);
        metrics.add("stream_clients", "Dashboards and other clients on the live stream.", Boat.NAME, watchers);
        metrics.device(view.boat(), List.of());
        for (DeviceView device : view.devices()) {
            metrics.device(device, boat.find(device.name()).orElseThrow().spec().states());
        }
        return String.join("", metrics.families.values());
    }

    private void device(DeviceView view, List<String> states) {
        String name = view.name();
        if (!states.isEmpty()) {
            add("device_info", "Always 1, with the kind of device.", name, 1, "type", view.type());
            add("busy", "1 while a command or a local press is carried out.", name, view.busy() ? 1 : 0);
        }
        for (String state : states) {
            add(
                    "state",
                    "1 for the state that the device is in.",
                    name,
                    state.equals(view.state()) ? 1 : 0,
                    "state",
                    state);
        }
        Finding fault = view.fault();
        add("faults", "1 while a fault is latched.", name, fault == null ? 0 : 1);
        if (fault != null) {
            add("fault", "Present while this fault is latched.", name, 1, "code", fault.code());
        }
        add("warnings", "How many warnings stand.", name, view.warnings().size());
        view.warnings().stream()
                .collect(Collectors.groupingBy(Finding::code, TreeMap::new, Collectors.counting()))
                .forEach((code, count) ->
                        add("warning", "Present while this warning stands.", name, (double) count, "code", code));
        Map<String, Boolean> blocking = new LinkedHashMap<>();
        view.interlocks().forEach(guard -> blocking.merge(guard.title(), guard.blocks(), Boolean::logicalOr));
        blocking.forEach((title, blocks) -> add(
                "interlock_blocking",
                "1 while the interlock blocks an action.",
                name,
                blocks ? 1 : 0,
                "interlock",
                title));
        view.withoutLostCount().values().forEach(value -> reading(name, value));
    }

    private void reading(String device, DeviceView.Value value) {
        String key = value.name();
        Measure measure = value.flag() ? null : Measure.of(key).orElse(null);
        if (value.role() == Readout.Role.COUNTER) {
            String family = measure == null ? key : measure.stem(key) + "_" + unit(measure);
            add(
                    family + "_total",
                    "The counter " + key + ".",
                    device,
                    measure == null ? value.number() : measure.si(value.number()));
        } else if (value.flag()) {
            add("flag", "A switch, an output or a derived truth: 0 or 1.", device, value.number(), "signal", key);
        } else if (measure == null) {
            add("reading", "A reading with no unit.", device, value.number(), "signal", key);
        } else {
            String quantity = measure.quantity();
            String unit = unit(measure);
            String stem = measure.stem(key);
            add(
                    quantity.equals(unit) ? unit : quantity + "_" + unit,
                    "A reading of " + quantity.replace('_', ' ') + ".",
                    device,
                    measure == Measure.C ? value.number() : measure.si(value.number()),
                    "signal",
                    stem.isEmpty() ? key : stem);
        }
    }

    private static String unit(Measure measure) {
        return switch (measure) {
            case M, MM -> "meters";
            case M_S, M_MIN, KN -> "meters_per_second";
            case DEG -> "radians";
            case RPM -> "per_second";
            case PERCENT -> "ratio";
            case V -> "volts";
            case A -> "amperes";
            case KW -> "watts";
            case N -> "newtons";
            case NM -> "newton_meters";
            case BAR -> "pascals";
            case C -> "celsius";
            case C_MIN -> "celsius_per_second";
            case MS, S, HOURS -> "seconds";
        };
    }

    private void add(String family, String help, String device, double value, String... labels) {
        if (!Double.isFinite(value)) {
            return;
        }
        String name = "deckhand_" + family;
        StringBuilder text = families.computeIfAbsent(
                name,
                key -> new StringBuilder("# HELP " + name + " " + help + "\n# TYPE " + name
                        + (name.endsWith("_total") ? " counter\n" : " gauge\n")));
        text.append(name)
                .append("{boat=")
                .append(quoted(boat))
                .append(",device=")
                .append(quoted(device));
        for (int i = 0; i < labels.length; i += 2) {
            text.append(',').append(labels[i]).append('=').append(quoted(labels[i + 1]));
        }
        text.append("} ").append(Numbers.plain(value)).append('\n');
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
