package org.deckhand.sim.fmea;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.sim.bench.FaultList;
import org.deckhand.sim.plant.FaultReach;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.scenario.ScenarioStep;
import org.jspecify.annotations.Nullable;

/**
 * One fault, as a trial makes it happen.
 *
 * @param what in a sentence
 * @param end follows by itself, as a service that has died is started again; null if the fault stays
 * @param passing it is an event that leaves nothing broken behind
 */
record TriedFault(
        String name,
        String what,
        ScenarioStep begin,
        @Nullable ScenarioStep end,
        boolean passing) {
    /** All that can reach the device. The boat's own are tried even where they should not, to show that they do not. */
    static List<TriedFault> of(Simulation simulation, Boat.Gear gear) {
        FaultReach reach = new FaultReach(simulation.profile(), gear);
        Stream<TriedFault> injected = simulation.catalogue().faults().values().stream()
                .filter(fault -> reach.test(fault.name()) || fault.name().startsWith(Boat.NAME + "."))
                .map(fault -> new TriedFault(
                        fault.name(),
                        fault.kind().what(),
                        new ScenarioStep.Inject(List.of(fault.name())),
                        null,
                        fault.name().startsWith("chip.") || fault.name().startsWith("controller.")));
        return Stream.concat(
                        injected,
                        Stream.of(
                                ofController(ScenarioStep.Controller.FREEZE, ScenarioStep.Controller.RESUME),
                                ofController(ScenarioStep.Controller.KILL, ScenarioStep.Controller.RESTART),
                                ofController(ScenarioStep.Controller.RESTART, null)))
                .toList();
    }

    private static TriedFault ofController(ScenarioStep.Controller step, ScenarioStep.@Nullable Controller end) {
        return new TriedFault(
                step.yaml().replace(": ", "."), FaultList.kindOf(step).what(), step, end, true);
    }

    /** The wire or part that fails. A part of the machine is its fault's whole name. */
    String subject() {
        return name.startsWith("controller.") || name.indexOf('.') != name.lastIndexOf('.')
                ? name.substring(0, name.lastIndexOf('.'))
                : name;
    }
}
