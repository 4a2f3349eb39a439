package org.deckhand.controller.device.windlass;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.DerivedValue;

/**
 * Fills in what the owner of an ordinary windlass cannot know, and keeps a list of it. A {@code bow-roller} is built to a
 * design, so there every key must be given.
 */
final class Derivation {
    static final String TYPICAL = "typical of such gear";

    /** A derived value is no better than this, and {@code check} shows exactly what is used. */
    private static final MathContext DIGITS = new MathContext(3);

    private final Node device;
    private final boolean allowed;
    private final List<DerivedValue> values = new ArrayList<>();

    Derivation(Node device, boolean allowed) {
        this.device = device;
        this.allowed = allowed;
    }

    boolean allowed() {
        return allowed;
    }

    Node section(Node parent, String key) {
        return allowed ? parent.section(key) : parent.get(key);
    }

    /** @param value in the key's unit */
    Node get(Node section, String key, double value, String from) {
        if (!allowed || section.has(key)) {
            return section.get(key);
        }
        double rounded = BigDecimal.valueOf(value).round(DIGITS).doubleValue();
        Node node = section.get(key, rounded);
        values.add(new DerivedValue(node.path().substring(device.path().length() + 1), rounded, from));
        return node;
    }

    Node typical(Node section, String key, double value) {
        return get(section, key, value, TYPICAL);
    }

    List<DerivedValue> values() {
        return values.stream().sorted(Comparator.comparing(DerivedValue::key)).toList();
    }
}
