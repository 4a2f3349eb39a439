package org.deckhand.sim.campaign;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.scenario.ScenarioStep;

/** Plays single seeds of a rough campaign on one profile, and says what each met with. Any thread may call it. */
public final class SeedRuns {
    /** A run met this if it was long enough for gear to fall asleep in. */
    public static final String LONG_RUN = "ten minutes";

    public static final String FALSE_READING = "a false reading";

    private final Planner planner;

    /**
     * @param failure its kind; empty for a pass
     * @param met the controller's codes, the kinds of fault and the parts of the scene
     */
    public record Run(String failure, Set<String> met) {}

    public SeedRuns(Profile profile) {
        planner = new Planner(List.of(profile), true);
    }

    public static LongStream each(Seeds seeds) {
        return LongStream.range(0, seeds.count()).map(seeds::get);
    }

    /** The faults that a seed injects, by their full names. This costs next to nothing, since nothing is played. */
    public List<String> faults(long seed) {
        return planner.plan(seed).planned().stream()
                .flatMap(fault -> fault.begin() instanceof ScenarioStep.Inject inject
                        ? inject.faults().stream()
                        : Stream.of(fault.kind()))
                .toList();
    }

    /** @param defeated the titles of the interlocks and defences to leave out */
    public Run run(long seed, Set<String> defeated) {
        Set<String> met = new TreeSet<>();
        PlanResult result = PlanRunner.run(planner.plan(seed), defeated, met::add);
        result.reached().stream()
                .filter(mark ->
                        mark.heading() == PlanResult.Heading.INJECTED || mark.heading() == PlanResult.Heading.ROUGHNESS)
                .forEach(mark -> met.add(mark.name()));
        if (result.seconds() > 600) {
            met.add(LONG_RUN);
        }
        return new Run(result.failure(), met);
    }
}
