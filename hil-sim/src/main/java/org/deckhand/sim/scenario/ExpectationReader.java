package org.deckhand.sim.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.deckhand.controller.config.Node;
import org.deckhand.sim.scenario.Expectation.Bound;
import org.deckhand.sim.scenario.Expectation.Relation;

/** Reads what {@code expect}, {@code until} and {@code while} ask of each key. */
final class ExpectationReader {
    private final Map<String, Probe> keys;

    ExpectationReader(Map<String, Probe> keys) {
        this.keys = keys;
    }

    List<Expectation> read(Node mapping) {
        return Names.entries(mapping, keys.keySet(), "is not a key that can be seen here.").entrySet().stream()
                .map(entry -> read(Objects.requireNonNull(keys.get(entry.getKey())), entry.getValue()))
                .toList();
    }

    private static Expectation read(Probe probe, Node node) {
        if (!node.isMapping()) {
            return new Expectation(probe.key(), List.of(new Bound(Relation.IS, values(probe, node))));
        }
        List<Bound> bounds = new ArrayList<>();
        Names.entries(node, List.of("above", "below", "not"), "is not a comparison.")
                .forEach((name, limit) -> {
                    Relation relation = Relation.valueOf(name.toUpperCase(Locale.ROOT));
                    if (relation == Relation.NOT) {
                        bounds.add(new Bound(relation, values(probe, limit)));
                    } else if (probe.kind() == Probe.Kind.WORD) {
                        throw limit.error("compares numbers, and " + probe.key() + " is not one.");
                    } else {
                        bounds.add(new Bound(relation, List.of(new Value.Quantity(limit.number()))));
                    }
                });
        if (node.has("above")
                && node.has("below")
                && node.get("above").number() >= node.get("below").number()) {
            throw node.error("can never hold: no number is both above and below these.");
        }
        return new Expectation(probe.key(), List.copyOf(bounds));
    }

    private static List<Value> values(Probe probe, Node node) {
        return Names.oneOrMore(node).stream().map(each -> value(probe, each)).toList();
    }

    private static Value value(Probe probe, Node node) {
        if (node.isNull() || node.text().isBlank() || node.text().strip().equalsIgnoreCase("none")) {
            return Value.NONE;
        }
        return switch (probe.kind()) {
            case NUMBER -> new Value.Quantity(node.number());
            case FLAG -> new Value.Flag(node.bool());
            case WORD -> new Value.Word(node.oneOf(probe.words()));
        };
    }
}
