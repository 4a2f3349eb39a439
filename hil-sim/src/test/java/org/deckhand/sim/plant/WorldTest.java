package org.deckhand.sim.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Antenna;
import org.deckhand.controller.core.Instrument;
import org.deckhand.sim.safety.Referee;
import org.junit.jupiter.api.Test;

class WorldTest {
    private static final long STEP_US = 10_000;

    private final Time time = new Time(0);
    private final Referee referee = new Referee(time::nowS);
    private final Catalogue catalogue = new Catalogue(referee);
    private final World world =
            new World(catalogue, time, new SplittableRandom(1), Antenna.ASSUMED, new SplittableRandom(2));

    private DoubleSummaryStatistics over(double seconds, DoubleSupplier value) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        for (long us = 0; us < seconds * 1e6; us += STEP_US) {
            time.advance(STEP_US);
            world.step(STEP_US / 1e6);
            seen.accept(value.getAsDouble());
        }
        return seen;
    }

    @Test
    void wavesReachTheirHeightAndDieAway() {
        catalogue.set("sea.wave_m", 1.2);
        DoubleSummaryStatistics heaveM = over(600, world::heaveM);
        assertThat(heaveM.getMax() - heaveM.getMin()).isCloseTo(1.2, within(0.02));
        // Both trains together: 0.6 m x (0.65 + 0.35 / 0.83) x 2 pi / 5 s.
        assertThat(over(600, world::heaveMS).getMax()).isCloseTo(0.808, within(0.01));
        catalogue.set("sea.wave_m", 0);
        over(60, world::heaveM);
        assertThat(world.heaveM()).isZero();
    }

    @Test
    void gustsLieBetweenTheWindAndTheirPeak() {
        catalogue.set("sea.wind_kn", 20);
        catalogue.set("sea.gust_kn", 45);
        DoubleSummaryStatistics knots = over(1800, world::windNowKn);
        assertThat(knots.getMin()).isEqualTo(20);
        assertThat(knots.getMax()).isCloseTo(45, within(0.1));
    }

    @Test
    void aNegativeTideEbbsFirstByHalfItsRange() {
        catalogue.set("sea.tide_m", -4);
        DoubleSummaryStatistics depthM = over(4 * 3600, world::depthNowM);
        assertThat(depthM.getMax()).isCloseTo(8, within(0.001));
        assertThat(depthM.getMin()).isCloseTo(6, within(0.001));
    }

    @Test
    void aStreamShowsOnTheLogAndNotOverTheGround() {
        assertThat(world.reading(Instrument.GROUND_SPEED_KN)).isNaN();
        catalogue.set("sea.stream_kn", 3);
        assertThat(world.reading(Instrument.SPEED_KN)).isEqualTo(3);
        assertThat(world.reading(Instrument.GROUND_SPEED_KN)).isZero();
    }

    @Test
    void instrumentsLieForTwoSecondsAtMostAndThatIsNoFault() {
        catalogue.set("boat.false_readings_per_h", 60);
        double[] lyingS = new double[1];
        DoubleSummaryStatistics spells = over(3600, () -> {
            boolean lies = world.reading(Instrument.DEPTH_M) != 8 || world.reading(Instrument.SPEED_KN) != 0;
            lyingS[0] = lies ? lyingS[0] + STEP_US / 1e6 : 0;
            return lyingS[0];
        });
        assertThat(spells.getMax()).isBetween(1.5, 2.01);
        assertThat(referee.healthy()).isTrue();
    }
}
