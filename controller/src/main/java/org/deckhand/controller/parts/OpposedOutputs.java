package org.deckhand.controller.parts;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.signal.SignalSpec;

/**
 * Two outputs that drive one thing opposite ways, such as a valve's solenoids or a motor's contactors. Whatever is asked
 * of them, they are never on together, and there is a rest before a reversal. Asked for both, they give neither.
 * {@code plus} makes the position rise.
 */
public final class OpposedOutputs {
    /** Longer than a relay takes to let go, so that two solenoids never pull against each other. */
    private static final double VALVE_REST_S = 0.1;

    /** How long after an output goes off its movement may still be showing at the sensors. */
    private static final double RUN_ON_S = 0.4;

    public final Output plus;
    public final Output minus;
    private final double reverseRestS;
    private final DoubleSupplier stillGoing;

    /** @param stillGoing for gear that coasts: the sign of the way in which it may still be moving, or else 0 */
    public OpposedOutputs(
            DeviceContext context, SignalSpec plus, SignalSpec minus, double reverseRestS, DoubleSupplier stillGoing) {
        this.plus = context.output(plus);
        this.minus = context.output(minus);
        this.reverseRestS = reverseRestS;
        this.stillGoing = stillGoing;
        context.guardOutputs(this::guardOutputs);
    }

    /** A directional valve, whose actuator stops when it shuts. */
    public static OpposedOutputs valve(DeviceContext context, SignalSpec plus, SignalSpec minus) {
        return new OpposedOutputs(context, plus, minus, VALVE_REST_S, () -> 0);
    }

    /** The output that drives this way, which is 1 or −1. */
    public Output towards(int way) {
        return way > 0 ? plus : minus;
    }

    /** Driving this way now would not reverse too soon. */
    public boolean mayRun(int way) {
        Output other = towards(-way);
        return !other.on() && other.steadyS() >= reverseRestS && way * stillGoing.getAsDouble() >= 0;
    }

    private void guardOutputs() {
        boolean up = plus.asked();
        boolean down = minus.asked();
        plus.set(up && !down && mayRun(1));
        minus.set(down && !up && mayRun(-1));
    }

    /** 1, −1 or 0, as the last evaluation left them. */
    public int direction() {
        return plus.on() ? 1 : minus.on() ? -1 : 0;
    }

    /** They drive this way, or did so lately that the sensors may still be showing it. */
    public boolean explains(int way) {
        return towards(way).on() || towards(way).steadyS() < RUN_ON_S;
    }

    public boolean atRest() {
        return !explains(1) && !explains(-1);
    }

    /** How long they have stood as they are, on or off. */
    public double steadyS() {
        return Math.min(plus.steadyS(), minus.steadyS());
    }

    /** How long both have been off; 0 while one is on. */
    public double restS() {
        return direction() == 0 ? steadyS() : 0;
    }
}
