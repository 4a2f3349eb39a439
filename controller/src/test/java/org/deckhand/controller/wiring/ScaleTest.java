package org.deckhand.controller.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({"3.6, NaN", "3.68, -2", "4, 0", "20, 100", "20.96, 106", "21, NaN"})
    void aLoopHasFailedAtTheLimitsOfNe43AcrossAnyResistor(double milliamps, double reads) {
        for (double kiloOhms : List.of(0.15, 0.25)) {
            assertThat(new Scale(4 * kiloOhms, 20 * kiloOhms, 0, 100).value(milliamps * kiloOhms))
                    .isCloseTo(reads, within(1e-9));
            assertThat(new Scale(20 * kiloOhms, 4 * kiloOhms, 100, 0).value(milliamps * kiloOhms))
                    .isCloseTo(reads, within(1e-9));
        }
    }

    @Test
    void anotherSensorMayOvershootByEightPercent() {
        Scale ratiometric = new Scale(0.5, 4.5, 0, 100);
        assertThat(ratiometric.value(0.22)).isCloseTo(-7, within(1e-9));
        assertThat(ratiometric.value(0.14)).isNaN();
    }
}
