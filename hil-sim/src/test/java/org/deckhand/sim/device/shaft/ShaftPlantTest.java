package org.deckhand.sim.device.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Set;
import org.deckhand.controller.device.shaft.ShaftDesign;
import org.deckhand.controller.device.shaft.ShaftSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShaftPlantTest {
    private static final String ORDER = "plant.shaft.order_rpm";
    private static final String RPM = "plant.shaft.rpm";

    private final Trial trial = Trial.of("shaft-line");
    private final ShaftDesign design =
            ((ShaftSpec) trial.rig.simulation().profile().boat().gear().get(0).spec()).design();

    @Test
    void startsAtRestWithItsPermit() {
        trial.run(1);

        assertThat(trial.state("shaft")).isEqualTo("ready");
        assertThat(trial.on("plant.shaft.permit_closed")).isTrue();
    }

    @Test
    void takesThePropellersTorqueAtRatedSpeed() {
        trial.set(ORDER, 140).run(45);

        assertThat(trial.value(RPM)).isCloseTo(140, within(0.01));
        assertThat(trial.value("plant.shaft.torque_nm"))
                .isCloseTo(design.workingPoint().orElseThrow().torqueNm(), withinPercentage(0.2));
    }

    @Test
    void coastsDownAsItsInertiaAndPropellerDictate() {
        trial.set(ORDER, 140).run(45).set("plant.boat.estop", true).run(3);

        // J dω/dt = −k ω² gives ω = ω₀ / (1 + Q₀ t / (J ω₀)).
        double slowing = design.workingPoint().orElseThrow().torqueNm()
                * 3
                / (design.line().polarKgM2() * 140 * Units.RPM);
        assertThat(trial.value(RPM)).isCloseTo(140 / (1 + slowing), withinPercentage(1));
        trial.until(() -> trial.value(RPM) == 0, 60);
    }

    @Test
    void aBearingWarmsToWhereItsCoolingMatchesItsFriction() {
        trial.set(ORDER, 140).run(45);
        double fromC = trial.value("plant.shaft.motor_aft_c");
        trial.run(300);

        double heatW = 0.003 * 363.8e3 * 0.3 * 140 * Units.RPM;
        double endC = 25 + heatW / (110 * Math.PI * 0.6 * 0.9);
        assertThat(trial.value("plant.shaft.motor_aft_c"))
                .isCloseTo(endC + (fromC - endC) * Math.exp(-300 * 110 / 1e5), within(0.1));
        assertThat(trial.events).noneMatch(event -> event.type() == BoatEvent.Type.WARNING);
    }

    @Test
    void reversesThroughRest() {
        trial.set(ORDER, 20).run(8).set(ORDER, -20).run(13);

        assertThat(trial.value(RPM)).isCloseTo(-20, within(0.05));
    }

    @Test
    void theLockHoldsATrailingPropeller() {
        trial.set("plant.shaft.lock_engaged", true)
                .set("plant.shaft.trailing_rpm", 50)
                .run(5);
        assertThat(trial.value(RPM)).isZero();

        trial.set("plant.shaft.lock_engaged", false).run(20);
        assertThat(trial.value(RPM)).isCloseTo(50, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "shaft lock is out, plant.shaft.lock_engaged, 1, L1",
        "bearings are lubricated, plant.shaft.lube_pump, 0, L1",
        "no bearing is overheated, plant.shaft.aft_line_c, 90, L2"
    })
    void theRulesCatchAControllerWithoutItsInterlock(String interlock, String key, double value, String rule) {
        Trial careless = new Trial(Rig.of("shaft-line").defeating(Set.of(interlock)));

        careless.set(key, value).rig.run(3);

        assertThat(careless.rig.simulation().referee().violations())
                .extracting(Violation::rule)
                .containsExactly(rule);
        trial.set(key, value).run(3);
    }
}
