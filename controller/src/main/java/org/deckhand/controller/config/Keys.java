package org.deckhand.controller.config;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Unit;
import org.deckhand.protocol.UnitFamily;
import org.jspecify.annotations.Nullable;

/** The keys of one mapping, and which of them the reader has asked for. */
final class Keys {
    private final AskedKeys reading;
    private final Node owner;
    private final Map<String, Tree.Entry> written;
    private final Set<String> asked = new LinkedHashSet<>(4);
    private Map<String, String> forbidden = Map.of();
    private final Map<String, Node> children = new HashMap<>(4);

    Keys(AskedKeys reading, Node owner, Map<String, Tree.Entry> written) {
        this.reading = reading;
        this.owner = owner;
        this.written = written;
        reading.opened(this);
    }

    Optional<Node> find(String name) {
        String key = Composition.fold(name);
        asked.add(key);
        Tree.Entry entry = inAnyUnit(key);
        return entry == null
                ? Optional.empty()
                : Optional.of(children.computeIfAbsent(key, k -> owner.child(entry, key)));
    }

    /** The entry of this key, or of the same key in another unit: {@code length_ft} answers for {@code length_m}. */
    private Tree.@Nullable Entry inAnyUnit(String key) {
        if (UnitFamily.ofKey(key) == Unit.NONE) {
            return written.get(key);
        }
        Tree.Entry found = null;
        for (Map.Entry<String, Tree.Entry> each : written.entrySet()) {
            if (UnitFamily.standsFor(each.getKey(), key).isEmpty()) {
                continue;
            }
            if (found != null) {
                throw reading.error(
                        each.getValue().line(),
                        owner.subject() + " has both " + Spelling.quoted(found.key()) + " and "
                                + Spelling.quoted(each.getValue().key()) + ", which give the same thing. Keep one.");
            }
            found = each.getValue();
            asked.add(each.getKey());
        }
        return found;
    }

    void forbid(String key, String sentence) {
        Tree.Entry entry = written.get(key);
        if (entry != null) {
            throw owner.child(new Tree.Entry(entry.line(), entry.key(), new Tree.Scalar(entry.line(), "", true)), key)
                    .error(sentence);
        }
        forbidden = new LinkedHashMap<>(forbidden);
        forbidden.put(key, sentence);
    }

    Node require(String name) {
        return find(name).orElseGet(() -> children.computeIfAbsent(Composition.fold(name), this::standIn));
    }

    private Node standIn(String wanted) {
        List<String> spare =
                unread().stream().map(entry -> Composition.fold(entry.key())).toList();
        Tree.Entry found = Spelling.nearest(wanted, spare).map(written::get).orElseThrow(() -> missing(wanted));
        reading.stoodIn(this, wanted, found);
        return owner.child(new Tree.Entry(found.line(), wanted, found.value()), wanted);
    }

    Map<String, Node> all() {
        Map<String, Node> all = new LinkedHashMap<>();
        asked.addAll(written.keySet());
        written.forEach((key, entry) -> all.put(key, children.computeIfAbsent(key, k -> owner.child(entry, key))));
        return all;
    }

    boolean wasAskedFor(Tree.Entry entry) {
        return asked.contains(Composition.fold(entry.key()));
    }

    List<Tree.Entry> unread() {
        if (asked.containsAll(written.keySet()) || owner.isIgnored()) {
            return List.of();
        }
        return written.values().stream().filter(entry -> !wasAskedFor(entry)).toList();
    }

    BadInput missing(String wanted) {
        return owner.error("needs the key " + Spelling.quoted(wanted) + ".");
    }

    BadInput doubtful(String wanted, Tree.Entry found) {
        return reading.error(
                found.line(),
                owner.subject() + " needs the key " + Spelling.quoted(wanted) + ". Did you mean that by "
                        + Spelling.quoted(found.key()) + "?");
    }

    BadInput unknown(Tree.Entry entry) {
        List<String> absent = asked.stream()
                .filter(key -> written.keySet().stream()
                        .noneMatch(each -> UnitFamily.standsFor(each, key).isPresent()))
                .toList();
        return unknown(entry, Spelling.nearest(entry.key(), absent).isPresent() ? absent : asked);
    }

    BadInput unknown(Tree.Entry entry, Collection<String> known) {
        String advice = Spelling.nearest(entry.key(), forbidden.keySet())
                .map(key -> " A " + key + " " + forbidden.get(key))
                .orElseGet(() -> Spelling.advice(entry.key(), known));
        return reading.error(
                entry.line(), owner.subject() + " has no key " + Spelling.quoted(entry.key()) + "." + advice);
    }
}
