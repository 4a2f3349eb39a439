package org.deckhand.sim.plant;

import java.util.SplittableRandom;

/**
 * The boat's rise and fall in a seaway. Two trains of waves, a little apart in period, beat against each other, so that
 * groups of high waves come and go. The highest of a group measures {@code sea.wave_m} from trough to crest.
 */
final class Waves {
    /** Each train's share of the height, and its period over {@code sea.wave_s}. */
    private static final double[] SHARES = {0.65, 0.35};

    private static final double[] PERIODS = {1, 0.83};

    /** A sea that is set gets up with this time constant, so that the boat does not jump. */
    private static final double BUILDS_S = 3;

    private final Setting heightM;
    private final Setting periodS;

    // Each train is a point that goes round the unit circle by one small turn at each step, which needs no sine.
    private final double[] cos = new double[SHARES.length];
    private final double[] sin = new double[SHARES.length];
    private final double[] turnCos = new double[SHARES.length];
    private final double[] turnSin = new double[SHARES.length];
    private double turnForS = Double.NaN;
    private double amplitudeM;
    private double heaveM;
    private double heaveMS;
    private double heaveMS2;

    Waves(Catalogue catalogue, SplittableRandom luck) {
        heightM = catalogue.addSetting("sea.wave_m", false, 0, 0, 8);
        periodS = catalogue.addSetting("sea.wave_s", false, 5, 2, 20).onSet(now -> turnForS = Double.NaN);
        for (int i = 0; i < SHARES.length; i++) {
            double phase = luck.nextDouble(2 * Math.PI);
            cos[i] = StrictMath.cos(phase);
            sin[i] = StrictMath.sin(phase);
        }
    }

    void step(double stepS) {
        if (amplitudeM == 0 && !heightM.on()) {
            return;
        }
        if (stepS != turnForS) {
            turnForS = stepS;
            for (int i = 0; i < SHARES.length; i++) {
                double turn = 2 * Math.PI * stepS / (PERIODS[i] * periodS.value());
                turnCos[i] = StrictMath.cos(turn);
                turnSin[i] = StrictMath.sin(turn);
            }
        }
        amplitudeM += (heightM.value() / 2 - amplitudeM) * stepS * (1 / BUILDS_S);
        amplitudeM = heightM.on() || amplitudeM > 1e-6 ? amplitudeM : 0;
        double sum = 0;
        double curve = 0;
        for (int i = 0; i < SHARES.length; i++) {
            double turned = cos[i] * turnCos[i] - sin[i] * turnSin[i];
            sin[i] = sin[i] * turnCos[i] + cos[i] * turnSin[i];
            cos[i] = turned;
            sum += SHARES[i] * sin[i];
            curve += SHARES[i] * sin[i] * turnSin[i] * turnSin[i];
        }
        heaveMS = amplitudeM == 0 ? 0 : (amplitudeM * sum - heaveM) / stepS;
        heaveMS2 = -amplitudeM * curve / (stepS * stepS);
        heaveM = amplitudeM * sum;
    }

    double heaveM() {
        return heaveM;
    }

    double heaveMS2() {
        return heaveMS2;
    }

    double heaveMS() {
        return heaveMS;
    }
}
