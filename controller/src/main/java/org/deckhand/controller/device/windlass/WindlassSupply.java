package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OptionalSensor;
import org.deckhand.controller.parts.SensorDoubt;
import org.deckhand.mechanics.bowroller.Windlass;

/**
 * The windlass's supply: its voltage, and what that and the current say of the motor. Each reading is believed only once
 * the motor has settled.
 *
 * <p>The voltage is set aside when it is one that no such battery gives, when start after start makes no dip in it, or when
 * it reads low while the gypsy runs far faster than it would allow. It is trusted again once it moves and is credible.
 */
final class WindlassSupply {
    /** In time constants: by then the inrush is over. */
    private static final double INRUSH = 4;

    /** A starter motor's dip is over sooner than this. */
    private static final double DIP_S = 2.5;

    /** Gear at rest loses nothing by being refused, so it waits less. */
    private static final double DIP_AT_REST_S = 0.75;

    /** A voltage further than this fraction from the rated one sizes no pulse. */
    private static final double CREDIBLE_FRACTION = 0.25;

    // Fractions of the rated voltage. Outside the first two it is the sensor that is wrong, and above the third it is
    // not low.
    private static final double LEAST_POSSIBLE = 0.5;
    private static final double GREATEST_POSSIBLE = 1.34;
    private static final double HEALTHY = 0.9;

    /** A change of less than this fraction of the rated voltage is noise. */
    private static final double NOISE_FRACTION = 0.008;

    /** So many starts with no dip mean a frozen reading. A reading can miss a short pulse, so a long run counts for more. */
    private static final int FROZEN_STARTS = 30;

    private static final int LONG_RUN_STARTS = 10;

    /** No motor is this many times as fast as its rating, for so many turns together. */
    private static final double TOO_FAST = 1.4;

    private static final int FAST_TURNS = 4;

    final CurrentWatch current;
    private final WindlassSpec spec;
    private final Input voltage;
    private final SensorDoubt doubt;
    private final Stopwatch lowFor;
    private final Stopwatch impossibleFor;
    private final Stopwatch soundFor;
    private final Stopwatch sinceTurn;
    private double restingV = Double.NaN;
    private double stillV = Double.NaN;
    private double lowS;
    private int diplessStarts;
    private int fastTurns;
    private boolean wasDriven;
    private boolean steady;
    private boolean sagging;

    WindlassSupply(DeviceContext context, WindlassSpec spec) {
        this.spec = spec;
        current = new CurrentWatch(context, spec);
        voltage = OptionalSensor.warned(context, WindlassSignals.SUPPLY_V, WindlassReason.READING_LOST);
        doubt = new SensorDoubt(context, voltage);
        lowFor = context.stopwatch();
        impossibleFor = context.stopwatch();
        soundFor = context.stopwatch();
        sinceTurn = context.stopwatch();
        if (voltage.fitted()) {
            context.ridesThrough("a dip in a windlass's supply, while it works", DIP_S);
            context.ridesThrough("a dip in a windlass's supply, before a haul is refused", DIP_AT_REST_S);
        }
    }

    /** An unknown reading is NaN, and so fails every comparison here. */
    void sense(boolean driven, double switchedS, double stepS) {
        boolean wasSteady = steady;
        steady = driven && switchedS > INRUSH * spec.windlass().timeConstantS();
        current.sense(driven, switchedS, stepS);
        // Pulses can keep in step with the readings and all be missed, so the last word is a long run's.
        boolean counts = driven && !wasDriven && diplessStarts < FROZEN_STARTS - 1;
        diplessStarts += counts ? 1 : steady && !wasSteady ? LONG_RUN_STARTS : 0;
        wasDriven = driven;
        checkVoltage();
        if (!voltage.known()
                || !driven && !current.suspect() && switchedS >= spec.inch().pauseS()) {
            restingV = voltage.value();
        } else if (steady) {
            // A loaded battery would be higher still at rest, so this ends a dip that the last rest happened to see.
            restingV = Math.max(restingV, voltage.value());
        }
        sagging = steady && voltage.value() < spec.limits().loadedV();
        boolean lowAtRest = restingV < spec.limits().restingV();
        lowS = lowFor.heldS(sagging || lowAtRest);
    }

    private void checkVoltage() {
        double ratedV = spec.windlass().ratedV();
        double readV = voltage.reading();
        if (!(Math.abs(readV - stillV) <= NOISE_FRACTION * ratedV)) {
            stillV = readV;
            diplessStarts = 0;
        }
        if (impossibleFor.heldS(!wasDriven && readV < LEAST_POSSIBLE * ratedV || readV > GREATEST_POSSIBLE * ratedV)
                > DIP_S) {
            doubt.set(true);
        }
        boolean credible = readV > HEALTHY * ratedV && readV < (1 + CREDIBLE_FRACTION) * ratedV;
        if (soundFor.heldS(credible && diplessStarts < FROZEN_STARTS) > DIP_S) {
            doubt.set(false);
        }
    }

    /**
     * The gypsy has made a turn under power, so the motor is truly being fed.
     *
     * @param mostPace the greatest speed that the motor may have, over its rating
     */
    void gypsyTurned(double mostPace) {
        current.gypsyTurned(true);
        Windlass windlass = spec.windlass();
        boolean fast = voltage.value() < HEALTHY * windlass.ratedV()
                && TOO_FAST * mostPace * windlass.speedMS(voltage.value(), 0) * sinceTurn.seconds()
                        < spec.tackle().pulseM();
        sinceTurn.restart();
        fastTurns = fast ? fastTurns + 1 : 0;
        if (fastTurns >= FAST_TURNS || voltage.known() && diplessStarts >= FROZEN_STARTS) {
            doubt.set(true);
        }
    }

    /** The best guess at the motor's voltage. In a pulse it is the resting one, which errs towards short pulses. */
    double volts() {
        double ratedV = spec.windlass().ratedV();
        double volts = steady ? voltage.value() : restingV;
        return Double.isNaN(volts)
                ? ratedV
                : Math.max(ratedV * (1 - CREDIBLE_FRACTION), Math.min(ratedV * (1 + CREDIBLE_FRACTION), volts));
    }

    double loadN(double expectedN) {
        return steady && current.known() ? Math.max(0, spec.windlass().loadN(current.amps())) : expectedN;
    }

    /** The motor has been driven for long enough to be at its full speed. */
    boolean steady() {
        return steady;
    }

    /** @param working a haul is in hand, which a dip must not end */
    boolean flat(boolean working) {
        return lowS >= (working ? DIP_S : DIP_AT_REST_S);
    }

    /** The voltage that {@link #flat} judges. */
    double judgedV() {
        return sagging ? voltage.value() : restingV;
    }

    double leastV() {
        return sagging ? spec.limits().loadedV() : spec.limits().restingV();
    }
}
