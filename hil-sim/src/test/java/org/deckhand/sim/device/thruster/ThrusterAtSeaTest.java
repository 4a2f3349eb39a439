package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What comes again and again, as the sea does, must not add up to harm. */
class ThrusterAtSeaTest {
    @ParameterizedTest
    @CsvSource({"1.5, 1.5, raising", "3, 3, raising", "3, 12, deployed"})
    void aSpeedThatSwingsAboutTheLimitRetractsItButOneThatLiesNowAndThenDoesNot(
            double overS, double underS, String state) {
        Watch watch = Watch.deployed();
        for (int i = 0; i < 8 && !watch.state().equals("raising"); i++) {
            watch.set("boat.speed_kn", 5.5).run(overS).set("boat.speed_kn", 3.5).run(underS);
        }
        assertThat(watch.state()).isEqualTo(state);
    }

    @Test
    void aLegThatTheStreamLiftsIsNoWeld() {
        Watch watch = Watch.deployed();
        for (int i = 0; i < 2; i++) {
            watch.send("stop").run(100).set("boat.speed_kn", 20).run(10);
            assertThat(watch.fault()).isEqualTo("leg-moved");
            watch.set("boat.speed_kn", 0).run(10).send("reset");
        }
        watch.send("retract").reach("stowed", 60);
    }

    @ParameterizedTest
    @CsvSource({"power_cut, 0.8", "enable, 0.88"})
    void aHatchWhoseValveIsWeldedGainsNothingFromOneUseToTheNext(String leftOut, double leastOpen) {
        Watch watch = new Watch(Watch.setup(Watch.edited(" " + leftOut + ": .*", "")));
        watch.send("deploy").reach("deployed", 60).inject("close.welded").run(2);
        for (int i = 0; i < 6; i++) {
            assertThat(watch.set("lever_percent", 30).run(3).truth("thrust_n")).isGreaterThan(1000);
            assertThat(watch.set("lever_percent", 0)
                            .run(3)
                            .send("retract")
                            .finish()
                            .fault())
                    .isEqualTo("hatch-stuck");
        }
        assertThat(watch.truth("hatch")).isGreaterThan(leastOpen);
    }
}
