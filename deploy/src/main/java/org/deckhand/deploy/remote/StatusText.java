package org.deckhand.deploy.remote;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Numbers;

/** A controller's status, for a terminal. */
public final class StatusText {
    private static final int WIDTH = 100;
    private static final String INDENT = "  ";

    private StatusText() {}

    public static String of(JsonNode status) {
        StringBuilder text = new StringBuilder();
        text.append(status.path("name").asText())
                .append(" at ")
                .append(status.path("time").asText());
        text.append(", remote: ").append(status.path("remote").asText()).append('\n');
        DisplayUnits units = status.path("units").asText().equals("feet") ? DisplayUnits.FEET : DisplayUnits.METRES;
        device(text, status.path("boat"), units);
        status.path("devices").forEach(device -> device(text, device, units));
        return text.toString();
    }

    /** Such as {@code anchor: lowering, paying out chain}. */
    public static String headline(JsonNode device) {
        JsonNode step = device.path("step");
        return device.path("name").asText() + ": " + device.path("state").asText()
                + (step.isTextual() ? ", " + step.asText() : "")
                + (device.path("telemetry").path("awake").asBoolean(true) ? "" : ", asleep");
    }

    /** With its code, which scripts and the manual go by. */
    public static String finding(JsonNode finding) {
        return finding.path("code").asText() + ": " + finding.path("message").asText();
    }

    private static void device(StringBuilder text, JsonNode device, DisplayUnits units) {
        text.append('\n').append(headline(device)).append('\n');
        if (device.path("fault").isObject()) {
            line(text, "FAULT " + finding(device.path("fault")));
        }
        device.path("warnings").forEach(warning -> line(text, "warning " + finding(warning)));
        for (JsonNode interlock : device.path("interlocks")) {
            if (interlock.path("blocks").asBoolean()) {
                List<String> refused = new ArrayList<>();
                interlock.path("refuses").forEach(action -> refused.add(action.asText()));
                line(
                        text,
                        "blocks " + (refused.isEmpty() ? "movement" : String.join(", ", refused)) + ": "
                                + interlock.path("failure").path("message").asText());
            }
        }
        List<String> numbers = new ArrayList<>();
        List<String> on = new ArrayList<>();
        for (Map.Entry<String, JsonNode> reading : device.path("telemetry").properties()) {
            JsonNode value = reading.getValue();
            if (!value.isBoolean()) {
                double shown = units.value(reading.getKey(), value.isNumber() ? value.asDouble() : Double.NaN);
                numbers.add(units.key(reading.getKey()) + "=" + Numbers.plain(Math.rint(shown * 100) / 100));
            } else if (value.asBoolean()) {
                on.add(reading.getKey());
            }
        }
        wrap(text, numbers);
        if (!on.isEmpty()) {
            on.add(0, "on:");
            wrap(text, on);
        }
    }

    private static void wrap(StringBuilder text, List<String> words) {
        StringJoiner row = new StringJoiner("  ");
        for (String word : words) {
            if (row.length() > 0 && row.length() + word.length() + 2 * INDENT.length() > WIDTH) {
                line(text, row.toString());
                row = new StringJoiner("  ");
            }
            row.add(word);
        }
        if (row.length() > 0) {
            line(text, row.toString());
        }
    }

    private static void line(StringBuilder text, String line) {
        text.append(INDENT).append(line).append('\n');
    }
}
