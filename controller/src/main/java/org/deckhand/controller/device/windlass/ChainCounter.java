package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.parts.SensorDoubt;

/**
 * The rode: whole turns of the gypsy from its magnet, and the motor's estimate in between.
 *
 * <p>It remembers on which side it left the magnet. Meeting the magnet again from that side is the same place, however
 * often the switch bounces and wherever the gypsy stopped. Meeting it going away is the next turn, if enough chain has
 * run for that to be possible. What it cannot know, it adds to a doubt that lasts until the anchor is home or a person
 * gives the rode.
 *
 * <p>So the rode is the count at the last magnet plus the estimate since, which is held to one turn because the magnet
 * would have come by then. An edge is the magnet's switch closing, and a pulse here is an edge that was believed.
 *
 * <p>When a hand goes on after the sensor has failed, the sensor is given up and the rode is reckoned from the motor alone,
 * with a doubt that grows. That assumes that the chain does move. If pulses return, it may have been jammed all along, and
 * the whole reckoning is in doubt.
 */
final class ChainCounter {
    /** Going away from the magnet, an edge within this many turns by the motor's estimate is the same pass, bouncing. */
    private static final double SAME_PASS_TURNS = 0.3;

    /** At full speed, where the estimate is good, an edge that comes sooner than this is suspect. */
    private static final double EARLY_TURNS = 0.5;

    /** Further than this from where it left the magnet, the gypsy is nearer to the next pass than to the last. */
    private static final double NEARLY_ROUND_TURNS = 0.7;

    /** With no edge for this many turns, the chain is not moving or the sensor is dead. */
    private static final double OVERDUE_TURNS = 3.5;

    /** So many suspect edges make the sensor erratic. Each sound edge takes three off the tally. */
    private static final int ERRATIC_EDGES = 6;

    /** A gypsy that stopped within this many turns of its magnet may settle back on to it. */
    private static final double SETTLING_TURNS = 0.1;

    /** With no pulses, the estimate may be out by this fraction: motors differ, and the voltage may not be known. */
    private static final double RECKONING_ERROR = 0.45;

    /** A sensor that was given up is trusted again after so many pulses that each come about a turn after the last. */
    private static final int REVIVING_PULSES = 3;

    private static final String DOUBT = "rode_doubt_m";
    private static final String MAGNET = "magnet_m";

    private final double pulseM;
    private final double chainM;
    private final Input gypsy;
    private final WindlassMotor motor;
    private final Gauge rode;
    private final Gauge uncertain;
    private final Gauge lost;
    private final Gauge doubt;

    /** The rode at which the magnet was last met. */
    private final Gauge magnet;

    /** +1 or −1: the side on which the magnet was left. 0 until it has been met since the count was zeroed. */
    private final Gauge side;

    /** The part of the reckoned chain that is not yet in the doubt. */
    private final Gauge unproven;

    /** The part of the doubt that was heard running by itself, and so is most likely out. */
    private final Gauge ran;

    private final StrayPulses strays;

    /** The pulses of a sensor that was given up, where they come too fast for the motor to have brought them. */
    private final StrayPulses slips;

    private final SensorDoubt givenUp;
    /** The estimate since the magnet, positive outward. */
    private double offsetM;

    /** The estimate since the last pulse. It has a sign, so that working to and fro does not add up to a missing pulse. */
    private double sincePulseM;

    private int oddEdges;
    private int soundPulses;
    private double sinceEdgeM;
    private double onMagnetM;
    private boolean turned;
    private boolean strayed;

    /** The gypsy has met its magnet by itself since the motor last turned it. */
    private boolean strayedBefore;

    private boolean firstStray;

    ChainCounter(DeviceContext context, WindlassSpec spec, WindlassMotor motor) {
        this.motor = motor;
        pulseM = spec.tackle().pulseM();
        chainM = spec.chain().lengthM();
        gypsy = context.input(WindlassSignals.GYPSY);
        rode = context.storedGauge(WindlassSpec.RODE_M, 0);
        uncertain = context.flag("rode_uncertain");
        lost = context.flag("rode_lost");
        doubt = context.memory(DOUBT, 0);
        magnet = context.memory(MAGNET, 0);
        side = context.memory("magnet_side", 0);
        unproven = context.memory("reckoned_m", 0);
        ran = context.memory("ran_m", 0);
        strays = new StrayPulses(context, gypsy);
        slips = new StrayPulses(context, gypsy);
        givenUp = new SensorDoubt(context, gypsy);
        offsetM = rode.value() - magnet.value();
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
        double widerM = doubtM * Math.max(1, scale) + Math.abs(scale - 1) * oldChainM + Math.abs(chainM - oldChainM);
        return memory.with(WindlassSpec.RODE_M, rodeM * scale)
                .with(MAGNET, memory.value(MAGNET) * scale)
                .with(DOUBT, doubtM >= oldChainM ? chainM : Math.min(chainM, widerM));
    }

    /** @param steady the motor is at full speed, where its estimate is good */
    void sense(boolean steady) {
        turned = false;
        strayedBefore &= !motor.turning();
        strayed = gypsy.rose() && !motor.turning();
        strays.sense(strayed || gypsy.rose() && !motor.driven() && outrunsMotor(), motor.driven());
        firstStray = strayed && !strayedBefore;
        if (strayed) {
            stray();
        } else if (reckoning()) {
            reckon(steady);
        } else {
            count(steady);
        }
        if (running() && doubtM() < StrayPulses.RUNNING_TURNS * pulseM) {
            doubt(StrayPulses.RUNNING_TURNS * pulseM - doubtM());
        }
        publish();
    }

    /** The magnet has come again far too soon for the motor to have brought it, as when a weld runs between its pulses. */
    private boolean outrunsMotor() {
        int way = motor.direction().sign;
        return !reckoning() && way == side.value() && way * offsetM < SAME_PASS_TURNS * pulseM;
    }

    private void count(boolean steady) {
        sincePulseM += motor.movedM();
        if (gypsy.rose()) {
            meetMagnet(motor.direction().sign, steady);
        } else if (gypsy.fell() && offsetM == 0 && side.value() != 0) {
            side.set(motor.direction().sign);
        } else if (!gypsy.on() || offsetM != 0 || side.value() == 0) {
            offsetM += motor.movedM();
        } else if (Math.abs(onMagnetM + motor.movedM()) > EARLY_TURNS * pulseM) {
            // No magnet is this wide, so its switch has stuck, and the estimate must go on without it.
            side.set(motor.direction().sign);
            offsetM = onMagnetM;
        }
        onMagnetM = gypsy.on() ? onMagnetM + motor.movedM() : 0;
    }

    private void reckon(boolean steady) {
        double movedM = Math.abs(motor.movedM());
        magnet.add(motor.movedM());
        doubt(RECKONING_ERROR * movedM);
        unproven.add((1 - RECKONING_ERROR) * movedM);
        sinceEdgeM += movedM;
        boolean outran = gypsy.rose() && steady && sinceEdgeM < (1 - RECKONING_ERROR) * pulseM;
        slips.sense(outran, true);
        if (outran) {
            // Only a load turns the gypsy faster than the motor does, so the chain is going out on the clutch.
            double slippedM = slips.sureTurns() * (pulseM - motor.direction().sign * sinceEdgeM);
            doubt(slippedM);
            ran.set(Math.min(doubtM(), ran.value() + slippedM));
        }
        if (gypsy.rose()) {
            soundPulses = steady && Math.abs(sinceEdgeM / pulseM - 1) < EARLY_TURNS ? soundPulses + 1 : 0;
            sinceEdgeM = 0;
        }
        if (soundPulses >= REVIVING_PULSES) {
            trustSensor();
        }
    }

    /** From now on the rode is reckoned from the motor alone. */
    void giveUpSensor() {
        writeOff();
        magnet.add(offsetM);
        offsetM = 0;
        side.set(0);
        soundPulses = 0;
        givenUp.set(true);
    }

    /** Goes back to counting pulses. */
    void trustSensor() {
        doubt(unproven.value());
        unproven.set(0);
        givenUp.set(false);
    }

    boolean reckoning() {
        return givenUp.active();
    }

    private void meetMagnet(int way, boolean steady) {
        double turns = way * offsetM / pulseM;
        boolean next = turns > (way == side.value() ? SAME_PASS_TURNS : NEARLY_ROUND_TURNS);
        boolean first = side.value() == 0;
        if (first) {
            magnet.add(boundedOffsetM());
        } else if (next) {
            magnet.add(way * pulseM);
        }
        turned = next && !first;
        if (steady && !first && way == side.value()) {
            oddEdges = turns < EARLY_TURNS ? oddEdges + 1 : Math.max(0, oddEdges - 3);
        }
        if (first || next || way != side.value()) {
            sincePulseM = 0;
        }
        if (first) {
            side.set(way);
        }
        offsetM = 0;
    }

    /** With the motor off nobody knows the direction, so nothing is counted. It may settle on to a magnet close by, once. */
    private void stray() {
        double turns = side.value() * offsetM / pulseM;
        if (firstStray && turns > NEARLY_ROUND_TURNS) {
            magnet.add(side.value() * pulseM);
            offsetM = 0;
        } else if (!firstStray || side.value() != 0 && turns > SETTLING_TURNS) {
            doubt((firstStray ? 1 : strays.mostTurns()) * pulseM);
        }
        ran.set(Math.min(doubtM(), ran.value() + strays.sureTurns() * pulseM));
        strayedBefore = true;
    }

    /** The estimate, held between the last magnet and the next, because the chain cannot have passed one unseen. */
    private double boundedOffsetM() {
        return Math.max(side.value() > 0 ? 0 : -pulseM, Math.min(side.value() < 0 ? 0 : pulseM, offsetM));
    }

    private void publish() {
        if (magnet.value() < -2 * pulseM && doubt.on()) {
            // More has been hauled than was counted out, so that much of the doubt has proved to be chain.
            magnet.add(pulseM);
            ran.set(Math.max(0, ran.value() - pulseM));
            doubt.set(unknown() ? chainM : Math.max(Math.min(doubtM(), 2 * pulseM), doubtM() - pulseM));
        }
        rode.set(Math.max(0, magnet.value() + boundedOffsetM()));
        publishDoubt();
    }

    /** A count that cannot tell whether any chain is out counts as lost: an anchor alarm would take it for "weighed". */
    private void publishDoubt() {
        uncertain.set(doubt.on());
        lost.set(doubt.on() && doubtM() >= rodeM() || unknown());
    }

    /** The anchor is known to be home. */
    void zero() {
        magnet.set(0);
        side.set(0);
        offsetM = 0;
        sincePulseM = 0;
        unproven.set(0);
        ran.set(0);
        doubt.set(0);
        publish();
    }

    /** The rode is known to be this. The magnet keeps its place on the chain. */
    void set(double rodeM) {
        offsetM = boundedOffsetM();
        magnet.set(rodeM - offsetM);
        unproven.set(0);
        ran.set(0);
        doubt.set(0);
        publish();
    }

    /** The count may be wrong by this much more, either way, up to the whole chain. */
    void doubt(double moreM) {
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
        if (sincePulseM() > pulseM / NEARLY_ROUND_TURNS) {
            doubt(sincePulseM());
        }
        if (erratic()) {
            doubt(ERRATIC_EDGES * pulseM);
        }
        offsetM = boundedOffsetM();
        sincePulseM = 0;
        oddEdges = 0;
    }

    double rodeM() {
        return rode.value();
    }

    double doubtM() {
        return doubt.value();
    }

    /** The most that can be out, even if the magnet has just been lost. */
    double mostM() {
        return Math.max(rodeM(), magnet.value() + offsetM) + doubtM();
    }

    /**
     * The same for a hand at the gear. A doubt of half the chain places the end nowhere, so then the count must do, with the
     * chain that was heard running.
     */
    double mostByEyeM() {
        return doubtM() < chainM / 2
                ? mostM()
                : (mostM() - doubtM()) * (reckoning() ? 1 + RECKONING_ERROR : 1) + ran.value();
    }

    /** The least that can be out, even if the chain has not moved while it was reckoned. */
    double provenM() {
        return leastM() - unproven.value();
    }

    /** The least that can be out. */
    double leastM() {
        return Math.min(rodeM(), magnet.value() + offsetM) - doubtM();
    }

    double sincePulseM() {
        return Math.abs(sincePulseM);
    }

    /** The chain that the motor may move with no pulse before that is a fault. */
    double overdueM() {
        return OVERDUE_TURNS * pulseM;
    }

    boolean erratic() {
        return oddEdges >= ERRATIC_EDGES;
    }

    boolean overdue() {
        return sincePulseM() > overdueM();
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
        return strays.running();
    }

    /** A hand is working the windlass, whatever the gypsy does. */
    void excuseRunning() {
        strays.forget();
    }
}
