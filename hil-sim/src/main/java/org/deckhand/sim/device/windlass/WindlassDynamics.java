package org.deckhand.sim.device.windlass;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.mechanics.Units;
import org.deckhand.sim.plant.Dynamics;
import org.deckhand.sim.plant.Integrator;
import org.jspecify.annotations.Nullable;

/**
 * The three bodies that the chain ties together: the windlass, the arm and the rode. The chain is stretched by what
 * the arm and the rode have drawn, less what the gypsy has let go, and it can only pull.
 */
final class WindlassDynamics implements Dynamics {
    // Places in the state. Lengths and speeds are positive outward, and 0 when stowed.
    static final int OPENED_RAD = 0;
    static final int ARM_RAD_S = 1;
    static final int GYPSY_M = 2;
    static final int MOTOR_M_S = 3;
    static final int RODE_M = 4;
    static final int RODE_M_S = 5;
    static final int SIZE = 6;

    /** By this much rode the anchor has left the arm, whose pin then takes the chain's pull. */
    static final double LEFT_M = 0.02;

    /** A slipping clutch lets the chain's extra stretch go with this time constant. */
    private static final double SLIP_S = 0.004;

    /** A slipping clutch holds this share of the working load. */
    private static final double SLIPPING_SHARE = 0.4;

    /** The greatest product of a step and a rate that the fixed-step integrator follows well. */
    private static final double STABLE = 1.2;

    /** A rode that has moved more slowly than this for so long has stopped bouncing on its chain. */
    private static final double SETTLED_M_S = 0.1;

    private static final double SETTLED_S = 1;

    /** With this much out, nothing that the sea does to the rode can reach the roller. */
    private static final double CLEAR_M = 0.5;

    /** No error in the profile's lengths excuses coming nearer than this to the bitter end. */
    private static final double BITTER_M = 1;

    final double[] state = new double[SIZE];
    final @Nullable SwingingArm arm;
    final Drivetrain drivetrain;
    final Rode rode;
    final Clutch clutch;

    private final WindlassSpec.Tackle tackle;
    private final OneWaySpring chain;
    private final double slippingStretchM;

    /** A hand on the crank slows from this stretch, and can do no more at twice it. */
    private final double crankingStretchM;

    private final double[] scratch = new double[SIZE];

    /** The quickest rate of change in the equations, per second. */
    private final double quickestRate;

    boolean clutchSlips;

    /** The true length of chain in a turn of the gypsy, over the profile's. */
    double pulseScale = 1;

    /** Waves, gusts or a tide keep changing the load, so the gear is never in balance. */
    boolean restless;

    private double settledS;

    /** How far the gypsy has turned with the chain off it. */
    private double spunM;

    /** The stopper is a pawl: chain may come in through it, and none goes out past this. */
    private double pawlM = Double.POSITIVE_INFINITY;

    /** @param offNominal gives the factor by which each constant of this build differs from the profile */
    WindlassDynamics(WindlassSpec spec, DoubleSupplier offNominal) {
        arm = spec.swing().map(swing -> new SwingingArm(swing, offNominal)).orElse(null);
        drivetrain = new Drivetrain(spec.windlass(), spec.drive(), offNominal);
        tackle = spec.tackle();
        rode = new Rode(tackle);
        clutch = new Clutch(tackle.anchorKg(), rode.leastKg());
        chain = new OneWaySpring(
                spec.chain().stiffnessNPerM() * offNominal.getAsDouble(),
                spec.tackle().dampingNsPerM() * offNominal.getAsDouble());
        slippingStretchM = SLIPPING_SHARE * spec.windlass().workingN() / chain.stiffness();
        crankingStretchM = spec.windlass().workingN() / chain.stiffness();
        quickestRate = Math.max(
                Math.max(chain.rate(rode.leastKg()), drivetrain.quickestRate()),
                Math.max(1 / Friction.STICK_S, arm == null ? 0 : arm.quickestRate()));
        double anchorN = spec.anchorKg() * Units.G;
        state[GYPSY_M] = -(arm == null ? 2 * anchorN : arm.balancingN()) / chain.stiffness();
    }

    /** Moves by one step, in as many parts as the stiffest spring needs. Gear at rest costs one look at the forces. */
    void advance(Integrator integrator, double stepS) {
        spunM += clutch.chainOff && !clutch.open ? state[MOTOR_M_S] * stepS : 0;
        boolean resting = !clutch.open
                && clutch.crankMS == 0
                && drivetrain.fed() == 0
                && isStill(state[MOTOR_M_S])
                && isStill(state[ARM_RAD_S]);
        settledS = resting && Math.abs(state[RODE_M_S]) < SETTLED_M_S ? settledS + stepS : 0;
        if (restless && settledS > SETTLED_S && ridesToAnchor() || resting && isBalanced()) {
            return;
        }
        double rate = clutch.open ? quickestRate + Clutch.BRAKING_RATE : quickestRate;
        int parts = 1 + (int) (stepS * rate * (1 / STABLE));
        for (int i = 0; i < parts; i++) {
            integrator.advance(state, stepS / parts);
        }
    }

    /**
     * The sea changes far more slowly than the rode bounces on its chain. So behind a gypsy that holds, the chain is simply
     * stretched to carry the load of the moment, and hours at anchor need no integrating. Returns false if that will not do.
     */
    private boolean ridesToAnchor() {
        if (state[RODE_M] < CLEAR_M || state[RODE_M] > rode.lengthM() - CLEAR_M) {
            return false;
        }
        double stretchM = stretchM(state);
        double neededM = rode.outwardN(state[RODE_M], 1) / chain.stiffness();
        if (clutchSlips && neededM > slippingStretchM && !onPawl(state)) {
            return false;
        }
        state[RODE_M] += neededM - stretchM;
        state[RODE_M_S] = 0;
        return true;
    }

    private boolean isBalanced() {
        rates(state, scratch);
        boolean balanced = true;
        for (double rate : scratch) {
            balanced &= isStill(rate);
        }
        return balanced;
    }

    private static boolean isStill(double rate) {
        return Math.abs(rate) < 1e-7;
    }

    @Override
    public void rates(double[] at, double[] rates) {
        double stretchM = stretchM(at);
        double gypsyMS = gypsyMS(at, stretchM);
        double tensionN = tensionN(at, stretchM, gypsyMS);
        double away = Friction.clamp(at[RODE_M] * (1 / LEFT_M), 0, 1);
        double launching = 1;
        if (arm != null) {
            rates[OPENED_RAD] = at[ARM_RAD_S];
            rates[ARM_RAD_S] = arm.acceleration(at[OPENED_RAD], at[ARM_RAD_S], tensionN * (1 - away));
            launching = Math.max(away, arm.seated(at[OPENED_RAD]));
        }
        rates[GYPSY_M] = gypsyMS + (runsFree() ? (stretchM - tensionN / chain.stiffness()) * (1 / Clutch.EASING_S) : 0);
        rates[MOTOR_M_S] =
                drivetrain.acceleration(at[MOTOR_M_S], onPawl(at) || !clutch.drives() ? 0 : tensionN * perChain(at));
        rates[RODE_M] = at[RODE_M_S];
        rates[RODE_M_S] = rode.acceleration(at[RODE_M], at[RODE_M_S], tensionN, launching);
    }

    private double stretchM(double[] at) {
        return (arm == null ? 0 : arm.takeUpM(at[OPENED_RAD])) + at[RODE_M] - Math.min(at[GYPSY_M], pawlM);
    }

    private double gypsyMS(double[] at, double stretchM) {
        if (runsFree()) {
            return at[RODE_M_S];
        }
        double crankedMS = clutch.crankMS == 0 || clutch.chainOff || drivetrain.jammed
                ? 0
                : clutch.crankMS * Friction.clamp(2 - stretchM / crankingStretchM, 0, 1);
        if (!clutch.drives()) {
            return -crankedMS;
        }
        boolean slipping = clutchSlips && stretchM > slippingStretchM && !onPawl(at) && !drivetrain.jammed;
        return at[MOTOR_M_S] * perChain(at) - crankedMS + (slipping ? (stretchM - slippingStretchM) * (1 / SLIP_S) : 0);
    }

    /** The stopper holds a chain whose clutch is open, and so does a jam. */
    private boolean runsFree() {
        return clutch.letsRun() && pawlM == Double.POSITIVE_INFINITY && !drivetrain.jammed;
    }

    /** The rode that the gypsy moves now, over the chain that it would. */
    private double perChain(double[] at) {
        return at[GYPSY_M] > tackle.rope().spliceM() * pulseScale
                ? tackle.rope().perChain()
                : 1;
    }

    /** How far the gypsy has turned, as the length of the profile's chain that so many turns would move. */
    double travelM() {
        return tackle.rope().travelM(state[GYPSY_M] / pulseScale) + spunM;
    }

    private double tensionN(double[] at, double stretchM, double gypsyMS) {
        if (runsFree()) {
            return clutch.dragN(rode.outwardN(at[RODE_M], 1), at[RODE_M_S]);
        }
        double armMS = arm == null ? 0 : arm.chainLeverM(at[OPENED_RAD]) * at[ARM_RAD_S];
        return chain.force(stretchM, armMS + at[RODE_M_S] - (onPawl(at) ? 0 : gypsyMS));
    }

    private boolean onPawl(double[] at) {
        return at[GYPSY_M] > pawlM;
    }

    void setStopper(boolean engaged) {
        pawlM = engaged ? Math.min(pawlM, state[GYPSY_M]) : Double.POSITIVE_INFINITY;
    }

    double tensionN() {
        double stretchM = stretchM(state);
        return tensionN(state, stretchM, gypsyMS(state, stretchM));
    }

    /** The chain through which the arm could fall. With the anchor away, it has nowhere to fall. */
    double slackM() {
        return arm == null || state[RODE_M] >= LEFT_M ? 0 : Math.max(0, -stretchM(state));
    }

    double rodeM() {
        return Math.max(0, state[RODE_M]);
    }

    /**
     * The most that may truly be out. A counter knows chain only by turns of the gypsy, so where those are longer than the
     * profile says, the error comes out of the chain that {@code usable_m} keeps back. So does a chain that is short. But
     * the last metre of the true chain is never usable.
     */
    double usableM() {
        double keptM = Math.min(BITTER_M, tackle.chain().lengthM() - tackle.usableM());
        return Math.min(tackle.usableM() * Math.max(1, pulseScale), rode.lengthM() - keptM);
    }

    /** The rode as a perfect count of the gypsy's turns would give it. */
    double countedM() {
        return rodeM() / pulseScale;
    }
}
