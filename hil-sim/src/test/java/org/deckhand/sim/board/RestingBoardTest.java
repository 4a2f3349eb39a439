package org.deckhand.sim.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What the drivers do while the gear sleeps. */
class RestingBoardTest {
    private final Workbench bench = new Workbench().start();
    private int samples;
    private double volts = 1;

    private int samplesIn(int millis) {
        samples = 0;
        bench.run(millis);
        return samples;
    }

    private void watchTheArm() {
        bench.terminal("anchor.arm_deg").applyFrom(() -> {
            samples++;
            return volts;
        });
        bench.run(3000);
    }

    @Test
    void aPowerCutIsNotTakenForDriving() {
        watchTheArm();
        bench.io().write(bench.signal("anchor.power_cut"), 1);
        assertThat(samplesIn(1000)).isBetween(19, 21);
        bench.io().write(bench.signal("anchor.up"), 1);
        assertThat(samplesIn(1000)).isBetween(95, 101);
    }

    @Test
    void aSensorIsReadSeldomDuringARestButAWildSampleDoesNotStand() {
        watchTheArm();
        bench.io().rest(true);
        assertThat(samplesIn(2000)).isBetween(9, 11);

        double before = bench.value("anchor.arm_deg");
        volts = 2;
        for (int leftMs = 250; leftMs > 0 && bench.value("anchor.arm_deg") == before; leftMs--) {
            bench.run(1);
        }
        assertThat(bench.value("anchor.arm_deg")).isGreaterThan(before);

        volts = 1;
        assertThat(bench.run(12).value("anchor.arm_deg")).isEqualTo(before);

        bench.run(2500);
        volts = 1.005;
        assertThat(samplesIn(2000)).as("after a change that may be noise").isBetween(9, 11);
        assertThat(bench.value("anchor.arm_deg")).isGreaterThan(before);

        bench.io().rest(false);
        volts = 2;
        assertThat(bench.run(60).value("anchor.arm_deg")).as("after the rest").isGreaterThan(before + 1);
        assertThat(bench.lost).isEmpty();
    }
}
