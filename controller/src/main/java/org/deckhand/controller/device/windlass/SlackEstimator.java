package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;

/**
 * Estimates the slack in the chain that holds the arm. No sensor sees it, and it is the arm's great danger: an arm that
 * sticks while chain is paid out will fall through all of that chain when it comes free.
 *
 * <p>The lag is the chain that the motor should have moved, less the chain that the arm's angle accounts for. Above zero
 * it is slack, and below zero it is strain. The estimate of a short pulse can be out by half, so the lag must not add up
 * over the travel. An arm that followed a stroke and then came to rest hangs on a taut chain, and that sets the lag back
 * to zero. If it came to rest because it jammed, the next stroke goes unanswered, and the lag grows from there.
 *
 * <pre>
 * the arm is                     the lag is
 * shut, or between its stops     as above
 * between them, with no angle    0, because nothing can be known
 * open, with the anchor home     the chain that has not yet lowered or docked the anchor
 * open, with the anchor away     0, because the arm has nowhere to fall
 * </pre>
 *
 * <p>At slow speed the motor does not pause, so no stroke ends to clear the lag. The arm's travel is counted generously
 * instead. The lag is stored, because slack is still there after a power cut.
 */
final class SlackEstimator {
    /** An arm on weak springs is slow to start, so it gets this long before it counts as stuck. */
    private static final double PATIENCE_S = 1;

    /** An arm that made at least this fraction of a stroke's estimate has followed it. */
    private static final double FOLLOWED_FRACTION = 0.25;

    /** At slow speed the arm's travel counts this many times, so one that makes two thirds of the estimate keeps up. */
    private static final double SLOW_CREDIT = 1.5;

    /** The chain that may go into lowering the anchor before anchor_home lets go, in reaches of that sensor. */
    private static final double LAUNCHING_REACHES = 1.7;

    /** The same for hauling it the last of the way in, after the sensor has seen it. */
    private static final double DOCKING_REACHES = 1.5;

    /** A shut arm cannot show that the chain has come taut, so up to this many steps of slack are left on it. */
    private static final double BLIND_STEPS = 2;

    /**
     * From the second try on, slack that is hauled in on a shut arm counts this many times. Nothing corrects the estimate
     * there, so its error adds up. A little slack that is left does no harm, but a little too much hauling overloads the chain.
     */
    private static final double BLIND_CREDIT = 1.4;

    /** While hauling, the arm counts as stuck when the strain is this many times the limit on slack. */
    private static final double STRAIN_SLACK_LIMITS = 2;

    private final WindlassSpec spec;
    private final WindlassMotor motor;
    private final Roller arm;
    private final AnchorPosition anchor;
    private final ChainStroke stroke;
    private final Gauge lag;
    private final Gauge slack;

    /** Stored: the stretch that a windlass which stalled on the shut arm has left in the chain. */
    private final Gauge stretch;

    /** The chain that has gone out since the arm was last off its shut stop, by the motor alone. */
    private double paidOnShutM;

    private boolean wasOpen;
    private boolean wasMeasured;

    // Since the arm last left its shut stop, slack has been hauled in, and then paid out for another try.
    private boolean hauledBlind;
    private boolean paidAgain;

    /** The lag at which the second try's slack was left, until the arm draws on it. Otherwise NaN. */
    private double leftM = Double.NaN;

    SlackEstimator(
            DeviceContext context,
            WindlassSpec spec,
            WindlassMotor motor,
            Roller arm,
            AnchorPosition anchor,
            ChainStroke stroke) {
        this.spec = spec;
        this.motor = motor;
        this.arm = arm;
        this.anchor = anchor;
        this.stroke = stroke;
        lag = context.memory("lag_m", 0);
        slack = context.gauge("slack_m");
        stretch = context.memory("stretch_m", 0);
    }

    void sense() {
        int way = motor.direction().sign;
        paidOnShutM = arm.shut() ? Math.max(0, paidOnShutM + motor.movedM()) : 0;
        if (motor.slowed() && motor.driven() && way * lag.value() >= 0) {
            lag.set(way * Math.max(0, way * (lag.value() + motor.movedM() - SLOW_CREDIT * stroke.armStepM())));
        } else if (!stroke.settled() || stroke.justEnded() || lag.value() != 0) {
            boolean blind = arm.shut() && motor.movedM() < 0 && lag.value() > 0;
            hauledBlind |= blind;
            paidAgain |= hauledBlind && motor.movedM() > 0;
            boolean unanswered = blind && paidAgain && (!taut() || !Double.isNaN(leftM));
            lag.add((blind && paidAgain ? BLIND_CREDIT : 1) * motor.movedM() - stroke.armStepM());
            leftM = unanswered ? lag.value() : leftM;
        }
        double drawnM = spec.inch().fineM() / 2;
        if (!arm.shut() || lag.value() < Math.max(drawnM, leftM - drawnM)) {
            leftM = Double.NaN;
        }
        if (stroke.justEnded() && leftChainTaut()) {
            lag.set(0);
        }
        boundLag();
        slack.set(Math.max(0, behindM(ChainDirection.OUT)));
    }

    /** The arm followed the stroke that has just ended, so whatever lag remains is an error of the estimate. */
    private boolean leftChainTaut() {
        boolean hauled = stroke.estimateM() < 0;
        double askedM = Math.abs(stroke.estimateM());
        boolean followed = askedM > 0 && stroke.answerM() > FOLLOWED_FRACTION * askedM;
        // An arm that falls inward by itself leaves slack behind, however well it seems to follow.
        boolean fell = hauled
                && stroke.answerM()
                        > OverrunWatch.GREATEST_TIMES_ESTIMATE * askedM
                                + spec.inch().fineM();
        return followed && !fell && !(hauled && stretch.on());
    }

    /** Applies the table in the class's comment. */
    private void boundLag() {
        boolean unseen = !arm.measured() && !arm.shut() && !arm.open();
        // An angle that has failed may have been wrong for a while, and the lag with it.
        boolean misled = wasMeasured && !arm.measured();
        wasMeasured = arm.measured();
        if (misled && arm.shut()) {
            // It may have had the windlass haul on the shut arm. But slack that the motor truly paid out is still
            // there.
            lag.set(Math.max(0, Math.min(lag.value(), paidOnShutM)));
            runsFree();
        } else if (!arm.swings() || unseen || misled || !anchor.home() || wasOpen && !arm.open()) {
            lag.set(0);
        } else if (arm.open()) {
            // From here on, chain that is paid out should lower the anchor. Only a sensor can show that it has not.
            double mostM = anchor.seenHome() ? Double.POSITIVE_INFINITY : 0;
            double leastM = motor.turning(ChainDirection.OUT) ? 0 : Double.NEGATIVE_INFINITY;
            lag.set(Math.max(leastM, Math.min(mostM, lag.value())));
        }
        if (!arm.shut()) {
            stretch.set(0);
            hauledBlind = false;
            paidAgain = false;
        }
        wasOpen = arm.open();
    }

    /**
     * The emergency key or a welded contactor is running the windlass. If it hauls on the shut arm, it stalls with the
     * chain stretched, and that stretch must be paid out before the arm moves.
     */
    void runsFree() {
        if (arm.shut() && motor.direction() == ChainDirection.IN && taut()) {
            stretch.set(spec.windlass().greatestPullN() / spec.chain().stiffnessNPerM());
            lag.set(-stretch.value());
        }
    }

    /** Strain is a guess that a new try must not inherit. Slack is still there, and so is the stretch of a stall. */
    void forgetStrain() {
        lag.set(Math.max(-stretch.value(), lag.value()));
    }

    /** How far the arm is behind a movement this way. On its open stop, the anchor takes the first of the chain. */
    double behindM(ChainDirection way) {
        double reaches = way == ChainDirection.IN ? DOCKING_REACHES : LAUNCHING_REACHES;
        return way.sign * lag.value() - (arm.open() ? reaches * anchor.reachM() : 0);
    }

    double limitM(ChainDirection way) {
        return spec.limits().slackM() * (way == ChainDirection.IN ? STRAIN_SLACK_LIMITS : 1);
    }

    /**
     * The arm may fall no further behind. One contactor can be slower than the other, so each try on a shut arm may leave
     * more slack than is known. A third gets no more chain until the arm has drawn on what the second left it.
     */
    boolean atLimit(ChainDirection way) {
        return behindM(way) >= limitM(way) || way == ChainDirection.OUT && !Double.isNaN(leftM);
    }

    /**
     * A new try should take up the slack and pay it out afresh. The error of each try adds to the last, so after
     * one the slack stays as it is, and an arm that comes free will move by itself.
     */
    boolean worthTakingUp() {
        return atLimit(ChainDirection.OUT) && !paidAgain;
    }

    /** The arm is as far behind as it may be, and has had its time to catch up. */
    boolean stuck(ChainDirection way) {
        return atLimit(way) && !motor.driven() && motor.switchedS() > PATIENCE_S && stroke.settled();
    }

    /** So little slack is left that hauling another step could overload the chain. */
    boolean taut() {
        return lag.value() < spec.inch().fineM() || arm.shut() && lag.value() < blindM();
    }

    /**
     * The slack that may be left on a shut arm. Slow contactors make a step longer than a fine one, and so allow more.
     * But it stays a step short of the limit, so that the next try can pay out a step of its own.
     */
    private double blindM() {
        double fineM = spec.inch().fineM();
        double pulsesM = motor.twoSpeed() ? 0 : BLIND_STEPS * motor.shortestPulseM();
        return Math.max(BLIND_STEPS * fineM, Math.min(pulsesM, spec.limits().slackM() - fineM));
    }

    /** The arm is shut only because it sticks: the chain would let it fall. */
    boolean loose() {
        return arm.shut() && behindM(ChainDirection.OUT) >= limitM(ChainDirection.OUT);
    }

    /** The arm is shut on a taut chain. If its switch made early, it has had one more step, and gets no second. */
    boolean snug() {
        return arm.shut() && taut() && (stroke.pulledOnShutArm() || !arm.ajar());
    }
}
