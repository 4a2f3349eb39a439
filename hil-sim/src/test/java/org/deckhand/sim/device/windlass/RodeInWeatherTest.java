package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;

/** The load on the built-in bow roller's chain, in 6 m of water. Its anchor holds 19.6 kN from a scope of 5. */
class RodeInWeatherTest {
    private static final String TENSION = "plant.anchor.tension_n";

    /** The 7.2 m of chain that hang from the roller, 6 m of it in water. */
    private static final double HANGING_N = 145;

    private static Trial anchored(double rodeM) {
        return new Trial(Rig.of("bow-roller").board(DirectBoard::new))
                .set("sea.depth_m", 6)
                .send("anchor", "{'action':'deploy','rode_m':" + rodeM + "}")
                .finish("anchor", 120);
    }

    private static DoubleSummaryStatistics tension(Trial trial) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        trial.run(10);
        for (int i = 0; i < 300; i++) {
            seen.accept(trial.run(0.1).value(TENSION));
        }
        return seen;
    }

    @Test
    void windAndStreamPushTheBoatAndTheEngineTakesItsShare() {
        Trial trial = anchored(40).set("sea.wind_kn", 20).run(5);
        assertThat(trial.value(TENSION)).isCloseTo(HANGING_N + 2712, withinPercentage(2));
        assertThat(trial.set("sea.stream_kn", 3).run(5).value(TENSION))
                .isCloseTo(HANGING_N + 3713, withinPercentage(2));
        assertThat(trial.set("plant.anchor.motoring", 0.75).run(5).value(TENSION))
                .isCloseTo(HANGING_N + 928, withinPercentage(2));
    }

    @Test
    void aWaveIsSoftOnAChainThatSagsAndSnatchesAtATautOne() {
        Trial trial = anchored(40).set("sea.wave_m", 1).set("sea.wind_kn", 8);
        assertThat(tension(trial).getMax() - (HANGING_N + 434)).isBetween(50.0, 400.0);
        assertThat(tension(trial.set("sea.wind_kn", 30)).getMax() - (HANGING_N + 6103))
                .isBetween(7000.0, 10_000.0);
    }

    @Test
    void noSnatchIsHarderThanTheAnchorHolds() {
        Trial trial = anchored(50).set("sea.wave_m", 2).set("sea.wind_kn", 45);
        assertThat(tension(trial).getMax()).isCloseTo(HANGING_N + 19_613, within(50.0));
    }

    /** The anchor weighs 0.4 kN in water, and breaks out at 2.9 kN. */
    @Test
    void wavesSnatchASetAnchorOutOfTheGround() {
        Trial trial = anchored(16).set("sea.wave_m", 1).run(5).send("anchor", "retract");
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        trial.until(
                () -> {
                    seen.accept(trial.value(TENSION));
                    return trial.value("plant.anchor.rode_m") < 5;
                },
                40);
        assertThat(seen.getMax()).isBetween(3000.0, 4500.0);
        assertThat(trial.value(TENSION)).isLessThan(700);
    }

    @Test
    void theTrueRodeFollowsTheTruePulse() {
        Trial trial = new Trial(Rig.of("plain-windlass").board(DirectBoard::new))
                .set("plant.anchor.pulse_scale", 1.02)
                .send("anchor", "{'action':'deploy','rode_m':30}")
                .finish("anchor", 120);
        assertThat(trial.value("plant.anchor.rode_m")).isCloseTo(30.6, within(0.1));
    }
}
