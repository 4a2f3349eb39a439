package org.deckhand.controller.adapter.web;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.view.BoatView;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Payloads;
import org.jspecify.annotations.Nullable;

/** What the HTTP interface says of the boat, as maps that go into JSON as they are. */
final class ApiDocuments {
    private ApiDocuments() {}

    /** Keys and values in turn, kept in their order. */
    static Map<String, @Nullable Object> object(@Nullable Object... pairs) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put(String.valueOf(pairs[i]), pairs[i + 1]);
        }
        return fields;
    }

    /** What does not change while the controller runs. */
    static Map<String, @Nullable Object> boat(Hub hub) {
        Profile profile = hub.profile();
        BoatView view = hub.view();
        List<Object> devices = new ArrayList<>();
        for (Boat.Gear gear : profile.boat().gear()) {
            DeviceSpec spec = gear.spec();
            Map<String, String> roles = new LinkedHashMap<>();
            view.find(gear.name()).orElseThrow().values().forEach(value -> roles.put(value.name(), word(value.role())));
            devices.add(object(
                    "name", gear.name(),
                    "type", spec.type(),
                    "states", spec.states(),
                    "actions",
                            Hub.offeredBy(spec).stream()
                                    .map(ApiDocuments::action)
                                    .toList(),
                    "roles", roles,
                    "drawing", spec.drawing()));
        }
        return object(
                "name",
                profile.boat().name(),
                "remote",
                word(profile.remote()),
                "units",
                word(profile.units()),
                "devices",
                devices);
    }

    private static Object action(Action action) {
        return object(
                "name", action.name(),
                "effect", word(action.effect()),
                "parameters",
                        action.parameters().stream()
                                .map(each -> object(
                                        "name",
                                        each.name(),
                                        "min",
                                        each.min(),
                                        "max",
                                        each.max(),
                                        "required",
                                        each.required()))
                                .toList());
    }

    /** @param seen the token that dates it */
    static Map<String, @Nullable Object> status(Hub hub, long seen) {
        // Read before the view, so that the view is never older than the events that it announces.
        long lastSerial = hub.events().lastSerial();
        DisplayUnits units = hub.profile().units();
        BoatView view = hub.view();
        return object(
                "name",
                hub.profile().boat().name(),
                "remote",
                word(hub.profile().remote()),
                "units",
                word(units),
                "time",
                hub.now().truncatedTo(ChronoUnit.MILLIS).toString(),
                "seen",
                seen,
                "last_serial",
                lastSerial,
                "boat",
                device(view.boat(), units),
                "devices",
                view.devices().stream().map(each -> device(each, units)).toList());
    }

    private static Object device(DeviceView view, DisplayUnits units) {
        return object(
                "name", view.name(),
                "type", view.type(),
                "state", view.state(),
                "step", view.step(),
                "busy", view.busy(),
                "fault", finding(view.fault(), units),
                "warnings",
                        Stream.concat(
                                        view.warnings().stream().map(each -> finding(each, units)),
                                        view.passedAlarms().stream().map(each -> passed(each, units)))
                                .toList(),
                "interlocks",
                        view.interlocks().stream()
                                .map(each -> interlock(each, units))
                                .toList(),
                "telemetry", view.telemetry());
    }

    private static Object interlock(DeviceView.Guard guard, DisplayUnits units) {
        return object(
                "title",
                units.reword(guard.title()),
                "blocks",
                guard.blocks(),
                "refuses",
                guard.refuses(),
                "failure",
                finding(guard.failure(), units));
    }

    private static @Nullable Object finding(@Nullable Finding finding, DisplayUnits units) {
        return finding == null ? null : object("code", finding.code(), "message", finding.message(units));
    }

    private static Object passed(Finding alarm, DisplayUnits units) {
        return object(
                "code",
                alarm.code(),
                "message",
                "this has passed, and stays until it is silenced: " + alarm.message(units),
                "passed",
                true);
    }

    /** Every fitted signal: the voltage at its pin, and the value that the core has for it. */
    static List<Object> signals(Hub hub) {
        BoatView view = hub.view();
        Map<String, Map<String, @Nullable Object>> values = new HashMap<>();
        List<Object> rows = new ArrayList<>();
        for (Signal signal : hub.profile().signals().all()) {
            Map<String, @Nullable Object> telemetry = values.computeIfAbsent(
                    signal.owner(), owner -> view.find(owner).orElseThrow().telemetry());
            rows.add(object(
                    "device", signal.owner(),
                    "name", signal.name(),
                    "kind", word(signal.kind()),
                    "wire", hub.profile().wiring().of(signal).place(),
                    "volts", hub.volts(signal),
                    "value", telemetry.get(signal.name())));
        }
        return rows;
    }

    static Object event(BoatEvent event) {
        Map<String, @Nullable Object> fields = object("serial", event.serial());
        fields.putAll(Payloads.event(event));
        return fields;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
