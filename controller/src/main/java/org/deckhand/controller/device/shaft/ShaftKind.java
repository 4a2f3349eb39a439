package org.deckhand.controller.device.shaft;

import java.util.Set;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.device.DeviceKind;

/** Reads a device of the type {@code shaft-line}. */
public final class ShaftKind implements DeviceKind {
    @Override
    public String type() {
        return "shaft-line";
    }

    @Override
    public DeviceSpec read(Node device, Set<String> fitted) {
        return ShaftSpec.read(device, fitted);
    }
}
