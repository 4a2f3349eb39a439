package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;

/**
 * Counts whole turns of the gypsy from its magnet, with the motor's estimate in between.
 *
 * <p>It remembers on which side it left the magnet. Meeting the magnet again from that side is the same place, however
 * often the switch bounces and wherever the gypsy stopped. Meeting it going away is the next turn, if enough chain can have
 * run for that to be possible. Chain that has gone back since does not count against that, because a motor that hauls
 * against a load may have moved none of it.
 *
 * <p>So the rode is the count at the last magnet plus the estimate since, which is held to one turn because the magnet
 * would have come by then. An edge is the magnet's switch closing, and a pulse here is an edge that was believed.
 */
final class PulseCount {
    static final String MAGNET = "magnet_m";

    /** So many suspect edges make the sensor erratic. Each sound edge takes three off the tally. */
    static final int ERRATIC_EDGES = 6;

    /** Further than this from where it left the magnet, the gypsy is nearer to the next pass than to the last. */
    static final double NEARLY_ROUND_TURNS = 0.7;

    /** Going away from the magnet, an edge within this many turns is the same pass, bouncing. */
    private static final double SAME_PASS_TURNS = 0.3;

    /** At full speed, where the estimate is good, an edge that comes sooner than this is suspect. */
    private static final double EARLY_TURNS = 0.5;

    /** A sound edge is within this many turns of where it is due. Chain that races blurs most passes, and leaves odd gaps. */
    private static final double SOUND_TURNS = 0.2;

    /** A gypsy that stopped within this many turns of its magnet may settle back on to it. */
    private static final double SETTLING_TURNS = 0.1;

    // With nothing known of the pace, the estimate runs this fast and stops this far round. That keeps it within half a
    // turn of the truth, from the slowest motor to the quickest.
    private static final double BLIND_PACE = 1.45;
    private static final double BLIND_TURNS = 0.62;

    private final double pulseM;
    private final Input gypsy;
    private final WindlassMotor motor;

    /** The rode at which the magnet was last met. */
    private final Gauge magnet;

    /** +1 or −1: the side on which the magnet was left. 0 until it has been met since the count was zeroed. */
    private final Gauge side;

    /** The estimate since the magnet, positive outward. */
    private double offsetM;

    /** The furthest that the gypsy can have gone from the magnet, on the side on which it left. */
    private double awayM;

    /** The least that the motor has moved since the last pulse. It has a sign, so that working to and fro does not add up to a missing pulse. */
    private double sincePulseM;

    /** The same, by the motor's likeliest pace. */
    private double likelySincePulseM;

    private double fedSincePulseS;

    private double onMagnetM;
    private int oddEdges;

    /** The magnet was last met going outward with no power. */
    private boolean falling;

    // The way from a known rode to the first magnet is only ever estimated, so it is put right as the pace becomes
    // known.
    // These are the model's chain on that way, and what the count holds for it.
    private double firstModelM;
    private double firstCountedM;

    /** @param rodeM the count that was stored */
    PulseCount(DeviceContext context, double pulseM, WindlassMotor motor, double rodeM) {
        this.pulseM = pulseM;
        this.motor = motor;
        gypsy = context.input(WindlassSignals.GYPSY);
        magnet = context.memory(MAGNET, 0);
        side = context.memory("magnet_side", 0);
        offsetM = rodeM - magnet.value();
        awayM = Math.abs(offsetM);
    }

    /**
     * Returns whether the motor has just brought the gypsy round to its magnet.
     *
     * @param steady the motor is at full speed, where its estimate is good
     */
    boolean count(boolean steady) {
        int way = motor.direction().sign;
        boolean turned = false;
        if (motor.movedM() > 0 && rodeM() < 0) {
            // What was counted in beyond home only stalled the motor, so chain that goes out starts from nothing.
            zero();
        }
        sincePulseM += motor.leastMovedM();
        likelySincePulseM += motor.movedM();
        fedSincePulseS += motor.fedS();
        reviewFirstMagnet();
        falling &= !motor.driven();
        if (gypsy.rose()) {
            turned = meetMagnet(way, steady);
        } else if (gypsy.fell() && falling) {
            // It may stop anywhere before the next magnet.
            offsetM = pulseM / 2;
            awayM = offsetM;
        } else if (gypsy.fell() && offsetM == 0 && side.value() != 0) {
            side.set(way);
        } else if (!gypsy.on() || offsetM != 0 || side.value() == 0) {
            estimate();
            awayM += way == side.value() ? motor.mostMovedM() : 0;
        } else if (Math.abs(onMagnetM + motor.leastMovedM()) > EARLY_TURNS * pulseM) {
            // No magnet is this wide, so its switch has stuck, and the estimate must go on without it.
            side.set(way);
            offsetM = onMagnetM;
            awayM = Math.abs(offsetM);
        }
        onMagnetM = gypsy.on() ? onMagnetM + motor.leastMovedM() : 0;
        return turned;
    }

    private void estimate() {
        double nextM = offsetM + motor.movedM();
        if (motor.scale.blind()) {
            double farM = Math.max(Math.abs(offsetM), BLIND_TURNS * pulseM);
            nextM = Math.max(-farM, Math.min(farM, offsetM + BLIND_PACE * motor.modelM()));
        }
        firstCountedM += side.value() == 0 ? nextM - offsetM : 0;
        offsetM = nextM;
    }

    private void reviewFirstMagnet() {
        boolean sure = motor.scale.sure(motor.direction());
        if (side.value() == 0 && (!sure || firstModelM != 0)) {
            firstModelM += motor.modelM();
        } else if (side.value() != 0 && firstModelM != 0 && !motor.scale.blind()) {
            double betterM = Math.max(-pulseM, Math.min(pulseM, motor.scale.pace(motor.direction()) * firstModelM));
            magnet.add(betterM - firstCountedM);
            firstCountedM = betterM;
            firstModelM = sure ? 0 : firstModelM;
        }
    }

    private void forgetFirstMagnet() {
        firstModelM = 0;
        firstCountedM = 0;
    }

    private boolean meetMagnet(int way, boolean steady) {
        boolean first = side.value() == 0;
        boolean next = way == side.value() && !samePass();
        if (first) {
            firstCountedM += boundedOffsetM() - offsetM;
            magnet.add(boundedOffsetM());
        } else if (next) {
            magnet.add(way * pulseM);
        }
        if (steady && way == side.value()) {
            boolean sound = Math.abs(awayM / pulseM - 1) < SOUND_TURNS;
            oddEdges = awayM < EARLY_TURNS * pulseM ? oddEdges + 1 : Math.max(0, oddEdges - (sound ? 3 : 0));
        }
        if (next || way != side.value()) {
            restartWait();
        }
        if (first) {
            side.set(way);
        }
        reachMagnet();
        return next;
    }

    private void restartWait() {
        sincePulseM = 0;
        likelySincePulseM = 0;
        fedSincePulseS = 0;
    }

    private void reachMagnet() {
        offsetM = 0;
        awayM = 0;
    }

    /** The motor was last going away from the magnet, and cannot have brought the gypsy round to it again. */
    boolean samePass() {
        return motor.direction().sign == side.value() && awayM < SAME_PASS_TURNS * pulseM;
    }

    /** The gypsy has met its magnet with the motor off. Returns false if it had not stopped close to one. */
    boolean settle() {
        double turns = side.value() * offsetM / pulseM;
        if (turns > NEARLY_ROUND_TURNS) {
            magnet.add(side.value() * pulseM);
            reachMagnet();
            return true;
        }
        return turns <= SETTLING_TURNS;
    }

    /**
     * The gypsy has met its magnet so many times, going outward with no power.
     *
     * @param first these are the run's first turns, which began from wherever the motor left the gypsy
     */
    void runOut(int turns, boolean first) {
        if (first && rodeM() < 0) {
            zero();
        }
        double toFirstM =
                side.value() == 0 ? boundedOffsetM() + pulseM / 2 : side.value() < 0 && offsetM < 0 ? 0 : pulseM;
        magnet.add(toFirstM + (turns - 1) * pulseM);
        side.set(1);
        reachMagnet();
        restartWait();
        falling = true;
    }

    /** The estimate, held between the last magnet and the next, because the chain cannot have passed one unseen. */
    private double boundedOffsetM() {
        return Math.max(side.value() > 0 ? 0 : -pulseM, Math.min(side.value() < 0 ? 0 : pulseM, offsetM));
    }

    /** Drops the part of the estimate that the magnet denies, and the tallies against the sensor. */
    void startAfresh() {
        offsetM = boundedOffsetM();
        restartWait();
        oddEdges = 0;
    }

    /** The magnet's place on the chain is no longer known. */
    void forgetMagnet() {
        magnet.add(offsetM);
        side.set(0);
        reachMagnet();
        forgetFirstMagnet();
    }

    void zero() {
        forgetMagnet();
        magnet.set(0);
        restartWait();
    }

    /** The rode is known to be this. The magnet keeps its place on the chain. */
    void set(double rodeM) {
        offsetM = boundedOffsetM();
        magnet.set(rodeM - offsetM);
        likelySincePulseM = 0;
        forgetFirstMagnet();
    }

    /** Adds chain that no pulse has counted. */
    void add(double outwardM) {
        magnet.add(outwardM);
    }

    /** The rode at the last magnet. It is negative once more has been hauled than was counted out. */
    double magnetM() {
        return magnet.value();
    }

    double rodeM() {
        return magnet.value() + boundedOffsetM();
    }

    /** The rode if the magnet has just been lost, and so holds the estimate to nothing. */
    double estimateM() {
        return magnet.value() + offsetM + (motor.scale.blind() ? motor.mostForM(sincePulseM) : 0);
    }

    double sincePulseM() {
        return Math.abs(sincePulseM);
    }

    double likelySincePulseM() {
        return Math.abs(likelySincePulseM);
    }

    double fedSincePulseS() {
        return Math.abs(fedSincePulseS);
    }

    boolean erratic() {
        return oddEdges >= ERRATIC_EDGES;
    }
}
