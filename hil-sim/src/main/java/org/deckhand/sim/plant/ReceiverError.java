package org.deckhand.sim.plant;

import java.util.SplittableRandom;

/**
 * How far a sound receiver's fixes are from the truth, second by second. Two receivers that were logged at anchor give its two
 * habits, and each is drawn out beyond the worst that was seen, since a night is longer than a log.
 *
 * <pre>
 * habit     in the log                                             here
 * leaps     a median of 2.8 m. Three leaps in 24 minutes, of 18    a leap each 8 minutes, of 14 to 70 m, for 10 to 60 s. A gap
 *           to 47 m, for 10 to 40 s. One gap of 35 s               each 24 minutes, of 3 to 40 s
 * wanders   a median of 5.1 m, and 22 m at worst. Beyond 15 m      a smooth swell each 15 minutes, of 14 to 24 m, for 3 to 7
 *           for 83 s                                               minutes, on top of the scatter
 * </pre>
 */
public final class ReceiverError {

    // The scatter on each axis is noise that forgets itself, smoothed as a receiver's own filter smooths it.
    private static final double LEAPING_SCATTER_M = 2.3;
    private static final double WANDERING_SCATTER_M = 3.9;
    private static final double SCATTER_S = 55;
    private static final double SMOOTHING_S = 3;

    // A leap is ragged as well as large.
    private static final double RAGGED_M = 2.5;
    private static final double RAGGED_S = 3;

    private static final double BETWEEN_LEAPS_S = 480;
    private static final double BETWEEN_GAPS_S = 1440;
    private static final double BETWEEN_SWELLS_S = 900;

    private final SplittableRandom luck;
    private final Stray leap = new Stray();
    private final Stray swell = new Stray();

    // East, then north. The first three have a standard deviation of 1.
    private final double[] noise = new double[2];
    private final double[] scatter = new double[2];
    private final double[] ragged = new double[2];
    private final double[] errorM = new double[2];

    private double gapS;

    /** An excursion that rises, turns somewhat, and dies away. */
    private static final class Stray {
        double peakM;
        double lastsS;
        double ageS;
        double bearingRad;
        double turnRad;

        boolean over() {
            return ageS >= lastsS;
        }

        void begin(double toM, double forS, SplittableRandom luck) {
            peakM = toM;
            lastsS = forS;
            ageS = 0;
            bearingRad = luck.nextDouble(2 * Math.PI);
            turnRad = luck.nextDouble(-Math.PI / 2, Math.PI / 2);
        }

        /** Moves on by a second, adds itself to the error, and returns its share of its peak. */
        double add(double[] toM, double skew) {
            ageS++;
            if (over()) {
                return 0;
            }
            double wave = StrictMath.sin(Math.PI * StrictMath.pow(ageS / lastsS, skew));
            double towardsRad = bearingRad + turnRad * ageS / lastsS;
            toM[0] += peakM * wave * wave * StrictMath.sin(towardsRad);
            toM[1] += peakM * wave * wave * StrictMath.cos(towardsRad);
            return wave;
        }
    }

    public ReceiverError(SplittableRandom luck) {
        this.luck = luck;
        for (int axis = 0; axis < 2; axis++) {
            noise[axis] = luck.nextGaussian();
            scatter[axis] = noise[axis];
        }
    }

    /** Moves on by one second. With both habits it has the wider scatter, and both kinds of excursion. */
    public void step(boolean leaps, boolean wanders) {
        gapS--;
        if (leaps && gapS <= 0 && comes(BETWEEN_GAPS_S)) {
            gapS = evenInLogarithm(3, 40);
        }
        if (leaps && leap.over() && comes(BETWEEN_LEAPS_S)) {
            leap.begin(evenInLogarithm(14, 70), luck.nextDouble(10, 60), luck);
        }
        if (wanders && swell.over() && comes(BETWEEN_SWELLS_S)) {
            swell.begin(luck.nextDouble(14, 24), luck.nextDouble(180, 420), luck);
        }
        for (int axis = 0; axis < 2; axis++) {
            noise[axis] = forgetting(noise[axis], SCATTER_S);
            scatter[axis] += (noise[axis] - scatter[axis]) / SMOOTHING_S;
            errorM[axis] = scatter[axis] * (wanders ? WANDERING_SCATTER_M : LEAPING_SCATTER_M);
        }
        swell.add(errorM, 1);
        double leaping = leap.add(errorM, 0.7);
        for (int axis = 0; axis < 2 && leaping > 0; axis++) {
            ragged[axis] = forgetting(ragged[axis], RAGGED_S);
            errorM[axis] += leaping * RAGGED_M * ragged[axis];
        }
    }

    private boolean comes(double meanS) {
        return luck.nextDouble() < 1 / meanS;
    }

    private double evenInLogarithm(double least, double most) {
        return least * StrictMath.pow(most / least, luck.nextDouble());
    }

    private double forgetting(double last, double seconds) {
        double kept = 1 - 1 / seconds;
        return kept * last + Math.sqrt(1 - kept * kept) * luck.nextGaussian();
    }

    /** It gives no fix this second. */
    public boolean silent() {
        return gapS > 0;
    }

    public double eastM() {
        return errorM[0];
    }

    public double northM() {
        return errorM[1];
    }
}
