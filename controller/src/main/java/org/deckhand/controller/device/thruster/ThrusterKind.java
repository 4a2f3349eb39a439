package org.deckhand.controller.device.thruster;

import java.util.Set;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.device.DeviceKind;

/** Reads a device of the type {@code thruster}. */
public final class ThrusterKind implements DeviceKind {
    @Override
    public String type() {
        return "thruster";
    }

    @Override
    public DeviceSpec read(Node device, Set<String> fitted) {
        return ThrusterSpec.read(device);
    }
}
