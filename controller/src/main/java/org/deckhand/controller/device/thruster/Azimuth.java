package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.controller.parts.SwitchDoubt;

/**
 * Steers the pod with an on-off valve, shutting it early by the angle that is still on its way.
 *
 * <p>The angle is needed, and the centre's switch is its only witness. If they differ at rest, the switch is set aside,
 * but only if the angle has done nothing wrong since they last agreed: it has moved when it was driven, and only then.
 * It must also have been watched all that time, since a sensor can shift during a gap or a restart and then move smoothly.
 */
final class Azimuth {
    /** The age of a reading by the time that it is acted on: half a sample, the bus, and half a tick. */
    private static final double READING_S = 0.02;
    /** After a move the reading is left to settle for this long before it is judged. */
    private static final double SETTLE_S = 0.25;

    private static final double PATIENCE_S = 0.5;

    /** The centre's switch may still change this long after the valve has shut. */
    private static final double STEERING_S = 0.3;
    /** Long enough at rest for an angle that drifts to give itself away. */
    private static final double JUDGING_S = 1.5;
    /** Cold oil and a slow spool make the pod run on for less than this many times the rated lag. */
    private static final double OVERRUN_LAGS = 2;

    final OpposedOutputs valve;
    final SteadyReading degrees;
    final Input centredSwitch;
    private final SlewingSpec slewing;
    private final OpposedOutputs legValve;
    private final double lagS;
    private final MotionCheck motion;
    private final SwitchDoubt switchDoubt;
    private final Stopwatch differing;
    /** Stored: since it last agreed with the switch, the angle has moved by itself, or has stalled. */
    private final Gauge hasStrayed;
    /** Stored: it has stood still while the pod may have turned, and has neither moved nor agreed since. */
    private final Gauge hasStood;
    /** The angle with its whole turns counted, so that it has no jump astern. */
    private double turnedDeg = Double.NaN;

    /** It has been read without a break since it last agreed with the switch, and the switch has changed only near ahead. */
    private boolean witnessed;
    /** The switch has opened with the pod at rest ahead, and the pod has not stirred since. */
    private boolean openedAtRest;

    private int lastWay;
    private double shutAtDeg;
    private boolean contradictory;
    private boolean disobeyed;

    Azimuth(DeviceContext context, ThrusterSpec spec, OpposedOutputs legValve) {
        this.legValve = legValve;
        valve = OpposedOutputs.valve(context, ThrusterSignals.SLEW_STARBOARD, ThrusterSignals.SLEW_PORT);
        slewing = spec.slewing();
        degrees = new SteadyReading(
                context,
                context.input(ThrusterSignals.AZIMUTH_DEG),
                Math.max(slewing.toleranceDeg(), 3 * READING_S * slewing.rateDegS()),
                SteadyReading.FAST_S,
                slewing.endless());
        centredSwitch = context.input(ThrusterSignals.AZIMUTH_CENTRED);
        lagS = spec.hydraulics().valveS() + READING_S;
        // Steering back and forth across the centre works that switch as fast as chatter would.
        SwitchChecks.steady(context, centredSwitch, () -> valve.restS() < STEERING_S);
        motion = new MotionCheck(valve, slewing.switchDeg(), PATIENCE_S + slewing.switchDeg() / slewing.rateDegS());
        switchDoubt = SwitchDoubt.witnessed(context, centredSwitch);
        differing = context.stopwatch();
        hasStrayed = context.memory("angle_strayed", 0);
        hasStood = context.memory("angle_stood", 0);
        context.ridesThrough("`azimuth_centred` differing from `azimuth_deg` at rest", JUDGING_S);
    }

    /** The same direction, from −180 to 180. */
    static double wrapped(double deg) {
        return deg - 360 * Math.rint(deg / 360);
    }

    /**
     * @param afresh its sensors have only just been read, or the hand pump may be turning it
     * @param stowed nothing is lost by a fault, so a switch that chatters is not set aside
     */
    void update(double elapsedS, boolean powered, boolean afresh, boolean byHand, boolean stowed) {
        double angle = degrees.value();
        turnedDeg = Double.isNaN(turnedDeg) ? angle : turnedDeg + between(turnedDeg, angle);
        if (afresh) {
            motion.forget(turnedDeg);
        } else {
            motion.update(turnedDeg, elapsedS, powered);
        }
        boolean ahead = offDeg() <= slewing.toleranceDeg();
        boolean turned = offDeg() > 2 * slewing.switchDeg();
        boolean agreed = ahead
                && (centredSwitch.value() > 0
                        || centredSwitch.rose() && !valve.atRest() && !centredSwitch.chattering());
        boolean stood = byHand || valve.atRest() && motion.ignoredValve();
        boolean overran = overruns();
        disobeyed = motion.strayed() || !afresh && (overran || degrees.leapt());
        // The pod was centred when it was stowed, so an angle that leaves its switch there has shifted, however slowly.
        boolean shifted = stowed && turned && centredSwitch.value() > 0;
        hasStrayed.set(disobeyed || degrees.leapt() || stalled() || shifted || hasStrayed.on() && !agreed);
        boolean changedElsewhere = turned && !valve.atRest() && (centredSwitch.rose() || centredSwitch.fell());
        witnessed = ahead && (centredSwitch.on() || stowed) || witnessed && degrees.known() && !changedElsewhere;
        hasStood.set(!agreed && (stood || hasStood.on() && !motion.moving()));
        if (agreed) {
            motion.confirm();
        }

        boolean differs = centredSwitch.fitted() && (centredSwitch.on() ? turned : ahead);
        boolean lasting = differing.heldS(differs && valve.direction() == 0) >= JUDGING_S;
        boolean trusted = witnessed && !hasStrayed.on() && !hasStood.on();
        openedAtRest = ahead && valve.atRest() && !byHand && (openedAtRest || centredSwitch.fell());
        if (openedAtRest && centredSwitch.rose()) {
            switchDoubt.setAsideAsLoose();
        }
        boolean chatters = centredSwitch.chattering() && valve.restS() >= STEERING_S;
        switchDoubt.judge(centredSwitch.chattering() ? chatters && !stowed : lasting && trusted, ahead, turned);
        contradictory = lasting && hasStrayed.on() && !switchDoubt.aside();
        double blinkS = legValve.atRest() ? LimitSwitches.BLINK_AT_REST_S : LimitSwitches.BLINK_S;
        centredSwitch.doubtChangeFor(ahead && valve.atRest() ? blinkS : 0);
    }

    /** It runs on after its valve was shut, further than the valve's lag explains. Thrust would soon point astray. */
    private boolean overruns() {
        if (valve.direction() != 0) {
            lastWay = valve.direction();
            shutAtDeg = turnedDeg;
        }
        double mostDeg = slewing.switchDeg() + OVERRUN_LAGS * lagS * slewing.rateDegS();
        return valve.explains(lastWay) && (turnedDeg - shutAtDeg) * lastWay > mostDeg;
    }

    /** The turn from one angle to another: the short way round, if the pod has no stops. */
    private double between(double fromDeg, double toDeg) {
        return slewing.endless() ? wrapped(toDeg - fromDeg) : toDeg - fromDeg;
    }

    private double offDeg() {
        return Math.abs(between(0, degrees.value()));
    }

    /** How far it has still to turn; 0 for an order of NaN, which leaves it where it is. */
    double shortOfDeg(double orderDeg) {
        return Double.isNaN(orderDeg) ? 0 : Math.abs(between(degrees.value(), orderDeg));
    }

    void steerTo(double orderDeg) {
        int direction = valve.direction();
        if (direction != 0) {
            // Shutting the valve does no harm, so it waits for no filter.
            Output running = valve.towards(direction);
            double errorDeg = between(degrees.input.value(), orderDeg);
            running.set(errorDeg * direction > slewing.rateDegS() * Math.min(running.steadyS(), lagS));
        } else if (valve.restS() >= SETTLE_S && shortOfDeg(orderDeg) > slewing.toleranceDeg()) {
            (between(degrees.value(), orderDeg) > 0 ? valve.plus : valve.minus).set(true);
        }
    }

    /** At rest well inside the centre's window, so that noise cannot take it out again. */
    boolean settledAhead() {
        return valve.restS() >= SETTLE_S && offDeg() <= slewing.toleranceDeg() && centred();
    }

    boolean centred() {
        return offDeg() <= slewing.switchDeg()
                && (centredSwitch.value() > 0 || !centredSwitch.fitted() || standsInForSwitch());
    }

    private boolean standsInForSwitch() {
        return switchDoubt.aside() && !hasStrayed.on() && (witnessed || centredSwitch.chattering());
    }

    /** The angle has strayed, and may read anything. The pod must show it right at the centre before it thrusts. */
    boolean unproved() {
        return hasStrayed.on() && centredSwitch.fitted();
    }

    /** The switch and the angle go on telling different stories, and the angle has strayed. */
    boolean contradictory() {
        return contradictory;
    }

    /** It is not being driven, or it is turning. */
    boolean answering() {
        return valve.direction() == 0 || !motion.ignoredValve();
    }

    boolean slewing() {
        return valve.direction() != 0 && motion.moving();
    }

    boolean stalled() {
        return motion.stalled() || motion.nudgedInVain();
    }

    boolean obedient() {
        return !disobeyed;
    }
}
