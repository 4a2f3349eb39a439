package org.deckhand.controller.device;

import java.util.Set;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.DeviceSpec;

/** A kind of device that a profile can name as a {@code type}. */
public interface DeviceKind {
    String type();

    /**
     * Reads every key of a device's section but {@code type}, {@code chips} and {@code signals}.
     *
     * @param fitted the names under {@code signals}, some of which may yet be refused as unknown
     */
    DeviceSpec read(Node device, Set<String> fitted);
}
