package org.deckhand.sim.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.view.BoatView;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Numbers;
import org.deckhand.protocol.link.LinkMessage;
import org.deckhand.protocol.link.Verb;

/** Tells a watching plant what the controller knows, under the keys that scenarios use. */
final class LinkReports {
    private final Map<String, String> told = new HashMap<>();

    /** The plant has every signal at its own end of the wire. */
    static boolean isReported(Readout.Role role) {
        return role != Readout.Role.INPUT && role != Readout.Role.OUTPUT && role != Readout.Role.INTERNAL;
    }

    /** Adds a report for each key that has changed since the last call. */
    void changes(BoatView view, Map<String, String> notices, List<LinkMessage> batch) {
        for (DeviceView device :
                Stream.concat(Stream.of(view.boat()), view.devices().stream()).toList()) {
            Finding fault = device.fault();
            tell(device, "state", device.state(), batch);
            tell(device, "busy", device.busy() ? "1" : "0", batch);
            tell(device, "fault", fault == null ? "" : fault.code(), batch);
            tell(device, "fault_message", fault == null ? "" : fault.message(), batch);
            tell(
                    device,
                    "warning",
                    device.warnings().stream().map(Finding::code).collect(Collectors.joining(" ")),
                    batch);
            tell(device, "notice", notices.getOrDefault(device.name(), ""), batch);
            for (DeviceView.Value value : device.values()) {
                if (isReported(value.role())) {
                    tell(
                            device,
                            value.name(),
                            Double.isFinite(value.number()) ? Numbers.plain(value.number()) : "",
                            batch);
                }
            }
        }
    }

    private void tell(DeviceView device, String name, String value, List<LinkMessage> batch) {
        String key = device.name() + "." + name;
        if (!value.equals(told.put(key, value))) {
            batch.add(new LinkMessage(Verb.REPORT, key, value));
        }
    }
}
