package org.deckhand.controller.device.windlass;

/**
 * One run of the windlass, long or short, and how far the arm followed it. A stroke begins when the motor is switched
 * on, and ends when the motor has stopped, the pause between pulses is over, and the arm has stopped swinging.
 */
final class ChainStroke {
    /** The arm has stopped swinging once it has been still for this long. */
    private static final double STILL_S = 0.1;

    /** Near shut its weight almost balances its springs, so an arm that is thrown onto its switch takes this long to fall back. */
    private static final double THROWN_S = 0.6;

    /** A restless angle reading must not hold the windlass up for longer than this. */
    private static final double RESTLESS_S = 2;

    private final double pauseS;
    private final WindlassMotor motor;
    private final Roller arm;
    private final OverrunWatch overrun;
    private double drawnM = Double.NaN;
    private double armStepM;
    private boolean running;
    private boolean justEnded;
    private boolean beganShut;
    private boolean pulledOnShutArm;
    private double estimateM;
    private double followedM;
    private double answerM = Double.NaN;

    ChainStroke(WindlassSpec spec, WindlassMotor motor, Roller arm, OverrunWatch overrun) {
        this.motor = motor;
        this.arm = arm;
        this.overrun = overrun;
        pauseS = spec.inch().pauseS();
    }

    /** Call once in each evaluation, after the motor and the arm. It brings the {@link OverrunWatch} up to date too. */
    void sense() {
        double nowM = arm.drawnM();
        armStepM = Double.isNaN(nowM - drawnM) ? 0 : nowM - drawnM;
        drawnM = nowM;
        overrun.sense(motor.movedM(), drawnM);
        if (motor.driven() && !running) {
            running = true;
            beganShut = arm.shut();
            estimateM = 0;
            followedM = 0;
        }
        estimateM += motor.movedM();
        followedM += armStepM;
        double offS = motor.switchedS();
        boolean thrown = arm.shut() && !beganShut;
        justEnded = running
                && motor.resting()
                && offS >= Math.max(pauseS, thrown ? THROWN_S : 0)
                && (overrun.armStillS() >= STILL_S || offS > RESTLESS_S);
        if (justEnded) {
            running = false;
            pulledOnShutArm = beganShut && motor.direction() == ChainDirection.IN;
            answerM = motor.direction().sign * followedM;
        }
    }

    /** The last stroke is over, and the arm at rest. */
    boolean settled() {
        return !running;
    }

    /** It ended in this evaluation. */
    boolean justEnded() {
        return justEnded;
    }

    /** The chain that the arm has drawn since the last evaluation. */
    double armStepM() {
        return armStepM;
    }

    /** The chain that the motor should have moved in this stroke, positive outward. */
    double estimateM() {
        return estimateM;
    }

    /** How far the arm has gone outward in this stroke. */
    double followedM() {
        return followedM;
    }

    /** The arm's answer to the last stroke that has ended: how far it went that stroke's way. NaN before the first. */
    double answerM() {
        return answerM;
    }

    /** The last stroke that has ended hauled on an arm that was shut already. */
    boolean pulledOnShutArm() {
        return pulledOnShutArm;
    }
}
