package org.deckhand.controller.device.windlass;

/**
 * Moves the chain gently, because at full speed the windlass would overload the gear at either stop.
 *
 * <p>This class chooses the size of each step: fine near a stop and wherever the arm is behind or unseen, and otherwise
 * coarse, but never more than the chain can bear. A windlass with one speed takes the step as a {@link MotorPulses
 * pulse}. One with a slow speed creeps instead, with no pause for as long as the arm keeps up, and otherwise one fine step
 * at a time. Once the arm is as far behind as {@link SlackEstimator} allows, it gets no more steps.
 */
final class Inching {
    private final WindlassSpec.Inch inch;
    private final WindlassMotor motor;
    private final Roller arm;
    private final ChainStroke stroke;
    private final SlackEstimator slack;
    private final Snatch snatch;
    private final MotorPulses pulses;

    /** The slow output may have failed, and left the motor at full speed. */
    private boolean slowSuspect;

    Inching(WindlassSpec spec, WindlassMotor motor, Roller arm, ChainStroke stroke, SlackEstimator slack) {
        this.motor = motor;
        this.arm = arm;
        this.stroke = stroke;
        this.slack = slack;
        inch = spec.inch();
        snatch = new Snatch(spec, arm);
        pulses = new MotorPulses(spec, motor, arm, stroke, slack, snatch);
    }

    /** Moves the arm, in fine steps near either stop, where it has fallen behind, and where its angle is not known. */
    void easeArm(ChainDirection way) {
        if (!slack.atLimit(way)) {
            stepArm(way);
        }
    }

    /** The same however far behind the arm seems to be, for the emergency key. */
    void stepArm(ChainDirection way) {
        boolean behind = slack.behindM(way) > inch.fineM();
        boolean fine = behind || !(arm.clearM() > inch.fineZoneM());
        if (creeps()) {
            // Near shut the arm is too sluggish to show a slow output that has failed, so it must answer every step.
            boolean sluggish = way == ChainDirection.OUT && fine && arm.nearerShut();
            creep(way, behind || sluggish || arm.shut());
        } else {
            double loadN = way == ChainDirection.IN ? arm.closingTensionN() : 0;
            pulses.pulse(
                    way,
                    Math.min(
                            fine ? inch.fineM() : inch.coarseM(),
                            Math.max(inch.fineM() / 2, snatch.bearableStepM(way))),
                    loadN,
                    arm.measured());
        }
    }

    /** Moves chain that the arm is not meant to follow: slack, or the anchor's own travel on and off its roller. */
    void easeChain(ChainDirection way, boolean fine, double loadN) {
        if (creeps()) {
            creep(way, fine);
        } else {
            pulses.pulse(way, fine ? inch.fineM() : inch.coarseM(), loadN, false);
        }
    }

    /** An arm that overran may have been driven at full speed. Pulses are safe at either, so they bring it home. */
    void sense(boolean overran) {
        slowSuspect = overran || slowSuspect && !(slack.snug() && stroke.settled());
    }

    private boolean creeps() {
        return motor.twoSpeed() && !slowSuspect;
    }

    /** Starts once the last stroke has ended. With {@code oneStep} it stops again after a fine step. */
    private void creep(ChainDirection way, boolean oneStep) {
        if (motor.driven() ? !(oneStep && Math.abs(stroke.estimateM()) >= inch.fineM()) : stroke.settled()) {
            motor.run(way, true);
        }
    }

    /** The sequence has entered a new step, so what earlier pulses taught is forgotten. */
    void restart() {
        pulses.restart();
    }
}
