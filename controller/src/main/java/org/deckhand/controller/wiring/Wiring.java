package org.deckhand.controller.wiring;

import java.util.List;
import java.util.Optional;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalTable;

/** A boat's buses and chips, and the wire of each signal in index order. Only what carries a signal is listed. */
public record Wiring(List<Bus> buses, List<Chip> chips, List<Wire> wires) {
    /**
     * @param sections the profile's top level and then each device's section: any of them may have {@code chips}
     * @param entries each signal's own entry, in index order
     * @param types the chips that a profile may name
     */
    public static Wiring read(List<Node> sections, SignalTable signals, List<Node> entries, List<ChipType> types) {
        ChipList chips = new ChipList(sections, types);
        WireReader reader = new WireReader(chips);
        List<Wire> wires = signals.all().stream()
                .map(signal -> reader.read(signal, entries.get(signal.index())))
                .toList();
        List<Chip> used = chips.all().stream()
                .filter(chip -> wires.stream().anyMatch(wire -> wire.on().equals(Optional.of(chip))))
                .toList();
        Wiring wiring = new Wiring(chips.busesOf(used), used, wires);
        for (Bus bus : wiring.buses) {
            reader.keepOff(bus);
            BusLoad.of(wiring, bus).require(chips::node, wiring.chipsOn(bus).get(0));
        }
        return wiring;
    }

    public Wire of(Signal signal) {
        return wires.get(signal.index());
    }

    public List<Chip> chipsOn(Bus bus) {
        return chips.stream().filter(chip -> chip.bus() == bus.number()).toList();
    }
}
