package org.deckhand.sim.plant;

/**
 * The classical fourth-order method. Hipparchus has it too, but allocates a kilobyte a step. Where the rates at both ends
 * of a step are as good as equal, as they are at rest and in steady travel, their mean is taken, which is half the work.
 */
final class RungeKutta implements Integrator {
    /** The plants' stiffest equations are made to be followed at this step, so a longer one may need to be taken in parts. */
    private static final double LONGEST_S = 0.002001;

    /** The two ends' rates are as good as equal if they lead to values this close, as a share of one plus the value. */
    private static final double TOLERANCE = 1e-7;

    private final Dynamics dynamics;
    private final double[] trial;
    private final double[] rates;
    private final double[] sum;

    RungeKutta(Dynamics dynamics, int states) {
        this.dynamics = dynamics;

        trial = new double[states];
        rates = new double[states];
        sum = new double[states];
    }

    @Override
    public void advance(double[] state, double stepS) {
        dynamics.rates(state, sum);
        if (isSteady(state, stepS)) {
            finish(state, stepS / 2);
        } else if (stepS <= LONGEST_S) {
            aim(state, sum, stepS / 2);
            middleStage(state, stepS / 2);
            middleStage(state, stepS);
            dynamics.rates(trial, rates);
            finish(state, stepS / 6);
        } else {
            // A whole tick is halved first, since each half may be steady.
            int parts = stepS > 3 * LONGEST_S ? 2 : (int) Math.ceil(stepS / LONGEST_S);
            for (int i = 0; i < parts; i++) {
                advance(state, stepS / parts);
            }
        }
    }

    private boolean isSteady(double[] state, double stepS) {
        aim(state, sum, stepS);
        dynamics.rates(trial, rates);
        for (int i = 0; i < sum.length; i++) {
            if (!(stepS * Math.abs(rates[i] - sum[i]) <= TOLERANCE * (1 + Math.abs(state[i])))) {
                return false;
            }
        }
        return true;
    }

    private void aim(double[] state, double[] slope, double aheadS) {
        for (int i = 0; i < sum.length; i++) {
            trial[i] = state[i] + aheadS * slope[i];
        }
    }

    private void middleStage(double[] state, double nextAheadS) {
        dynamics.rates(trial, rates);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += 2 * rates[i];
            trial[i] = state[i] + nextAheadS * rates[i];
        }
    }

    private void finish(double[] state, double weightS) {
        for (int i = 0; i < sum.length; i++) {
            state[i] += weightS * (sum[i] + rates[i]);
            // A value that decays for ever ends among the subnormal numbers, which are a hundred times slower.
            state[i] = Math.abs(state[i]) < 1e-100 ? 0 : state[i];
        }
    }
}
