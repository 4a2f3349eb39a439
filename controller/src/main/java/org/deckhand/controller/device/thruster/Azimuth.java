package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.parts.SwitchChecks;

/** Steers the pod with an on-off valve, shutting it early by the angle that is still on its way. */
final class Azimuth {
    /** The age of a reading by the time that it is acted on: half a sample, the bus, and half a tick. */
    private static final double READING_S = 0.02;
    /** After a move the reading is left to settle for this long before it is judged. */
    private static final double SETTLE_S = 0.25;

    private static final double PATIENCE_S = 0.5;

    /** The centre's switch may still change this long after the valve has shut. */
    private static final double STEERING_S = 0.3;

    final OpposedOutputs valve;
    final Input degrees;
    final Input centredSwitch;
    private final SlewingSpec slewing;
    private final double lagS;
    private final MotionCheck motion;

    Azimuth(DeviceContext context, ThrusterSpec spec) {
        valve = OpposedOutputs.valve(context, ThrusterSignals.SLEW_STARBOARD, ThrusterSignals.SLEW_PORT);
        degrees = context.input(ThrusterSignals.AZIMUTH_DEG);
        centredSwitch = context.input(ThrusterSignals.AZIMUTH_CENTRED);
        slewing = spec.slewing();
        lagS = spec.hydraulics().valveS() + READING_S;
        // Steering back and forth across the centre works that switch as fast as chatter would.
        SwitchChecks.steady(context, centredSwitch, () -> valve.restS() < STEERING_S);
        motion = new MotionCheck(
                degrees, valve, slewing.switchDeg(), PATIENCE_S + slewing.switchDeg() / slewing.rateDegS());
    }

    void update(double elapsedS, boolean powered, boolean byHand) {
        if (byHand) {
            motion.forget();
        } else {
            motion.update(elapsedS, powered);
        }
    }

    void steerTo(double orderDeg) {
        double errorDeg = orderDeg - degrees.value();
        int direction = valve.direction();
        if (direction != 0) {
            Output running = valve.towards(direction);
            running.set(errorDeg * direction > slewing.rateDegS() * Math.min(running.steadyS(), lagS));
        } else if (valve.restS() >= SETTLE_S && Math.abs(errorDeg) > slewing.toleranceDeg()) {
            (errorDeg > 0 ? valve.plus : valve.minus).set(true);
        }
    }

    /** At rest well inside the centre's window, so that noise cannot take it out again. */
    boolean settledAhead() {
        return valve.restS() >= SETTLE_S && Math.abs(degrees.value()) <= slewing.toleranceDeg() && centred();
    }

    boolean centred() {
        return Math.abs(degrees.value()) <= slewing.switchDeg() && (centredSwitch.on() || !centredSwitch.fitted());
    }

    /** The switch and the angle tell different stories. */
    boolean contradictory() {
        double offDeg = Math.abs(degrees.value());
        return centredSwitch.fitted()
                && (centredSwitch.on() ? offDeg > 2 * slewing.switchDeg() : offDeg <= slewing.toleranceDeg());
    }

    boolean stalled() {
        return motion.stalled();
    }

    boolean obedient() {
        return !motion.strayed();
    }
}
