package org.deckhand.controller.profile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.deckhand.controller.boat.BoatWarnings;
import org.deckhand.controller.chips.ChipTypes;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.config.Spelling;
import org.deckhand.controller.core.Antenna;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.DeviceKind;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.protocol.DisplayUnits;

/** Reads one profile's tree. */
final class ProfileReader {
    private static final int MAX_DEVICES = 64;
    private static final String SIGNALS = "signals";

    private final Node root;
    private final List<Node> sections = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();
    private final List<Node> entries = new ArrayList<>();
    private final List<String> unwired = new ArrayList<>();

    ProfileReader(Node root) {
        this.root = root;
    }

    Profile read(String source, String text) {
        root.get("format", 1).integer(1, 1);
        String name = root.get("boat").name();
        Remote remote = root.get("remote", "monitor").choice(Remote.class);
        DisplayUnits units = units(root.get("units", "metres"));
        double hornS = root.get("horn_s", 2).between(0.5, 10).number();
        Node instruments = root.section("instruments");
        boolean hasSpeed = instruments.get("speed", false).bool();
        double staleS = instruments.get("stale_s", 5).between(1, 60).number();
        Antenna antenna = new Antenna(
                instruments
                        .get("antenna_aft_m", Antenna.ASSUMED.aftM())
                        .between(0, 200)
                        .si(),
                instruments.get("antenna_starboard_m", 0).between(-30, 30).si());

        // An ordinary boat may have no signal of its own, and then SafetyGear answers for its emergency stop.
        Collection<Node> devices = root.get("devices").entries().values();
        boolean ordinary = devices.stream().allMatch(DeviceKinds::isOrdinary);
        fit(Boat.NAME, root, SharedControls.SIGNALS, ordinary);
        List<Boat.Gear> gear = readDevices(root.get("devices"));
        SignalTable table = new SignalTable(signals);
        SafetyGear.check(root, gear, table);
        return new Profile(
                source,
                text,
                new Boat(name, gear, table, hornS, hasSpeed, staleS, units, antenna, new BoatWarnings()),
                remote,
                CommandSettings.read(root.section("commands")),
                Wiring.read(sections, table, entries, ChipTypes.ALL),
                MqttSettings.read(root.section("mqtt")),
                GatewaySettings.read(root.section("nmea")),
                WebSettings.read(root.section("web")),
                JournalSettings.read(root.section("journal")),
                List.copyOf(unwired));
    }

    private static DisplayUnits units(Node node) {
        return switch (node.text().strip().toLowerCase(Locale.ROOT)) {
            case "meters", "metric", "m" -> DisplayUnits.METRES;
            case "imperial", "ft" -> DisplayUnits.FEET;
            default -> node.choice(DisplayUnits.class);
        };
    }

    private List<Boat.Gear> readDevices(Node devices) {
        Collection<Node> listed = devices.entries().values();
        if (listed.isEmpty() || listed.size() > MAX_DEVICES) {
            throw devices.error("must list from 1 to " + MAX_DEVICES + " devices.");
        }
        List<Boat.Gear> gear = new ArrayList<>();
        for (Node device : listed) {
            String name = device.keyName();
            if (Set.of(Boat.NAME, "status", "plant", "sea", "air", "reply").contains(name.toLowerCase(Locale.ROOT))) {
                throw device.error("cannot be a device's name, because topics or scenarios already use it.");
            }
            DeviceKind kind = DeviceKinds.named(device.get("type"));
            DeviceSpec spec = kind.read(
                    device, Set.copyOf(device.section(SIGNALS).entries().keySet()));
            fit(name, device, spec.signals(), false);
            gear.add(new Boat.Gear(name, spec));
        }
        return List.copyOf(gear);
    }

    /** @param optional none of them need be wired */
    private void fit(String owner, Node section, List<SignalSpec> specs, boolean optional) {
        sections.add(section);
        Node listed = section.section(SIGNALS);
        Map<String, Node> given = listed.entries();
        if (given.isEmpty() && !optional) {
            unwired.add(owner.equals(Boat.NAME) ? SIGNALS : "devices." + owner + "." + SIGNALS);
            return;
        }
        List<String> names = specs.stream().map(SignalSpec::name).toList();
        given.forEach((name, node) -> {
            if (!names.contains(name)) {
                throw node.error("is not a signal of this " + (owner.equals(Boat.NAME) ? "boat. " : "device. ")
                        + Spelling.advice(name, names).strip());
            }
        });
        for (SignalSpec spec : specs) {
            Node entry = given.get(spec.name());
            if (entry != null) {
                signals.add(new Signal(signals.size(), owner, spec));
                entries.add(entry);
            } else if (spec.required() && !optional) {
                throw listed.error("needs \"" + spec.name() + "\": the controller cannot work safely without it.");
            }
        }
    }
}
