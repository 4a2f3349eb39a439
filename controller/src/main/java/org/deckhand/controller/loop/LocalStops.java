package org.deckhand.controller.loop;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Readout;

/**
 * Counts the stops that come by no command: a fault, and any change of a control that a person works at the gear.
 * Letting go counts as well as pressing, since that is how a hand stops the gear. The control thread counts without
 * allocating, and any thread may read.
 */
public final class LocalStops {
    private static final Set<String> CONTROLS =
            Set.of("estop", "emergency", "service", "lever_active", "lever_percent");
    private static final String SWITCH_PREFIX = "switch_";

    /** A lever counts as worked beyond this, which is well clear of a centred one's noise. */
    private static final double LEVER_PERCENT = 20;

    private final Map<String, Watched> byName = new HashMap<>();
    private final Watched[] all;

    LocalStops(Core core) {
        Stream.concat(Stream.of(core.shared()), core.devices().stream())
                .forEach(device -> byName.put(device.name(), new Watched(device)));
        all = byName.values().toArray(Watched[]::new);
    }

    /** Of one device, or of the boat's own controls. */
    public long count(String device) {
        Watched watched = byName.get(device);
        return watched == null ? 0 : watched.stops.get();
    }

    void look() {
        for (Watched watched : all) {
            watched.look();
        }
    }

    private static final class Watched {
        private final AtomicLong stops = new AtomicLong();
        private final Device device;
        private final Readout[] controls;
        private final boolean[] on;
        private boolean faulted;

        Watched(Device device) {
            this.device = device;
            controls = device.readings().stream()
                    .filter(each -> each.role() == Readout.Role.INPUT)
                    .filter(each ->
                            CONTROLS.contains(each.name()) || each.name().startsWith(SWITCH_PREFIX))
                    .toArray(Readout[]::new);
            on = new boolean[controls.length];
        }

        void look() {
            boolean stopped = !faulted && device.fault() != null;
            faulted = device.fault() != null;
            for (int i = 0; i < controls.length; i++) {
                boolean now = Math.abs(controls[i].value()) > (controls[i].isFlag() ? 0 : LEVER_PERCENT);
                stopped |= now != on[i];
                on[i] = now;
            }
            if (stopped) {
                stops.incrementAndGet();
            }
        }
    }
}
