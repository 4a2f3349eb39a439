package org.deckhand.sim.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deckhand.controller.boat.BoatReason;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.hub.Hub;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.rig.Readings;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.scenario.Vocabulary.Range;
import org.jspecify.annotations.Nullable;

/** Gathers the names that one simulation and its controller offer. */
public final class Vocabularies {
    private static final double LARGEST_FORCED = 1e9;

    /** Refusals that are given before a command reaches its device. */
    private static final List<String> DESK_REFUSALS = List.of(
            "malformed",
            "too-large",
            "unknown-action",
            "unknown-argument",
            "missing-argument",
            "out-of-range",
            "expired",
            "clock-unset",
            "monitor-only",
            "no-answer");

    private Vocabularies() {}

    static Vocabulary of(Simulation simulation, @Nullable ControllerEnd controller, Supplier<@Nullable Reply> reply) {
        Boat boat = simulation.profile().boat();
        List<Probe> probes = new ArrayList<>();
        Map<String, List<Action>> actions = new LinkedHashMap<>();
        if (controller != null) {
            for (Boat.Gear gear : boat.gear()) {
                String name = gear.name();
                actions.put(name, Hub.actionsOf(gear.spec()));
                probes.add(Probe.ofWord(name + ".state", gear.spec().states(), () -> controller.state(name)));
                probes.add(Probe.ofWord(name + ".fault", codes(gear), () -> controller.fault(name)));
            }
            actions.put(Boat.NAME, Boat.ACTIONS);
            probes.addAll(controller.keys());
        }
        boat.signals().all().forEach(signal -> probes.add(Probe.of(Readings.atWire(simulation, signal))));
        simulation.catalogue().keys().values().forEach(key -> probes.add(Probe.of(key)));
        if (controller != null) {
            probes.addAll(replyKeys(boat, reply));
        }
        Map<String, Probe> keys = new LinkedHashMap<>();
        probes.forEach(probe -> keys.putIfAbsent(probe.key(), probe));
        Map<String, Range> settings = new LinkedHashMap<>();
        simulation
                .catalogue()
                .settings()
                .forEach((name, setting) ->
                        settings.put(name, new Range(setting.flag(), setting.least(), setting.most())));
        Map<String, Range> inputs = new LinkedHashMap<>();
        simulation
                .inputs()
                .forEach((name, input) ->
                        inputs.put(name, new Range(input.kind().isDigital(), -LARGEST_FORCED, LARGEST_FORCED)));
        return new Vocabulary(
                keys,
                settings,
                inputs,
                List.copyOf(simulation.catalogue().faults().keySet()),
                actions,
                controller == null ? Set.of() : controller.steps());
    }

    /** Of every refusal, fault and warning that a device can give. */
    public static List<String> codes(Boat.Gear gear) {
        return Stream.<List<? extends Reason>>of(
                        gear.spec().reasons(), List.of(CommonReason.values()), List.of(BoatReason.values()))
                .flatMap(List::stream)
                .map(Reason::code)
                .toList();
    }

    private static List<Probe> replyKeys(Boat boat, Supplier<@Nullable Reply> reply) {
        List<String> reasons = Stream.concat(
                        boat.gear().stream().flatMap(gear -> codes(gear).stream()), DESK_REFUSALS.stream())
                .distinct()
                .toList();
        return List.of(
                Probe.ofNumber("reply.accepted", true, () -> {
                    Reply last = reply.get();
                    return last == null ? Double.NaN : last.accepted() ? 1 : 0;
                }),
                Probe.ofWord("reply.reason", reasons, () -> {
                    Reply last = reply.get();
                    return last == null ? "" : Objects.requireNonNullElse(last.reason(), "");
                }));
    }
}
