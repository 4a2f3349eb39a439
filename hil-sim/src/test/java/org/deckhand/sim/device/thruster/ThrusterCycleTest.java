package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrusterCycleTest {
    @Test
    void deploysThrustsSlewsAndStowsThroughTheChipDrivers() {
        Watch watch = new Watch(Rig.of(Watch.PROFILE));
        watch.send("deploy").reach("deployed", 60).thrust(100, 180, 8);
        assertThat(watch.truth("azimuth_deg")).isCloseTo(180, within(2.0));
        assertThat(watch.truth("thrust_n")).isGreaterThan(20_000);

        watch.send("retract").reach("stowed", 60);

        assertThat(watch.trial.events)
                .filteredOn(event -> event.type() == BoatEvent.Type.STATE)
                .extracting(BoatEvent::state)
                .containsExactly(
                        "opening",
                        "unlocking",
                        "lowering",
                        "deployed",
                        "stopping",
                        "centring",
                        "raising",
                        "locking",
                        "closing",
                        "stowed");
        assertThat(watch.reading("cycles")).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"1, -15, 135, 0", "2, -15, 225, 4", "3, 45, 135, 4", "4, 20, 180, -1", "5, -5, 150, 2"})
    void deploysAndStowsWithinAMinuteEachAcrossItsRatings(long seed, double airC, double supplyBar, double speedKn) {
        Watch watch = new Watch(Watch.setup().physics(Physics.of(seed).withSpread(0.2)));
        watch.set("air.temperature_c", airC)
                .set("supply_bar", supplyBar)
                .set("boat.speed_kn", speedKn)
                .run(1);
        watch.send("deploy")
                .reach("deployed", 60)
                .thrust(100, -180, 9)
                .send("retract")
                .reach("stowed", 60);
        assertThat(watch.trial.events).extracting(BoatEvent::type).doesNotContain(BoatEvent.Type.FAULT);
    }

    @Test
    void anOverrideCoversADeploymentThatIsAlreadyUnderWay() {
        Watch watch = Watch.stowed().send("deploy").reach("lowering", 20).run(2);
        watch.send("{'action':'deploy','override':true}").set("sea.depth_m", 1).reach("deployed", 35);
        assertThat(watch.trial.events)
                .extracting(BoatEvent::code)
                .contains("shallow-water")
                .doesNotContain("too-shallow");
    }

    @Test
    void keepsThePinsInWhenTheLeastSupplyCannotLiftTheLeg() {
        Watch watch =
                Watch.stowed().set("supply_bar", 125).run(1).send("deploy").finish();
        assertThat(watch.fault()).isEqualTo("supply-too-weak");
        assertThat(watch.truth("pin_a") + watch.truth("pin_b")).isEqualTo(2);
    }

    @Test
    void theLeastSupplyIsEnoughForALegThatTheWaterHelpsToLift() {
        Watch watch = new Watch(Watch.setup(Watch.edited("buoyancy_n: 0", "buoyancy_n: 4000")))
                .set("supply_bar", 125)
                .run(1);
        watch.send("deploy").reach("deployed", 60).send("retract").reach("stowed", 60);
        assertThat(watch.reading("cycles")).isEqualTo(1);
    }

    @Test
    void aStowedLegSettlesOnItsPinsAndIsStillStowed() {
        Watch watch = Watch.stowed()
                .send("deploy")
                .reach("lowering", 20)
                .run(2)
                .send("retract")
                .reach("stowed", 30);
        watch.until(() -> watch.truth("pin_load_n") > 10_000, 3600);
        assertThat(watch.state()).isEqualTo("stowed");
        watch.send("deploy").reach("lowering", 20);
    }
}
