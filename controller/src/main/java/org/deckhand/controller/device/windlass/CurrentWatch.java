package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.controller.parts.WatchdogPower;

/**
 * The windlass's current, and whether to believe it.
 *
 * <p>A current with the outputs off is a welded contactor or a faulty sensor, and cutting the power tells which. A real
 * current stops. A reading that stays is false, and the sensor is set aside. So is one that rests a little off zero, or
 * that shows nothing while the gypsy turns. It is trusted again once it has shown a current and come back to zero.
 *
 * <p>A motor that runs free may draw less than a sensor's error at zero. So a reading that small is a witness only with a
 * second: it has not fallen since the output went off, or the gypsy has turned as well.
 */
final class CurrentWatch {
    /** After the contactor has opened, a reading may be this old. */
    private static final double READING_S = 0.07;

    /** A current with the outputs off must last several readings. */
    private static final double WELD_S = 0.03;

    /** A reading may miss one short pulse, but not three. */
    private static final double DRY_S = 0.085;

    /** Alone, a current under this fraction of the sensor's span is none. */
    private static final double NONE_FRACTION_OF_SPAN = 0.03;

    private static final double OFF_ZERO_S = 1;

    /** By this long after the last beat, the relay and the contactors have dropped, and the reading has followed. */
    private static final double POWER_GONE_S = 0.6;

    /** If the power has not gone by now, the reading is believed. */
    private static final double VERDICT_S = 1.5;

    private static final int DRY_TURNS = 2;

    private final double offS;

    /** Half of what the motor draws with no load. */
    private final double flowingA;

    private final double noneA;
    private final Input current;
    private final SensorDoubt doubt;
    private final Output heartbeat;
    private final Input powerOn;
    private final Stopwatch witnessing;
    private final Stopwatch suspected;
    private final Stopwatch offZero;
    private final Stopwatch atZero;

    /** The reading that has had the power cut; NaN while there is none. */
    private double suspectA = Double.NaN;

    private double weldA;
    private double drivenDryS;
    private int dryTurns;
    private boolean fallen = true;
    private boolean welded;
    private boolean answered;

    CurrentWatch(DeviceContext context, WindlassSpec spec) {
        offS = spec.drive().dropOutS() + READING_S;
        flowingA = spec.windlass().currentA(0) / 2;
        noneA = NONE_FRACTION_OF_SPAN * spec.drive().currentSpanA();
        current = OptionalSensor.warned(context, WindlassSignals.CURRENT_A, WindlassReason.READING_LOST);
        doubt = new SensorDoubt(context, current);
        heartbeat = context.output(WatchdogPower.HEARTBEAT);
        powerOn = context.input(WatchdogPower.POWER_ON);
        witnessing = context.stopwatch();
        suspected = context.stopwatch();
        offZero = context.stopwatch();
        atZero = context.stopwatch();
        if (current.fitted()) {
            context.ridesThrough("a windlass's current with the outputs off, before the power is cut", WELD_S);
            context.ridesThrough(
                    "the same with the power cut, before it is called a weld or a faulty sensor", VERDICT_S);
            context.ridesThrough("a windlass's current reading a little off zero, before it is set aside", OFF_ZERO_S);
        }
    }

    /** An unknown reading is NaN, and so fails every comparison here. */
    void sense(boolean driven, double switchedS, double stepS) {
        boolean off = !driven && switchedS > offS;
        boolean flowing = amps() > flowingA;
        fallen = !driven && (fallen || off && !flowing);
        drivenDryS = flowing ? 0 : drivenDryS + (driven ? stepS : 0);
        dryTurns = flowing ? 0 : dryTurns;
        if (witnessing.heldS(off && flowing && !powerGone() && (amps() >= noneA || !fallen)) >= WELD_S && !suspect()) {
            suspectA = amps();
        }
        judgeSuspect();
        if (offZero.heldS(off && !suspect() && Math.abs(amps()) > flowingA) >= OFF_ZERO_S) {
            setAside();
        }
        answered |= driven && current.reading() > Math.max(noneA, 2 * flowingA);
        if (atZero.heldS(off && answered && Math.abs(current.reading()) < flowingA / 2) >= OFF_ZERO_S) {
            doubt.set(false);
        }
    }

    private void judgeSuspect() {
        double suspectedS = suspected.heldS(suspect());
        boolean stopped = suspect() && !(amps() > suspectA / 2 || amps() > flowingA);
        welded = stopped || suspectedS > VERDICT_S;
        weldA = suspect() ? suspectA : weldA;
        if (stopped) {
            suspectA = Double.NaN;
        } else if (suspectedS > POWER_GONE_S && powerGone()) {
            setAside();
        }
    }

    private void setAside() {
        doubt.set(true);
        suspectA = Double.NaN;
        answered = false;
        dryTurns = 0;
    }

    /** The gypsy has made a turn, with the motor driven or with it off. */
    void gypsyTurned(boolean driven) {
        if (driven && drewNothing() && ++dryTurns >= DRY_TURNS) {
            setAside();
        } else if (!driven && fallen && amps() > flowingA && !suspect() && !powerGone()) {
            suspectA = amps();
        }
    }

    /** No contactor can be feeding the motor. */
    boolean powerGone() {
        return !heartbeat.on() && heartbeat.steadyS() > POWER_GONE_S && !powerOn.on();
    }

    /** It reads a current with the outputs off, and the power must stay cut until that is explained. */
    boolean suspect() {
        return !Double.isNaN(suspectA);
    }

    boolean welded() {
        return welded;
    }

    /** The last reading that had the power cut. */
    double weldA() {
        return weldA;
    }

    /** The reading has gone back to nothing since the motor was last driven. */
    boolean fallen() {
        return fallen;
    }

    boolean known() {
        return current.known();
    }

    /** It has been driven for long enough to show a current, and has shown none. */
    boolean drewNothing() {
        return known() && drivenDryS > DRY_S;
    }

    double amps() {
        return current.value();
    }
}
