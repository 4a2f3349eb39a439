package org.deckhand.sim.campaign;

import java.util.function.Predicate;
import org.deckhand.sim.device.OperatorControls;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Setting;

/** Sets the sea and the weather of a rough run, and makes the gear differ from its profile as far as it may. */
final class RoughScene {
    private static final double LEAST_DEPTH_M = 2;
    private static final double MOST_DEPTH_M = 40;
    private static final double MOST_WIND_KN = 30;
    private static final double MOST_GUST_KN = 45;
    private static final double MOST_WAVE_M = 1.5;
    private static final double MOST_STREAM_KN = 3;
    private static final double MOST_TIDE_M = 6;
    private static final double MOST_LIES_PER_H = 60;

    /** Waves break when they are higher than about this share of the depth. */
    private static final double BREAKING = 0.4;

    private final OperatorControls controls;
    private final Catalogue catalogue;
    private final Predicate<String> takesPart;

    /** @param takesPart is asked before each part that a run could do without */
    RoughScene(OperatorControls controls, Catalogue catalogue, Predicate<String> takesPart) {
        this.takesPart = takesPart;
        this.controls = controls;
        this.catalogue = catalogue;
    }

    void set() {
        // Most anchorages are shallow, so the depth is spread evenly over its logarithm.
        double deepestM = LEAST_DEPTH_M * StrictMath.pow(MOST_DEPTH_M / LEAST_DEPTH_M, controls.between(0, 1));
        double depthM = controls.between(Math.max(LEAST_DEPTH_M, 0.95 * deepestM), deepestM);
        double windKn = controls.between(0, MOST_WIND_KN);
        controls.set("sea.depth_m", depthM);
        offer("sea.wind_kn", windKn);
        sometimes(0.5, "sea.gust_kn", windKn, MOST_GUST_KN);
        if (sometimes(0.5, "sea.wave_m", 0.1, Math.min(MOST_WAVE_M, BREAKING * depthM))) {
            offer("sea.wave_s", controls.between(3, 8));
        }
        sometimes(0.4, "sea.stream_kn", 0.2, MOST_STREAM_KN);
        double rangeM = Math.min(MOST_TIDE_M, depthM / 2);
        sometimes(0.4, "sea.tide_m", -rangeM, rangeM);
        sometimes(0.4, "boat.false_readings_per_h", 5, MOST_LIES_PER_H);
        catalogue.tolerances().stream()
                .filter(each -> each.device().equals(controls.device()))
                .forEach(each -> differ(each.setting()));
    }

    private boolean sometimes(double chance, String key, double least, double most) {
        boolean set = controls.chance(chance);
        if (set) {
            offer(key, controls.between(least, most));
        }
        return set;
    }

    /** Trouble lies at the ends of a tolerance, so half the draws go there. */
    private void differ(Setting setting) {
        double value = switch (controls.pick(4)) {
            case 0 -> setting.ratedLeast();
            case 1 -> setting.ratedMost();
            default -> controls.between(setting.ratedLeast(), setting.ratedMost());
        };
        offer(setting.name(), value);
    }

    /** The value is drawn even if it is not used, so that the others stay as they were. */
    private void offer(String key, double value) {
        if (takesPart.test(key)) {
            controls.set(key, value);
        }
    }
}
