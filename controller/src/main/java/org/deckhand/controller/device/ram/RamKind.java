package org.deckhand.controller.device.ram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.device.DeviceKind;
import org.deckhand.controller.device.DrivenSpec;

/** Reads a device of the type {@code ram}. */
public final class RamKind implements DeviceKind {
    private static final Pattern GUARD_NAME = Pattern.compile("[a-z][a-z0-9_]{0,39}");

    /** Names that a ram's telemetry, its simulated plant or a scenario uses for something else. */
    private static final List<String> RESERVED = List.of(
            "state",
            "fault",
            "warning",
            "notice",
            "unseen",
            "busy",
            "cycles",
            "awake",
            "position",
            "position_percent",
            "lock",
            "switchings",
            "load_percent",
            "travel_scale",
            "lock_scale",
            "switch_percent");

    @Override
    public String type() {
        return RamSpec.TYPE;
    }

    @Override
    public RamSpec read(Node device, Set<String> fitted) {
        boolean lock = fitted.contains(RamSignals.UNLOCK.name());
        if (lock != fitted.contains(RamSignals.LOCKED.name())) {
            throw device.get("signals").error("needs both \"unlock\" and \"locked\" for a lock, or neither.");
        }
        Optional<Node> lockS = device.find("lock_s");
        if (lockS.isPresent() && !lock && !fitted.isEmpty()) {
            throw lockS.get()
                    .error("is for a lock, and there is none. Wire \"unlock\" and \"locked\", or leave this out.");
        }
        return new RamSpec(
                device.get("travel_s").between(1, 300).si(),
                lock ? device.get("lock_s", 0.5).between(0.05, 10).si() : 0,
                device.section("limits")
                        .find("speed_kn")
                        .map(limit -> limit.between(0.1, 60).number())
                        .orElse(Double.POSITIVE_INFINITY),
                DrivenSpec.readSleepS(device.section("limits")),
                device.section("guards").entries().entrySet().stream()
                        .map(RamKind::guard)
                        .toList());
    }

    private static RamSpec.Guard guard(Map.Entry<String, Node> entry) {
        String name = entry.getKey();
        if (!GUARD_NAME.matcher(name).matches()) {
            throw entry.getValue()
                    .error("cannot be a guard's name. Use up to 40 plain letters, digits and \"_\", as in gate_open.");
        }
        if (RESERVED.contains(name)
                || new RamSpec(1, 0, 1, 1, List.of())
                        .signals().stream().anyMatch(signal -> signal.name().equals(name))) {
            throw entry.getValue().error("cannot be a guard's name, because a ram uses it already.");
        }
        return new RamSpec.Guard(RamSignals.guard(name), entry.getValue().choice(RamSpec.Bars.class));
    }
}
