package org.deckhand.controller.core;

import java.util.Arrays;

/** The depths of the last ten seconds. A sounder gives false echoes, so no single reading decides anything. */
public final class DepthWindow {
    private static final int SECONDS = 10;

    /** Steady readings lie within this fraction of the greatest, or within the height of a small wave. */
    private static final double STEADY_FRACTION = 0.15;

    private static final double WAVE_M = 0.5;

    // One place for each second, and one for the second that has begun.
    private final double[] leastM = new double[SECONDS + 1];
    private final double[] greatestM = new double[SECONDS + 1];
    private final Stopwatch thisSecond;
    private final Stopwatch known;
    private final boolean remembers;
    private int newest;
    private double knownS;
    private double leastOfAllM = Double.NaN;
    private double greatestOfAllM = Double.NaN;

    DepthWindow(DeviceContext context) {
        thisSecond = context.stopwatch();
        known = context.stopwatch();
        remembers = context.has(Defence.DEPTH_WINDOW);
        Arrays.fill(leastM, Double.NaN);
        Arrays.fill(greatestM, Double.NaN);
    }

    /** Call at every tick and every reading, with NaN while the depth is unknown. */
    void update(double depthM) {
        knownS = known.heldS(!Double.isNaN(depthM));
        if (Double.isNaN(depthM) && Double.isNaN(leastOfAllM)) {
            return;
        }
        if (!remembers || Double.isNaN(depthM + leastM[newest])) {
            Arrays.fill(leastM, depthM);
            Arrays.fill(greatestM, depthM);
        } else if (thisSecond.seconds() >= 1) {
            thisSecond.restart();
            newest = (newest + 1) % leastM.length;
            leastM[newest] = depthM;
            greatestM[newest] = depthM;
        } else if (depthM >= leastM[newest] && depthM <= greatestM[newest]) {
            return;
        }
        leastM[newest] = Math.min(leastM[newest], depthM);
        greatestM[newest] = Math.max(greatestM[newest], depthM);
        leastOfAllM = depthM;
        greatestOfAllM = depthM;
        for (int i = 0; i < leastM.length; i++) {
            leastOfAllM = Math.min(leastOfAllM, leastM[i]);
            greatestOfAllM = Math.max(greatestOfAllM, greatestM[i]);
        }
    }

    /** NaN while the depth is unknown. */
    public double leastM() {
        return leastOfAllM;
    }

    /** NaN while the depth is unknown. */
    public double greatestM() {
        return greatestOfAllM;
    }

    /** It has been known for all of the ten seconds, and has hardly changed in them. */
    public boolean steady() {
        return knownS >= SECONDS && greatestM() - leastM() <= Math.max(WAVE_M, STEADY_FRACTION * greatestM());
    }
}
