package org.deckhand.sim.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** A typical 24 minutes of the model must be as bad as the real log that each habit stands for. */
class ReceiverErrorTest {

    private static final int LOG_S = 1440;
    private static final int LOGS = 101;

    private static double typical(boolean leaps, ToDoubleFunction<double[]> figure) {
        ReceiverError error = new ReceiverError(new SplittableRandom(1));
        double[] figures = new double[LOGS];
        for (int i = 0; i < LOGS; i++) {
            figures[i] = figure.applyAsDouble(DoubleStream.generate(() -> {
                        error.step(leaps, !leaps);
                        return Math.hypot(error.eastM(), error.northM());
                    })
                    .limit(LOG_S)
                    .toArray());
        }
        return median(figures);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double worst(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    private static double longestBeyond(double limitM, double[] errorsM) {
        int longest = 0;
        int run = 0;
        for (double errorM : errorsM) {
            run = errorM > limitM ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    @Test
    void leapsAsTheFirstLogDid() {
        assertThat(typical(true, ReceiverErrorTest::median)).isBetween(2.6, 3.1);
        assertThat(typical(true, ReceiverErrorTest::worst)).isBetween(44.0, 60.0);
        assertThat(typical(true, errors -> longestBeyond(25, errors))).isBetween(12.0, 25.0);
    }

    @Test
    void wandersAsTheSecondDid() {
        assertThat(typical(false, ReceiverErrorTest::median)).isBetween(4.8, 5.6);
        assertThat(typical(false, ReceiverErrorTest::worst)).isBetween(21.0, 27.0);
        assertThat(typical(false, errors -> longestBeyond(15, errors))).isBetween(70.0, 120.0);
    }
}
