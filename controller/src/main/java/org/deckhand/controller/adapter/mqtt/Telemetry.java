package org.deckhand.controller.adapter.mqtt;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.deckhand.controller.adapter.signalk.SignalKDelta;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Payloads;
import org.deckhand.protocol.Topics;

/** Paces telemetry, and drops it rather than let it queue ahead of a fault. One thread ticks it. */
final class Telemetry {
    static final int TICKS_A_SECOND = 10;

    /** The fast rate lasts a little past a movement, to show the gear coasting to rest. */
    private static final int COASTING_TICKS = 3;

    private final Topics topics;
    private final Optional<String> signalKTopic;
    private final Runnable dropped;
    private final Map<String, Long> fastUntil = new HashMap<>();
    private Outlet current = Outlet.NONE;
    private AtomicInteger unsent = new AtomicInteger();
    private long ticks;

    Telemetry(Topics topics, Optional<String> signalKTopic, Runnable dropped) {
        this.topics = topics;
        this.signalKTopic = signalKTopic;
        this.dropped = dropped;
    }

    /** @param devices the boat itself among them */
    void tick(List<DeviceView> devices, Instant now, Outlet outlet) {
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
            if (onTheSecond || ticks <= fastUntil.getOrDefault(device.name(), -1L)) {
                offer(topics.telemetry(device.name()), device.telemetry(), limit);
            }
        }
        if (onTheSecond) {
            signalKTopic.ifPresent(topic -> offer(topic, SignalKDelta.delta(devices, now), limit));
        }
        ticks++;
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
