package org.deckhand.controller.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.deckhand.controller.config.KeyListener.Use;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.TypedNumber;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
import org.jspecify.annotations.Nullable;

/**
 * One value in a YAML file, which knows where it stands. Keys and choices match in any letter case.
 *
 * <p>A reader asks for a key in one unit, and always gets numbers in that unit. The file may give another of the same
 * {@link UnitFamily}, in the key ({@code length_ft: 200}) or in the value ({@code length_m: 200 ft}).
 */
public final class Node {
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_-]{0,63}");
    private static final Set<String> YES = Set.of("true", "yes", "on", "y", "1");
    private static final Set<String> NO = Set.of("false", "no", "off", "n", "0");

    private final AskedKeys reading;
    private final @Nullable Node parent;
    private final String key;
    /** The key as the reader asked for it, in lower case. It differs from the written one by its unit at most. */
    private final String asked;

    private final int index;
    private final int line;
    private final Tree tree;
    private @Nullable Keys keys;
    private @Nullable List<Node> items;
    private boolean ignored;

    private Node(AskedKeys reading, @Nullable Node parent, String key, String asked, int index, int line, Tree tree) {
        this.reading = reading;
        this.parent = parent;
        this.key = key;
        this.asked = asked;
        this.index = index;
        this.line = line;
        this.tree = tree;
    }

    static Node root(AskedKeys reading, Tree tree) {
        return new Node(reading, null, "", "", -1, tree.line(), tree);
    }

    Node child(Tree.Entry entry, String askedAs) {
        return new Node(reading, this, entry.key(), askedAs, -1, entry.line(), entry.value());
    }

    /** The value of a required key. */
    public Node get(String name) {
        tellOf(name, Use.REQUIRED, () -> "");
        return keys().require(name);
    }

    /** The value of an optional key. The fallback is in the key's own unit, as if the file had said it. */
    public Node get(String name, double fallback) {
        tellOf(name, Use.DEFAULT, () -> show(fallback));
        return orElse(name, new Tree.Fallback(line, fallback));
    }

    public Node get(String name, boolean fallback) {
        tellOf(name, Use.DEFAULT, () -> fallback ? "yes" : "no");
        return orElse(name, new Tree.Scalar(line, String.valueOf(fallback), false));
    }

    public Node get(String name, String fallback) {
        tellOf(name, Use.DEFAULT, () -> fallback);
        return orElse(name, new Tree.Scalar(line, fallback, false));
    }

    /** The mapping under a key, or an empty one when the key is absent. */
    public Node section(String name) {
        Node section = orElse(name, new Tree.Mapping(line, Map.of()));
        section.keys();
        return section;
    }

    private Node orElse(String name, Tree fallback) {
        return keys().find(name).orElseGet(() -> child(new Tree.Entry(line, name, fallback), Composition.fold(name)));
    }

    public Optional<Node> find(String name) {
        tellOf(name, Use.OPTIONAL, () -> "");
        return keys().find(name);
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** Every entry in file order, by its key in lower case. The caller judges the keys. */
    public Map<String, Node> entries() {
        tell(Use.NAMES, () -> "");
        return keys().all();
    }

    public List<Node> items() {
        tell(Use.LIST, () -> "");
        if (items == null) {
            List<Node> found = new ArrayList<>();
            if (tree instanceof Tree.Sequence sequence) {
                sequence.items()
                        .forEach(item ->
                                found.add(new Node(reading, this, key, asked, found.size(), item.line(), item)));
            } else {
                throw mustBe("a list");
            }
            items = List.copyOf(found);
        }
        return items;
    }

    /** One of {@link #entries}, as if it had been asked for by this name, which differs from its key by the unit at most. */
    public Node readAs(String name) {
        String wanted = Composition.fold(name);
        String own = UnitFamily.ofKey(wanted) == UnitFamily.ofKey(asked) ? asked : stemOf(asked, wanted);
        return own.equals(asked) ? this : new Node(reading, parent, key, own, index, line, tree);
    }

    /** The wanted name without any prefix, such as "boat.", that the written key goes without. */
    private static String stemOf(String written, String wanted) {
        return written.contains(".") ? wanted : wanted.substring(wanted.lastIndexOf('.') + 1);
    }

    /** Refuses a key that people often try. It is never suggested, and a misspelling of it gets the same sentence. */
    public void forbid(String name, String sentence) {
        keys().forbid(name, sentence);
    }

    /** Counts everything from here down as read. */
    public void ignore() {
        ignored = true;
    }

    public boolean isMapping() {
        return tree instanceof Tree.Mapping;
    }

    public boolean isList() {
        return tree instanceof Tree.Sequence;
    }

    public boolean isScalar() {
        return !isMapping() && !isList();
    }

    /** Whether the value was left empty, or is null or ~. */
    public boolean isNull() {
        return tree instanceof Tree.Scalar scalar && scalar.blank();
    }

    public Node positive() {
        tell(Use.RANGE, () -> "above 0");
        return check(number() > 0, "above 0");
    }

    public Node nonNegative() {
        tell(Use.RANGE, () -> "0 or more");
        return check(number() >= 0, "0 or more");
    }

    /** Checks the number in the unit of the key that was asked for. Both ends are allowed. */
    public Node between(double least, double most) {
        tell(Use.RANGE, () -> show(least) + " to " + show(most));
        double value = number();
        if (value >= least && value <= most) {
            return this;
        }
        return check(
                false,
                isConverted() ? typed().range(least, most, unit()) : "from " + show(least) + " to " + show(most));
    }

    private Node check(boolean holds, String wanted) {
        if (!holds) {
            throw error("must be " + wanted + ", not " + (isConverted() ? typed() : show(number())) + ".");
        }
        return this;
    }

    /** The number in the unit of the key that was asked for. */
    public double number() {
        tell(Use.NUMBER, () -> "");
        return typed().in(unit());
    }

    /** A number of this key's unit, for a message: it is put in the unit that the file used, and names that unit. */
    public String shown(double value) {
        Unit typed = typed().unit();
        return new TypedNumber(Double.parseDouble(Numbers.fixed(unit().to(typed, value), 3)), typed).toString();
    }

    /** Whether the file has the number in another unit than the reader asked for. */
    public boolean isConverted() {
        return typed().unit() != unit();
    }

    /** The key as the file spells it, which may end in another unit than was asked for. */
    public String key() {
        return key;
    }

    private TypedNumber typed() {
        if (tree instanceof Tree.Fallback fallback) {
            return new TypedNumber(fallback.value(), unit());
        }
        Node named = unitGiver();
        Unit written =
                UnitFamily.standsFor(Composition.fold(named.key), named.asked).orElse(Unit.NONE);
        return TypedNumber.read(scalar("a number"), written, this::error);
    }

    private Unit unit() {
        return UnitFamily.ofKey(unitGiver().asked);
    }

    /** A key of one word takes its unit from the key above it, as in {@code pivot_mm: {x: 5}}. */
    private Node unitGiver() {
        if (parent != null && index >= 0) {
            return parent.unitGiver();
        }
        return parent == null || asked.contains("_") || UnitFamily.ofKey(asked) != Unit.NONE ? this : parent;
    }

    private static String show(double value) {
        double size = Math.abs(value);
        return size == 0 || (size > 1e-9 && size < 1e15)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** The number in SI, by the unit that ends its key or else the key above, as in {@code pivot_mm: {x: 5}}. */
    public double si() {
        double value = number() * Unit.profileFactor(unitGiver().asked).orElse(1);
        check(Double.isFinite(value) || tree instanceof Tree.Fallback, "smaller");
        return value;
    }

    public int integer(int least, int most) {
        tell(Use.RANGE, () -> "whole");
        return (int) check(number() == Math.rint(number()), "a whole number")
                .between(least, most)
                .number();
    }

    public boolean bool() {
        tell(Use.RANGE, () -> "`yes` `no`");
        String word = kebab(scalar("yes or no").strip());
        if (!YES.contains(word) && !NO.contains(word)) {
            throw mustBe("yes or no (true or false)");
        }
        return YES.contains(word);
    }

    public String text() {
        tell(Use.TEXT, () -> "");
        return scalar("text");
    }

    /** Text, in the letter case it was written in, that is safe in a topic, a URL and a file name. */
    public String name() {
        tell(Use.RANGE, () -> "a name");
        return asName(scalar("a name").strip());
    }

    /** This value's key as it was written, checked as a {@link #name}. */
    public String keyName() {
        return asName(key);
    }

    private String asName(String text) {
        if (!NAME.matcher(text).matches()) {
            throw error("cannot use the name " + Spelling.quoted(text) + ". A name goes into topics and file names, so"
                    + " it has up to 64 letters, digits, \"-\" and \"_\", and starts with a letter or digit.");
        }
        return text;
    }

    /** The constant whose name, in kebab case, is written here. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        List<String> names =
                Arrays.stream(constants).map(constant -> kebab(constant.name())).toList();
        return constants[names.indexOf(oneOf(names))];
    }

    /** The one of the names that is written here, spelt as the caller spells it. */
    public String oneOf(Collection<String> names) {
        tell(Use.RANGE, () -> "`" + String.join("` `", names) + "`");
        String word = scalar("a word").strip();
        return names.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .or(() -> names.stream()
                        .filter(name -> kebab(name).equals(kebab(word)))
                        .findFirst())
                .orElseThrow(() -> error("cannot be " + Spelling.quoted(word) + "." + Spelling.advice(word, names)));
    }

    private static String kebab(String word) {
        return Composition.fold(TypedNumber.narrow(word)).replace('_', '-');
    }

    /** A refusal that reads "file:line: path sentence", so the sentence starts with its verb. */
    public BadInput error(String sentence) {
        boolean tight = tree instanceof Tree.Sequence sequence && sequence.tight();
        String hint = tight ? " Inside [ ] a comma separates values, so a decimal comma must be a point." : "";
        if (tree instanceof Tree.Scalar scalar && !sentence.contains("separator")) {
            hint = TypedNumber.separatorAdvice(scalar.text());
        }
        boolean ownSentence = !sentence.isEmpty() && Character.isUpperCase(sentence.charAt(0));
        return reading.error(line, subject() + (ownSentence ? ": " : " ") + sentence + hint);
    }

    /** Such as {@code devices.shaft.sections[2].outer_mm}. Items count from 1. */
    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return index >= 0 ? above + "[" + (index + 1) + "]" : above + (above.isEmpty() ? "" : ".") + key;
    }

    public int line() {
        return line;
    }

    private void tell(Use use, Supplier<String> detail) {
        reading.tell(this::askedPath, use, detail);
    }

    private void tellOf(String name, Use use, Supplier<String> detail) {
        reading.tell(() -> (parent == null ? "" : askedPath() + ".") + name, use, detail);
    }

    private String askedPath() {
        if (parent == null || parent.parent == null) {
            return asked;
        }
        return parent.askedPath() + (index >= 0 ? "[]" : "." + asked);
    }

    String subject() {
        return parent == null ? "the file" : path().replaceAll("\\p{Cc}", "?");
    }

    boolean isIgnored() {
        return ignored || (parent != null && parent.isIgnored());
    }

    private Keys keys() {
        if (keys == null) {
            if (!(tree instanceof Tree.Mapping mapping)) {
                throw mustBe("a mapping of keys to values");
            }
            tell(Use.MAPPING, () -> "");
            keys = new Keys(reading, this, mapping.entries());
        }
        return keys;
    }

    private String scalar(String wanted) {
        if (!isScalar() || isNull()) {
            throw mustBe(wanted);
        }
        return tree instanceof Tree.Scalar scalar ? scalar.text() : show(number());
    }

    private BadInput mustBe(String wanted) {
        if (isNull()) {
            return error("has no value. It must be " + wanted + ".");
        }
        Optional<String> cramped = isScalar() ? Syntax.missingSpace(text()) : Optional.empty();
        if (cramped.isPresent()) {
            return error("must be " + wanted + ", but " + cramped.get());
        }
        String found = isScalar() ? Spelling.quoted(text()) : isList() ? "a list" : "a mapping";
        return error("must be " + wanted + ", not " + found + ".");
    }
}
