package org.deckhand.controller.profile;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.config.Node;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.controller.signal.SignalTable;

/** The safety hardware that the owner of an ordinary windlass may knowingly leave out, by naming it in {@code without}. */
public enum SafetyGear {
    WATCHDOG(
            WatchdogPower.HEARTBEAT,
            "watchdog relay",
            "if the computer hangs or one of its relays sticks while the windlass runs, nothing stops it. It runs until"
                    + " it stalls, or the chain is all out, or you open its breaker"),
    ESTOP(
            SharedControls.ESTOP,
            "emergency stop",
            "no button stops a movement that Deckhand has begun. Press the opposite one of the boat's own switches,"
                    + " send stop, or open the breaker");

    private final SignalSpec signal;
    private final String title;
    private final String lost;

    SafetyGear(SignalSpec signal, String title, String lost) {
        this.signal = signal;
        this.title = title;
        this.lost = lost;
    }

    /** As {@code without} names it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What goes with it, for {@code check}. */
    public String lost() {
        return lost;
    }

    /** Deckhand drives this gear, and has none of this for it. A counter moves nothing, and so lacks nothing. */
    public boolean lackedBy(Boat.Gear gear, SignalTable signals) {
        return gear.spec().mayGoWithout()
                && signals.all().stream()
                        .anyMatch(each ->
                                each.owner().equals(gear.name()) && each.spec().dropsToStop())
                && signals.find(gear.name(), signal.name()).isEmpty()
                && signals.find(Boat.NAME, signal.name()).isEmpty();
    }

    /** Refuses a boat that lacks any of it, unless {@code without} says so. */
    static void check(Node root, List<Boat.Gear> gear, SignalTable signals) {
        Set<SafetyGear> without = EnumSet.noneOf(SafetyGear.class);
        root.find("without")
                .filter(node -> !node.isNull())
                .map(node -> node.isList() ? node.items() : List.of(node))
                .ifPresent(items -> items.forEach(item -> without.add(item.choice(SafetyGear.class))));
        for (Boat.Gear each : gear) {
            List<SafetyGear> lacked = Stream.of(values())
                    .filter(one -> one.lackedBy(each, signals))
                    .toList();
            if (!without.containsAll(lacked)) {
                throw root.get("devices")
                        .get(each.name())
                        .error("has "
                                + lacked.stream()
                                        .map(one -> "no " + one.title + " (the signal " + one.signal.name() + ")")
                                        .collect(Collectors.joining(" and "))
                                + ". Wire what is missing. Or, to go without it knowingly, write at the top of the profile: without: ["
                                + lacked.stream().map(SafetyGear::word).collect(Collectors.joining(", ")) + "]");
            }
        }
    }
}
