package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;

/**
 * Measures each run of the windlass by the gypsy's pulses, whoever works it, and hands the figures on to be learned. A run lasts
 * from when the motor is at full speed until it has rested, so that a clutch which slips afterwards still spoils it.
 *
 * <p>A gap is the chain that the motor's model moved between two pulses. The truth was one turn, which gives the pace. Paying
 * out, the motor runs free, and all the gaps of a run must be alike. Hauling, and for the current, the load matters and is
 * not known. So those are taken from the lightest three turns of a run that comes near the roller, where only the anchor hangs.
 */
final class RunMeter {
    /** Three gaps are even if the longest is within this many times the shortest. */
    private static final double EVEN_TIMES = 1.12;

    /** The same for a whole run that pays out, in which the engine may have been started. */
    private static final double VEER_TIMES = 1.25;

    /** A haul with a gap this many times its quickest ones has all but stalled. */
    private static final double STALLED_TIMES = 3;

    /** The anchor hangs free within this much of where it is eased home. */
    private static final double HANGING_M = 2;

    /** The place of the magnet at a cut is known to this fraction of a turn. */
    private static final double PLACE_TURNS = 0.05;

    /** More pulses than this after a cut are not an overrun. */
    private static final int OVERRUN_PULSES = 3;

    /** No motor stops sooner than this, over its model's time. */
    private static final double LEAST_STRETCH = 0.1;

    private final WindlassSpec spec;
    private final Input gypsy;
    private final WindlassSupply supply;
    private final WindlassMotor motor;
    private final ChainCounter counter;
    private final MotorScale scale;
    private final Gauge learned;

    private ChainDirection way = ChainDirection.OUT;
    private boolean stale = true;
    private boolean running;
    private boolean stopping;
    private boolean sound;
    private boolean faulted;
    private boolean hanging;

    /** The model's chain since the last pulse, whatever the motor did meanwhile. It is positive outward. */
    private double sincePulseM = Double.NaN;

    /** The motor has been at full speed ever since that pulse. */
    private boolean unbroken;

    /** The current, summed over that chain. */
    private double ampMetres;

    // The last three gaps, newest first. They are NaN until there have been so many.
    private double gapM;
    private double earlierM;
    private double earliestM;

    // The whole run's gaps.
    private int gaps;
    private double sumM;
    private double shortestM;
    private double longestM;
    private double lightestGapM;
    private double lightestA;

    // The cut: the model's speed, the turns still to go to the magnet, and the pulses that have fallen since.
    private double cutMS;
    private double toMagnetTurns;
    private int latePulses;

    RunMeter(
            DeviceContext context,
            WindlassSpec spec,
            WindlassSupply supply,
            WindlassMotor motor,
            ChainCounter counter) {
        this.spec = spec;
        this.supply = supply;
        this.motor = motor;
        this.counter = counter;
        scale = motor.scale;
        gypsy = context.input(WindlassSignals.GYPSY);
        learned = context.flag("learned");
    }

    /**
     * Call once in each evaluation, after the motor and the counter.
     *
     * @param fault one is latched, so the run is not even measured
     * @param amiss something else is wrong, so the run may be judged but must teach nothing
     */
    void sense(boolean fault, boolean amiss) {
        boolean steady = supply.steady() && motor.driven() && !motor.slowed();
        if (running && (!steady || motor.direction() != way)) {
            cut();
        }
        if (running || stopping) {
            faulted |= fault || counter.running();
            sound &= !amiss && counter.doubtM() == 0 && !counter.reckoning() && !counter.strayed();
            hanging |= counter.mostM() < spec.limits().approachM() + HANGING_M;
        }
        if (stopping && (motor.driven() || !motor.unrested())) {
            finish(!motor.turning());
        }
        if (steady && !running) {
            begin();
        }
        follow();
        if (stale) {
            stale = false;
            scale.usual(ChainDirection.OUT).show();
            scale.usual(ChainDirection.IN).show();
            learned.set(scale.usual(ChainDirection.OUT).speed.known()
                    || scale.usual(ChainDirection.IN).speed.known());
        }
    }

    private void begin() {
        way = motor.direction();
        running = true;
        sound = true;
        faulted = false;
        hanging = false;
        gapM = Double.NaN;
        earlierM = Double.NaN;
        gaps = 0;
        sumM = 0;
        shortestM = Double.POSITIVE_INFINITY;
        longestM = 0;
        lightestGapM = Double.POSITIVE_INFINITY;
        lightestA = Double.POSITIVE_INFINITY;
    }

    private void follow() {
        sincePulseM += motor.modelM();
        ampMetres += running ? supply.current.amps() * Math.abs(motor.modelM()) : 0;
        if (!gypsy.rose()) {
            return;
        }
        if (unbroken && sincePulseM != 0) {
            takeGap(Math.abs(sincePulseM));
        } else if (counter.turned() && motor.direction().sign * sincePulseM > 0) {
            scale.see(pace(Math.abs(sincePulseM)), MotorScale.Evidence.BROKEN_TURN);
        }
        if (stopping) {
            latePulses++;
            sound &= counter.turned();
        }
        unbroken = running;
        sincePulseM = motor.turning() ? 0 : Double.NaN;
        ampMetres = 0;
    }

    private void takeGap(double newM) {
        earliestM = earlierM;
        earlierM = gapM;
        gapM = newM;
        gaps++;
        sumM += newM;
        shortestM = Math.min(shortestM, newM);
        longestM = Math.max(longestM, newM);
        scale.see(pace(newM), MotorScale.Evidence.WHOLE_TURN);
        if (even()) {
            lightestGapM = Math.min(lightestGapM, recentGapM());
            lightestA = Math.min(lightestA, ampMetres / newM);
            if (way == ChainDirection.OUT) {
                scale.see(pace(recentGapM()), MotorScale.Evidence.EVEN_TURNS);
            }
        }
    }

    private boolean even() {
        return Math.max(gapM, Math.max(earlierM, earliestM))
                < EVEN_TIMES * Math.min(gapM, Math.min(earlierM, earliestM));
    }

    private double recentGapM() {
        return (gapM + earlierM + earliestM) / 3;
    }

    private double pace(double turnM) {
        return spec.tackle().pulseM() / turnM;
    }

    private void cut() {
        running = false;
        stopping = true;
        unbroken = false;
        latePulses = 0;
        cutMS = motor.modelMS();
        toMagnetTurns = even() ? 1 - Math.abs(sincePulseM) / recentGapM() : Double.NaN;
        // A run that ends long after its last pulse has stalled, or lost its magnet.
        sound &= !(Math.abs(sincePulseM) > (way == ChainDirection.IN ? STALLED_TIMES : VEER_TIMES) * gapM);
    }

    /** @param stopped the gypsy has had all the time that it may need to stop */
    private void finish(boolean stopped) {
        stopping = false;
        boolean hauling = way == ChainDirection.IN;
        boolean regular = hauling
                ? VEER_TIMES * shortestM > lightestGapM && longestM < STALLED_TIMES * lightestGapM
                : longestM < VEER_TIMES * shortestM;
        if (faulted
                || !regular
                || Double.isInfinite(lightestGapM)
                || hauling && !hanging
                || latePulses > OVERRUN_PULSES) {
            return;
        }
        UsualRun usual = scale.usual(way);
        boolean usualSpeed = usual.speed.take(pace(hauling ? lightestGapM : sumM / gaps), sound);
        if (hanging && Double.isFinite(lightestA)) {
            usual.current.take(lightestA / usual.ratedA(), sound);
        }
        if (stopped && toMagnetTurns > -PLACE_TURNS && usualSpeed && usual.speed.holds()) {
            double nextTurns = toMagnetTurns + latePulses;
            usual.overrun.take(
                    stretch(nextTurns - 1 - PLACE_TURNS),
                    stretch(nextTurns + PLACE_TURNS),
                    usual.greatestStretch(),
                    sound);
        }
        stale = true;
    }

    /** The stretch with which the gypsy would have run on from the cut by so many turns. */
    private double stretch(double turns) {
        double loadN = scale.usual(way).loadN;
        double fedM = Coasting.overrunM(spec, cutMS, loadN, 0);
        return Math.max(
                LEAST_STRETCH, (turns * recentGapM() - fedM) / (Coasting.overrunM(spec, cutMS, loadN, 1) - fedM));
    }

    /** Drops all that has been learned, as after a refit. */
    void forget() {
        scale.forget();
        stopping = false;
        stale = true;
    }
}
