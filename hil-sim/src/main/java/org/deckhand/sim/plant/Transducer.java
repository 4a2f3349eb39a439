package org.deckhand.sim.plant;

import java.util.SplittableRandom;
import org.deckhand.controller.wiring.Scale;

/** An analog sensor. It has noise, saturates just past its span, and can open, short, freeze, drift, jump or work loose. */
public final class Transducer extends Sensor {
    private static final double SATURATION = 0.03;
    /** A sound 4-20 mA transmitter goes no lower than 3.8 mA. */
    private static final double LOOP_SATURATION = 0.0125;

    /** The share of its span by which a drifting sensor moves each second. */
    private static final double DRIFT_PER_S = 0.01;

    /** A sensor that jumps reads wrong by between these shares of its span. */
    private static final double LEAST_JUMP = 0.1;

    private static final double MOST_JUMP = 0.5;

    private final SimulatedWires wires;
    private final Intermittence loose;
    private final SplittableRandom luck;
    private final Faults faults;
    private final double least;
    private final double most;
    private final double noise;
    private double value;
    private double frozenAt;
    private double jumpedBy;
    private double driftPerUs;
    private long driftFromUs;

    record Faults(Fault open, Fault shorted, Fault frozen, Fault drift, Fault jump, Fault loose) {}

    Transducer(SimulatedWires wires, Scale scale, double noise, SplittableRandom luck, Faults faults) {
        this.wires = wires;
        this.luck = luck;
        this.faults = faults;
        this.noise = noise;
        double span = Math.abs(scale.readsHigh() - scale.readsLow());
        boolean rising = scale.readsLow() < scale.readsHigh() == scale.voltsLow() < scale.voltsHigh();
        double atLowVolts = scale.isLoop() ? LOOP_SATURATION : SATURATION;
        least = Math.min(scale.readsLow(), scale.readsHigh()) - (rising ? atLowVolts : SATURATION) * span;
        most = Math.max(scale.readsLow(), scale.readsHigh()) + (rising ? SATURATION : atLowVolts) * span;
        faults.frozen.onChange(() -> frozenAt = value);
        faults.jump.onChange(() -> jumpedBy = faults.jump.active() ? jumpInRange(span) : 0);
        loose = wires.intermittence();
        faults.loose.onChange(() -> loose.begin(wires.nowUs()));
        faults.drift.onChange(() -> {
            driftFromUs = wires.nowUs();
            driftPerUs = faults.drift.active() ? (luck.nextBoolean() ? 1 : -1) * DRIFT_PER_S * span / 1e6 : 0;
        });
    }

    private double jumpInRange(double span) {
        double by = luck.nextDouble(LEAST_JUMP, MOST_JUMP) * span;
        boolean up = value - by < least || value + by < most && luck.nextBoolean();
        return up ? by : -by;
    }

    /** The true value, in the signal's own unit. */
    public void set(double now) {
        value = now;
    }

    /** What its wire says, noise aside. */
    public double level() {
        if (!Double.isNaN(forced())) {
            return forced();
        }
        if (faults.open.active() || faults.shorted.active()) {
            return faults.open.active() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (faults.loose.active() && loose.failsAt(wires.nowUs())) {
            return Double.NEGATIVE_INFINITY;
        }
        double sensed =
                faults.frozen.active() ? frozenAt : value + jumpedBy + driftPerUs * (wires.nowUs() - driftFromUs);
        return sensed < least ? least : sensed > most ? most : sensed;
    }

    /** A new sample at each call. The noise is triangular, which is close to normal and much cheaper. */
    @Override
    public double wire() {
        long bits = luck.nextLong();
        return level() + noise * Math.sqrt(6) * (((int) bits + (double) (int) (bits >> 32)) / 0x1p32);
    }
}
