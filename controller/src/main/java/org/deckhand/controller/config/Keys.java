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

/** The keys of one mapping, and which of them the reader has asked for. */
final class Keys {
    private final AskedKeys reading;
    private final Node owner;
    private final Map<String, Tree.Entry> written;
    private final Set<String> asked = new LinkedHashSet<>(4);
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
        Tree.Entry entry = written.get(key);
        return entry == null ? Optional.empty() : Optional.of(children.computeIfAbsent(key, k -> owner.child(entry)));
    }

    Node require(String name) {
        return find(name).orElseGet(() -> children.computeIfAbsent(Composition.fold(name), this::standIn));
    }

    private Node standIn(String wanted) {
        List<String> spare =
                unread().stream().map(entry -> Composition.fold(entry.key())).toList();
        Tree.Entry found = Spelling.nearest(wanted, spare).map(written::get).orElseThrow(() -> missing(wanted));
        reading.stoodIn(this, wanted, found);
        return owner.child(new Tree.Entry(found.line(), wanted, found.value()));
    }

    Map<String, Node> all() {
        Map<String, Node> all = new LinkedHashMap<>();
        written.keySet().forEach(key -> all.put(key, find(key).orElseThrow()));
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
        List<String> absent =
                asked.stream().filter(key -> !written.containsKey(key)).toList();
        return unknown(entry, Spelling.nearest(entry.key(), absent).isPresent() ? absent : asked);
    }

    BadInput unknown(Tree.Entry entry, Collection<String> known) {
        String advice =
                entry.key().contains(":") ? " Put a space after the colon." : Spelling.advice(entry.key(), known);
        return reading.error(
                entry.line(), owner.subject() + " has no key " + Spelling.quoted(entry.key()) + "." + advice);
    }
}
