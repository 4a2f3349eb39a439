package org.deckhand.deploy.commission;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.deploy.remote.ControllerClient;
import org.deckhand.deploy.remote.NoAnswer;
import org.deckhand.protocol.Numbers;
import org.deckhand.report.Columns;

/** A running controller's signals, raw and scaled, as {@code io} shows them. */
public final class SignalWatch {
    private static final long POLL_MS = 100;

    /** A change stays marked for long enough to look up from the switch. */
    private static final int MARKED_POLLS = 30;

    private static final String HOME = "\033[H";
    private static final String CLEAR_LINE = "\033[K";
    private static final String CLEAR_BELOW = "\033[J";

    private final ControllerClient controller;
    private final List<String> names;
    private final Map<String, String> lastValues = new HashMap<>();
    private final Map<String, Long> changedAt = new HashMap<>();
    private long polls;

    /** @param names devices or signals to show, or none for all */
    public SignalWatch(ControllerClient controller, List<String> names) {
        this.controller = controller;
        this.names = names;
    }

    public List<JsonNode> read() {
        List<JsonNode> all = new ArrayList<>();
        controller.signals().forEach(all::add);
        List<JsonNode> chosen = Selection.of(all, SignalWatch::key, names, "signal");
        polls++;
        for (JsonNode signal : chosen) {
            String before = lastValues.put(key(signal), value(signal));
            if (before != null && !before.equals(value(signal))) {
                changedAt.put(key(signal), polls);
            }
        }
        return chosen;
    }

    public List<String> table() {
        Columns table = new Columns("signal", "way", "wire", "raw", "value", "");
        for (JsonNode signal : read()) {
            table.add(
                    key(signal),
                    signal.path("kind").asText().endsWith("in") ? "in" : "out",
                    signal.path("wire").asText(),
                    raw(signal),
                    value(signal),
                    pollsSinceChange(signal) < MARKED_POLLS ? "<" : "");
        }
        return table.lines();
    }

    /** Prints the table and then each change, until the output is closed. */
    public void follow(PrintWriter out) throws InterruptedException {
        table().forEach(out::println);
        long startNs = System.nanoTime();
        while (!out.checkError()) {
            TimeUnit.MILLISECONDS.sleep(POLL_MS);
            for (JsonNode signal : read()) {
                if (pollsSinceChange(signal) == 0) {
                    out.println(String.format(
                            Locale.ROOT,
                            "%7.1f s  %s  %s  %s",
                            (System.nanoTime() - startNs) / 1e9,
                            key(signal),
                            raw(signal),
                            value(signal)));
                }
            }
        }
    }

    /** Redraws the table in place, until the output is closed. A controller that is lost leaves no stale value up. */
    public void live(PrintWriter out, int rows) throws InterruptedException {
        List<String> lines = table();
        while (!out.checkError()) {
            StringBuilder screen = new StringBuilder(HOME);
            fitted(lines, rows)
                    .forEach(line -> screen.append(line).append(CLEAR_LINE).append('\n'));
            out.print(screen.append(CLEAR_BELOW));
            out.flush();
            TimeUnit.MILLISECONDS.sleep(POLL_MS);
            try {
                lines = table();
            } catch (NoAnswer e) {
                lines = List.of(String.valueOf(e.getMessage()));
            }
        }
    }

    private static List<String> fitted(List<String> lines, int rows) {
        int shown = Math.max(2, rows - 2);
        if (lines.size() <= shown + 1) {
            return lines;
        }
        List<String> cut = new ArrayList<>(lines.subList(0, shown));
        cut.add("and " + (lines.size() - shown) + " more: name a device or some signals, or use --follow");
        return cut;
    }

    private long pollsSinceChange(JsonNode signal) {
        Long at = changedAt.get(key(signal));
        return at == null ? Long.MAX_VALUE : polls - at;
    }

    static String key(JsonNode signal) {
        return signal.path("device").asText() + "." + signal.path("name").asText();
    }

    private static String raw(JsonNode signal) {
        JsonNode volts = signal.path("volts");
        if (!volts.isNumber()) {
            return "no answer";
        }
        if (signal.path("kind").asText().startsWith("analog")) {
            return Numbers.fixed(volts.asDouble(), 3) + " V";
        }
        if (signal.path("name").asText().equals(WatchdogPower.HEARTBEAT.name())
                && signal.path("value").asBoolean()) {
            // It changes at every tick, so any one level would mislead.
            return "toggling";
        }
        return volts.asDouble() > 0 ? "high" : "low";
    }

    private static String value(JsonNode signal) {
        JsonNode value = signal.path("value");
        if (value.isBoolean()) {
            return value.asBoolean() ? "ON" : "off";
        }
        if (value.isNumber()) {
            return Numbers.fixed(value.asDouble(), 2);
        }
        return signal.path("volts").isNumber() && signal.path("kind").asText().startsWith("analog")
                ? "out of range"
                : "unknown";
    }
}
