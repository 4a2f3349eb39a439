package org.deckhand.controller.device.windlass;

import java.util.function.Supplier;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.WeldWatch;
import org.jspecify.annotations.Nullable;

/** What follows from a fault: what the witnesses of motion call for, and which faults give way to a hand at the gear. */
final class WindlassRecovery {
    /** After a press has set a sensor aside, the horn says so for this long before anything moves. */
    private static final double OVERRULED_S = 1;

    // With no current to read, the power stays on for this long after work: with the anchor away, and with it home.
    private static final double LINGERS_S = 30;
    private static final double LINGERS_HOME_S = 1;

    private final WindlassGear gear;
    private final Supplier<@Nullable Finding> fault;
    private final WeldWatch welds;
    private final Stopwatch sinceOverruled;
    private final Stopwatch blindAtRest;
    private boolean overruled;

    /** The arm's angle was trusted when the fault latched. */
    private boolean angleAtFault = true;

    /** The gypsy or the current has shown the windlass running by itself since the last reset. */
    private boolean ranUnasked;

    WindlassRecovery(DeviceContext context, WindlassGear gear, Supplier<@Nullable Finding> fault, WeldWatch welds) {
        this.gear = gear;
        this.fault = fault;
        this.welds = welds;
        sinceOverruled = context.stopwatch();
        blindAtRest = context.stopwatch();
    }

    /** What the witnesses of motion call for, besides the interlocks that they fail. */
    void sense() {
        CurrentWatch current = gear.supply.current;
        if (gear.welded()) {
            gear.slack.runsFree();
        }
        ranUnasked |= current.suspect() || gear.counter.strayed();
        if (gear.counter.strayed() && current.powerGone() && !faultIs(WindlassReason.CONTACTOR_WELDED)) {
            // A gypsy that turns with no power is running on its clutch, so the tries that follow need no limit.
            welds.mended();
        }
        angleAtFault = fault.get() == null ? gear.arm.measured() : angleAtFault;
    }

    /**
     * With no current to read, these leave a weld unseen until it has done its harm, so the power is on only for work. Otherwise
     * it lingers, to show a weld that the last movement made. Call at every evaluation.
     */
    boolean weldWouldGoUnseen(boolean atWork) {
        boolean blind = !atWork && !gear.supply.current.known();
        boolean lingered = blindAtRest.heldS(blind) > (gear.anchor.home() ? LINGERS_HOME_S : LINGERS_S);
        // Heat may be that of a motor stalled behind a weld. The gypsy takes three turns to show one, if it can at all.
        return blind
                && (lingered
                        || gear.hot()
                        || gear.counter.reckoning()
                        || faultIs(WindlassReason.CHAIN_NOT_MOVING)
                        || !gear.arm.swings() && gear.nearRoller());
    }

    boolean faultIs(Reason reason) {
        Finding latched = fault.get();
        return latched != null && latched.reason() == reason;
    }

    /** A fault that one sensor has caused gives way to a hand at the gear, and that sensor is set aside. */
    boolean overrules(Reason reason, ChainDirection way) {
        if (reason == WindlassReason.ARM_OVERRUN && gear.arm.disputed()) {
            gear.arm.overrule();
        }
        if (reason == CommonReason.SENSORS_DISAGREE || reason == CommonReason.SENSOR_CHATTER) {
            gear.arm.overrule();
            gear.anchor.overrule(way);
        } else if (reason == WindlassReason.CONTACTOR_CLOSED && !ranUnasked) {
            gear.motor.contactors.vouch();
        } else if (!misledByAngle(reason)) {
            return false;
        }
        overruled = true;
        sinceOverruled.restart();
        return true;
    }

    /** The fault rested on an angle that has since failed. */
    private boolean misledByAngle(Reason reason) {
        return gear.arm.impaired()
                && !gear.arm.measured()
                && angleAtFault
                && (reason == WindlassReason.ARM_STUCK || reason == WindlassReason.ARM_OVERRUN);
    }

    /** A press has just set a sensor aside, and the horn must say so before anything moves. */
    boolean justOverruled() {
        overruled &= sinceOverruled.seconds() < OVERRULED_S;
        return overruled;
    }

    /** The latched fault is giving way to a hand, which goes on without the gypsy's sensor if that may be to blame. */
    void yieldedToHand() {
        if (faultIs(WindlassReason.CHAIN_NOT_MOVING)
                || faultIs(WindlassReason.GYPSY_ERRATIC)
                || gear.counter.running()) {
            gear.counter.giveUpSensor();
        }
        gear.counter.excuseRunning();
    }

    void afterReset() {
        ranUnasked = false;
    }
}
