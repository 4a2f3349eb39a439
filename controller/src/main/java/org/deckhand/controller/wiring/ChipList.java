package org.deckhand.controller.wiring;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.signal.SignalKind;

/** Reads a profile's {@code buses} and {@code chips}. */
final class ChipList {
    static final int LAST_GPIO = 27;

    private static final int LAST_BUS = 31;
    private static final double LOGIC_VOLTS = 3.3;

    private final Map<String, ChipType> types = new LinkedHashMap<>();
    private final Map<String, Chip> chips = new LinkedHashMap<>();
    private final Map<Chip, Node> nodes = new HashMap<>();
    private final Map<Integer, Bus> declared = new HashMap<>();

    ChipList(List<Node> sections, List<ChipType> known) {
        known.forEach(type -> types.put(type.name().toLowerCase(Locale.ROOT), type));
        sections.get(0).find("buses").ifPresent(buses -> buses.items().forEach(this::readBus));
        for (Node section : sections) {
            section.section("chips").entries().forEach(this::readChip);
        }
    }

    private void readBus(Node node) {
        int number = node.get("bus").integer(0, LAST_BUS);
        // Every chip runs at 400 kHz. The next speed up needs a mode that the Pi does not have.
        int khz = node.get("clock_khz", Bus.DEFAULT_KHZ).integer(10, 400);
        Optional<Bus> standard = Bus.standard(number, khz);
        Bus bus = standard.isPresent() && !node.has("sda") && !node.has("scl")
                ? standard.get()
                : new Bus(
                        number,
                        khz,
                        node.get("sda").integer(0, LAST_GPIO),
                        node.get("scl").integer(0, LAST_GPIO));
        if (bus.sda() == bus.scl()) {
            throw node.error("has GPIO " + bus.sda() + " as both sda and scl.");
        }
        if (declared.put(number, bus) != null) {
            throw node.error("describes bus " + number + " a second time.");
        }
    }

    private void readChip(String name, Node node) {
        node.keyName();
        ChipType type = Objects.requireNonNull(types.get(node.get("type").oneOf(types.keySet())));
        Node address = node.get("address");
        Chip chip = new Chip(
                name,
                type,
                node.get("bus", 1).integer(0, LAST_BUS),
                address.integer(0, 0xFF),
                node.get("supply_v", LOGIC_VOLTS).between(2.7, 5.5).number());
        if (chip.address() < type.firstAddress() || chip.address() > type.lastAddress()) {
            throw address.error("is " + Chip.hex(chip.address()) + " (" + chip.address() + "), but an " + type.name()
                    + " answers only from " + Chip.hex(type.firstAddress()) + " to " + Chip.hex(type.lastAddress())
                    + ". Check the type, and write the address as i2cdetect shows it, with 0x in front.");
        }
        for (Chip other : chips.values()) {
            if (other.name().equals(name)) {
                throw node.error("has the name of the chip on line "
                        + node(other).line() + ". Devices may share a chip: list it once.");
            }
            if (other.bus() == chip.bus() && other.address() == chip.address()) {
                throw node.error("has address " + Chip.hex(chip.address()) + " on bus " + chip.bus()
                        + ", which is already used by " + other.name() + " (line "
                        + node(other).line()
                        + "). Change the address pins of one of them.");
            }
        }
        chips.put(name, chip);
        nodes.put(chip, node);
    }

    Collection<Chip> all() {
        return chips.values();
    }

    Node node(Chip chip) {
        return Objects.requireNonNull(nodes.get(chip));
    }

    /** The parts that can carry this kind of signal, in words. */
    String carriersOf(SignalKind kind) {
        return types.values().stream()
                .filter(type -> type.kinds().contains(kind))
                .map(type -> "an " + type.name())
                .collect(Collectors.joining(" or "));
    }

    Chip named(Node name) {
        if (chips.isEmpty()) {
            throw name.error("names a chip, but the profile has none. List it under \"chips\".");
        }
        return Objects.requireNonNull(chips.get(name.oneOf(chips.keySet())));
    }

    /** The buses that these chips are on, by number. */
    List<Bus> busesOf(List<Chip> used) {
        Map<Integer, Bus> buses = new TreeMap<>();
        for (Chip chip : used) {
            Bus bus = busOf(chip);
            for (Bus other : buses.values()) {
                if (!other.equals(bus)
                        && !Collections.disjoint(List.of(bus.sda(), bus.scl()), List.of(other.sda(), other.scl()))) {
                    throw node(chip)
                            .error("is on bus " + bus.number() + ", which shares a pin with bus " + other.number()
                                    + " (GPIO " + other.sda() + " and " + other.scl() + ").");
                }
            }
            buses.put(bus.number(), bus);
        }
        return List.copyOf(buses.values());
    }

    private Bus busOf(Chip chip) {
        return Optional.ofNullable(declared.get(chip.bus()))
                .or(() -> Bus.standard(chip.bus(), Bus.DEFAULT_KHZ))
                .orElseThrow(() -> node(chip)
                        .error("is on bus " + chip.bus() + ", which a Pi 4 does not have. Use 0, 1"
                                + " or 3 to 6, or give its pins at the top level: buses: [{bus: " + chip.bus()
                                + ", sda: 4, scl: 5}]"));
    }
}
