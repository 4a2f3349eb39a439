package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Stopwatch;

/**
 * What one press of a local switch may do. A hand at the gear sees more than the controller, so a count that is in doubt
 * must not hold it to a crawl, or deny it chain. But the press may be a wet switch, so each has its bounds.
 *
 * <pre>
 * when the press began                   hauling, it
 * the anchor was surely far from home    eases from where home may be, or stops there if no sensor watches it
 * home may have been near                eases, if the count was certain. If not, it is by eye: at full speed for 60 s, or
 *                                        until even the most that can be out is little
 * the gypsy's sensor had been given up   as above, but it ends after 60 s, or after the most that could be out
 * </pre>
 */
final class HandPress {
    private static final double BY_EYE_S = 60;
    private static final double PULSELESS_S = 2;

    /** A windlass that takes longer than that over a turn gets this many turns. */
    private static final double PULSELESS_TURNS = 1.5;

    private final WindlassGear gear;
    private final ChainCounter counter;
    private final WindlassSpec.Limits limits;
    private final Stopwatch running;
    private final Stopwatch pulseless;
    private boolean held;
    private boolean inDoubt;
    private boolean beganNear;
    private double firstDoubtM;
    private double haulLeftM;
    private double pulselessS;

    /** The last haul ended as if the anchor had docked, because the gypsy's pulses stopped. */
    private boolean pulsesStopped;

    HandPress(DeviceContext context, WindlassGear gear) {
        this.gear = gear;
        counter = gear.counter;
        limits = gear.spec.limits();
        running = context.stopwatch();
        pulseless = context.stopwatch();
        context.ridesThrough("an uncertain count or a dead gypsy sensor, for one press at full speed", BY_EYE_S);
        context.ridesThrough("the gypsy's pulses ceasing during that press", PULSELESS_S);
    }

    void begin() {
        if (pulsesStopped && counter.mostM() > limits.approachM() + limits.cutDoubtM()) {
            // The person sees that the anchor has not docked, so it was the sensor that stopped.
            counter.giveUpSensor();
        }
        pulsesStopped = false;
        held = true;
        inDoubt = counter.doubtM() > 0 || counter.reckoning();
        beganNear = counter.leastM() < limits.approachM() + gear.motor.unforeseenRunOnM();
        // A sensor will stop the haul if the count is further out than this.
        firstDoubtM = gear.anchor.watched() ? Math.min(counter.doubtM(), limits.cutDoubtM()) : counter.doubtM();
        haulLeftM = Math.max(counter.mostM(), limits.approachM());
        running.restart();
    }

    /** @param stillHeld the movement that it began is running */
    void sense(boolean stillHeld) {
        held &= stillHeld;
        pulsesStopped = gear.anchor.stalled() || pulsesStopped && counter.doubtM() > 0 && !counter.turned();
        if (gear.anchor.home()) {
            // The arm's travel is eased, and is no part of the time at full speed.
            running.restart();
        }
        haulLeftM += Math.min(0, gear.motor.movedM());
        pulselessS = pulseless.heldS(byEye() && gear.motor.driven() && !gear.motor.slowed() && !counter.turned());
        if (held && counter.reckoning()) {
            counter.excuseRunning();
        }
    }

    /** The movement in hand is no longer this press's. */
    void end() {
        held = false;
    }

    /** The hand, and not the count, is trusted to know where the chain is. */
    boolean byEye() {
        return held && inDoubt && running.seconds() < BY_EYE_S;
    }

    /** A haul must slow down, because the anchor may be about to dock. */
    boolean mustEase() {
        double easeFromM = limits.approachM() + gear.motor.unforeseenRunOnM();
        if (!byEye()) {
            return counter.leastM() < easeFromM;
        }
        return beganNear ? !mayBeFar() : counter.rodeM() - firstDoubtM < easeFromM;
    }

    /** It was made where home may be, so the person means to go on to the roller. */
    boolean goesOn() {
        return held && beganNear;
    }

    /** It goes on, and more may be out than it would be fair to ease in by fine steps. */
    boolean mayBeFar() {
        return goesOn() && counter.mostM() > limits.approachM() + limits.cutDoubtM();
    }

    boolean pulsesCeased() {
        return pulselessS > PULSELESS_S
                && counter.sincePulseM() > PULSELESS_TURNS * gear.spec.tackle().pulseM();
    }

    /**
     * @param countForbids the count alone would not let the movement go on
     * @param easing the anchor is being eased home, which may take longer
     */
    boolean spent(boolean countForbids, boolean easing) {
        return held
                && inDoubt
                && ((countForbids || counter.reckoning() && !easing) && !byEye()
                        || counter.reckoning() && haulLeftM < 0);
    }
}
