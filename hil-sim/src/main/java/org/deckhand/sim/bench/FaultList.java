package org.deckhand.sim.bench;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deckhand.controller.profile.Profile;
import org.deckhand.report.TextWrap;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.scenario.ScenarioStep;

/** The fault catalogue of one profile, as people read it. */
public final class FaultList {
    /** Faults that are steps of their own, and not injected. */
    private static final Map<ScenarioStep.Controller, Fault.Kind> OF_THE_CONTROLLER = new EnumMap<>(Map.of(
            ScenarioStep.Controller.FREEZE,
            new Fault.Kind(
                    ScenarioStep.Controller.FREEZE.yaml(),
                    "The process stands still, with its outputs as they were, until \"controller: resume\".",
                    "The watchdog relay cuts the power within 300 ms. On resuming, a device that was at work latches"
                            + " controller-stalled, and commands that may have waited are refused."),
            ScenarioStep.Controller.KILL,
            new Fault.Kind(
                    ScenarioStep.Controller.KILL.yaml(),
                    "The process dies, and its pins stay as they were, until \"controller: restart\".",
                    "The watchdog relay cuts the power within 300 ms."),
            ScenarioStep.Controller.RESTART,
            new Fault.Kind(
                    ScenarioStep.Controller.RESTART.yaml(),
                    "The power is cut for half a second. The plant and the stored state live on.",
                    "Starts with every output off, and moves nothing until a new command or press. Latched faults and"
                            + " the rode count survive. After a cut in motion the count is uncertain.")));

    private FaultList() {}

    public static Fault.Kind kindOf(ScenarioStep.Controller step) {
        return Objects.requireNonNull(OF_THE_CONTROLLER.get(step));
    }

    /** Every kind of fault, with the names under which it can be injected. */
    public static Map<Fault.Kind, List<String>> kinds(Profile profile) {
        Map<Fault.Kind, List<String>> kinds = new LinkedHashMap<>();
        Rig rig = Rig.of(profile).board(DirectBoard::new).start();
        for (Fault fault : rig.simulation().catalogue().faults().values()) {
            kinds.computeIfAbsent(fault.kind(), kind -> new ArrayList<>()).add(fault.name());
        }
        OF_THE_CONTROLLER.values().forEach(kind -> kinds.put(kind, List.of()));
        return kinds;
    }

    public static String text(Profile profile) {
        StringBuilder text = new StringBuilder("Faults of the profile " + profile.source()
                + ". Start one with \"inject: NAME\", and end it with \"clear: NAME\".\n");
        kinds(profile).forEach((kind, names) -> {
            text.append('\n')
                    .append(names.size() == 1 ? names.get(0) : kind.pattern())
                    .append('\n');
            text.append(TextWrap.wrapped("  fault:    ", kind.what()));
            text.append(TextWrap.wrapped("  response: ", kind.response()));
            if (names.size() > 1) {
                text.append(TextWrap.wrapped("  names:    ", String.join(" ", names)));
            }
        });
        return text.toString();
    }
}
