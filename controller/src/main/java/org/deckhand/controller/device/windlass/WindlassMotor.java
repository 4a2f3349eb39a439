package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.mechanics.bowroller.Windlass;

/**
 * An estimate of how the motor moves, from its contactors, its voltage and its load. The gypsy's one magnet cannot show
 * a direction, so this alone says which way the chain is going, and only while it is driven or for a bounded time after.
 *
 * <p>The model is the profile's motor. A {@link MotorScale} turns what it moves into what the real one does.
 */
final class WindlassMotor {

    /** After the estimate has stopped, the gypsy counts as turning for at least this long. */
    private static final double COAST_MARGIN_S = 0.25;
    // Of the profile's braking. The rest before a reversal allows for the first. The count allows for the second, since
    // that keeps nobody waiting.
    private static final double WEAK_BRAKING = 0.5;
    private static final double LEAST_BRAKING = 0.25;

    // In turns of the gypsy: a shortfall that is worth a new start, and an overrun that is as good as over.
    private static final double WORTH_A_START_TURNS = 0.5;
    private static final double SETTLED_TURNS = 0.1;

    /** A real overrun may be this many times what its scale allows, because friction and inertia differ too. */
    private static final double OVERRUN_MARGIN = 1.3;

    /** An evaluation later than this missed part of the movement, which no estimate can make good. */
    private static final double LONGEST_STEP_S = 0.05;

    final Contactors contactors;
    final MotorScale scale;
    private final WindlassSpec spec;
    private final Windlass windlass;
    private final WindlassSpec.Drive drive;
    private final double reverseRestS;
    private final double runOnM;
    private final boolean homeWatched;
    private final WindlassSupply supply;
    private final Coasting free;
    private final Coasting freest;
    private final Stopwatch sinceMoving;
    private final Stopwatch sinceTurning;
    private final Gauge chainSpeed;
    /** Stored, so that a power cut can neither hide a movement nor cut short the rest before a reversal. */
    private final Gauge unrested;

    private ChainDirection direction;

    /** The way in which it was last switched on. */
    private ChainDirection fed;

    private double reversingS;
    private double fedS;
    private double speedMS;
    private double modelM;
    private double movedM;
    private double mostMovedM;

    /** How much further a motor whose figures are a guess can have coasted. Time alone would allow it far more. */
    private double coastLeftM;

    WindlassMotor(DeviceContext context, WindlassSpec spec, WindlassSupply supply) {
        this.supply = supply;
        this.spec = spec;
        scale = new MotorScale(context, spec);
        windlass = spec.windlass();
        drive = spec.drive();
        runOnM = spec.runOnM();
        homeWatched = context.input(WindlassSignals.ANCHOR_HOME).fitted();
        reverseRestS = spec.limits().reverseRestS();

        sinceMoving = context.stopwatch();
        sinceTurning = context.stopwatch();
        chainSpeed = context.gauge("chain_m_s");

        unrested = context.memory("unrested_heading", 0);
        double startMS = unrested() ? windlass.freeSpeedMS() : 0;
        free = new Coasting(spec, drive.learns() ? 1 : WEAK_BRAKING, startMS);
        freest = new Coasting(spec, drive.learns() ? 1 : LEAST_BRAKING, startMS);
        contactors = new Contactors(context, spec, unrested::value);
        direction = unrested.value() < 0 ? ChainDirection.IN : ChainDirection.OUT;
        fed = direction;
    }

    /** Advances the estimate. {@code expectedN} stands in for the load until the current can be believed. */
    void sense(double elapsedS, double expectedN) {
        double stepS = Math.min(elapsedS, LONGEST_STEP_S);
        if (driven() && fed.sign != contactors.direction()) {
            fed = contactors.direction() < 0 ? ChainDirection.IN : ChainDirection.OUT;
            double brakingS = windlass.timeConstantS() * StrictMath.log1p(freest.speedMS() / windlass.freeSpeedMS());
            reversingS = (1 + Contactors.DELAY_TOLERANCE) * (drive.pullInS() + brakingS) + 2 * Core.TICK_S;
        }
        // The boat's own controls can reverse it with no rest. It goes on the old way until the new has stopped it.
        boolean opposed = fed != direction && contactors.live();
        direction = opposed && speedMS == 0 ? fed : direction;
        double closedS = contactors.advance(stepS);
        if (opposed && (closedS > 0 || speedMS == 0)) {
            free.stop();
            freest.stop();
        }
        // A contactor may close sooner and open later than its rating, which adds up over many pulses.
        double spareS = Contactors.DELAY_TOLERANCE * (drive.pullInS() + drive.dropOutS());
        fedS = fed.sign * (closedS > 0 && fedS == 0 ? closedS + spareS : closedS);
        supply.sense(driven(), switchedS(), stepS);
        modelM = 0;
        if (stepS > 0 && (closedS > 0 || speedMS > 0)) {
            double volts = fed != direction ? -supply.volts() : supply.volts();
            advance(stepS, closedS / stepS, volts, direction == ChainDirection.IN ? supply.loadN(expectedN) : 0);
        }
        if (speedMS > 0 || coasting()) {
            free.sense(speedMS, stepS / scale.mostStretch());
            freest.sense(speedMS, stepS / scale.mostStretch());
        }
        scaleUp(stepS);
        if (!resting()) {
            sinceMoving.restart();
            unrested.set(direction.sign);
        }
        if (free.speedMS() > 0 || sinceMoving.seconds() < COAST_MARGIN_S) {
            sinceTurning.restart();
        } else if (sinceTurning.seconds() > reverseRestS && !coasting()) {
            unrested.set(0);
        }
        chainSpeed.set(speedMS > 0 ? direction.sign * scale.pace(direction) * speedMS : 0);
    }

    private void scaleUp(double stepS) {
        movedM = scale.pace(direction) * modelM;
        mostMovedM = scale.most(direction) * Math.max(Math.abs(modelM), freest.speedMS() * stepS);
        if (drive.learns() && contactors.live()) {
            coastLeftM = mostOverrunM(direction);
        } else if (drive.learns()) {
            mostMovedM = Math.min(mostMovedM, coastLeftM);
            coastLeftM -= mostMovedM;
        }
    }

    /** τ·dv/dt = steady speed − v, with less of v where it {@link Coasting coasts}, by the trapezoidal rule. The gear locks when v reaches 0. */
    private void advance(double stepS, double closedShare, double volts, double loadN) {
        double share = slowed() ? drive.slowShare() : 1;
        double steadyMS = share * windlass.speedMS(closedShare * volts, loadN);
        double stretch = closedShare > 0 ? 1 : scale.stretch(direction);
        double half = Math.min(1, stepS / (2 * share * stretch * windlass.timeConstantS()));
        double braked = half * (1 - (1 - closedShare) * (1 - drive.brakingShare()));
        double nextMS = Math.max(0, (speedMS * (1 - braked) + 2 * half * steadyMS) / (1 + braked));
        modelM = direction.sign * (speedMS + nextMS) / 2 * stepS;
        speedMS = nextMS;
    }

    /** Drives for this evaluation, unless it would reverse too soon.  */
    void run(ChainDirection way, boolean slowly) {
        if (mayRun(way)) {
            contactors.coils.towards(way.sign).set(true);
            contactors.slow.set(slowly);
        }
    }

    boolean mayRun(ChainDirection way) {
        return contactors.coils.mayRun(way.sign);
    }

    /** It is moving, or stopped less than the reversing rest ago. At a start: power was cut while it was. */
    boolean unrested() {
        return unrested.value() != 0;
    }

    boolean driven() {
        return contactors.driven();
    }

    /** How long it has been driven, or left off. */
    double switchedS() {
        return contactors.switchedS();
    }

    boolean resting() {
        return !contactors.live() && speedMS == 0;
    }

    /** It has stopped, or has so little of a guessed overrun left that a count may be given. */
    boolean allButResting() {
        return resting()
                || drive.learns()
                        && !contactors.live()
                        && overrunM(direction) < SETTLED_TURNS * spec.tackle().pulseM();
    }

    /** The gypsy may be turning the way of {@link #direction}. */
    boolean turning() {
        return unrested() && (coasting() || sinceMoving.seconds() < COAST_MARGIN_S);
    }

    /** A motor that brakes less than its profile says would not have stopped yet. */
    boolean coasting() {
        return freest.speedMS() > 0;
    }

    /** The chain that such a motor would have moved since the last evaluation, without a sign. */
    double mostMovedM() {
        return mostMovedM;
    }

    boolean turning(ChainDirection way) {
        return turning() && direction == way;
    }

    ChainDirection direction() {
        return direction;
    }

    /** The chain moved since the last evaluation, positive outward. */
    double movedM() {
        return movedM;
    }

    /** The longest for which it can have been fed since the last evaluation, positive outward. */
    double fedS() {
        return fedS;
    }

    /** The same as {@link #movedM} by the model alone. */
    double modelM() {
        return modelM;
    }

    double modelMS() {
        return speedMS;
    }

    /** The same as {@link #movedM} for the slowest motor that it may be. */
    double leastMovedM() {
        // A short pulse is all contactor's delay and overrun, so it may move half of what is guessed.
        boolean guessed = drive.learns() && (!driven() || switchedS() < 3 * drive.pullInS());
        return (guessed ? MotorScale.LEAST : 1) * scale.least(direction) * modelM;
    }

    /** The most chain that can have run while the slowest motor moved this much. */
    double mostForM(double leastM) {
        return leastM * (scale.most(direction) / scale.least(direction));
    }

    /** With no load, the speed of the slowest motor that it may be. */
    double leastSpeedMS(ChainDirection way) {
        return scale.least(way) * windlass.freeSpeedMS();
    }

    /** For this long after it was last switched on the other way, the gypsy may still have been going the old one. */
    double reversingS() {
        return reversingS;
    }

    boolean twoSpeed() {
        return contactors.slow.fitted();
    }

    boolean slowed() {
        return contactors.slow.on();
    }

    /** From full speed, the chain that still runs after the output goes off. */
    double stoppingM() {
        return windlass.freeSpeedMS() * (drive.dropOutS() + windlass.timeConstantS()) + runOnM;
    }

    /**
     * A run this way may end with this much chain still to go. A guessed overrun may be most of a turn, so then it is worked
     * out from the speed of the moment. Once that motor is off, only a shortfall that is worth a new start counts.
     */
    double stoppingM(ChainDirection way) {
        if (!drive.learns()) {
            return stoppingM();
        }
        return overrunM(way)
                + (driven() ? 0 : WORTH_A_START_TURNS * spec.tackle().pulseM());
    }

    private double overrunM(ChainDirection way) {
        double nowMS = way == direction ? speedMS : 0;
        return scale.pace(way) * Coasting.overrunM(spec, nowMS, scale.usual(way).loadN, scale.stretch(way));
    }

    /** The chain that a motor which coasts would still add, if it were switched off now. */
    double runOnM() {
        return !driven() ? 0 : drive.learns() ? mostOverrunM(direction) : runOnM;
    }

    /** How much further a haul may run on than the profile's limits allow for. */
    double unforeseenRunOnM() {
        return drive.learns() ? Math.max(0, mostOverrunM(ChainDirection.IN) - stoppingM()) : 0;
    }

    private double mostOverrunM(ChainDirection way) {
        double most = scale.most(way);
        double stretch = Math.min(scale.mostStretch(), UsualRun.GREATEST_OVERRUN / most);
        return most * Coasting.overrunM(spec, windlass.freeSpeedMS(), 0, OVERRUN_MARGIN * stretch);
    }

    /** The chain that the shortest pulse should move, with no load. */
    double shortestPulseM() {
        return pulseM(Contactors.ticksToClose(drive.pullInS()) * Core.TICK_S, 0);
    }

    /** The chain that an output pulse of this length should move. */
    double pulseM(double onS, double loadN) {
        double closedS = onS - drive.pullInS() + drive.dropOutS();
        double shortedM = windlass.pulseM(closedS, supply.volts(), loadN);
        if (shortedM == 0) {
            return 0;
        }
        double peakMS =
                -windlass.speedMS(supply.volts(), loadN) * StrictMath.expm1(-closedS / windlass.timeConstantS());
        double modelledM = shortedM + Coasting.furtherM(windlass, drive.brakingShare(), peakMS, loadN);
        if (!drive.learns()) {
            return modelledM;
        }
        // A pulse that counts on a long overrun may move so little that it passes for a stall. Only a sensor needs it
        // so fine.
        double stretch = homeWatched ? scale.stretch(direction) : Math.min(1, scale.stretch(direction));
        double stretchedM = Coasting.overrunM(spec, peakMS, loadN, stretch) - Coasting.overrunM(spec, peakMS, loadN, 1);
        return scale.waryPace(direction) * (modelledM + stretchedM);
    }

    OpposedOutputs coils() {
        return contactors.coils;
    }
}
