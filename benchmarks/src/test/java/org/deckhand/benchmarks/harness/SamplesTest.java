package org.deckhand.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void takesPercentilesByNearestRank() {
        Samples samples = new Samples(500);
        for (int value = 200; value >= 1; value--) {
            samples.add(value);
        }

        assertThat(samples.median()).isEqualTo(100);
        assertThat(samples.percentile(99)).isEqualTo(198);
        assertThat(samples.worst()).isEqualTo(200);
    }
}
