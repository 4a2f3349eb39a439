package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stored;

/**
 * The rode, and how wrong it may be. It goes by the gypsy's {@link PulseCount pulses}, or by {@link Reckoning reckoning} once
 * their sensor has been given up. What it cannot know, it adds to a doubt that lasts until the anchor is home or a person
 * gives the rode.
 */
final class ChainCounter {

    /** With no edge for this many turns, the chain is not moving or the sensor is dead. */
    private static final double OVERDUE_TURNS = 3.5;

    /** A stall must end within 4 s, so a motor that may be slow gets only this long, unless that is under so many turns. */
    private static final double OVERDUE_S = 3.4;

    private static final double LEAST_OVERDUE_TURNS = 1.8;

    /** A motor that is half as fast as it seems has met the magnet well within this many turns. */
    private static final double SILENT_TURNS = 2.6;

    private static final double PAST_HOME_TURNS = 1.9;

    private static final String DOUBT = "rode_doubt_m";

    private final double pulseM;
    private final double chainM;
    private final boolean learns;
    private final Input gypsy;
    private final WindlassMotor motor;
    private final Gauge rode;
    private final Gauge uncertain;
    private final Gauge lost;
    private final Gauge doubt;

    /** The part of the doubt that was heard running by itself, and so is most likely out. */
    private final Gauge ran;

    /** Used where the boat's own controls are watched, and nowhere else. */
    final FreeRun free;

    private final boolean countsFreeRuns;
    private final Rope rope;
    private final StrayPulses strays;
    private final RacingChain racing;

    private final PulseCount pulses;
    private final MissedPulses missed;
    private final Reckoning reckoning;

    private double hauledUncountedM;
    private boolean turned;
    private boolean strayed;

    /** The gypsy has met its magnet by itself since the motor last turned it. */
    private boolean strayedBefore;

    private boolean firstStray;

    ChainCounter(DeviceContext context, WindlassSpec spec, WindlassMotor motor) {
        this.motor = motor;
        pulseM = spec.tackle().pulseM();
        chainM = spec.chain().lengthM();
        learns = spec.drive().learns();
        rope = spec.tackle().rope();
        countsFreeRuns = spec.fitting().ownControls();
        gypsy = context.input(WindlassSignals.GYPSY);
        free = new FreeRun(context, spec, gypsy);
        rode = context.storedGauge(WindlassSpec.RODE_M, 0);
        uncertain = context.flag("rode_uncertain");
        lost = context.flag("rode_lost");
        doubt = context.memory(DOUBT, 0);
        pulses = new PulseCount(context, pulseM, motor, rope.travelM(rode.value()));
        missed = new MissedPulses(pulseM, motor);
        reckoning = new Reckoning(context, pulseM, motor);
        ran = context.memory("ran_m", 0);
        strays = new StrayPulses(context, gypsy);
        racing = new RacingChain(context, spec, gypsy);

        trustSensor();
        if (context.storeLost()) {
            lose();
        }
        if (motor.unrested()) {
            doubt(spec.limits().cutDoubtM());
        }
    }

    /**
     * The stored count, after the profile's chain has been edited. A new {@code pulse_m} rescales it. That is exact only
     * for a count that began at home, and {@code set-rode} may have begun it anywhere on the chain, hence the doubt. A new
     * length may be a correction, or chain that was added or cut at either end.
     */
    static Stored.Memory carryOver(WindlassSpec.Tackle before, WindlassSpec.Tackle now, Stored.Memory memory) {
        double rodeM = memory.value(WindlassSpec.RODE_M);
        double doubtM = memory.value(DOUBT);
        if (rodeM == 0 && doubtM == 0) {
            return memory;
        }
        double scale = now.pulseM() / before.pulseM();
        double oldChainM = before.chain().lengthM();
        double chainM = now.chain().lengthM();
        double widerM = doubtM * Math.max(1, scale)
                + Math.abs(scale - 1) * oldChainM
                + Math.abs(chainM - oldChainM)
                + Math.abs(now.rope().rodeM(before.rope().travelM(rodeM)) - rodeM);
        return memory.with(WindlassSpec.RODE_M, now.rope().rodeM(before.rope().travelM(rodeM) * scale))
                .with(PulseCount.MAGNET, memory.value(PulseCount.MAGNET) * scale)
                .with(DOUBT, doubtM >= oldChainM ? chainM : Math.min(chainM, widerM));
    }

    /** @param steady the motor is at full speed, where its estimate is good */
    void sense(boolean steady) {
        turned = false;
        strayedBefore &= !motor.turning();
        strayed = gypsy.rose() && !motor.turning();
        // The magnet may come again far too soon for the motor to have brought it, as when a weld runs between its
        // pulses.
        boolean outran = gypsy.rose() && !motor.driven() && !reckoning() && pulses.samePass();
        strays.allowFor(learns ? pulseM / motor.leastSpeedMS(motor.direction()) : 0);
        strays.sense(strayed || outran, motor.driven());
        firstStray = strayed && !strayedBefore;
        double ranBeforeM = ran.value();
        free.sense(motor.driven());
        if (countsFreeRuns && (strayed || outran || gypsy.rose() && free.begun())) {
            runFree();
        } else if (strayed) {
            stray();
        } else if (reckoning()) {
            reckon(steady);
        } else {
            turned = pulses.count(steady);
            double missedM = missed.sense(steady, gypsy.rose());
            if (missedM > 0) {
                doubt(missedM);
            }
        }
        double racedM =
                countsFreeRuns ? 0 : racing.sense(ran.value() - ranBeforeM, motor.scale.most(motor.direction()));
        if (strayed && !motor.driven() && ran.value() > ranBeforeM) {
            // The clutch slips, so what was hauled by reckoning may never have come in. The doubt has part of it
            // already.
            racedM += hauledUncountedM;
            hauledUncountedM = 0;
        }
        if (racedM > 0) {
            doubt(racedM);
            ran.set(Math.min(doubtM(), ran.value() + racedM));
        }
        if (!countsFreeRuns && running() && doubtM() < StrayPulses.RUNNING_TURNS * pulseM) {
            doubt(StrayPulses.RUNNING_TURNS * pulseM - doubtM());
        }
        publish();
    }

    private void reckon(boolean steady) {
        double slippedM = reckoning.follow(steady);
        pulses.add(motor.movedM());
        // A slip that is heard during the haul is allowed for as it happens.
        hauledUncountedM = slippedM > 0 ? 0 : hauledUncountedM + (1 - reckoning.error()) * Math.max(0, -motor.movedM());
        doubt(reckoning.error() * Math.abs(motor.movedM()) + slippedM);
        ran.set(Math.min(doubtM(), ran.value() + slippedM));
        if (reckoning.revived()) {
            trustSensor();
        }
    }

    /** From now on the rode is reckoned from the motor alone. */
    void giveUpSensor() {
        writeOff();
        pulses.forgetMagnet();
        reckoning.begin();
    }

    /** Goes back to counting pulses. */
    void trustSensor() {
        doubt(reckoning.unprovenM());
        reckoning.settle();
        reckoning.end();
    }

    boolean reckoning() {
        return reckoning.active();
    }

    /** With the motor off nobody knows the direction, so nothing is counted. It may settle on to a magnet close by, once. */
    private void stray() {
        if (!firstStray || !pulses.settle()) {
            doubt((firstStray ? 1 : strays.mostTurns()) * pulseM);
        }
        ran.set(Math.min(doubtM(), ran.value() + strays.sureTurns() * pulseM));
        strayedBefore = true;
    }

    /** A crank may turn it either way here, so no pulse is put down to a gypsy that settles on its magnet. */
    private void runFree() {
        int turns = free.pulse(mostM(), doubtM(), motor.contactors.own.blindToHauling());
        if (turns > 0) {
            pulses.runOut(turns, turns == free.counted());
        }
        // The pulse before this one may have been taken for the motor's overrun, and counted its way.
        free.doubt(motor.unrested() && free.justBegun() ? 2 * pulseM : 0);
        doubt.set(unknown() ? chainM : Math.min(chainM, free.doubtM()));
        strayedBefore = true;
    }

    private void publish() {
        if (pulses.magnetM() < -2 * pulseM && doubt.on()) {
            // More has been hauled than was counted out, so that much of the doubt has proved to be chain.
            pulses.add(pulseM);
            ran.set(Math.max(0, ran.value() - pulseM));
            doubt.set(unknown() ? chainM : Math.max(Math.min(doubtM(), 2 * pulseM), doubtM() - pulseM));
        }
        rode.set(Math.max(0, rope.rodeM(pulses.rodeM())));
        publishDoubt();
    }

    /** A count that cannot tell whether any chain is out counts as lost: an anchor alarm would take it for "weighed". */
    private void publishDoubt() {
        uncertain.set(doubt.on());
        lost.set(doubt.on() && doubtM() >= rodeM() || unknown());
    }

    /** The anchor is known to be home. */
    void zero() {
        pulses.zero();
        dropDoubt();
    }

    /** The rode is known to be this. The magnet keeps its place on the chain. */
    void set(double rodeM) {
        if (countsFreeRuns) {
            // A crank, or chain that was lifted off the gypsy, may have moved it.
            pulses.forgetMagnet();
        }
        pulses.set(rope.travelM(rodeM));
        dropDoubt();
    }

    private void dropDoubt() {
        hauledUncountedM = 0;
        free.end();
        reckoning.settle();
        ran.set(0);
        doubt.set(0);
        publish();
    }

    /** The count may be wrong by this much more, either way, up to the whole chain. */
    void doubt(double moreM) {
        free.doubt(moreM);
        doubt.set(Math.min(chainM, doubt.value() + moreM));
        publishDoubt();
    }

    /** Any length may be out. */
    void lose() {
        doubt(chainM);
    }

    boolean unknown() {
        return doubtM() >= chainM;
    }

    /** A movement has ended in a fault: whatever ran since the last pulse may have gone uncounted. */
    void writeOff() {
        if (pulseMissing()) {
            // The boat's own controls may go on for the whole chain, so there a battery on charge adds metres.
            doubt((countsFreeRuns ? 1 + Reckoning.ERROR : 1) * motor.mostForM(sincePulseM()));
        }
        if (erratic()) {
            doubt(PulseCount.ERRATIC_EDGES * pulseM);
        }
        pulses.startAfresh();
    }

    /** Short runs may add up to several turns with no pulse before that is a fault, and the count has not followed them. */
    void doubtSilentTurns() {
        double silentM = pulses.likelySincePulseM();
        if (silentM > SILENT_TURNS * pulseM && silentM > doubtM()) {
            doubt(silentM - doubtM());
        }
    }

    double rodeM() {
        return rode.value();
    }

    double doubtM() {
        return doubt.value();
    }

    /** The count, with the chain that was heard running by itself. */
    double likelyM() {
        return rodeM() + ran.value();
    }

    /** The most that can be out, even if the magnet has just been lost. */
    double mostM() {
        return Math.max(rodeM(), rope.rodeM(pulses.estimateM())) + doubtM();
    }

    /**
     * The same for a hand at the gear. A doubt of half the chain places the end nowhere, so then the count must do, with the
     * chain that was heard running.
     */
    double mostByEyeM() {
        return doubtM() < chainM / 2
                ? mostM()
                : (mostM() - doubtM()) * (reckoning() ? 1 + reckoning.error() : 1) + ran.value();
    }

    /** The least that can be out, even if the chain has not moved while it was reckoned. */
    double provenM() {
        return leastM() - reckoning.unprovenM();
    }

    /** The least that can be out. */
    double leastM() {
        return Math.min(rodeM(), rope.rodeM(pulses.estimateM())) - doubtM();
    }

    /** The gypsy has gone on turning where the anchor should have stopped it, or where there is no more chain. */
    boolean pastAnEnd() {
        return pulses.magnetM() < -PAST_HOME_TURNS * pulseM || rodeM() > chainM;
    }

    double sincePulseM() {
        return pulses.sincePulseM();
    }

    /** The chain that the motor may move with no pulse before that is a fault. */
    double overdueM() {
        return OVERDUE_TURNS * pulseM;
    }

    /** The motor has gone well beyond where the magnet should have come. */
    boolean pulseMissing() {
        return sincePulseM() > pulseM / PulseCount.NEARLY_ROUND_TURNS;
    }

    boolean erratic() {
        return pulses.erratic();
    }

    boolean overdue() {
        return sincePulseM() > overdueM() || fedTooLong(1);
    }

    /** The motor's speed was a guess, and it has been fed with no pulse for this share of the time that a stall may last. */
    boolean fedTooLong(double share) {
        double fedS = pulses.fedSincePulseS() / share;
        return learns
                && fedS > OVERDUE_S
                && fedS * motor.leastSpeedMS(motor.direction()) > LEAST_OVERDUE_TURNS * pulseM;
    }

    /** The motor has just brought the gypsy round to its magnet. */
    boolean turned() {
        return turned;
    }

    /** The gypsy has just met its magnet with the motor off. */
    boolean strayed() {
        return strayed;
    }

    /** For a first stray pulse that may be a weld's: allows for the chain that can run before {@link #running} says so. */
    void doubtRunning() {
        doubt(firstStray ? StrayPulses.RUNNING_TURNS * pulseM : 0);
    }

    /** The gypsy keeps turning with the motor off. */
    boolean running() {
        return countsFreeRuns ? free.running() : strays.running();
    }

    /** A hand is working the windlass, whatever the gypsy does. */
    void excuseRunning() {
        strays.forget();
    }
}
