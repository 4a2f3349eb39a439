package org.deckhand.controller.adapter.web;

import io.javalin.http.Context;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.deckhand.controller.config.Spelling;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.RequestParser;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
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
            set(fields.text("key"), fields);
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

    /** The key may end in another unit, and the value may be the text that a person typed. */
    private void set(String key, JsonFields fields) {
        List<BenchPanel.Dial> telemetry = panel.telemetry();
        BenchPanel.Dial dial = telemetry.stream()
                .filter(each -> unitOf(key, each).isPresent())
                .findFirst()
                .orElseThrow(() -> unknown(
                        "key", key, telemetry.stream().map(BenchPanel.Dial::key).toList()));
        Unit own = unitOf(dial.key(), dial).orElseThrow();
        TypedNumber typed = fields.quantity("value", unitOf(key, dial).orElseThrow(), key);
        double value = typed.in(own);
        if (value < dial.min() || value > dial.max()) {
            String range = typed.unit() == own
                    ? "from " + Numbers.plain(dial.min()) + " to " + Numbers.plain(dial.max())
                    : typed.range(dial.min(), dial.max(), own);
            throw new Refusal(400, "out-of-range", key + " must be " + range + ".");
        }
        if (dial.flag() && value != Math.rint(value)) {
            throw new Refusal(400, "out-of-range", key + " must be 0 or 1.");
        }
        panel.set(dial.key(), value);
    }

    private static Optional<Unit> unitOf(String key, BenchPanel.Dial dial) {
        return UnitFamily.standsFor(key.toLowerCase(Locale.ROOT), dial.key().toLowerCase(Locale.ROOT));
    }

    private static Refusal unknown(String kind, String name, List<String> names) {
        return new Refusal(
                404,
                "unknown-" + kind,
                "The bench has no " + kind + " " + RequestParser.quote(name) + ". "
                        + Spelling.advice(name, names).strip());
    }
}
