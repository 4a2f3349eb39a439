package org.deckhand.controller.adapter.mqtt;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.hub.Hub;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.profile.Remote;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Measure;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;
import org.jspecify.annotations.Nullable;

/** The discovery messages from which Home Assistant builds its entities. They point it at the ordinary topics. */
final class HomeAssistant {
    /**
     * Only the sensed state "stowed" is closed. The cover is never told "stopped", which it would show as closed
     * after "closing": a jammed retraction would look stowed.
     */
    private static final String COVER_STATE = "{{ 'closed' if value_json.state == 'stowed'"
            + " else 'opening' if value_json.state in ['opening', 'lowering']"
            + " else 'closing' if value_json.state in ['raising', 'closing'] else 'open' }}";

    /**
     * A command's template sees no MQTT message, only entities. So each device's Link entity holds the latest token as
     * an attribute, and a button finds it among the entities of its own device, whatever they have been renamed to.
     * On the buttons themselves it would set off every automation that waits for a press. With no token, the date 0
     * is refused.
     */
    private static final String DATED_PRESS = "{\"action\": \"{{ value }}\", \"seen\": {{"
            + " expand(device_entities(device_id(entity_id))) | map(attribute='attributes.seen')"
            + " | select('number') | first | default(0) }} }";

    /** Quantities that a name reads better without: "Depth", not "Depth length". */
    private static final Set<Measure> UNSPOKEN =
            EnumSet.of(Measure.M, Measure.MM, Measure.PERCENT, Measure.C_MIN, Measure.MS, Measure.S);

    private static final int STALE_S = 10;
    private static final Pattern NOT_IN_AN_ID = Pattern.compile("[^\\w-]");

    private final String prefix;
    private final Topics topics;
    private final String node;
    private final boolean requireSeen;
    private final Map<String, String> configs = new LinkedHashMap<>();

    /** @param devices the boat itself among them */
    HomeAssistant(String prefix, Profile profile, List<DeviceView> devices) {
        this.prefix = prefix;
        this.requireSeen = profile.commands().requireSeen();
        this.topics = new Topics(profile.boat().name());
        this.node = id("deckhand_" + topics.boat());
        for (DeviceView device : devices) {
            Optional<Boat.Gear> gear = profile.boat().find(device.name());
            if (gear.isPresent()) {
                describeState(device);
            }
            device.values().forEach(value -> describeReading(device, value));
            if (profile.remote() == Remote.CONTROL) {
                describeControls(
                        device, gear.map(each -> Hub.offeredBy(each.spec())).orElse(Boat.ACTIONS));
            }
        }
    }

    /** Matches all of this boat's entities, also those that an earlier profile left on the broker. */
    String filter() {
        return prefix + "/+/" + node + "/+/config";
    }

    void announce(Outlet outlet) {
        configs.forEach((topic, config) -> outlet.publish(Message.retained(topic, config)));
    }

    /** Removes an entity that the profile no longer has, such as a control after a change to {@code monitor}. */
    void withdrawIfStale(String topic, Outlet outlet) {
        if (topic.startsWith(prefix + "/") && !configs.containsKey(topic)) {
            outlet.publish(Message.retained(topic, ""));
        }
    }

    private void describeState(DeviceView device) {
        String topic = topics.state(device.name());
        add("sensor", device, "state", Map.of("state_topic", topic, "value_template", "{{ value_json.state }}"));
        add(
                "sensor",
                device,
                "fault",
                Map.of("state_topic", topic, "value_template", "{{ value_json.fault or 'ok' }}"));
        add(
                "binary_sensor",
                device,
                "problem",
                Map.of(
                        "state_topic", topic,
                        "device_class", "problem",
                        "value_template", "{{ 'ON' if value_json.fault else 'OFF' }}"));
    }

    private void describeReading(DeviceView device, DeviceView.Value value) {
        String field = "value_json['" + value.name() + "']";
        Map<String, Object> entity = new LinkedHashMap<>();
        entity.put("state_topic", topics.telemetry(device.name()));
        entity.put("expire_after", STALE_S);
        if (value.role() != Readout.Role.DERIVED && (value.flag() || value.role() != Readout.Role.INPUT)) {
            entity.put("entity_category", "diagnostic");
        }
        // Outputs pulse and the uptime ticks, which would fill Home Assistant's history.
        entity.put(
                "enabled_by_default",
                value.role() != Readout.Role.OUTPUT && !value.name().equals("uptime_s"));
        if (value.flag()) {
            entity.put("value_template", "{{ 'None' if " + field + " is none else 'ON' if " + field + " else 'OFF' }}");
            add("binary_sensor", device, value.name(), entity);
            return;
        }
        String unlessLost = DeviceView.COUNTED.contains(value.name())
                ? "'None' if value_json['" + DeviceView.COUNT_LOST + "'] else "
                : "";
        entity.put("value_template", "{{ " + unlessLost + field + " }}");
        entity.put("state_class", value.role() == Readout.Role.COUNTER ? "total_increasing" : "measurement");
        Measure.of(value.name()).ifPresent(measure -> {
            String stem = measure.stem(value.name());
            entity.put(
                    "name", title(UNSPOKEN.contains(measure) && !stem.isEmpty() ? stem : measure.spell(value.name())));
            entity.put("unit_of_measurement", measure.symbol());
            if (!measure.deviceClass().isEmpty()) {
                entity.put("device_class", measure.deviceClass());
            }
        });
        add("sensor", device, value.name(), entity);
    }

    /** A hold-to-run action gets no control, since Home Assistant cannot tell when a button is let go. */
    private void describeControls(DeviceView device, List<Action> actions) {
        String topic = topics.command(device.name());
        List<String> pressed = actions.stream()
                .filter(action -> action.effect() != Action.Effect.HELD)
                .filter(action -> action.parameters().stream().noneMatch(Action.Parameter::required))
                .map(Action::name)
                .toList();
        add(
                "binary_sensor",
                device,
                "link",
                Map.of(
                        "state_topic", topics.telemetry(device.name()),
                        "value_template", "{{ 'ON' if value_json.seen else 'OFF' }}",
                        "json_attributes_topic", topics.telemetry(device.name()),
                        "json_attributes_template", "{\"seen\": {{ value_json.seen }} }",
                        "device_class", "connectivity",
                        "entity_category", "diagnostic",
                        "expire_after", STALE_S));
        for (String action : pressed) {
            Map<String, Object> button =
                    new LinkedHashMap<>(Map.of("command_topic", topic, "payload_press", action, "retain", false));
            if (!action.equals(Command.STOP) && !action.equals(Command.SILENCE)) {
                button.put("command_template", DATED_PRESS);
            }
            add("button", device, action, button);
        }
        if (pressed.containsAll(List.of("deploy", "retract"))) {
            describeCover(device);
        }
    }

    /** A cover opens and closes with fixed payloads, which cannot be dated. Where dates are required, it only shows and stops. */
    private void describeCover(DeviceView device) {
        Map<String, @Nullable Object> cover = new LinkedHashMap<>();
        cover.put("state_topic", topics.state(device.name()));
        cover.put("value_template", COVER_STATE);
        cover.put("command_topic", topics.command(device.name()));
        cover.put("payload_open", requireSeen ? null : "deploy");
        cover.put("payload_close", requireSeen ? null : "retract");
        cover.put("payload_stop", Command.STOP);
        cover.put("optimistic", false);
        cover.put("retain", false);
        add("cover", device, "gear", cover);
    }

    private void add(
            String component, DeviceView device, String key, Map<String, ? extends @Nullable Object> particulars) {
        String object = id(device.name() + "_" + key);
        Map<String, @Nullable Object> entity = new LinkedHashMap<>();
        entity.put("name", title(key));
        entity.put("unique_id", node + "_" + object);
        entity.put("availability_topic", topics.status());
        entity.put(
                "device",
                Map.of(
                        "identifiers",
                        List.of(node + "_" + id(device.name())),
                        "name",
                        topics.boat() + " " + device.name(),
                        "manufacturer",
                        "Deckhand",
                        "model",
                        device.type()));
        entity.put("origin", Map.of("name", "Deckhand"));
        entity.putAll(particulars);
        configs.put(String.join("/", prefix, component, node, object, "config"), Payloads.json(entity));
    }

    private static String title(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
    }

    /** A discovery topic takes ASCII alone, so an accented letter goes as its code. */
    private static String id(String name) {
        return NOT_IN_AN_ID
                .matcher(name)
                .replaceAll(letter -> "u" + Integer.toHexString(letter.group().codePointAt(0)));
    }
}
