package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;

/**
 * Holds the chain that the motor should have moved against the chain that the arm has drawn.
 *
 * <p>Their difference is the lag: slack when paying out, strain when hauling. The estimate of a short pulse can be out by
 * half, so it may not add up over the travel. An arm that followed a stroke and then came to rest hangs on a taut chain,
 * which sets the lag back to zero. If it stopped because it jammed, the next stroke goes unanswered.
 */
final class SlackEstimator {
    /** Of a fine step: less than this is the angle sensor's noise. */
    private static final double STILL_BAND = 0.2;

    private static final double STILL_S = 0.1;
    /** An arm on weak springs is slow to start, so it gets this long before it counts as stuck. */
    private static final double PATIENCE_S = 1;
    /** A restless reading must not hold the windlass up for longer than this. */
    private static final double RESTLESS_S = 2;
    /** The least and the most of its estimate that a stroke can really move. */
    private static final double LEAST_ANSWER = 0.25;

    private static final double GREATEST_ANSWER = 2.5;
    /** At slow speed, an arm that makes two thirds of the estimate is keeping up. */
    private static final double KEEPING_UP = 1.5;
    /** In reaches of anchor_home: the chain that may go into lowering the anchor before that sensor lets go. */
    private static final double LAUNCHING = 1.7;

    /** In steps: the slack that is left on a shut arm, which cannot show that the chain has come taut. */
    private static final double BLIND_STEPS = 2;

    /** In slack limits: the strain at which the arm is stuck, and the travel that needs no explaining. */
    private static final double STRAIN = 2;

    private static final double UNEXPLAINED = 3;

    private final WindlassSpec spec;
    private final WindlassMotor motor;
    private final ArmPosition arm;
    private final AnchorPosition anchor;
    private final Gauge lag;
    private final Gauge slack;

    /** Stored: the stretch that a windlass which stalled on the shut arm has left in the chain. */
    private final Gauge stretch;

    private final Stopwatch sinceArmMoved;
    private double drawnM = Double.NaN;
    private double stillAtM = Double.NaN;
    private double allowanceM;
    private boolean wasOpen;
    private boolean inStroke;
    private boolean beganShut;
    private boolean nudged;
    private double strokeM;
    private double followedM;
    private double answerM = Double.NaN;

    SlackEstimator(
            DeviceContext context, WindlassSpec spec, WindlassMotor motor, ArmPosition arm, AnchorPosition anchor) {
        this.spec = spec;
        this.motor = motor;
        this.arm = arm;
        this.anchor = anchor;
        lag = context.memory("lag_m", 0);
        slack = context.gauge("slack_m");
        stretch = context.memory("stretch_m", 0);
        sinceArmMoved = context.stopwatch();
        allowanceM = UNEXPLAINED * spec.limits().slackM();
    }

    void sense() {
        double nowM = arm.drawnM();
        double stepM = Double.isNaN(nowM - drawnM) ? 0 : nowM - drawnM;
        drawnM = Double.isNaN(nowM) ? drawnM : nowM;
        watchForOverrun();
        if (motor.driven() && !inStroke) {
            inStroke = true;
            beganShut = arm.shut();
            strokeM = 0;
            followedM = 0;
        }
        strokeM += motor.movedM();
        followedM += stepM;
        int way = motor.direction().sign;
        if (motor.slowed() && motor.driven() && way * lag.value() >= 0) {
            lag.set(way * Math.max(0, way * (lag.value() + motor.movedM() - KEEPING_UP * stepM)));
        } else if (inStroke || lag.value() != 0) {
            lag.add(motor.movedM() - stepM);
        }
        if (inStroke && cameToRest()) {
            endStroke();
        }
        boundLag();
        slack.set(Math.max(0, behindM(ChainDirection.OUT)));
    }

    private void watchForOverrun() {
        double mostM = UNEXPLAINED * spec.limits().slackM();
        allowanceM = Math.min(mostM, allowanceM + GREATEST_ANSWER * Math.abs(motor.movedM()));
        double travelM = Math.abs(drawnM - stillAtM);
        if (travelM > STILL_BAND * spec.inch().fineM()) {
            allowanceM -= travelM;
            stillAtM = drawnM;
            sinceArmMoved.restart();
        } else if (Double.isNaN(stillAtM)) {
            stillAtM = drawnM;
        } else if (sinceArmMoved.seconds() > PATIENCE_S && overran()) {
            allowanceM = mostM;
        }
    }

    private boolean cameToRest() {
        double offS = motor.switchedS();
        return motor.resting()
                && offS >= spec.inch().pauseS()
                && (sinceArmMoved.seconds() >= STILL_S || offS > RESTLESS_S);
    }

    private void endStroke() {
        inStroke = false;
        nudged = beganShut && motor.direction() == ChainDirection.IN;
        answerM = motor.direction().sign * followedM;
        double askedM = Math.abs(strokeM);
        boolean followed = askedM > 0 && answerM > LEAST_ANSWER * askedM;
        // An arm that falls inward by itself leaves slack behind, however well it seems to follow.
        boolean fell =
                strokeM < 0 && answerM > GREATEST_ANSWER * askedM + spec.inch().fineM();
        if (followed && !fell && !(stretch.on() && strokeM < 0)) {
            lag.set(0);
        }
    }

    private void boundLag() {
        boolean unseen = !arm.measured() && !arm.shut() && !arm.open();
        if (!arm.fitted() || unseen || !anchor.home() || wasOpen && !arm.open()) {
            lag.set(0);
        } else if (arm.open()) {
            // From here on, chain that is paid out should lower the anchor. Only a sensor can show that it has not.
            double mostM = anchor.seenHome() ? Double.POSITIVE_INFINITY : 0;
            double leastM = motor.turning(ChainDirection.OUT) ? 0 : Double.NEGATIVE_INFINITY;
            lag.set(Math.max(leastM, Math.min(mostM, lag.value())));
        }
        if (!arm.shut()) {
            stretch.set(0);
        }
        wasOpen = arm.open();
    }

    /** The windlass is out of the sequence's hands. If it hauls on the shut arm, that must be paid out before the arm moves. */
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

    /** The last stroke is over, and the arm at rest. */
    boolean settled() {
        return !inStroke;
    }

    double armStillS() {
        return sinceArmMoved.seconds();
    }

    /** How far the arm went the way of the last stroke. */
    double answerM() {
        return answerM;
    }

    /** How far the arm has gone outward in the stroke in hand. */
    double followedM() {
        return followedM;
    }

    /** The estimate for the stroke in hand. */
    double strokeM() {
        return Math.abs(strokeM);
    }

    /** How far the arm is behind a movement this way. On its open stop, the anchor takes the first of the chain. */
    double behindM(ChainDirection way) {
        double reaches = way == ChainDirection.IN ? KEEPING_UP : LAUNCHING;
        return way.sign * lag.value() - (arm.open() ? reaches * anchor.reachM() : 0);
    }

    double limitM(ChainDirection way) {
        return spec.limits().slackM() * (way == ChainDirection.IN ? STRAIN : 1);
    }

    boolean atLimit(ChainDirection way) {
        return behindM(way) >= limitM(way);
    }

    boolean stuck(ChainDirection way) {
        return atLimit(way) && !motor.driven() && motor.switchedS() > PATIENCE_S && settled();
    }

    /** No more slack is left than it is safe to go after. */
    boolean taut() {
        return lag.value() < spec.inch().fineM() || arm.shut() && lag.value() < blindM();
    }

    /** Slow contactors make a step longer than a fine one. A new try must still have room for a step of its own. */
    private double blindM() {
        double fineM = spec.inch().fineM();
        double pulsesM = motor.twoSpeed() ? 0 : BLIND_STEPS * motor.shortestPulseM();
        return Math.max(BLIND_STEPS * fineM, Math.min(pulsesM, spec.limits().slackM() - fineM));
    }

    /** The arm is shut on a taut chain. If its switch made early, it has had one more step, and gets no second. */
    boolean snug() {
        return arm.shut() && taut() && (nudged || !arm.ajar());
    }

    boolean overran() {
        return allowanceM < 0;
    }

    /** With the protections off, the arm goes where the operator sends it. */
    void excuse() {
        allowanceM = UNEXPLAINED * spec.limits().slackM();
    }
}
