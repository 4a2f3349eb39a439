package org.deckhand.controller.config;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.deckhand.protocol.BadInput;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Turns snakeyaml's nodes into a {@link Tree}, refusing what YAML allows but a person would not have meant. */
final class Composition {
    private static final Set<String> BLANKS = Set.of("", "~", "null");
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");
    private static final Pattern DECIMALS = Pattern.compile("\\d+([eE][-+]?\\d+)?");

    private final String file;
    private final Map<Node, Anchored> anchors = new IdentityHashMap<>();
    private long values;
    private int deepest;

    private record Anchored(Tree tree, long values, int height) {}

    Composition(String file) {
        this.file = file;
    }

    static String fold(String key) {
        return key.toLowerCase(Locale.ROOT);
    }

    Tree tree(Node node, int depth) {
        Anchored known = anchors.get(node);
        if (known != null) {
            count(node, known.values(), depth + known.height());
            return known.tree();
        }
        if (node.isTwoStepsConstruction()) {
            throw error(node, "an alias refers to the block that holds it.");
        }
        if (!node.getTag().startsWith(Tag.PREFIX)) {
            throw error(
                    node, "YAML tags such as " + Spelling.quoted(node.getTag().getValue()) + " are not used here.");
        }
        long before = values;
        int deepestOutside = deepest;
        deepest = 0;
        count(node, 1, depth);
        Tree tree;
        if (node instanceof ScalarNode scalar) {
            tree = new Tree.Scalar(line(node), text(scalar), isBlank(scalar));
        } else if (node instanceof SequenceNode sequence) {
            tree = sequence(sequence, depth);
        } else {
            tree = mapping((MappingNode) node, depth);
        }
        if (node.getAnchor() != null) {
            anchors.put(node, new Anchored(tree, values - before, deepest - depth));
        }
        deepest = Math.max(deepest, deepestOutside);
        return tree;
    }

    private void count(Node node, long more, int depth) {
        values += more;
        deepest = Math.max(deepest, depth);
        if (values > Document.MOST_VALUES) {
            throw error(
                    node,
                    "with its aliases written out, the file passes the limit of " + Document.MOST_VALUES + " values.");
        }
        if (depth > Document.DEEPEST) {
            throw error(node, "the nesting passes the limit of " + Document.DEEPEST + " levels.");
        }
    }

    private Tree sequence(SequenceNode node, int depth) {
        List<Node> written = node.getValue();
        List<Tree> items = new ArrayList<>(written.size());
        int tightAt = -1;
        boolean spaced = false;
        for (int i = 0; i < written.size(); i++) {
            if (i > 0 && splitsANumber(written.get(i - 1), written.get(i))) {
                tightAt = i;
            } else if (i > 0 && gap(written.get(i - 1), written.get(i)) > 1) {
                spaced = true;
            }
            items.add(tree(written.get(i), depth + 1));
        }
        if (tightAt > 0 && spaced) {
            throw decimalComma(written.get(tightAt - 1), written.get(tightAt), "[ ]");
        }
        return new Tree.Sequence(line(node), items, tightAt > 0);
    }

    private Tree mapping(MappingNode node, int depth) {
        Map<String, Tree.Entry> entries = new LinkedHashMap<>(4);
        List<Tree> merged = new ArrayList<>(0);
        Node previous = null;
        for (NodeTuple tuple : node.getValue()) {
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw error(tuple.getKeyNode(), "a key must be a plain word, not a list or a mapping.");
            }
            Node value = tuple.getValueNode();
            if (previous != null && splitsANumber(previous, key) && value instanceof ScalarNode s && isBlank(s)) {
                throw decimalComma(previous, key, "{ }");
            }
            previous = value;
            Tree tree = tree(value, depth + 1);
            if (key.isPlain() && key.getValue().equals("<<")) {
                merged.addAll(tree instanceof Tree.Sequence several ? several.items() : List.of(tree));
                continue;
            }
            String written = text(key).strip();
            Optional<String> cramped = key.isPlain() ? Syntax.missingSpace(written) : Optional.empty();
            if (cramped.isPresent()) {
                throw error(key, cramped.get());
            }
            Tree.Entry first = entries.putIfAbsent(fold(written), new Tree.Entry(line(key), written, tree));
            if (first != null) {
                throw error(
                        key,
                        "duplicate key " + Spelling.quoted(written) + ", first given on line " + first.line()
                                + (first.key().equals(written) ? "." : ". Letter case does not tell keys apart."));
            }
        }
        for (Tree source : merged) {
            if (!(source instanceof Tree.Mapping mapping)) {
                throw error(node, "\"<<\" can only merge a mapping, or a list of mappings.");
            }
            mapping.entries().forEach(entries::putIfAbsent);
        }
        return new Tree.Mapping(line(node), entries);
    }

    private static boolean splitsANumber(Node before, Node after) {
        return gap(before, after) == 1
                && before instanceof ScalarNode whole
                && after instanceof ScalarNode decimals
                && whole.isPlain()
                && decimals.isPlain()
                && WHOLE.matcher(whole.getValue()).matches()
                && DECIMALS.matcher(decimals.getValue()).matches();
    }

    private static int gap(Node before, Node after) {
        return after.getStartMark().getIndex() - before.getEndMark().getIndex();
    }

    private BadInput decimalComma(Node before, Node after, String brackets) {
        String written = ((ScalarNode) before).getValue() + "," + ((ScalarNode) after).getValue();
        return error(
                after,
                Spelling.quoted(written) + " looks like a number with a decimal comma, but inside "
                        + brackets + " a comma separates values. Write " + Spelling.quoted(written.replace(',', '.'))
                        + " for one number, and put a space after a comma that separates.");
    }

    private static boolean isBlank(ScalarNode scalar) {
        return scalar.isPlain() && BLANKS.contains(fold(scalar.getValue()));
    }

    /** macOS and Windows spell an accented letter differently, and a name must be the same on both. */
    private static String text(ScalarNode scalar) {
        return Normalizer.normalize(scalar.getValue(), Normalizer.Form.NFC);
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private BadInput error(Node node, String sentence) {
        return new BadInput(file + ":" + line(node) + ": " + sentence);
    }
}
