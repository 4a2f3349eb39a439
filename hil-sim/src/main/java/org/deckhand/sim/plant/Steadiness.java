package org.deckhand.sim.plant;

import java.util.Arrays;
import java.util.function.DoubleSupplier;

/**
 * Says when one machine may cross a whole tick in one step, although it moves. Short steps are there to time the edges of
 * switches, to follow valves and contactors as they shift, and to catch the peak of a load. In steady travel there is none of
 * that to do. The integrator still divides the long step as finely as the equations need.
 */
final class Steadiness {
    /** Longer than a valve or a contactor takes to set anything going. */
    private static final long SHIFTING_US = 100_000;

    /** Longer than a switch bounces, and than any rule allows the controller to answer its edge. */
    private static final long EDGE_US = 30_000;

    /** A value is steady if it lies within this share of where its last two ticks pointed. A peak is missed by an eighth of that. */
    private static final double BEND = 1e-3;

    /** The same for a value near zero, in its own unit. */
    private static final double LEAST_BEND = 2e-5;

    private final Time time;
    private DoubleSupplier[] values = {};
    private double[] last = {};
    private double[] expected = {};
    private long fromUs;

    Steadiness(Time time) {
        this.time = time;
        disturb();
    }

    void watch(DoubleSupplier value) {
        values = Arrays.copyOf(values, values.length + 1);
        values[values.length - 1] = value;
        last = new double[values.length];
        expected = new double[values.length];
    }

    /** A drive, a setting or a fault has changed, or the controller has been told or has said something. */
    void disturb() {
        fromUs = time.nowUs() + SHIFTING_US;
    }

    /** A switch has changed, or is about to. */
    void edge() {
        fromUs = Math.max(fromUs, time.nowUs() + EDGE_US);
    }

    /** Call once in each tick, after the machine's step. */
    void look() {
        for (int i = 0; i < values.length; i++) {
            double now = values[i].getAsDouble();
            if (Math.abs(now - expected[i]) > LEAST_BEND + BEND * Math.abs(now)) {
                edge();
            }
            expected[i] = 2 * now - last[i];
            last[i] = now;
        }
    }

    boolean steady() {
        return time.nowUs() >= fromUs;
    }
}
