package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.deckhand.sim.plant.Integrator;
import org.deckhand.sim.rig.Physics;
import org.junit.jupiter.api.Test;

/** A cycle's times and loads do not depend on how the plant is integrated. */
class AccuracyTest {
    private static final Physics USUAL = Physics.of(1);
    private static final Map<String, Double> RESULTS = cycle(USUAL);

    private static Map<String, Double> cycle(Physics physics) {
        Watch watch = new Watch(Watch.setup().physics(physics)).set("boat.speed_kn", 2);
        Map<String, Double> results = new TreeMap<>();
        watch.send("deploy");
        follow(watch, "lowering", () -> watch.truth("stroke_mm") < 10, results);
        watch.reach("deployed", 5).set("lever_percent", 100);
        follow(watch, "spinning up", () -> watch.truth("prop_rpm") > 280, results);
        watch.run(2);
        results.put("full thrust", watch.truth("thrust_n"));
        watch.set("lever_percent", 0).run(0.2).send("retract");
        follow(watch, "raising", () -> watch.truth("stroke_mm") > 450, results);
        follow(watch, "locking", () -> watch.state().equals("stowed"), results);
        return results;
    }

    private static void follow(Watch watch, String leg, BooleanSupplier arrived, Map<String, Double> results) {
        double fromS = watch.nowS();
        watch.until(
                () -> {
                    for (String load : List.of("cap_bar", "rod_bar", "motor_nm", "pin_load_n")) {
                        results.merge("peak " + load + " while " + leg, Math.abs(watch.truth(load)), Math::max);
                    }
                    return arrived.getAsBoolean();
                },
                60);
        results.put("time of " + leg, watch.nowS() - fromS);
    }

    private static void assertAgrees(Map<String, Double> other) {
        // The floor is for loads that are nothing but rounding, such as the motor's while the leg is in its trunk.
        RESULTS.forEach((name, value) ->
                assertThat(other.get(name)).as(name).isCloseTo(value, within(Math.max(0.01 * value, 1e-3))));
    }

    @Test
    void halvingTheStepChangesACycleByUnderOnePercent() {
        assertAgrees(cycle(USUAL.withStepUs(USUAL.stepUs() / 2)));
    }

    @Test
    void theFixedStepAgreesWithTheReferenceIntegratorWithinOnePercent() {
        assertAgrees(cycle(USUAL.withMethod(Integrator.Method.REFERENCE)));
    }
}
