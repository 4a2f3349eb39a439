package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.mechanics.bowroller.ArmCurve;

/**
 * Moves the chain gently. With one speed, that takes pulses, each sized by the motor's model and trimmed by how far the
 * last one moved the arm, and each waiting until the arm has come to rest. With a slow speed, it runs for as long as the
 * arm keeps up.
 *
 * <p>No pulse can feed the motor for less than the contactor takes to drop out, and every tick beyond its true pull-in
 * adds to that. So where the arm pulls hardest, pulses may be as brief as a quick contactor would answer, until one of
 * them goes unanswered. If even those snatch too hard, they go in pairs: the second pays out just as the chain catches
 * the arm, half a swing after the first, and so cancels most of the snatch.
 */
final class Inching {
    private static final double TICK_S = Core.TICK_US / 1e6;
    /** A pulse that begins between ticks ends at the nearest one. */
    private static final double ROUNDING_S = TICK_S / 2;

    private static final int LONGEST_TICKS = 60;
    private static final int GREATEST_TRIM = 4;
    /** A pulse that moves less or more than this share of its step is trimmed by a tick. */
    private static final double SHORT = 0.65;

    private static final double LONG = 1.1;
    /** A pulse that moves less than this share of its step did not close the contactor. */
    private static final double MISSED = 0.2;

    /** The share of a step that goes into stretching the chain before the arm follows. */
    private static final double SNATCH_PAYING = 0.3;

    private static final double SNATCH_HAULING = 0.5;

    /** Pulses are sized to load the chain to this share of the greatest working load. */
    private static final double BEARABLE = 0.84;
    /** Pulses go in pairs where a single one would load the chain beyond this share of it. */
    private static final double HARSH = 0.9;
    /** The second of a pair is switched on when the arm has fallen by this share of one pulse's chain. */
    private static final double FALLEN = 0.25;

    private final WindlassSpec.Inch inch;
    /** The shortest pulses that close a contactor as the profile has it, and the quickest that it may really be. */
    private final int ratedTicks;

    private final int quickestTicks;
    private final double bearableN;
    private final double harshN;
    private final double stiffnessNPerM;
    private final WindlassMotor motor;
    private final ArmPosition arm;
    private final SlackEstimator slack;
    private ChainDirection lastWay = ChainDirection.OUT;
    private double lastStepM;
    private boolean slowSuspect;
    private boolean pulsing;
    private boolean owedAnswer;
    private int trim;
    private int ticks;
    /** The shortest pulse that has not yet failed to close the contactor in this movement. */
    private int briefTicks;
    /** How far the arm last fell for a pulse that could not have been shorter. */
    private double leastFallM;

    private boolean leastPulse;
    private boolean owedSecond;
    private boolean paired;

    Inching(WindlassSpec spec, WindlassMotor motor, ArmPosition arm, SlackEstimator slack) {
        this.motor = motor;
        this.arm = arm;
        this.slack = slack;
        inch = spec.inch();
        bearableN = BEARABLE * spec.windlass().greatestWorkingN();
        harshN = HARSH * spec.windlass().greatestWorkingN();
        stiffnessNPerM = spec.chain().stiffnessNPerM();
        ratedTicks = WindlassMotor.ticksToClose(spec.drive().pullInS());
        quickestTicks = WindlassMotor.ticksToClose(
                (1 - WindlassMotor.DELAY_TOLERANCE) * spec.drive().pullInS());
        briefTicks = quickestTicks;
    }

    /**
     * The tension that the shortest pulse gives on the open arm, with the contactor's delays at their worst. With an
     * angle sensor, that pulse outlasts the true pull-in by a tick at most. Without one, it cannot be shortened.
     */
    static double leastSnatchN(WindlassSpec spec, Arm arm, boolean measured) {
        WindlassSpec.Drive drive = spec.drive();
        double beyondS = measured
                ? TICK_S
                : WindlassMotor.ticksToClose(drive.pullInS()) * TICK_S
                        - (1 - WindlassMotor.DELAY_TOLERANCE) * drive.pullInS();
        double closedS = Math.max(TICK_S, beyondS) + (1 + WindlassMotor.DELAY_TOLERANCE) * drive.dropOutS();
        double stepM = spec.windlass().pulseM(closedS, drive.batteryV(), 0);
        return new ArmCurve(arm, arm::closingTensionN).at(arm.travelRad())
                + SNATCH_PAYING * spec.chain().stiffnessNPerM() * stepM;
    }

    /** Moves the arm, in fine steps near either stop, where it has fallen behind, and where its angle is not known. */
    void easeArm(ChainDirection way) {
        if (slack.atLimit(way)) {
            return;
        }
        boolean behind = slack.behindM(way) > inch.fineM();
        boolean fine = behind || !(arm.clearM() > inch.fineZoneM());
        if (creeps()) {
            // Near shut the arm is too sluggish to show a slow output that has failed, so it must answer every step.
            boolean sluggish = way == ChainDirection.OUT && fine && arm.nearerShut();
            creep(way, behind || sluggish || arm.shut());
        } else {
            double loadN = way == ChainDirection.IN ? arm.closingTensionN() : 0;
            pulse(way, Math.min(fine ? inch.fineM() : inch.coarseM(), bearableStepM(way)), loadN, arm.measured());
        }
    }

    /** The further open the arm, the harder it pulls, and the less room there is for the snatch of a pulse. */
    private double bearableStepM(ChainDirection way) {
        double snatchNPerM = (way == ChainDirection.IN ? SNATCH_HAULING : SNATCH_PAYING) * stiffnessNPerM;
        return Math.max(inch.fineM() / 2, (bearableN - arm.closingTensionN()) / snatchNPerM);
    }

    /** Moves chain that the arm is not meant to follow. */
    void easeChain(ChainDirection way, boolean fine, double loadN) {
        if (creeps()) {
            creep(way, fine);
        } else {
            pulse(way, fine ? inch.fineM() : inch.coarseM(), loadN, false);
        }
    }

    /** An arm that overran may have been driven at full speed. Pulses are safe at either, so they bring it home. */
    void sense() {
        slowSuspect = slack.overran() || slowSuspect && !(slack.snug() && slack.settled());
    }

    private boolean creeps() {
        return motor.twoSpeed() && !slowSuspect;
    }

    private void creep(ChainDirection way, boolean oneStep) {
        if (motor.driven() ? !(oneStep && slack.strokeM() >= inch.fineM()) : slack.settled()) {
            motor.run(way, true);
        }
    }

    private void pulse(ChainDirection way, double stepM, double loadN, boolean answered) {
        if (motor.driven()) {
            pulsing &= motor.switchedS() < ticks * TICK_S - ROUNDING_S;
        } else if (!slack.settled()) {
            pulsing = owedSecond && slack.followedM() > FALLEN * leastFallM;
            owedSecond &= !pulsing;
            paired |= pulsing;
        } else {
            pulsing = motor.mayRun(way);
            if (pulsing) {
                adjustTrim(way, stepM, answered);
                int shortest = shortestTicks(way, answered);
                ticks = Math.max(shortest, ticksFor(stepM, loadN, shortest) + trim);
                leastPulse = fallsHard(way, answered) && ticks == shortest;
                owedSecond = leastPulse && snatches();
                paired = false;
            }
        }
        if (pulsing) {
            motor.run(way, false);
        }
    }

    /** Only an arm that is measured, and pulls hard, shows at once whether a pulse has closed the contactor. */
    private boolean fallsHard(ChainDirection way, boolean answered) {
        return answered && way == ChainDirection.OUT && !arm.nearerShut();
    }

    private int shortestTicks(ChainDirection way, boolean answered) {
        return fallsHard(way, answered) ? briefTicks : ratedTicks;
    }

    /** A single pulse would be too harsh, and the open stop is too far off to catch the arm. */
    private boolean snatches() {
        return arm.closingTensionN() + SNATCH_PAYING * stiffnessNPerM * leastFallM > harshN
                && arm.clearM() > leastFallM;
    }

    private void adjustTrim(ChainDirection way, double stepM, boolean answered) {
        double answerM = slack.answerM() / (paired ? 2 : 1);
        if (owedAnswer && leastPulse && answerM >= MISSED * lastStepM) {
            leastFallM = answerM;
        }
        if (way != lastWay || !answered) {
            trim = 0;
        } else if (owedAnswer && ticks < ratedTicks && answerM < MISSED * lastStepM) {
            briefTicks = ticks + 1;
            trim = Math.min(0, trim);
        } else if (owedAnswer && answerM < SHORT * lastStepM) {
            trim = Math.min(GREATEST_TRIM, trim + 1);
        } else if (owedAnswer && answerM > LONG * lastStepM && ticks > shortestTicks(way, answered)) {
            trim = Math.max(-GREATEST_TRIM, trim - 1);
        }
        lastWay = way;
        lastStepM = stepM;
        // On its open stop the arm stands still while the anchor covers the last of its way home.
        owedAnswer = answered && (!arm.open() || slack.behindM(way) > 0);
    }

    /** The longest pulse that should move no more than the step. */
    private int ticksFor(double stepM, double loadN, int shortest) {
        int fitting = shortest;
        while (fitting < LONGEST_TICKS && motor.pulseM((fitting + 1) * TICK_S, loadN) <= stepM) {
            fitting++;
        }
        return fitting;
    }

    /** A pulse that was cut short says nothing about the next one. */
    void restart() {
        pulsing = false;
        owedAnswer = false;
        owedSecond = false;
        briefTicks = quickestTicks;
        trim = 0;
    }
}
