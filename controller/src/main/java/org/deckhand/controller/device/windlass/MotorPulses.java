package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;

/**
 * Moves the chain by a set step with a motor that has one speed, by switching it on for a whole number of ticks.
 *
 * <p>The motor's model gives the length of a pulse. Real contactors and motors differ from it, so each pulse is also
 * trimmed by a tick if the last one moved the arm too little or too far. The next pulse waits until the arm is at rest.
 *
 * <p>A pulse that closes the contactor at all feeds the motor until the contactor has dropped out, so there is a least
 * step. That matters when paying out in the outer half of the travel, where the arm pulls hardest and its fall {@link
 * Snatch snatches} the chain. There, pulses may be as brief as a quick contactor would answer, until one of them fails to
 * move the arm. If even those snatch too hard, they go in pairs: the second pays out just as the chain catches the arm,
 * half a swing after the first, and so cancels most of the snatch.
 */
final class MotorPulses {
    /** A pulse that begins between ticks ends at the nearest one. */
    private static final double ROUNDING_S = Core.TICK_S / 2;

    private static final int LONGEST_TICKS = 60;
    private static final int GREATEST_TRIM_TICKS = 4;

    /** After a pulse that moves less than this fraction of its step, the next is a tick longer. */
    private static final double SHORT_FRACTION = 0.65;

    /** After one that moves more than this, the next is a tick shorter. */
    private static final double LONG_FRACTION = 1.1;

    /** One that moves less than this did not close the contactor. */
    private static final double MISSED_FRACTION = 0.2;

    /** The second of a pair is switched on when the arm has fallen by this fraction of one pulse's chain. */
    private static final double FALLEN_FRACTION = 0.25;

    /** A pulse that may not close the contactor may use this fraction of the limit on slack. */
    private static final double ROOM_FRACTION = 0.75;

    /** The shortest pulse that closes a contactor as the profile has it. */
    private final int ratedTicks;

    /** The same for the quickest that it may really be. */
    private final int quickestTicks;

    private final WindlassMotor motor;
    private final Roller arm;
    private final ChainStroke stroke;
    private final SlackEstimator slack;
    private final Snatch snatch;
    private ChainDirection lastWay = ChainDirection.OUT;
    private double lastStepM;
    private boolean pulsing;

    /** The arm should have followed the last pulse, so its answer may trim the next. */
    private boolean owedAnswer;

    /** The ticks that are added to the length that the model gives. */
    private int trim;

    /** The length of the pulse in hand, or of the last one. */
    private int ticks;

    /** The shortest pulse that has not yet failed to close the contactor in this movement. */
    private int briefTicks;

    /** How far the arm last fell for a pulse that could not have been shorter. */
    private double leastFallM;

    /** The last pulse could not have been shorter. */
    private boolean leastPulse;

    /** It is the first of a pair, and the second is waiting for the arm to fall. */
    private boolean owedSecond;

    /** The last stroke had two pulses, which share the arm's answer. */
    private boolean paired;

    MotorPulses(
            WindlassSpec spec,
            WindlassMotor motor,
            Roller arm,
            ChainStroke stroke,
            SlackEstimator slack,
            Snatch snatch) {
        this.motor = motor;
        this.arm = arm;
        this.stroke = stroke;
        this.slack = slack;
        this.snatch = snatch;
        ratedTicks = Contactors.ticksToClose(spec.drive().pullInS());
        quickestTicks = Contactors.ticksToClose(
                (1 - Contactors.DELAY_TOLERANCE) * spec.drive().pullInS());
        briefTicks = quickestTicks;
    }

    /**
     * Call at every evaluation for as long as the chain should move.
     *
     * @param answered the arm's angle will show how far each pulse went
     */
    void pulse(ChainDirection way, double stepM, double loadN, boolean answered) {
        if (motor.driven()) {
            pulsing &= motor.switchedS() < ticks * Core.TICK_S - ROUNDING_S;
        } else if (!stroke.settled()) {
            pulsing = owedSecond && stroke.followedM() > FALLEN_FRACTION * leastFallM;
            owedSecond &= !pulsing;
            paired |= pulsing;
        } else {
            // A shut arm is slow to start, so it does not show a motor that is still coasting and piling up slack.
            pulsing = motor.mayRun(way) && !(way == ChainDirection.OUT && arm.shut() && motor.coasting());
            if (pulsing) {
                adjustTrim(way, stepM, answered);
                int shortest = shortestTicks(way, answered);
                ticks = Math.max(shortest, ticksFor(stepM, loadN, shortest) + trim);
                if (way == ChainDirection.OUT && arm.shut()) {
                    ticks = Math.min(ticks, ticksFor(slack.limitM(way) - slack.behindM(way), loadN, shortest));
                }
                leastPulse = fallsHard(way, answered) && ticks == shortest;
                owedSecond = leastPulse && snatch.tooHarsh(leastFallM);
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
        // A brief pulse that fails still counts as slack, so there must be room for it.
        boolean brief = fallsHard(way, answered)
                && slack.behindM(way) + motor.pulseM(briefTicks * Core.TICK_S, 0) < ROOM_FRACTION * slack.limitM(way);
        return brief ? briefTicks : ratedTicks;
    }

    private void adjustTrim(ChainDirection way, double stepM, boolean answered) {
        double answerM = stroke.answerM() / (paired ? 2 : 1);
        if (owedAnswer && leastPulse && answerM >= MISSED_FRACTION * lastStepM) {
            leastFallM = answerM;
        }
        if (way != lastWay || !answered) {
            trim = 0;
        } else if (owedAnswer && ticks < ratedTicks && answerM < MISSED_FRACTION * lastStepM) {
            briefTicks = ticks + 1;
            trim = Math.min(0, trim);
        } else if (owedAnswer && answerM < SHORT_FRACTION * lastStepM) {
            trim = Math.min(GREATEST_TRIM_TICKS, trim + 1);
        } else if (owedAnswer && answerM > LONG_FRACTION * lastStepM && ticks > shortestTicks(way, answered)) {
            trim = Math.max(-GREATEST_TRIM_TICKS, trim - 1);
        }
        lastWay = way;
        lastStepM = stepM;
        // On its open stop the arm stands still while the anchor covers the last of its way home.
        owedAnswer = answered && (!arm.open() || slack.behindM(way) > 0);
    }

    /** The longest pulse that should move no more than the step. */
    private int ticksFor(double stepM, double loadN, int shortest) {
        int fitting = shortest;
        while (fitting < LONGEST_TICKS && motor.pulseM((fitting + 1) * Core.TICK_S, loadN) <= stepM) {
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
