package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.mechanics.bowroller.Windlass;

/** The windlass's voltage and current, and what they tell. Each reading is believed only once the motor has settled. */
final class WindlassSupply {
    /** In time constants: by then the inrush is over. */
    private static final double INRUSH = 4;
    /** After the contactor has opened, a reading may be this old. */
    private static final double READING_S = 0.07;
    /** A current with the outputs off must last several readings. */
    private static final double WELD_S = 0.03;

    /** A reading may miss one short pulse, but not three. */
    private static final double DRY_S = 0.085;

    private static final double OVERLOAD_S = 0.5;
    private static final double SAG_S = 1;
    /** A voltage further than this from the rated one is a sensor's error, and sizes no pulse. */
    private static final double CREDIBLE_SHARE = 0.25;

    private final WindlassSpec spec;
    private final Input current;
    private final Input voltage;
    private final Stopwatch flowingWhileOff;
    private final Stopwatch overloadedFor;
    private final Stopwatch saggingFor;
    private double restingV = Double.NaN;
    private boolean steady;
    private double drivenDryS;
    private boolean welded;
    private boolean overloaded;
    private boolean sagged;

    WindlassSupply(DeviceContext context, WindlassSpec spec) {
        this.spec = spec;
        current = OptionalSensor.warned(context, WindlassSignals.CURRENT_A, WindlassReason.READING_LOST);
        voltage = OptionalSensor.warned(context, WindlassSignals.SUPPLY_V, WindlassReason.READING_LOST);
        flowingWhileOff = context.stopwatch();
        overloadedFor = context.stopwatch();
        saggingFor = context.stopwatch();
    }

    /** An unknown reading is NaN, and so fails every comparison here. */
    void sense(boolean driven, double switchedS, double stepS) {
        Windlass windlass = spec.windlass();
        steady = driven && switchedS > INRUSH * windlass.timeConstantS();
        boolean off = !driven && switchedS > spec.drive().dropOutS() + READING_S;
        boolean flowing = current.value() > windlass.currentA(0) / 2;
        if (off && !flowing && switchedS >= spec.inch().pauseS()) {
            restingV = voltage.value();
        }
        drivenDryS = flowing ? 0 : drivenDryS + (driven ? stepS : 0);
        welded = flowingWhileOff.heldS(off && flowing) >= WELD_S;
        overloaded = overloadedFor.heldS(steady && current.value() > overloadA()) >= OVERLOAD_S;
        sagged = saggingFor.heldS(steady && voltage.value() < spec.limits().loadedV()) >= SAG_S;
    }

    /** The best guess at the motor's voltage. In a pulse it is the resting one, which errs towards short pulses. */
    double volts() {
        double ratedV = spec.windlass().ratedV();
        double volts = steady ? voltage.value() : restingV;
        return Double.isNaN(volts)
                ? ratedV
                : Math.max(ratedV * (1 - CREDIBLE_SHARE), Math.min(ratedV * (1 + CREDIBLE_SHARE), volts));
    }

    double loadN(double expectedN) {
        return steady && current.known() ? Math.max(0, spec.windlass().loadN(current.value())) : expectedN;
    }

    /** The motor has been driven for long enough to be at its full speed. */
    boolean steady() {
        return steady;
    }

    boolean measuresCurrent() {
        return current.known();
    }

    /** It has been driven for long enough to show a current, and has shown none. */
    boolean drewNothing() {
        return current.known() && drivenDryS > DRY_S;
    }

    boolean welded() {
        return welded;
    }

    boolean overloaded() {
        return overloaded;
    }

    boolean flat() {
        return sagged || restingV < spec.limits().restingV();
    }

    double amps() {
        return current.value();
    }

    double overloadA() {
        return spec.windlass().currentA(spec.windlass().greatestWorkingN());
    }

    /** The voltage that {@link #flat} judges. */
    double judgedV() {
        return sagged ? voltage.value() : restingV;
    }

    double leastV() {
        return sagged ? spec.limits().loadedV() : spec.limits().restingV();
    }
}
