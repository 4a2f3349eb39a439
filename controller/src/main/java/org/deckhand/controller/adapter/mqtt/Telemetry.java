package org.deckhand.controller.adapter.mqtt;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.deckhand.controller.adapter.signalk.SignalKDelta;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;
import org.jspecify.annotations.Nullable;

/** Paces telemetry, and drops it rather than let it queue ahead of a fault. One thread ticks it. */
final class Telemetry {
    static final int TICKS_A_SECOND = 10;

    /** The fast rate lasts a little past a movement, to show the gear coasting to rest. */
    private static final int COASTING_TICKS = 3;

    private final Topics topics;
    private final Optional<String> signalKTopic;
    private final DisplayUnits units;
    private final Runnable dropped;
    private final Map<String, Long> fastUntil = new HashMap<>();
    private Outlet current = Outlet.NONE;
    private AtomicInteger unsent = new AtomicInteger();
    private long ticks;
    private boolean hurried;

    Telemetry(Topics topics, Optional<String> signalKTopic, DisplayUnits units, Runnable dropped) {
        this.units = units;
        this.topics = topics;
        this.signalKTopic = signalKTopic;
        this.dropped = dropped;
    }

    /** The next tick publishes every device. After a stop, senders need a new token before they can command again. */
    void hurry() {
        hurried = true;
    }

    /**
     * @param devices the boat itself among them
     * @param seen the token that dates them
     */
    void tick(List<DeviceView> devices, long seen, Instant now, Outlet outlet) {
        boolean newOutlet = !outlet.equals(current);
        if (newOutlet) {
            current = outlet;
            unsent = new AtomicInteger();
            ticks += TICKS_A_SECOND - ticks % TICKS_A_SECOND;
        }
        boolean onTheSecond = ticks % TICKS_A_SECOND == 0;
        int limit = TICKS_A_SECOND * devices.size();
        for (DeviceView device : devices) {
            if (device.busy() || device.step() != null) {
                fastUntil.put(device.name(), ticks + COASTING_TICKS);
            }
            if (onTheSecond || hurried || ticks <= fastUntil.getOrDefault(device.name(), -1L)) {
                Map<String, @Nullable Object> fields = device.telemetry();
                fields.put(Payloads.SEEN, seen);
                offer(topics.telemetry(device.name()), fields, limit);
            }
        }
        if (onTheSecond) {
            signalKTopic.ifPresent(topic -> offer(topic, SignalKDelta.delta(devices, units, now), limit));
        }
        hurried = false;
        ticks++;
    }

    /** In place of a tick while nothing moves, which spares a look at the boat. Returns false if a tick is due even so. */
    boolean skipTick(Outlet outlet) {
        if (ticks % TICKS_A_SECOND == 0 || hurried || !outlet.equals(current)) {
            return false;
        }
        ticks++;
        return true;
    }

    private void offer(String topic, Object payload, int limit) {
        AtomicInteger waiting = unsent;
        if (current.equals(Outlet.NONE) || waiting.get() >= limit) {
            dropped.run();
            return;
        }
        waiting.incrementAndGet();
        current.publish(Message.passing(topic, Payloads.json(payload))).thenAccept(sent -> {
            waiting.decrementAndGet();
            if (!sent) {
                dropped.run();
            }
        });
    }
}
