package org.deckhand.sim.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A share of {@code ./benchmark nights}: a short night with each habit of receiver. */
class NightTest {

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theWatchIsQuietAllNightAndCatchesTheDrag(long seed) {
        Night.Result night = Night.play(seed, 2);
        assertThat(night.falseAlarms()).isZero();
        assertThat(night.alarmS()).isBetween(15.0, 300.0);
        assertThat(night.broken()).isEmpty();
    }
}
