package org.deckhand.controller.journal.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.protocol.BadInput;

/**
 * Gives each device its own memory after the profile has been edited. Memories are stored by name, but a name can change,
 * so the last run's profile says which gear each one belongs to. The first row that fits a device decides:
 *
 * <pre>
 * the last run had                                  the device gets                 its count is
 * its type on its wires                             that device's memory            believed, unless names changed hands
 * its type under its name, or not its name at all   what is stored under the name   doubted
 * one device of its type that is now gone           that device's memory            doubted
 * anything else                                     nothing                         doubted
 * </pre>
 *
 * <p>Two devices that swap names look the same as two that swap plugs, which is why neither is believed.
 */
final class Handover {
    private final Profile last;
    private final Profile next;
    private final Stored stored;
    /** For each device of the next run, the name under which its memory is stored. */
    private final Map<String, String> sources = new HashMap<>();

    private Handover(Stored stored, Profile last, Profile next) {
        this.stored = stored;
        this.last = last;
        this.next = next;
    }

    /** What a run of the {@code next} profile starts from, given what {@code lastRun} left. */
    static Stored of(Stored stored, JournalRun lastRun, Profile next) {
        if (lastRun.profile().equals(next.text())) {
            return stored;
        }
        try {
            return new Handover(stored, Profile.parse(lastRun.source(), lastRun.profile()), next).handOver();
        } catch (BadInput refusedByThisVersion) {
            return stored.doubted();
        }
    }

    private Stored handOver() {
        match(gear -> only(last, old -> sameType(old, gear) && sameWires(old, gear)));
        match(gear -> Optional.of(gear.name())
                .filter(stored.devices()::containsKey)
                .filter(name ->
                        last.boat().find(name).map(old -> sameType(old, gear)).orElse(true)));
        match(gear -> only(last, old -> sameType(old, gear) && !sources.containsValue(old.name())));

        // A memory that has moved leaves no copy behind. That of a device which has left the profile stays.
        Map<String, Stored.Memory> memories = new HashMap<>(stored.devices());
        memories.keySet().removeAll(sources.values());
        next.boat().gear().forEach(gear -> memories.put(gear.name(), memoryOf(gear)));
        return new Stored(memories, stored.lost());
    }

    /** Tries one row of the table on the devices that have no memory yet. No memory is given twice. */
    private void match(Function<Boat.Gear, Optional<String>> row) {
        for (Boat.Gear gear : next.boat().gear()) {
            row.apply(gear)
                    .filter(source -> !sources.containsValue(source))
                    .ifPresent(source -> sources.putIfAbsent(gear.name(), source));
        }
    }

    private Stored.Memory memoryOf(Boat.Gear gear) {
        String source = sources.get(gear.name());
        if (source == null) {
            return Stored.Memory.EMPTY.doubted();
        }
        Stored.Memory memory = stored.of(source);
        Boat.Gear old = last.boat().find(source).orElse(null);
        if (old == null) {
            return memory.doubted();
        }
        boolean changedHands = !source.equals(gear.name())
                && (last.boat().find(gear.name()).isPresent()
                        || next.boat().find(source).isPresent());
        Stored.Memory carried = gear.spec().carryOver(old.spec(), memory);
        return sameWires(old, gear) && !changedHands ? carried : carried.doubted();
    }

    private static Optional<String> only(Profile profile, Predicate<Boat.Gear> fits) {
        List<Boat.Gear> found = profile.boat().gear().stream().filter(fits).toList();
        return found.size() == 1 ? Optional.of(found.get(0).name()) : Optional.empty();
    }

    private static boolean sameType(Boat.Gear old, Boat.Gear gear) {
        return old.spec().type().equals(gear.spec().type());
    }

    /** Optional signals do not count, since sensors come and go on the same gear. */
    private boolean sameWires(Boat.Gear old, Boat.Gear gear) {
        Map<String, String> wires = requiredWires(next, gear);
        return wires.equals(requiredWires(last, old))
                && (!wires.isEmpty() || old.name().equals(gear.name()));
    }

    private static Map<String, String> requiredWires(Profile profile, Boat.Gear gear) {
        return profile.signals().all().stream()
                .filter(signal ->
                        signal.owner().equals(gear.name()) && signal.spec().required())
                .collect(Collectors.toMap(
                        Signal::name, signal -> place(profile.wiring().of(signal))));
    }

    /** A chip is known by its address, because its name may change with its device's. */
    private static String place(Wire wire) {
        return wire.on().map(chip -> chip.bus() + ":" + chip.address()).orElse("gpio") + ":" + wire.terminal();
    }
}
