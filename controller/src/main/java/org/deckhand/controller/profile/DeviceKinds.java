package org.deckhand.controller.profile;

import java.util.List;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.DeviceKind;
import org.deckhand.controller.device.shaft.ShaftKind;
import org.deckhand.controller.device.thruster.ThrusterKind;
import org.deckhand.controller.device.windlass.WindlassKind;

/** The kinds of device. A new kind is one more entry here. */
final class DeviceKinds {
    private static final List<DeviceKind> ALL = List.of(new WindlassKind(), new ThrusterKind(), new ShaftKind());

    private DeviceKinds() {}

    static DeviceKind named(Node type) {
        List<String> types = ALL.stream().map(DeviceKind::type).toList();
        return ALL.get(types.indexOf(type.oneOf(types)));
    }
}
