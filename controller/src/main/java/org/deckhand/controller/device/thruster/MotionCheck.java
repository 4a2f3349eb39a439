package org.deckhand.controller.device.thruster;

import org.deckhand.controller.parts.OpposedOutputs;

/**
 * Holds an analog position against its valve: it must move when it is driven, and only then.
 *
 * <p>It keeps two marks: the lowest position since the valve last drove it up, and the highest since the valve last drove
 * it down. A position that has risen from the first, or fallen from the second, by more than the allowance has strayed.
 * Both marks follow the position very slowly, so that the creep of healthy seals never adds up to that.
 *
 * <p>While the valve is open, the position must gain one allowance within each spell of patience, or it has stalled.
 *
 * <p>Steering can hide a slow movement, by taking it back before it reaches the allowance. So all that the valve does not
 * explain is added up as well, and twice the allowance of that has strayed too.
 */
final class MotionCheck {
    /** Healthy seals let a position creep, by far less than this share of the allowance each second. */
    private static final double CREEP_PER_S = 0.01;

    /** What steering has taken back is forgotten at this share of the allowance each second. */
    private static final double FORGET_PER_S = 0.1;
    /** The least change that is not noise, as a share of the allowance. */
    private static final double STIR = 0.25;
    /** A position that has not stirred for this long is standing. */
    private static final double STANDING_S = 0.5;
    /** A valve that has been open for less than this need not have moved anything. */
    private static final double LAG_S = 0.08;

    private final OpposedOutputs valve;
    private final double allowance;
    private final double patienceS;
    private double lowest = Double.NaN;
    private double highest = Double.NaN;
    private double milestone;
    private double stalledS;
    private int lastDirection;
    private boolean strayed;
    private double last = Double.NaN;
    private double unexplained;
    private boolean fallExcused;
    private double play;
    /** How long the valve has been open, in all, since the position last stirred or the valve was left alone. */
    private double inVainS;

    private double stirredAt = Double.NaN;
    private double unstirredS = Double.POSITIVE_INFINITY;
    // How long the valve has been open each way since the position last stirred.
    private double unansweredUpS;
    private double unansweredDownS;

    /**
     * @param allowance the least change that counts as movement, well above the sensor's noise
     * @param patienceS how long it may be driven without moving that far
     */
    MotionCheck(OpposedOutputs valve, double allowance, double patienceS) {
        this.valve = valve;
        this.allowance = allowance;
        this.patienceS = patienceS;
    }

    /** Accepts the position as it stands. */
    void forget(double now) {
        last = now;
        unexplained = 0;
        stirredAt = now;
        lowest = now;
        highest = lowest;
        milestone = lowest;
        stalledS = 0;
        strayed = false;
    }

    /** The gear may have been moved unseen, so a position that stands proves nothing until it has stirred. */
    void suspect() {
        unansweredUpS = Double.POSITIVE_INFINITY;
        unansweredDownS = Double.POSITIVE_INFINITY;
    }

    /** Another sensor has shown that the position is right. */
    void confirm() {
        unansweredUpS = 0;
        unansweredDownS = 0;
    }

    /** Lets it have fallen this much further by itself. */
    void excuseFall(double distance) {
        highest -= distance;
        fallExcused = distance > 0;
    }

    /** Lets it spring this far either way, if that is more than its allowance. */
    void allowPlay(double distance) {
        play = distance;
    }

    void update(double now, double elapsedS, boolean powered) {
        if (strayed || Double.isNaN(now) || Double.isNaN(lowest)) {
            forget(now);
            return;
        }
        double creep = CREEP_PER_S * allowance * elapsedS;
        lowest = valve.explains(1) ? now : Math.min(now, lowest + creep);
        highest = valve.explains(-1) ? now : Math.max(now, highest - creep);
        unexplained += (now > last ? valve.explains(1) : valve.explains(-1) || fallExcused) ? 0 : now - last;
        unexplained -= Math.copySign(Math.min(Math.abs(unexplained), FORGET_PER_S * allowance * elapsedS), unexplained);
        last = now;
        double most = Math.max(allowance, play);
        strayed = now - lowest > most || highest - now > most || Math.abs(unexplained) > 2 * most;

        int direction = powered ? valve.direction() : 0;
        if (direction == 0 || direction != lastDirection || (now - milestone) * direction >= allowance) {
            milestone = now;
            stalledS = 0;
        } else {
            stalledS += elapsedS;
        }
        lastDirection = direction;

        unstirredS += elapsedS;
        unansweredUpS += direction > 0 ? elapsedS : 0;
        unansweredDownS += direction < 0 ? elapsedS : 0;
        inVainS = valve.restS() > STANDING_S ? 0 : inVainS + (direction == 0 ? 0 : elapsedS);
        if (Math.abs(now - stirredAt) > STIR * allowance) {
            inVainS = 0;
            stirredAt = now;
            unstirredS = 0;
            confirm();
        }
    }

    /** It has stirred in the last moments. */
    boolean moving() {
        return unstirredS < STANDING_S;
    }

    boolean standing() {
        return !moving();
    }

    /** It has stirred since it was last driven this way, so it is not frozen behind gear that has gone on. */
    boolean answered(int way) {
        return (way > 0 ? unansweredUpS : unansweredDownS) < LAG_S;
    }

    boolean ignoredValve() {
        return !answered(1) || !answered(-1);
    }

    /** How long it has been driven beyond its patience without moving. */
    double overdueS() {
        return stalledS - patienceS;
    }

    /** True for the one evaluation in which it is seen to have moved by itself. */
    boolean strayed() {
        return strayed;
    }

    /** It has been nudged again and again, each time too briefly to stall, and has not stirred. */
    boolean nudgedInVain() {
        return inVainS > patienceS;
    }

    boolean stalled() {
        return stalledS > patienceS;
    }
}
