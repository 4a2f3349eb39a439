package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.SwitchChecks;
import org.deckhand.controller.parts.SwitchDoubt;

/**
 * Whether the anchor is on its roller. There are up to three witnesses: the {@code anchor_home} sensor, the arm, which
 * only a docked anchor can pull off its open stop, and the count.
 *
 * <p>Home is also where the count is set to zero. A wrong zero would let the windlass haul the anchor into its roller at
 * full speed, so it takes two witnesses wherever the boat has them:
 *
 * <pre>
 * fitted             the anchor is home when                  the count is zeroed when
 * sensor and arm     the sensor sees it                       the sensor agrees with the arm, or with the count
 * sensor alone       the sensor sees it                       it agrees with the count, or made while hauling near home
 * arm alone          it is not open, or under a turn is out   two of its sensors, or one and the count, say that it has lifted
 * neither            a person has said so, with set-rode 0    the same
 * </pre>
 *
 * <p>The count agrees if it is within a turn and a half of zero. The sensor is set aside when it is outvoted: it
 * misses an anchor that has lifted the arm, it comes on with chain out that nobody is hauling, or it comes on while hauling
 * and more chain lifts no arm. Other witnesses that go on contradicting each other latch a fault. As the anchor leaves the sensor, the count is set to the sensor's reach, which leaves out any slack paid first.
 *
 * <p>The chain can move while the controller is off, and a first start has counted nothing. So a count of 0 is held
 * against the witnesses at each start, and is lost if they put the anchor elsewhere.
 */
final class AnchorPosition {
    /** The witnesses may contradict each other for this long, while the anchor settles. */
    private static final double DISAGREE_S = 0.3;
    /** With fewer turns of the gypsy than this counted out, the anchor may be home. */
    private static final double NEAR_TURNS = 1.5;
    /** An anchor that is still home after this many turns has not left. */
    private static final double STUCK_TURNS = 3;
    /** Near home, this many turns by the estimate with no pulse mean that the windlass has stalled on the anchor. */
    private static final double STALLED_TURNS = 2.2;

    /** So does this share of the time that would be a fault, so that the stall is seen first. */
    private static final double STALLED_SHARE = 0.95;

    /** An anchor that the sensor has seen lifts the arm within this many of the sensor's reaches. */
    private static final double LIFTING_REACHES = 2;

    /** Time for a stored value to be written. */
    private static final double STORING_S = 0.12;

    private final double pulseM;
    private final double cutDoubtM;
    private final double reachM;

    /** The crew may bring the anchor home by hand, with turns that only add to the doubt. */
    private final boolean cranked;

    private final SwitchDoubt sensor;
    private final Roller arm;
    private final ChainCounter counter;
    private final WindlassMotor motor;
    private final Stopwatch disagreeing;
    private final Stopwatch sinceLetGo;

    /** Stored. With no sensor for it, the anchor is out from the first chain paid until a person says that it is home. */
    private final Gauge letGo;

    /** Stored, so that a cut straight after a first start cannot pass its 0 off as counted. */
    private final Gauge neverChecked;

    private boolean started;
    /** The sensor made while the windlass was hauling, and has stayed on. */
    private boolean hauledHome;

    /** The chain that has been hauled since then. */
    private double hauledOnM;

    /** The sensor came on when the anchor cannot have come home. */
    private boolean cameOnAway;

    /** The sensor came on with no haul and no arm to bear it out, and has not yet stood for long enough. */
    private boolean unconfirmed;

    /** The arm lifted while the windlass was hauling. */
    private boolean hauledUp;

    private boolean disputed;
    private boolean stalledHome;
    private String lastingConflict = "";

    AnchorPosition(DeviceContext context, WindlassSpec spec, Roller arm, ChainCounter counter, WindlassMotor motor) {
        this.arm = arm;
        this.counter = counter;
        this.motor = motor;
        pulseM = spec.tackle().pulseM();
        reachM = spec.tackle().homeReachM();
        cranked = spec.fitting().ownControls();
        cutDoubtM = spec.limits().cutDoubtM();
        sensor = new SwitchDoubt(context, context.input(WindlassSignals.ANCHOR_HOME));
        context.ridesThrough("the witnesses of the anchor's place disagreeing", DISAGREE_S);
        disagreeing = context.stopwatch();
        sinceLetGo = context.stopwatch();
        letGo = context.memory("let_go", 0);
        neverChecked = context.memory("count_unchecked", context.remembersNothing() ? 1 : 0);
        if (dockedByJog() && counter.rodeM() > 0) {
            // The profile may have had a sensor when this chain went out.
            letGo.set(true);
        }
        SwitchChecks.steady(context, sensor.input);
        SwitchChecks.agreeing(context, () -> lastingConflict);
    }

    void sense() {
        if (!started) {
            checkAtStart();
        }
        boolean paying = motor.turning(ChainDirection.OUT);
        boolean hauling = motor.turning(ChainDirection.IN);
        boolean rose = sensor.input.rose();
        cameOnAway = sensor.made() && (cameOnAway || (rose && !hauling || hauledHome && paying) && farOut());
        unconfirmed = !arm.swings() && (unconfirmed || rose && !hauling) && sensor.input.steadyS() < DISAGREE_S;
        hauledHome = seen() && !paying && (hauledHome || rose && hauling);
        hauledOnM = hauledHome ? hauledOnM - motor.movedM() : 0;
        hauledUp = arm.lifted() && (hauledUp || hauling);
        sensor.input.doubtChangeFor(seen() && arm.lifted() ? LimitSwitches.BLINK_AT_REST_S : 0);
        boolean near = counter.rodeM() < NEAR_TURNS * pulseM + (hauling || cranked ? counter.doubtM() : 0);
        stalledHome = dockedByJog()
                && hauling
                && near
                && (counter.sincePulseM() > STALLED_TURNS * pulseM || counter.fedTooLong(STALLED_SHARE));
        if (dockedByJog()) {
            letGo.set(letGo.on() || paying || counter.free.runningOut());
        } else {
            // If the sensor is set aside, this is all that says where the anchor was.
            letGo.set(!arm.swings() && (!seen() || counter.rodeM() > 0 || sensor.input.chattering()));
        }
        boolean hauledToRoller = hauledHome && !arm.swings() && counter.leastM() < NEAR_TURNS * pulseM + cutDoubtM;
        if (arm.lifted() && seen()
                || !sensor.trusted() && armProvesHome()
                || seen() && near && !paying
                || hauledToRoller) {
            counter.zero();
        } else if (sensor.trusted() && sensor.input.fell() && paying && near && counter.doubtM() == 0) {
            counter.set(reachM);
        }
        weighWitnesses(paying);
    }

    /** One of the arm's sensors alone may have failed, so it needs a second, or the count. */
    private boolean armProvesHome() {
        return arm.surelyLifted() || arm.lifted() && (counter.mostM() < NEAR_TURNS * pulseM || arm.shut() && !farOut());
    }

    private void weighWitnesses(boolean paying) {
        String conflict = "";
        boolean outvoted = cameOnAway;
        if (sensor.trusted() && !sensor.made() && arm.lifted()) {
            conflict = "the arm is off its open stop, but anchor_home does not see the anchor";
            outvoted = armProvesHome() && !farOut();
        } else if (seen() && !(hauledHome && arm.swings()) && !paying && counter.rodeM() >= NEAR_TURNS * pulseM) {
            conflict = "anchor_home sees the anchor, but the count has chain out (set-rode can correct it)";
        } else if (!sensor.trusted() && arm.lifted() && farOut()) {
            conflict = "the arm is off its open stop, but the count has chain out (set-rode can correct it)";
        }
        disputed = !conflict.isEmpty();
        boolean lasting = disagreeing.heldS(disputed || outvoted) >= DISAGREE_S;
        lastingConflict = "";
        if (lasting && outvoted || farOut() && arm.swings() && hauledOnM > LIFTING_REACHES * reachM) {
            sensor.setAside();
        } else if (lasting && hauledUp && !sensor.trusted()) {
            // Either the count or the arm's one sensor is wrong, and only shutting the arm will tell.
            counter.lose();
        } else if (lasting) {
            lastingConflict = conflict;
        }
    }

    /**
     * A person at the gear wants to go on, though the sensor chatters or the count denies what it sees. Either may be right,
     * so a haul is eased until the arm has shown which. With no such test, neither is believed.
     */
    void overrule(ChainDirection way) {
        if (sensor.trusted() && sensor.input.chattering()) {
            sensor.setAside();
        } else if (disputed && seen() && way == ChainDirection.IN && arm.swings()) {
            hauledHome = true;
        } else if (disputed && seen()) {
            sensor.setAside();
            counter.lose();
        } else {
            return;
        }
        lastingConflict = "";
    }

    private boolean seen() {
        return sensor.made() && !cameOnAway && !unconfirmed;
    }

    /** The count is sure that the anchor is not near its roller. */
    boolean farOut() {
        return counter.leastM() >= NEAR_TURNS * pulseM;
    }

    /** A witness other than the arm says that the anchor is off its roller. */
    boolean offRoller() {
        return sensor.trusted() ? !seen() && !sensor.input.chattering() : farOut();
    }

    /** Its witnesses contradict each other. */
    boolean disputed() {
        return disputed;
    }

    /** A sensor will see it arrive. */
    boolean watched() {
        return sensor.trusted();
    }

    /** It is being worked without its sensor. */
    boolean impaired() {
        return sensor.aside();
    }

    /** An open arm alone says nothing against a 0 that was counted, because the gear rests like that at {@code ready}. */
    private void checkAtStart() {
        boolean shouldBeSeen = sensor.trusted() || arm.swings() && neverChecked.on();
        if (counter.rodeM() == 0 && shouldBeSeen && !seenHome()) {
            counter.lose();
        }
        neverChecked.set(false);
        started = true;
    }

    boolean home() {
        if (sensor.trusted()) {
            return seen();
        }
        return arm.swings()
                ? hauledUp || !arm.open() && !farOut() || counter.rodeM() + counter.doubtM() < pulseM
                : !letGo.on() && counter.doubtM() == 0;
    }

    /** Chain is about to go out. With no sensor for it, that is stored first, or a power cut could leave it called stowed. */
    void letGo() {
        if (dockedByJog() && !letGo.on()) {
            letGo.set(true);
            sinceLetGo.restart();
        }
    }

    boolean storing() {
        return dockedByJog() && sinceLetGo.seconds() < STORING_S;
    }

    /** A person has read the chain's marks, or seen the anchor home. */
    void declare(double rodeM) {
        if (rodeM == 0) {
            counter.zero();
        } else {
            counter.set(rodeM);
        }
        letGo.set(rodeM > 0 && dockedByJog());
    }

    /** A sensor, and not just the count, says that it is home. */
    boolean seenHome() {
        return seen() || arm.lifted();
    }

    /** Both the sensor and the count say that it has left. A count that is alone in saying so must be sure. */
    boolean away() {
        boolean arriving = cranked && unconfirmed && !farOut();
        return !home() && !arriving && (sensor.trusted() ? counter.rodeM() : counter.provenM()) > NEAR_TURNS * pulseM;
    }

    /** How far from its roller it may still be when it counts as home. */
    double reachM() {
        return sensor.trusted() ? reachM : pulseM;
    }

    /** Neither a sensor nor an arm can show that it has docked. */
    boolean dockedByJog() {
        return !sensor.trusted() && !arm.swings();
    }

    /** There is nothing more to haul. Without a sensor, the operator may go on past a count of 0 until the motor stalls. */
    boolean docked() {
        return stalledHome || home() && !dockedByJog();
    }

    /** With no sensor, the gypsy has stopped where home may be. */
    boolean stalled() {
        return stalledHome;
    }

    /** Chain has been paid out, but the anchor has not left its roller. */
    boolean stuck() {
        return seen() && !hauledHome && counter.rodeM() > STUCK_TURNS * pulseM;
    }
}
