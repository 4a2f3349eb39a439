package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stored;

/**
 * One figure of sound gear, such as a speed, as its runs have measured it. It is bounded so that gear which fails slowly
 * cannot make its failure the new normal:
 *
 * <ul>
 *   <li>nothing is learned outside a fixed band about the profile's value;
 *   <li>the first sound runs make a baseline, and all later ones together move the usual figure only a little from that;
 *   <li>each run is judged against the baseline. One that is far from it teaches nothing, and counts towards a warning.
 * </ul>
 */
final class UsualFigure {
    private static final int BASELINE_RUNS = 3;

    /** The usual figure stays within this fraction of the baseline. */
    private static final double DRIFT = 0.05;

    /** A later run moves the usual figure by this fraction of the difference. */
    private static final double WEIGHT = 0.1;

    /** So many odd runs make a warning. One run that is at most half as odd takes them all away. */
    private static final int ODD_RUNS = 3;

    private static final String BASELINE = "_baseline";
    private static final String USUAL = "_usual";
    private static final String LAST = "_last";

    private final Band band;
    private final Gauge runs;
    private final Gauge baseline;
    private final Gauge usual;
    private final Gauge last;
    private final Gauge oddRuns;

    /**
     * @param least the least that may be learned, over the profile's value
     * @param low a run is odd below this, over the baseline
     */
    record Band(double least, double most, double low, double high) {}

    /** @param key begins the names of its stored values */
    UsualFigure(DeviceContext context, String key, Band band) {
        this.band = band;
        runs = context.memory(key + "_runs", 0);
        baseline = context.memory(key + BASELINE, 0);
        usual = context.memory(key + USUAL, 0);
        last = context.memory(key + LAST, 0);
        oddRuns = context.memory(key + "_odd", 0);
    }

    /** What is stored under this key, had every run measured this many times as much. */
    static Stored.Memory rescaled(Stored.Memory memory, String key, double scale) {
        return memory.with(key + BASELINE, scale * memory.value(key + BASELINE))
                .with(key + USUAL, scale * memory.value(key + USUAL))
                .with(key + LAST, scale * memory.value(key + LAST));
    }

    /**
     * @param measured over the profile's value
     * @param sound nothing was amiss in that run, so it may teach
     * @return the run was not odd
     */
    boolean take(double measured, boolean sound) {
        double times = known() ? measured / baseline.value() : 1;
        boolean outOfBand = measured < band.least || measured > band.most;
        if (outOfBand || times < band.low || times > band.high) {
            last.set(measured);
            oddRuns.set(Math.min(ODD_RUNS, oddRuns.value() + 1));
            return false;
        }
        if (2 * times > 1 + band.low && 2 * times < 1 + band.high) {
            oddRuns.set(0);
        }
        if (sound && runs.value() < BASELINE_RUNS) {
            runs.add(1);
            baseline.add((measured - baseline.value()) / runs.value());
            usual.set(baseline.value());
        } else if (sound && !unusual()) {
            double moved = usual.value() + WEIGHT * (measured - usual.value());
            usual.set(Math.max((1 - DRIFT) * baseline.value(), Math.min((1 + DRIFT) * baseline.value(), moved)));
        }
        return true;
    }

    boolean known() {
        return runs.on();
    }

    /** It is known, and the gear still keeps to it. */
    boolean holds() {
        return known() && !unusual();
    }

    /** Over the profile's value; 1 until it is known. */
    double usual() {
        return known() ? usual.value() : 1;
    }

    boolean unusual() {
        return oddRuns.value() >= ODD_RUNS;
    }

    /** What the last odd run measured. */
    double odd() {
        return last.value();
    }

    void forget() {
        runs.set(0);
        baseline.set(0);
        usual.set(0);
        last.set(0);
        oddRuns.set(0);
    }
}
