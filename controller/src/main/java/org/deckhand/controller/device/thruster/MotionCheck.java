package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.Input;
import org.deckhand.controller.parts.OpposedOutputs;

/**
 * Holds an analog position against its valve: it must move when it is driven, and only then.
 *
 * <p>It keeps two marks: the lowest position since the valve last drove it up, and the highest since the valve last drove
 * it down. A position that has risen from the first, or fallen from the second, by more than the allowance has strayed.
 * Both marks follow the position very slowly, so that the creep of healthy seals never adds up to that.
 *
 * <p>While the valve is open, the position must gain one allowance within each spell of patience, or it has stalled.
 */
final class MotionCheck {
    /** Healthy seals let a position creep, by far less than this share of the allowance each second. */
    private static final double CREEP_PER_S = 0.01;

    private final Input position;
    private final OpposedOutputs valve;
    private final double allowance;
    private final double patienceS;
    private double lowest = Double.NaN;
    private double highest = Double.NaN;
    private double milestone;
    private double stalledS;
    private int lastDirection;
    private boolean strayed;

    /**
     * @param allowance the least change that counts as movement, well above the sensor's noise
     * @param patienceS how long it may be driven without moving that far
     */
    MotionCheck(Input position, OpposedOutputs valve, double allowance, double patienceS) {
        this.position = position;
        this.valve = valve;
        this.allowance = allowance;
        this.patienceS = patienceS;
    }

    /** Accepts the position as it stands. */
    void forget() {
        lowest = position.value();
        highest = lowest;
        milestone = lowest;
        stalledS = 0;
        strayed = false;
    }

    /** Lets it have fallen this much further by itself. */
    void excuseFall(double distance) {
        highest -= distance;
    }

    void update(double elapsedS, boolean powered) {
        double now = position.value();
        if (strayed || Double.isNaN(now) || Double.isNaN(lowest)) {
            forget();
            return;
        }
        double creep = CREEP_PER_S * allowance * elapsedS;
        lowest = valve.explains(1) ? now : Math.min(now, lowest + creep);
        highest = valve.explains(-1) ? now : Math.max(now, highest - creep);
        strayed = now - lowest > allowance || highest - now > allowance;

        int direction = powered ? valve.direction() : 0;
        if (direction == 0 || direction != lastDirection || (now - milestone) * direction >= allowance) {
            milestone = now;
            stalledS = 0;
        } else {
            stalledS += elapsedS;
        }
        lastDirection = direction;
    }

    /** True for the one evaluation in which it is seen to have moved by itself. */
    boolean strayed() {
        return strayed;
    }

    boolean stalled() {
        return stalledS > patienceS;
    }
}
