package org.deckhand.controller.device.windlass;

/**
 * Notices a gypsy's sensor that skips a pulse or two, as one on a loose wire does. That is too few to be overdue, and would
 * leave the count certain and wrong.
 *
 * <p>Paying out, the motor runs free, so a gap of half as much again as a turn has lost a pulse. Hauling, a load can slow it
 * as much. There the gap must be a whole number of the turns on either side of it, and those must be alike. One
 * such gap shows that the sensor is loose, and then every long gap of that haul counts.
 */
final class MissedPulses {
    private static final double LONG_TURNS = 1.5;

    /** Two lengths are alike within this fraction of a turn. */
    private static final double ALIKE = 0.08;

    private final double pulseM;
    private final WindlassMotor motor;

    // The model's chain at full speed, in turns: since the last pulse, and between the three before it.
    private double turns;
    private double lastTurns;
    private double earlierTurns;

    /** The pulses that the long gaps of this haul may have lost, until one of them is proved. */
    private double unproved;

    private boolean loose;

    /** The longest gap that was paid out before the pace was known, to be judged once it is. */
    private double unjudgedTurns;

    MissedPulses(double pulseM, WindlassMotor motor) {
        this.pulseM = pulseM;
        this.motor = motor;
    }

    /**
     * Returns the chain that has just proved to have gone uncounted.
     *
     * @param steady the motor has been driven for long enough to be at its speed
     * @param pulsed the gypsy has just met its magnet
     */
    double sense(boolean steady, boolean pulsed) {
        if (!steady || motor.slowed()) {
            turns = 0;
            lastTurns = 0;
            unproved = 0;
            loose = false;
            return 0;
        }
        turns += Math.abs(motor.modelM()) / pulseM;
        if (!pulsed) {
            return 0;
        }
        double missed = motor.direction() == ChainDirection.OUT ? payingOut() : hauling();
        earlierTurns = lastTurns;
        lastTurns = turns;
        turns = 0;
        return missed * pulseM;
    }

    private double payingOut() {
        if (!motor.scale.sure(ChainDirection.OUT)) {
            unjudgedTurns = Math.max(unjudgedTurns, turns);
            return 0;
        }
        double missed = inLongGap(turns) + inLongGap(unjudgedTurns);
        unjudgedTurns = 0;
        return missed;
    }

    private double inLongGap(double modelTurns) {
        return real(modelTurns) > LONG_TURNS ? Math.ceil(real(modelTurns)) - 1 : 0;
    }

    private double real(double modelTurns) {
        return motor.scale.pace(motor.direction()) * modelTurns;
    }

    private double hauling() {
        double times = lastTurns / turns;
        boolean even = real(turns) < LONG_TURNS && Math.abs(earlierTurns / turns - 1) < ALIKE;
        boolean proved = even && times > LONG_TURNS && Math.abs(times - Math.rint(times)) < ALIKE;
        loose |= proved;
        unproved += inLongGap(turns);
        double missed = loose ? Math.max(unproved, proved && real(lastTurns) <= LONG_TURNS ? 1 : 0) : 0;
        unproved = loose ? 0 : unproved;
        return missed;
    }
}
