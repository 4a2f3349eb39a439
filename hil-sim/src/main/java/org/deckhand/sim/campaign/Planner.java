package org.deckhand.sim.campaign;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.device.Operator;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.FaultReach;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.scenario.ScenarioSetup;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.Value;
import org.jspecify.annotations.Nullable;

/** Turns a seed into a plan. Any thread may call it. */
final class Planner {
    private static final double SPREAD_PERCENT = 20;
    private static final int MOST_MOVES = 4;
    private static final int MOST_CHANGES = 10;

    /** Of a hundred draws, those from this one on are faults of the gear and its wires. */
    private static final int FIRST_OF_THE_GEAR = 43;

    /** One run in so many goes through Pi4J and the chip drivers, which is several times slower. */
    private static final int RUNS_PER_CHIP_RUN = 25;

    /** In a rough campaign, this share of the runs that have a fault have a second. */
    private static final double PAIRED = 0.25;

    private final boolean rough;
    private final List<Choice> choices = new ArrayList<>();

    /**
     * One device of one profile, and what can go wrong with it.
     *
     * @param own the faults of its machine
     * @param generic those of its wires, its chips and the boat
     * @param buttons the boat's stop and keys, as far as they are fitted
     */
    private record Choice(Profile profile, String device, List<Fault> own, List<Fault> generic, List<String> buttons) {}

    /** A profile that is listed twice is drawn twice as often. */
    Planner(List<Profile> profiles, boolean rough) {
        this.rough = rough;
        Map<Profile, List<Choice>> known = new IdentityHashMap<>();
        profiles.forEach(profile -> choices.addAll(known.computeIfAbsent(profile, Planner::choices)));
    }

    private static List<Choice> choices(Profile profile) {
        Simulation simulation = Rig.of(profile).board(DirectBoard::new).start().simulation();
        List<String> buttons = Stream.of(SharedControls.ESTOP, SharedControls.SERVICE, SharedControls.EMERGENCY)
                .map(SignalSpec::name)
                .filter(name -> profile.signals().find(Boat.NAME, name).isPresent())
                .toList();
        List<Choice> found = new ArrayList<>();
        for (Boat.Gear gear : profile.boat().gear()) {
            if (simulation.plant(gear.name()) instanceof Operator) {
                FaultReach reach = new FaultReach(profile, gear);
                Map<Boolean, List<Fault>> byOwn = simulation.catalogue().faults().values().stream()
                        .filter(fault -> reach.test(fault.name()) || !isOfAnother(fault, profile))
                        .collect(Collectors.partitioningBy(fault -> fault.kind()
                                .pattern()
                                .startsWith("<" + gear.spec().type() + ">")));
                found.add(new Choice(
                        profile,
                        gear.name(),
                        byOwn.getOrDefault(true, List.of()),
                        byOwn.getOrDefault(false, List.of()),
                        buttons));
            }
        }
        if (found.isEmpty()) {
            throw new BadInput(profile.source() + ": none of its devices can be worked in a campaign.");
        }
        return found;
    }

    /** The boat's own faults are tried on every device, to show that they do not reach those that they should not. */
    private static boolean isOfAnother(Fault fault, Profile profile) {
        return profile.boat().gear().stream().anyMatch(gear -> fault.name().startsWith(gear.name() + "."));
    }

    /** Everything that a run could reach of the headings whose members are known beforehand. */
    Set<PlanResult.Mark> reachable() {
        Set<PlanResult.Mark> marks = new LinkedHashSet<>();
        for (Choice choice : choices) {
            DeviceSpec spec =
                    choice.profile.boat().find(choice.device).orElseThrow().spec();
            spec.states()
                    .forEach(state -> marks.add(new PlanResult.Mark(PlanResult.Heading.STATE, spec.type(), state)));
            Stream.concat(choice.own.stream(), choice.generic.stream())
                    .forEach(fault -> marks.add(
                            new PlanResult.Mark(PlanResult.Heading.INJECTED, spec.type(), kindOf(fault, spec.type()))));
        }
        return marks;
    }

    Plan plan(long seed) {
        // Split once, so that the plan's luck is not the plant's, which starts from the same seed.
        SplittableRandom luck = new SplittableRandom(~seed).split();
        Choice choice = oneOf(choices, luck);
        ScenarioSetup setup =
                new ScenarioSetup(choice.profile, seed, SPREAD_PERCENT, luck.nextInt(RUNS_PER_CHIP_RUN) == 0);
        int count = 1 + luck.nextInt(MOST_MOVES);
        int fateful = luck.nextInt(count);
        List<Plan.Move> moves = IntStream.range(0, count)
                .mapToObj(i -> new Plan.Move(luck.nextLong(), i == fateful))
                .toList();
        long scene = luck.nextLong();
        List<PlannedFault> faults = new ArrayList<>();
        PlannedFault first = planned(choice, luck.nextInt(100), luck);
        if (first != null) {
            faults.add(first);
            if (rough && luck.nextDouble() < PAIRED) {
                faults.add(Objects.requireNonNull(planned(choice, luck.nextInt(FIRST_OF_THE_GEAR, 100), luck)));
            }
        }
        return new Plan(setup, choice.device, rough, scene, Set.of(), moves, faults);
    }

    private static @Nullable PlannedFault planned(Choice choice, int draw, SplittableRandom luck) {
        PlannedFault.Timing timing = new PlannedFault.Timing(
                luck.nextInt(1 + luck.nextInt(MOST_CHANGES)), logUniform(0.02, 20, luck), logUniform(0.05, 60, luck));
        if (draw < 25 || draw < 33 && choice.buttons.isEmpty()) {
            return null;
        }
        if (draw < 33) {
            String button = luck.nextBoolean() && choice.buttons.contains(SharedControls.ESTOP.name())
                    ? SharedControls.ESTOP.name()
                    : oneOf(choice.buttons, luck);
            return new PlannedFault("button: " + button, turn(button, true), turn(button, false), timing, true);
        }
        if (draw < FIRST_OF_THE_GEAR) {
            ScenarioStep.Controller step = oneOf(
                    List.of(
                            ScenarioStep.Controller.FREEZE,
                            ScenarioStep.Controller.KILL,
                            ScenarioStep.Controller.RESTART),
                    luck);
            ScenarioStep end = step == ScenarioStep.Controller.FREEZE
                    ? ScenarioStep.Controller.RESUME
                    : ScenarioStep.Controller.RESTART;
            return new PlannedFault(
                    step.yaml(), step, step == ScenarioStep.Controller.RESTART ? null : end, timing, false);
        }
        Fault fault = oneOf(draw < 65 && !choice.own.isEmpty() ? choice.own : choice.generic, luck);
        List<String> name = List.of(fault.name());
        String type =
                choice.profile.boat().find(choice.device).orElseThrow().spec().type();
        return new PlannedFault(
                kindOf(fault, type),
                new ScenarioStep.Inject(name),
                luck.nextInt(3) == 0 ? new ScenarioStep.Clear(name) : null,
                timing,
                false);
    }

    private static String kindOf(Fault fault, String type) {
        return fault.kind().pattern().replace("<" + type + ">.", "");
    }

    private static ScenarioStep turn(String button, boolean on) {
        return new ScenarioStep.Set(Map.of("plant." + Boat.NAME + "." + button, new Value.Flag(on)));
    }

    private static double logUniform(double least, double most, SplittableRandom luck) {
        return least * StrictMath.pow(most / least, luck.nextDouble());
    }

    private static <T> T oneOf(List<T> all, SplittableRandom luck) {
        return all.get(luck.nextInt(all.size()));
    }
}
