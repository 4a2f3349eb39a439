package org.deckhand.controller.adapter.mqtt;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;
import org.jspecify.annotations.Nullable;

/**
 * Each device's retained state. Every change is published while there is a broker. After an outage only the present
 * state is: a replayed "stowed" would be a lie, and the changes in between arrive as events.
 */
final class States {
    private final Topics topics;
    private final LongSupplier tokens;
    private final Map<String, State> latest = new LinkedHashMap<>();
    private Outlet outlet = Outlet.NONE;

    private record State(String state, @Nullable String fault, Instant since) {}

    States(Topics topics, LongSupplier tokens) {
        this.tokens = tokens;
        this.topics = topics;
    }

    /** For a device whose last change came before the link was listening. */
    synchronized void begin(DeviceView device, Instant now) {
        Finding fault = device.fault();
        latest.putIfAbsent(device.name(), new State(device.state(), fault == null ? null : fault.code(), now));
    }

    synchronized void follow(BoatEvent event) {
        boolean changes = event.type() == BoatEvent.Type.STATE || event.type() == BoatEvent.Type.FAULT;
        State old = latest.get(event.device());
        boolean same = old != null && old.state().equals(event.state()) && Objects.equals(old.fault(), event.fault());
        if (changes && !same && !event.device().equals(Boat.NAME)) {
            State now = new State(event.state(), event.fault(), event.time());
            latest.put(event.device(), now);
            publish(event.device(), now);
        }
    }

    /** Publishes every state there, and the changes from now on. */
    synchronized void publishTo(Outlet next) {
        outlet = next;
        latest.forEach(this::publish);
    }

    private void publish(String device, State state) {
        Map<String, @Nullable Object> fields = Payloads.state(state.state(), state.fault(), state.since());
        fields.put(Payloads.SEEN, tokens.getAsLong());
        outlet.publish(Message.retained(topics.state(device), Payloads.json(fields)));
    }
}
