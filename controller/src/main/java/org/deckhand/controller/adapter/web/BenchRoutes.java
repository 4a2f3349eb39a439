package org.deckhand.controller.adapter.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.RequestParser;
import org.jspecify.annotations.Nullable;

/** Reads and changes a {@link BenchPanel}. */
final class BenchRoutes {
    private final BenchPanel panel;

    BenchRoutes(BenchPanel panel) {
        this.panel = panel;
    }

    Map<String, @Nullable Object> describe() {
        return ApiDocuments.object(
                "dials",
                panel.telemetry().stream()
                        .map(dial -> ApiDocuments.object(
                                "key",
                                dial.key(),
                                "flag",
                                dial.flag(),
                                "value",
                                dial.value(),
                                "min",
                                dial.min(),
                                "max",
                                dial.max()))
                        .toList(),
                "faults",
                panel.faults().stream()
                        .map(fault -> ApiDocuments.object(
                                "name", fault.name(), "description", fault.description(), "injected", fault.injected()))
                        .toList(),
                "broken_rules",
                panel.brokenRules());
    }

    Map<String, @Nullable Object> change(Context request) {
        AuthFilter.level(request).requireCrew();
        JsonFields fields = JsonFields.read(request.body());
        if (fields.has("fault")) {
            inject(fields.text("fault"), fields.flag("injected"));
        } else {
            set(fields.text("key"), fields.number("value"));
        }
        return describe();
    }

    private void inject(String name, boolean injected) {
        List<String> names = panel.faults().stream().map(BenchPanel.Fault::name).toList();
        if (!names.contains(name)) {
            throw unknown("fault", name, names);
        }
        panel.inject(name, injected);
    }

    private void set(String key, double value) {
        List<BenchPanel.Dial> telemetry = panel.telemetry();
        BenchPanel.Dial dial = telemetry.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow(() -> unknown(
                        "key", key, telemetry.stream().map(BenchPanel.Dial::key).toList()));
        if (value < dial.min() || value > dial.max()) {
            throw new Refusal(
                    400,
                    "out-of-range",
                    key + " must be from " + Numbers.plain(dial.min()) + " to " + Numbers.plain(dial.max()) + ".");
        }
        if (dial.flag() && value != Math.rint(value)) {
            throw new Refusal(400, "out-of-range", key + " must be 0 or 1.");
        }
        panel.set(key, value);
    }

    private static Refusal unknown(String kind, String name, List<String> names) {
        return new Refusal(
                404,
                "unknown-" + kind,
                "The bench has no " + kind + " " + RequestParser.quote(name) + ". "
                        + Spelling.advice(name, names).strip());
    }
}
