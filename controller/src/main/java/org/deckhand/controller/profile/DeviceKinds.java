package org.deckhand.controller.profile;

import java.util.List;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.DeviceKind;
import org.deckhand.controller.device.ram.RamKind;
import org.deckhand.controller.device.shaft.ShaftKind;
import org.deckhand.controller.device.thruster.ThrusterKind;
import org.deckhand.controller.device.windlass.WindlassKind;
import org.deckhand.controller.device.windlass.WindlassSpec;

/** The kinds of device. A new kind is one more entry here. */
final class DeviceKinds {
    private static final List<DeviceKind> ALL = List.of(
            new WindlassKind(WindlassSpec.TYPE),
            new WindlassKind(WindlassSpec.ORDINARY),
            new ThrusterKind(),
            new ShaftKind(),
            new RamKind());

    private DeviceKinds() {}

    static List<String> types() {
        return ALL.stream().map(DeviceKind::type).toList();
    }

    static DeviceKind named(Node type) {
        List<String> types = types();
        return ALL.get(types.indexOf(type.oneOf(types)));
    }

    static boolean isOrdinary(Node device) {
        return named(device.get("type")).type().equals(WindlassSpec.ORDINARY);
    }
}
