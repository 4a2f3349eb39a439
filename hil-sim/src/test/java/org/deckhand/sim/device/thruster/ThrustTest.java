package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.deckhand.controller.device.thruster.ThrusterSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.mechanics.Units;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThrustTest {
    private static final ThrusterSpec SPEC =
            (ThrusterSpec) Watch.PROFILE.boat().gear().get(0).spec();

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 4})
    void staysWithinTheMotorsTorqueAndPowerThroughAFullReversal(double speedKn) {
        Watch watch = Watch.deployed().set("boat.speed_kn", speedKn);
        DoubleSummaryStatistics rpm = new DoubleSummaryStatistics();
        for (int percent : new int[] {100, -100}) {
            double endS = watch.nowS() + 8;
            watch.set("lever_percent", percent)
                    .until(
                            () -> {
                                // The drive would clip at its rating, so a demand that asked for more would show as the
                                // rating itself.
                                assertThat(Math.abs(watch.truth("motor_nm")))
                                        .isLessThan(SPEC.motor().availableNm(watch.truth("prop_rpm") * Units.RPM));
                                rpm.accept(watch.truth("prop_rpm"));
                                return watch.nowS() > endS;
                            },
                            9);
        }
        assertThat(rpm.getMax()).isBetween(280.0, 350.0);
        assertThat(rpm.getMin()).isBetween(-350.0, -270.0);
    }

    @Test
    void rampsItsDemandAndRestsAtZeroBeforeReversing() {
        Watch watch = Watch.deployed();
        List<Double> demands = new ArrayList<>();
        for (int tick = 0; tick < 900; tick++) {
            demands.add(
                    watch.set("lever_percent", tick < 300 ? 70 : -70).run(0.01).reading("rpm_demand"));
        }
        assertThat(IntStream.range(1, demands.size())
                        .mapToDouble(i -> Math.abs(demands.get(i) - demands.get(i - 1)))
                        .max()
                        .orElseThrow())
                .isCloseTo(1.5, within(1e-6));
        assertThat(demands.subList(300, 900).stream().filter(rpm -> rpm == 0)).hasSizeBetween(30, 35);
        assertThat(demands.get(899)).isLessThan(-200);
    }

    @Test
    void givesThrustInProportionToTheOrder() {
        Watch watch = Watch.deployed();
        double fullN = watch.thrust(100, 0, 5).truth("thrust_n");
        assertThat(watch.reading("thrust_n")).isCloseTo(fullN, withinPercentage(2));
        assertThat(watch.thrust(25, 0, 3).truth("thrust_n")).isCloseTo(fullN / 4, withinPercentage(1));
    }

    @Test
    void anOrderLastsTwoSeconds() {
        Watch watch = Watch.deployed().send("{'action':'thrust','percent':30}").run(1.98);
        assertThat(watch.reading("order_percent")).isEqualTo(30);
        assertThat(watch.run(0.04).reading("order_percent")).isZero();
        assertThat(watch.finish().truth("prop_rpm")).isCloseTo(0, within(5.0));
    }

    @Test
    void keepsTheLegDownUnderThrustAsternAfterHoursOut() {
        Watch watch = new Watch(Watch.setup(Watch.edited("leak_ml_min: 3", "leak_ml_min: 60")))
                .send("deploy")
                .reach("deployed", 60);
        // Twenty times the leak makes five minutes of well over an hour.
        watch.set("boat.speed_kn", 4).run(300);
        assertThat(watch.truth("rod_bar")).isLessThan(5);
        watch.set("lever_deg", 180).set("lever_percent", 100).run(180);
        assertThat(watch.truth("thrust_n")).isGreaterThan(20_000);
        assertThat(watch.truth("stroke_mm")).isLessThan(1);
    }

    @Test
    void steersWithNoThrust() {
        Watch watch = Watch.deployed().thrust(0, -120, 5);
        assertThat(watch.truth("azimuth_deg")).isCloseTo(-120, within(1.5));
        assertThat(watch.truth("thrust_n")).isZero();
    }

    @Test
    void useRestartsTheIdleCount() {
        Watch watch = new Watch(Watch.setup(Watch.edited("idle_s: 360", "idle_s: 20")))
                .send("deploy")
                .reach("deployed", 60)
                .run(15);
        assertThat(watch.reading("retract_in_s")).isBetween(5.0, 6.0);
        assertThat(watch.thrust(20, 0, 1).finish().run(19).state()).isEqualTo("deployed");
        assertThat(watch.run(2).state()).isEqualTo("stopping");
        watch.reach("stowed", 60);
    }

    @Test
    void aStopOrTheServiceKeyPreventsAnIdleRetraction() {
        Profile impatient = Watch.edited("idle_s: 360", "idle_s: 5");
        Watch stopped = new Watch(Watch.setup(impatient))
                .send("deploy")
                .reach("deployed", 60)
                .send("stop");
        Watch serviced = new Watch(Watch.setup(impatient))
                .send("deploy")
                .reach("deployed", 60)
                .set("plant.boat.service", 1)
                .run(1)
                .set("plant.boat.service", 0);
        for (Watch watch : List.of(stopped, serviced)) {
            assertThat(watch.run(10).state()).isEqualTo("deployed");
            assertThat(watch.trial.events)
                    .extracting(BoatEvent::code)
                    .contains("idle")
                    .doesNotContain("auto-retract");
        }
    }

    @Test
    void gatheringWayTurnsADeploymentBack() {
        Watch watch = Watch.stowed()
                .send("deploy")
                .reach("lowering", 20)
                .run(3)
                .set("boat.speed_kn", 7)
                .reach("stowed", 30);
        assertThat(watch.trial.events).extracting(BoatEvent::state).doesNotContain("deployed");
    }

    @Test
    void gatheringWayOverrulesALeverWithOneChannel() {
        Watch watch = withOneChannel("horn_s: 2")
                .set("lever_deg", 90)
                .set("lever_percent", 100)
                .run(4);
        watch.set("boat.speed_kn", 6).reach("stowed", 60);
    }

    @Test
    void aLeverThatIsRefusedAtSpeedDoesNotPutOffTheRetraction() {
        Watch watch = withOneChannel("horn_s: 5").set("boat.speed_kn", 6).run(4.5);
        watch.set("lever_percent", 60).run(0.5);
        assertThat(watch.trial.events).extracting(BoatEvent::code).contains("boat-too-fast");
        watch.reach("stowed", 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"horn_s: 0.5", "horn_s: 2"})
    void threeSecondsOfFalseSpeedCostNoThrustAndFourMoveNothingSooner(String horn) {
        Watch watch = withOneChannel(horn).set("lever_percent", 60).run(3);
        double demand = watch.reading("rpm_demand");
        watch.set("boat.speed_kn", 9).run(3).set("boat.speed_kn", 0).run(0.1);
        assertThat(watch.reading("rpm_demand")).isEqualTo(demand);
        assertThat(watch.trial.events).extracting(BoatEvent::code).containsSubsequence("auto-retract", "staying-down");
        assertThat(watch.run(5).set("boat.speed_kn", 9).run(3.95).reading("rpm_demand"))
                .isEqualTo(demand);
        assertThat(watch.run(0.1).state()).isEqualTo("stopping");
    }

    @Test
    void aHeldCommandOutlastsFalseSpeedButNotTrueSpeed() {
        Watch watch = Watch.deployed().thrust(60, 0, 3).set("boat.speed_kn", 9).thrust(60, 0, 3);
        assertThat(watch.set("boat.speed_kn", 0).thrust(60, 0, 1).truth("thrust_n"))
                .isGreaterThan(10_000);
        watch.set("boat.speed_kn", 9).thrust(60, 0, 4).run(0.1);
        assertThat(watch.refusal("{'action':'thrust','percent':60}")).isEqualTo("boat-too-fast");
        watch.reach("stowed", 60);
    }

    private static Watch withOneChannel(String horn) {
        String text = Watch.edited(" lever_active: .*", "").text();
        assertThat(text).contains("horn_s: 2");
        return new Watch(Watch.setup(Profile.parse("edited", text.replace("horn_s: 2", horn))))
                .send("deploy")
                .reach("deployed", 60);
    }

    @Test
    void catchesAFalseDemandThatIsThereBeforeTheDriveIsEnabled() {
        Watch watch = Watch.stowed().inject("rpm_demand.welded").send("deploy").finish();
        assertThat(watch.fault()).isEqualTo("drive-runaway");
        assertThat(watch.truth("stroke_mm")).isGreaterThan(455);
    }
}
