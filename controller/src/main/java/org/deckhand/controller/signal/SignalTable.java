package org.deckhand.controller.signal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every signal that is fitted on a boat, in index order. */
public final class SignalTable {
    private final List<Signal> signals;
    private final Map<String, Signal> byKey = new HashMap<>();

    public SignalTable(List<Signal> signals) {
        this.signals = List.copyOf(signals);
        signals.forEach(signal -> byKey.put(signal.key(), signal));
    }

    public List<Signal> all() {
        return signals;
    }

    public int size() {
        return signals.size();
    }

    public Optional<Signal> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    public Optional<Signal> find(String owner, String name) {
        return find(owner + "." + name);
    }
}
