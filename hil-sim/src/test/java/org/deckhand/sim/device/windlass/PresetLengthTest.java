package org.deckhand.sim.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;

/**
 * How far from a preset length the chain truly ends, on boats drawn at random. The first deploy of each is made with nothing
 * learned. {@code -Ddeckhand.boats=300} draws more of them, and the figures are printed.
 */
class PresetLengthTest {
    private static final String ANCHOR = "anchor";
    private static final double PULSE_M = 0.3;
    private static final int ANCHORINGS_TO_LEARN = 3;

    @Test
    void aPresetEndsWithinOnePulseAfterLearning() {
        int boats = Integer.getInteger("deckhand.boats", 2);
        List<Double> before = new ArrayList<>();
        List<Double> after = new ArrayList<>();
        for (int seed = 1; seed <= boats; seed++) {
            SplittableRandom luck = new SplittableRandom(seed);
            Trial trial = new Trial(Rig.of("windlass")
                            .board(DirectBoard::new)
                            .physics(Physics.of(seed).withSpread(0.2)))
                    .set("plant.anchor.speed_scale", halfToTwice(luck))
                    .set("plant.anchor.overrun_scale", halfToTwice(luck));
            before.add(anchor(trial, luck));
            for (int i = 0; i < ANCHORINGS_TO_LEARN; i++) {
                trial.set("plant.anchor.motoring", 0.8)
                        .send(ANCHOR, "retract")
                        .finish(ANCHOR, 400)
                        .run(5);
                double errorM = anchor(trial, luck);
                if (i == ANCHORINGS_TO_LEARN - 1) {
                    after.add(errorM);
                }
            }
            assertThat(trial.on("anchor.learned")).as("seed %d", seed).isTrue();
            after.add(errorAt(trial, trial.value("anchor.rode_m") + luck.nextDouble(0.5, 3)));
            after.add(errorAt(
                    trial.set("plant.anchor.motoring", 0.8), trial.value("anchor.rode_m") - luck.nextDouble(0.5, 3)));
            assertThat(trial.events)
                    .as("seed %d", seed)
                    .noneMatch(event -> event.type() == BoatEvent.Type.FAULT
                            || String.valueOf(event.code()).endsWith("-unusual"));
        }
        System.out.println("Before learning, " + figures(before) + ". After, " + figures(after) + ".");
        assertThat(Collections.max(after)).isLessThan(PULSE_M);
    }

    /** Half the draws are at an end. */
    private static double halfToTwice(SplittableRandom luck) {
        return Math.pow(2, Math.max(-1, Math.min(1, luck.nextDouble(-2, 2))));
    }

    /** In a new place, with another wind and another charge in the battery. */
    private static double anchor(Trial trial, SplittableRandom luck) {
        double depthM = luck.nextDouble(2, 10);
        trial.set("sea.depth_m", depthM)
                .set("sea.wind_kn", luck.nextDouble(25))
                .set("plant.anchor.motoring", 0)
                .set("plant.anchor.battery_v", luck.nextDouble(11.6, 14.2))
                .run(1);
        return errorAt(trial, (depthM + 1.2) * luck.nextDouble(2, 4));
    }

    private static double errorAt(Trial trial, double rodeM) {
        trial.send(ANCHOR, "{'action':'deploy','rode_m':" + rodeM + "}")
                .finish(ANCHOR, 400)
                .run(5);
        return Math.abs(trial.value("plant.anchor.rode_m") - rodeM);
    }

    private static String figures(List<Double> errorsM) {
        List<Double> sorted = errorsM.stream().sorted().toList();
        return sorted.size() + " presets: median " + Math.round(1000 * sorted.get(sorted.size() / 2)) + " mm, worst "
                + Math.round(1000 * sorted.get(sorted.size() - 1)) + " mm";
    }
}
