package org.deckhand.benchmarks.virtual;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deckhand.benchmarks.harness.Benchmark;
import org.deckhand.benchmarks.harness.BenchmarkContext;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.Key;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;

/** One cycle's outputs, played to the plant alone under its own integrator and under the reference. */
public final class PlantSpeed implements Benchmark {
    @Override
    public void run(BenchmarkContext shop) {
        compare(shop, "bow-roller", "plant.anchor.arm_deg", "plant.anchor.tension_n");
        compare(shop, "thruster", "plant.thruster.stroke_mm", "plant.thruster.cap_bar");
    }

    private record Write(long atUs, Signal output, double value) {}

    /** The part's position and its load, at every step. */
    private record Course(double[] position, double[] load) {
        double peakLoad() {
            return DoubleStream.of(load).max().orElseThrow();
        }

        /** The steps from leaving one end of its travel to arriving at the other: out, and then home. */
        double[] travels() {
            double travel = DoubleStream.of(position)
                    .map(at -> Math.abs(at - position[0]))
                    .max()
                    .orElseThrow();
            int left = firstStep(0, share -> share > 0.01, travel);
            int out = firstStep(left, share -> share > 0.99, travel);
            int leftAgain = firstStep(out, share -> share < 0.9, travel);
            return new double[] {out - left, firstStep(leftAgain, share -> share < 0.01, travel) - leftAgain};
        }

        private int firstStep(int from, DoublePredicate reached, double travel) {
            return IntStream.range(from, position.length)
                    .filter(i -> reached.test(Math.abs(position[i] - position[0]) / travel))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static void compare(BenchmarkContext shop, String name, String position, String load) {
        Profile profile = Profile.load(name);
        List<Write> writes = new ArrayList<>();
        Rig rig = Rig.of(profile)
                .board(simulation -> new Tap(
                        new DirectBoard(simulation),
                        () -> {},
                        (output, value) ->
                                writes.add(new Write(simulation.time().nowUs() + Rig.BOOT_US, output, value))))
                .start();
        new Rounds(rig, () -> {}).cycle();

        Map<Integrator.Method, Course> courses = new EnumMap<>(Integrator.Method.class);
        Function<Integrator.Method, Runnable> under =
                method -> () -> courses.put(method, play(profile, method, writes, position, load));
        Meter.Race race =
                Meter.race(under.apply(Integrator.Method.REFERENCE), under.apply(Integrator.Method.FIXED_STEP));
        Course fixed = Objects.requireNonNull(courses.get(Integrator.Method.FIXED_STEP));
        Course reference = Objects.requireNonNull(courses.get(Integrator.Method.REFERENCE));

        shop.note(name + ": a cycle under Dormand-Prince 8(5,3)", race.slowS() * 1e3, "ms");
        shop.atLeast(name + ": the fixed step is faster by", race.ratio(), "x", 10);
        shop.atMost(
                name + ": difference in the time to arrive, out or home",
                Math.max(
                        percentOff(fixed.travels()[0], reference.travels()[0]),
                        percentOff(fixed.travels()[1], reference.travels()[1])),
                "%",
                1);
        shop.atMost(name + ": difference in the peak load", percentOff(fixed.peakLoad(), reference.peakLoad()), "%", 1);
    }

    private static Course play(
            Profile profile, Integrator.Method method, List<Write> writes, String position, String load) {
        Simulation plant = new Simulation(profile, Physics.of(1).withMethod(method));
        plant.catalogue().set("sea.depth_m", Rounds.DEPTH_M);
        Key at = Catalogue.named(plant.catalogue().keys(), position, "key");
        Key force = Catalogue.named(plant.catalogue().keys(), load, "key");
        int steps = (int) (writes.get(writes.size() - 1).atUs / plant.stepUs());
        Course course = new Course(new double[steps], new double[steps]);
        int next = 0;
        for (int step = 0; step < steps; step++) {
            for (; writes.get(next).atUs <= plant.time().nowUs(); next++) {
                plant.wires().write(writes.get(next).output, writes.get(next).value);
            }
            plant.step();
            course.position[step] = at.value();
            course.load[step] = force.value();
        }
        return course;
    }

    private static double percentOff(double value, double reference) {
        return 100 * Math.abs(value / reference - 1);
    }
}
