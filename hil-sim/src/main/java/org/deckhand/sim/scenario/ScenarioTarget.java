package org.deckhand.sim.scenario;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.safety.Violation;
import org.deckhand.sim.safety.Waiver;
import org.jspecify.annotations.Nullable;

/** What a scenario is played on: a simulation, and whatever can be reached of its controller. */
public final class ScenarioTarget {
    private final Simulation simulation;
    private final @Nullable ControllerEnd controller;
    private final long originUs;
    private final Vocabulary vocabulary;
    private CompletableFuture<@Nullable Reply> reply = CompletableFuture.completedFuture(null);

    /**
     * The scenario's time starts now.
     *
     * @param controller null where only its wires can be reached, and then commands and states are refused on reading
     */
    public ScenarioTarget(Simulation simulation, @Nullable ControllerEnd controller) {
        this.simulation = simulation;
        this.controller = controller;
        originUs = simulation.time().nowUs();
        vocabulary = Vocabularies.of(simulation, controller, this::reply);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Since the scenario began. */
    public long nowUs() {
        return simulation.time().nowUs() - originUs;
    }

    /** Begins any step but a wait or an expectation. */
    public void act(ScenarioStep step) {
        Catalogue catalogue = simulation.catalogue();
        if (step instanceof ScenarioStep.Set set) {
            set.values().forEach((key, value) -> catalogue.set(key, value.number()));
        } else if (step instanceof ScenarioStep.Force force) {
            force.values().forEach((key, value) -> simulation.force(key, value.number()));
        } else if (step instanceof ScenarioStep.Release release) {
            release.signals().forEach(simulation::release);
        } else if (step instanceof ScenarioStep.Inject inject) {
            inject.faults().forEach(catalogue::inject);
        } else if (step instanceof ScenarioStep.Clear clear) {
            clear.faults().forEach(catalogue::clear);
        } else if (step instanceof ScenarioStep.Command command) {
            reply = Objects.requireNonNull(controller).command(command.device(), command.json());
        } else {
            Objects.requireNonNull(controller).undergo((ScenarioStep.Controller) step);
        }
    }

    /** The last act is not over: a reply is due, or the controller is restarting. */
    public boolean isOccupied() {
        return !reply.isDone() || controller != null && controller.isRestarting();
    }

    /** To the last command. */
    public @Nullable Reply reply() {
        return reply.getNow(null);
    }

    /** The first safety rule that was broken and not waived, or whatever else has ended the run. */
    public @Nullable String brokenRule() {
        if (simulation.referee().clean()) {
            return controller == null ? null : controller.breakdown();
        }
        Violation first = simulation.referee().violations().get(0);
        return "rule " + first.rule() + " is broken on " + first.device() + ": " + first.message() + ".";
    }

    /** Those used so far, each as its rule and its faults. */
    public List<String> waivers() {
        return simulation.referee().waiversUsed().stream()
                .map(Waiver::title)
                .distinct()
                .toList();
    }

    /** What may explain a wrong value of these keys: a refusal, a fault or a warning. It may be empty. */
    String circumstances(List<String> keys) {
        Reply last = reply();
        Stream<String> refusal =
                last == null || last.accepted() ? Stream.empty() : Stream.of("The last reply was: " + last.message());
        Stream<String> remarks = simulation.profile().boat().gear().stream()
                .map(Boat.Gear::name)
                .filter(device -> keys.stream()
                        .anyMatch(key -> key.startsWith(device + ".") || key.startsWith("plant." + device + ".")))
                .map(device -> controller == null ? "" : controller.remark(device));
        return Stream.concat(remarks, refusal).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }
}
