package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.junit.jupiter.api.Test;

class WeldWatchTest {
    private static final double LONG_STILL_S = 60;

    private final PartHost<WeldWatch> host = new PartHost<>(List.of(), site -> new WeldWatch(site.context()))
            .start()
            .run(5);

    private WeldWatch welds() {
        return host.part();
    }

    /** The windlass runs by itself, a fault latches, and the power is cut. */
    private void weld() {
        welds().sense(true, false, false);
        welds().sense(false, true, true);
    }

    private void moveSoundly() {
        welds().sense(false, false, false);
        welds().sense(false, true, false);
    }

    @Test
    void withNoWeldNothingHoldsUpAReset() {
        assertThat(welds().settling(0)).isFalse();
        welds().reset(false);
        weld();
        assertThat(welds().confirmed())
                .as("a reset of another fault uses up no try")
                .isFalse();
    }

    @Test
    void aResetWaitsUntilTheWindlassAndTheArmHaveBothBeenStillForASecond() {
        weld();
        host.run(0.9);
        assertThat(welds().settling(LONG_STILL_S)).isTrue();
        host.run(0.2);
        assertThat(welds().settling(0.9)).isTrue();
        assertThat(welds().settling(1.1)).isFalse();
    }

    @Test
    void aWeldThatShowsAgainOnTheFreeTryIsConfirmed() {
        weld();
        assertThat(welds().confirmed()).isFalse();
        welds().reset(false);
        assertThat(welds().confirmed()).isFalse();
        weld();
        assertThat(welds().confirmed()).isTrue();
    }

    @Test
    void oneSoundMovementEarnsAnotherFreeTry() {
        weld();
        welds().reset(false);
        moveSoundly();
        weld();
        assertThat(welds().confirmed()).isFalse();
    }

    @Test
    void neitherStandingStillNorAnotherResetEarnsOne() {
        weld();
        welds().reset(false);
        welds().sense(false, true, false);
        welds().reset(false);
        weld();
        assertThat(welds().confirmed()).isTrue();
    }

    @Test
    void aResetWithTheServiceKeyStartsAfresh() {
        weld();
        welds().reset(false);
        weld();
        welds().reset(true);
        weld();
        assertThat(welds().confirmed()).isFalse();
    }
}
