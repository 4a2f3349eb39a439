package org.deckhand.controller.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.PartHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpeedLimitTest {
    private record Limited(SpeedLimit limit, Interlock slow, Interlock known) {}

    private final PartHost<Limited> host = new PartHost<>(List.of(), site -> {
        SpeedLimit limit = new SpeedLimit(site.context(), site.shared(), site.shared()::speedKn, 4);
        return new Limited(limit, limit.interlock("boat is slow", CommonReason.BOAT_TOO_FAST), limit.knownInterlock());
    });
    private boolean exposed = true;
    private boolean exceeded;

    @ParameterizedTest
    @CsvSource({"0, true", "4, true", "4.1, false", "-4, true", "-4.1, false"})
    void theLimitHoldsAheadAndAstern(double knots, boolean holds) {
        assertThat(host.start().boatSpeed(knots).part().slow().holds()).isEqualTo(holds);
    }

    @Test
    void tooMuchSpeedStopsAHandTooButNotAnOverride() {
        Interlock slow = host.start().boatSpeed(6).part().slow();
        assertThat(slow.blocks(false, true)).isTrue();
        assertThat(slow.blocks(true, false)).isFalse();
        assertThat(slow.finding()).isEqualTo(Finding.of(CommonReason.BOAT_TOO_FAST, 6, 4));
    }

    @Test
    void anUnknownSpeedStopsOnlyARemoteCommandWithNoOverride() {
        Limited limited = host.start().part();
        assertThat(limited.slow().holds()).isTrue();
        assertThat(limited.known().blocks(false, false)).isTrue();
        assertThat(limited.known().blocks(true, false)).isFalse();
        assertThat(limited.known().blocks(false, true)).isFalse();
        host.boatSpeed(1);
        assertThat(limited.known().holds()).isTrue();
    }

    @Test
    void aBoatWithNoSpeedSourceIsNeverAskedForItsSpeed() {
        assertThat(host.withoutSpeedSource().start().part().known().holds()).isTrue();
    }

    @Test
    void exposedGearMustBeTooFastForTwoSecondsOnEnd() {
        host.each(limited -> exceeded = limited.limit().exceededWith(exposed)).start();
        host.boatSpeed(6).run(1.9).boatSpeed(3).tick().boatSpeed(6).run(1.9);
        assertThat(exceeded).isFalse();
        host.run(0.2);
        assertThat(exceeded).isTrue();
        exposed = false;
        host.run(5);
        assertThat(exceeded).isFalse();
    }
}
