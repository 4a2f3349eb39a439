package org.deckhand.controller.watch;

import org.deckhand.controller.core.DepthWindow;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;

/**
 * Whether the anchor is down, and how far its rode lets the bow go. Only hauling ends "down": an anchor that has dragged into deep
 * water and hangs there has not been weighed.
 */
final class Bite {

    /** With no depth, the anchor is taken to bite this far under the water. */
    private static final double SHALLOWEST_M = 3;

    /** It is weighed once it is this far off the bottom. */
    private static final double CLEAR_M = 1;

    /** A haul that brings the count home weighs the anchor in spite of this much doubt. */
    private static final double SMALL_DOUBT_M = 5;

    /** Water that has deepened by more than a tide is not the anchor's: the boat has swung out over a slope. */
    private static final double TIDE_M = 6;

    /** With no more chain than this on the bottom, the anchor is still under the bow. */
    private static final double UNDER_BOW_M = 3;

    private final GroundTackle tackle;
    private final DepthWindow depth;

    /** Stored: the roller's height above the bottom when the anchor bit; 0 while it is up. */
    private final Gauge height;

    private double lastRodeM;

    Bite(DeviceContext context, DepthWindow depth, GroundTackle tackle) {
        this.tackle = tackle;
        this.depth = depth;
        height = context.memory("bite_height_m", 0);
    }

    boolean down() {
        return height.on();
    }

    /** Says whether the anchor has just bitten, or just been weighed. */
    boolean changed() {
        if (down() && offTheBottom(height.value())) {
            height.set(0);
            return true;
        }
        if (!down() && !tackle.home() && tackle.likelyRodeM() >= bottomM()) {
            height.set(bottomM());
            return true;
        }
        return false;
    }

    /** The crew say that it is down, whatever the count or the sounder. That is believed if enough chain may be out. */
    void presume() {
        double heightM = Math.min(bottomM(), tackle.rollerHeightM() + SHALLOWEST_M);
        if (!down() && !offTheBottom(heightM)) {
            height.set(heightM);
        }
    }

    /** The anchor is off its roller, and short of the bottom by every recent sounding. */
    boolean hanging() {
        double heightM = Double.isNaN(depth.leastM()) ? bottomM() : tackle.rollerHeightM() + depth.leastM();
        return !down() && !tackle.home() && tackle.likelyRodeM() < heightM;
    }

    /** Call once at each look: the count has changed by more than chain can run, so somebody has set it. */
    boolean countWasSet() {
        double beforeM = lastRodeM;
        lastRodeM = tackle.likelyRodeM();
        return Math.abs(lastRodeM - beforeM) > UNDER_BOW_M;
    }

    private double bottomM() {
        return tackle.rollerHeightM() + (Double.isNaN(depth.greatestM()) ? SHALLOWEST_M : depth.greatestM());
    }

    private boolean offTheBottom(double bittenM) {
        double nowM = tackle.rollerHeightM() + depth.leastM();
        double clearM = (nowM < bittenM ? nowM : bittenM) - CLEAR_M;
        return tackle.home()
                || tackle.likelyRodeM() < clearM
                        && tackle.mostRodeM() < clearM + (tackle.hauling() ? SMALL_DOUBT_M : 0);
    }

    /** The furthest that the bow can be from the anchor: a straight rode, as long as it may be, in the least recent depth. */
    double reachM() {
        return reachM(tackle.mostRodeM());
    }

    /** How far ahead of the bow the anchor is best guessed to lie. */
    double aheadM() {
        return down() && tackle.likelyRodeM() > height.value() + UNDER_BOW_M ? reachM(tackle.likelyRodeM()) : 0;
    }

    private double reachM(double rodeM) {
        double heightM = Double.isNaN(depth.leastM())
                ? tackle.rollerHeightM()
                : Math.min(tackle.rollerHeightM() + depth.leastM(), height.value() + TIDE_M);
        return Math.sqrt(Math.max(0, rodeM * rodeM - heightM * heightM));
    }
}
