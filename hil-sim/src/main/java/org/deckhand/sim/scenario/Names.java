package org.deckhand.sim.scenario;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.config.Spelling;
import org.deckhand.controller.core.Boat;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.UnitFamily;

/** Matches what a file says against known names, in any letter case, and suggests the nearest when none fits. */
final class Names {
    private static final Pattern PLAIN = Pattern.compile("[a-z][a-z0-9_]{0,63}");

    private Names() {}

    /** A mapping's entries, each under the known spelling of its key. The boat's own may go without "boat.".
     * A key may end in another unit, and its numbers then come converted. */
    static Map<String, Node> entries(Node mapping, Collection<String> known, String otherwise) {
        Map<String, Node> found = new LinkedHashMap<>();
        mapping.entries().forEach((key, node) -> {
            String name = known.contains(key)
                    ? key
                    : Stream.<Predicate<String>>of(
                                    each -> each.equalsIgnoreCase(key) || each.equals(Boat.NAME + "." + key),
                                    each -> inAnotherUnit(key, each) || inAnotherUnit(Boat.NAME + "." + key, each))
                            .flatMap(fits -> known.stream().filter(fits))
                            .findFirst()
                            .orElseThrow(() -> node.error(otherwise + advice(key, node, known)));
            if (found.put(name, node.readAs(name)) != null) {
                throw node.error("is " + name + " a second time.");
            }
        });
        if (found.isEmpty()) {
            throw mapping.error("is empty. It needs a key and its value.");
        }
        return found;
    }

    static boolean inAnotherUnit(String key, String known) {
        return UnitFamily.standsFor(key, known.toLowerCase(Locale.ROOT)).isPresent();
    }

    private static String advice(String key, Node node, Collection<String> known) {

        return node.isMapping() && known.stream().anyMatch(name -> name.startsWith(key + "."))
                ? " Write each key in full, with its points, as in \"" + key + ".NAME\"."
                : Spelling.advice(key, known);
    }

    static String word(Node node, Collection<String> known, String hint) {
        String boats = Boat.NAME + "." + node.text().strip().toLowerCase(Locale.ROOT);
        try {
            return known.contains(boats) ? boats : node.oneOf(known);
        } catch (BadInput e) {
            throw new BadInput(e.getMessage() + hint, e);
        }
    }

    static List<Node> oneOrMore(Node node) {
        if (node.isList() && node.items().isEmpty()) {
            throw node.error("is an empty list.");
        }
        return node.isList() ? node.items() : List.of(node);
    }

    static boolean isPlain(String key) {
        return PLAIN.matcher(key).matches();
    }
}
