package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Key;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steady gear crosses a tick in one step. That must save steps, and change nothing that a rule could see. */
class StrideTest {
    private static final double LONGEST_S = 600;

    /** A deployment or a retraction. */
    private record Course(double seconds, double peakLoad, int steps) {}

    @ParameterizedTest
    @CsvSource({
        "bow-roller, anchor, tension_n, 0",
        "bow-roller, anchor, tension_n, 1.5",
        "thruster, thruster, cap_bar, 0",
        "thruster, thruster, cap_bar, 1.5"
    })
    void stridesGiveTheTimesAndPeakLoadsOfShortSteps(String profile, String device, String load, double waveM) {
        Rig stepping = rig(profile, waveM);
        Rig striding = rig(profile, waveM);
        for (String action : List.of("deploy", "retract")) {
            Course fine = work(stepping, stepping::step, device, action, load);
            Course coarse = work(striding, striding::stride, device, action, load);
            assertThat(coarse.seconds).isCloseTo(fine.seconds, withinPercentage(1));
            assertThat(coarse.peakLoad).isPositive().isCloseTo(fine.peakLoad, withinPercentage(1));
            assertThat(coarse.steps).isLessThan(fine.steps * 3 / 4);
        }
    }

    private static Rig rig(String profile, double waveM) {
        Rig rig = Rig.of(profile).board(DirectBoard::new).start();
        rig.simulation().catalogue().set("sea.wave_m", waveM);
        rig.run(1);
        return rig;
    }

    private static Course work(Rig rig, Runnable step, String device, String action, String load) {
        Key force = Catalogue.named(rig.simulation().catalogue().keys(), "plant." + device + "." + load, "key");
        assertThat(rig.command(device, action).accepted()).isTrue();
        double fromS = rig.nowS();
        double peak = 0;
        int steps = 0;
        for (; rig.device(device).busy() && rig.nowS() < LONGEST_S; steps++) {
            step.run();
            peak = Math.max(peak, force.value());
        }
        assertThat(rig.device(device).state()).isEqualTo(action.equals("deploy") ? "deployed" : "stowed");
        return new Course(rig.nowS() - fromS, peak, steps);
    }
}
