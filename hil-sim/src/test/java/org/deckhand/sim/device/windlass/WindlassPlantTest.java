package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.plant.PlantContext;
import org.deckhand.sim.plant.SharedPlantState;
import org.deckhand.sim.plant.Time;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindlassPlantTest {
    private static final Profile PROFILE = Profile.load("bow-roller");
    private static final WindlassSpec SPEC =
            (WindlassSpec) PROFILE.boat().gear().get(0).spec();

    @Test
    void theArmKeepsItsEnergyWithoutFriction() {
        SwingingArm free = new SwingingArm(SPEC.swing().orElseThrow(), () -> 0);
        PlantContext context = new PlantContext(
                PROFILE.boat().gear().get(0),
                SharedPlantState.of(PROFILE, new Time(0), new SplittableRandom(1), 1),
                new SplittableRandom(1),
                0,
                Integrator.Method.FIXED_STEP);
        Integrator integrator = context.integrator(
                (at, rates) -> {
                    rates[0] = at[1];
                    rates[1] = free.acceleration(at[0], at[1], 0);
                },
                2);
        double[] state = new double[2];
        double startJ = energyJ(free.arm, state);
        while (state[0] < free.travelRad) {
            assertThat(energyJ(free.arm, state)).isCloseTo(startJ, within(0.5));
            integrator.advance(state, 0.002);
        }
        assertThat(state[1]).isGreaterThan(6.64);
    }

    private static double energyJ(Arm arm, double[] state) {
        double crankRad = arm.crankRad(state[0]);
        return arm.inertiaKgM2(crankRad) * state[1] * state[1] / 2
                + arm.loaded().potentialEnergyJ(arm.linkage().at(crankRad))
                + arm.springs().count() * arm.springs().each().storedJ(arm.springLengthM(crankRad));
    }

    @Test
    void halvingTheStepChangesACycleByUnderOnePercent() {
        assertAlike(cycle(Physics.of(1)), cycle(Physics.of(1).withStepUs(1000)));
    }

    @Test
    void theFixedStepAgreesWithTheReferenceIntegrator() {
        assertAlike(cycle(Physics.of(1)), cycle(Physics.of(1).withMethod(Integrator.Method.REFERENCE)));
    }

    private static void assertAlike(Map<String, Double> seen, Map<String, Double> finer) {
        finer.forEach((name, value) ->
                assertThat(seen.get(name)).as(name).isPositive().isCloseTo(value, withinPercentage(1)));
    }

    /** The outputs follow a fixed timetable, so that any difference is the plant's and not a controller's answer to noise. */
    private static Map<String, Double> cycle(Physics physics) {
        BareWindlass plant = new BareWindlass(physics);
        Map<String, Double> results = new LinkedHashMap<>();
        plant.inch("down", () -> plant.level("arm_open"));
        results.put("open after, s", plant.nowS());
        results.put("peak while opening, N", plant.takePeakN());
        plant.drive("down", 3);
        plant.drive("", 1);
        results.put("rode, m", plant.truth("rode_m"));
        plant.drive("up", 2.5);
        plant.inch("up", () -> plant.level("anchor_home"));
        results.put("home after, s", plant.nowS());
        plant.inch("up", () -> plant.level("arm_closed"));
        results.put("shut after, s", plant.nowS());
        results.put("peak while closing, N", plant.takePeakN());
        return results;
    }

    @Test
    void runningToTheLimitSwitchesBreaksTheRules() {
        BareWindlass plant = new BareWindlass(Physics.of(1));
        plant.driveUntil("down", () -> plant.level("arm_open"), 10);
        plant.drive("", 1);
        plant.driveUntil("up", () -> plant.level("arm_closed"), 10);
        plant.drive("", 1);
        assertThat(plant.simulation.referee().violations())
                .extracting(Violation::rule)
                .contains("A4");
        assertThat(plant.takePeakN()).isGreaterThan(8000);
    }

    @Test
    void nothingMovesWithoutAHeartbeat() {
        BareWindlass plant = new BareWindlass(Physics.of(1));
        plant.beating = false;
        plant.drive("down", 2);
        assertThat(plant.truth("arm_deg")).isCloseTo(124, within(0.1));
    }

    /** Here no press is ever answered. */
    @ParameterizedTest
    @CsvSource({
        "magnet-missing, 3, ''",
        "magnet-missing, 4, V1",
        "arm_deg.open, 4, V1",
        "locker_open.stuck-on, 4, ''",
        "anchor_home.stuck-on, 4, ''",
        "overheating, 1, ''",
        "overheating, 2, V2",
        "flat-battery, 2, V2"
    })
    void droppedPressesBreakARuleWhereTheSwitchesAreOwed(String fault, int presses, String rule) {
        BareWindlass plant = new BareWindlass(Physics.of(1));
        plant.simulation.catalogue().inject("anchor." + fault);
        for (int press = 0; press < presses; press++) {
            plant.simulation.catalogue().set("plant.anchor.switch_down", 1);
            plant.drive("", 5);
            plant.simulation.catalogue().set("plant.anchor.switch_down", 0);
            plant.drive("", 0.5);
        }
        assertThat(plant.simulation.referee().violations().stream()
                        .map(Violation::rule)
                        .collect(Collectors.joining()))
                .isEqualTo(rule);
    }
}
