package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.mechanics.Units;
import org.deckhand.mechanics.bowroller.Arm;

/**
 * The arm's angle sensor, with its wild samples and short gaps taken out, and the signs that it has failed: it jumps, it
 * wanders with the windlass at rest, or it stands still while chain moves. A real arm can seem to do each, so they are only
 * evidence, for {@link ArmVote} to weigh.
 */
final class ArmAngle {
    /** No arm moves this far between two samples. */
    private static final double WILD_RAD = 6 * Units.DEGREE;

    private static final double NOISE_RAD = 0.4 * Units.DEGREE;
    private static final double WANDER_RAD = 0.8 * Units.DEGREE;

    /** The arm has stopped swinging this long after the output went off. */
    private static final double SETTLED_S = 0.6;

    private final Arm arm;
    private final OpposedOutputs coils;
    private final Input input;
    private final SensorDoubt doubt;

    /** Stored: it has been set aside, and what it read then. */
    private final Gauge aside;

    private final Gauge asideAt;
    private final Stopwatch odd;
    private double readRad = Double.NaN;
    private double stillRad = Double.NaN;
    private double restedRad = Double.NaN;
    private double unansweredM;
    private double netUnansweredM;
    private boolean wandered;

    /** The last sample, and the one at which it last leapt further than an arm can; NaN if it has not stayed there. */
    private double lastRad = Double.NaN;

    private double leaptToRad = Double.NaN;
    private boolean jumped;

    /** @param optional both limit switches are fitted, so the arm can be worked without it */
    ArmAngle(DeviceContext context, Arm arm, OpposedOutputs coils, boolean optional) {
        this.arm = arm;
        this.coils = coils;
        input = optional
                ? OptionalSensor.warned(context, WindlassSignals.ARM_DEG, WindlassReason.READING_LOST)
                : context.input(WindlassSignals.ARM_DEG);
        doubt = new SensorDoubt(context, input);
        aside = context.memory("arm_deg_doubted", 0);
        asideAt = context.memory("arm_deg_doubted_at_rad", 0);
        aside.set(aside.on() && optional && input.fitted());
        odd = context.stopwatch();
        if (input.fitted()) {
            context.ridesThrough("a gap or a jump in `arm_deg`", LimitSwitches.BLINK_AT_REST_S);
        }
    }

    /**
     * @param movedM the motor's estimate since the last evaluation
     * @param held another witness says that the arm is on a stop
     */
    void sense(double movedM, boolean held) {
        doubt.set(aside.on());
        double nowRad = arm.openedRad(input.reading() * Units.DEGREE);
        double patienceS = held && coils.atRest() ? LimitSwitches.BLINK_AT_REST_S : LimitSwitches.BLINK_S;
        boolean wild = !Double.isNaN(readRad) && !(Math.abs(nowRad - readRad) < WILD_RAD);
        leaptToRad = Math.abs(nowRad - lastRad) >= WILD_RAD ? nowRad : wild ? leaptToRad : Double.NaN;
        lastRad = nowRad;
        if (odd.heldS(wild) >= patienceS || !wild) {
            jumped |= wild && Math.abs(nowRad - leaptToRad) < WILD_RAD / 2;
            readRad = nowRad;
        }
        unansweredM = movedM * unansweredM < 0 ? movedM : unansweredM + movedM;
        netUnansweredM += movedM;
        if (!(Math.abs(readRad - stillRad) < NOISE_RAD)) {
            stillRad = readRad;
            unansweredM = 0;
            netUnansweredM = 0;
        }
        boolean resting = coils.restS() > SETTLED_S;
        restedRad = resting && !Double.isNaN(restedRad) ? restedRad : readRad;
        wandered = resting && (wandered || Math.abs(readRad - restedRad) > WANDER_RAD);
    }

    /** How far it puts the arm from shut; NaN if it is lost or set aside. */
    double openedRad() {
        return aside.on() ? Double.NaN : readRad;
    }

    /** The same, whether or not it is trusted. */
    double readRad() {
        return readRad;
    }

    boolean usable() {
        return !Double.isNaN(openedRad());
    }

    boolean fitted() {
        return input.fitted();
    }

    /** It has moved since the windlass came to rest. */
    boolean wandered() {
        return wandered;
    }

    /** It has leapt from one sample to the next and stayed there, and no switch has agreed with it since. */
    boolean jumped() {
        return jumped;
    }

    void excuseJump() {
        jumped = false;
    }

    /** The chain that the motor has moved one way since this last changed, positive outward. */
    double unansweredM() {
        return unansweredM;
    }

    /** The same for both ways together, so that it includes slack which has only been partly taken up. */
    double netUnansweredM() {
        return netUnansweredM;
    }

    void setAside() {
        aside.set(true);
        asideAt.set(readRad);
        doubt.set(true);
    }

    /** A switch bears it out. That proves nothing of a reading which has not changed since it was set aside. */
    void vouch() {
        aside.set(aside.on() && Math.abs(readRad - asideAt.value()) < WILD_RAD / 2);
    }
}
