package org.deckhand.controller.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DepthWindowTest {
    private final PartHost<DepthWindow> host =
            new PartHost<>(List.of(), site -> site.shared().recentDepth(site.context())).start();
    private final DepthWindow window = host.part();

    private void sound(double... depthsM) {
        for (double depthM : depthsM) {
            host.depth(depthM).run(1);
        }
    }

    @Test
    void aFalseEchoIsNeitherTheGreatestNorSteadyAndIsForgottenAfterTenSeconds() {
        sound(21.3, 1.9, 2.1, 21.3);
        assertThat(window.greatestM()).isEqualTo(21.3);
        host.run(8.5);
        assertThat(window.leastM()).isLessThan(2.2);
        assertThat(window.steady()).isFalse();
        host.run(2.6);
        assertThat(window.leastM()).isEqualTo(21.3);
        assertThat(window.steady()).isTrue();
    }

    @Test
    void aSwellIsSteadyOnceItHasBeenWatchedForTenSeconds() {
        sound(8, 8.4, 7.7, 8.3, 7.6, 8, 8.4, 7.7, 8.3);
        assertThat(window.steady()).isFalse();
        sound(8, 8);
        assertThat(window.steady()).isTrue();
    }

    @Test
    void aDepthThatGoesStaleIsUnknownAndMustBeWatchedAfresh() {
        host.depth(8).run(61);
        assertThat(window.greatestM()).isNaN();
        sound(5);
        assertThat(window.greatestM()).isEqualTo(5);
        assertThat(window.steady()).isFalse();
    }
}
