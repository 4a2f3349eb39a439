package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.SwitchChecks;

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
 * sensor alone       the sensor sees it                       it agrees with the count, or made while hauling
 * arm alone          it is not open, or under a turn is out   the arm leaves its open stop
 * neither            a person has said so, with set-rode 0    the same
 * </pre>
 *
 * <p>The count agrees if it is within a turn and a half of zero. Witnesses that go on contradicting each other latch a
 * fault. As the anchor leaves the sensor, the count is set to the sensor's reach, which leaves out any slack paid first.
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

    private final double pulseM;
    private final double reachM;
    private final Input sensor;
    private final Roller arm;
    private final ChainCounter counter;
    private final WindlassMotor motor;
    private final Stopwatch disagreeing;

    /** Stored. With no sensor for it, the anchor is out from the first chain paid until a person says that it is home. */
    private final Gauge letGo;

    /** Stored, so that a cut straight after a first start cannot pass its 0 off as counted. */
    private final Gauge neverChecked;

    private boolean started;
    /** The sensor made while the windlass was hauling, and has stayed on. */
    private boolean hauledHome;

    private boolean stalledHome;
    private String lastingConflict = "";

    AnchorPosition(DeviceContext context, WindlassSpec spec, Roller arm, ChainCounter counter, WindlassMotor motor) {
        this.arm = arm;
        this.counter = counter;
        this.motor = motor;
        pulseM = spec.tackle().pulseM();
        reachM = spec.tackle().homeReachM();
        sensor = context.input(WindlassSignals.ANCHOR_HOME);
        disagreeing = context.stopwatch();
        letGo = context.memory("let_go", 0);
        neverChecked = context.memory("count_unchecked", context.remembersNothing() ? 1 : 0);
        if (dockedByJog() && counter.rodeM() > 0) {
            // The profile may have had a sensor when this chain went out.
            letGo.set(true);
        }
        SwitchChecks.steady(context, sensor);
        SwitchChecks.agreeing(context, () -> lastingConflict);
    }

    void sense() {
        if (!started) {
            checkAtStart();
        }
        boolean paying = motor.turning(ChainDirection.OUT);
        boolean hauling = motor.turning(ChainDirection.IN);
        hauledHome = sensor.on() && !paying && (hauledHome || sensor.rose() && hauling);
        boolean near = counter.rodeM() < NEAR_TURNS * pulseM + (hauling ? counter.doubtM() : 0);
        stalledHome = dockedByJog() && hauling && near && counter.sincePulseM() > STALLED_TURNS * pulseM;
        boolean onRaisedArm = arm.lifted() && (sensor.on() || !sensor.fitted());
        if (paying && dockedByJog()) {
            letGo.set(true);
        }
        if (onRaisedArm || sensor.on() && near && !paying || hauledHome && !arm.swings()) {
            counter.zero();
        } else if (sensor.fell() && paying && near && counter.doubtM() == 0) {
            counter.set(reachM);
        }
        String conflict = "";
        if (sensor.fitted() && !sensor.on() && arm.lifted()) {
            conflict = "the arm is off its open stop, but anchor_home does not see the anchor";
        } else if (sensor.on() && !hauledHome && !paying && counter.rodeM() >= NEAR_TURNS * pulseM) {
            conflict = "anchor_home sees the anchor, but the count has chain out (set-rode can correct it)";
        }
        lastingConflict = disagreeing.heldS(!conflict.isEmpty()) >= DISAGREE_S ? conflict : "";
    }

    /** An open arm alone says nothing against a 0 that was counted, because the gear rests like that at {@code ready}. */
    private void checkAtStart() {
        boolean shouldBeSeen = sensor.fitted() || arm.swings() && neverChecked.on();
        if (counter.rodeM() == 0 && shouldBeSeen && !seenHome()) {
            counter.lose();
        }
        neverChecked.set(false);
        started = true;
    }

    boolean home() {
        if (sensor.fitted()) {
            return sensor.on();
        }
        return arm.swings()
                ? !arm.open() || counter.rodeM() < pulseM && !counter.unknown()
                : !letGo.on() && counter.doubtM() == 0;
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
        return sensor.on() || arm.lifted();
    }

    /** Both the sensor and the count say that it has left. A count that is alone in saying so must be sure. */
    boolean away() {
        return !home() && (sensor.fitted() ? counter.rodeM() : counter.leastM()) > NEAR_TURNS * pulseM;
    }

    /** How far from its roller it may still be when it counts as home. */
    double reachM() {
        return sensor.fitted() ? reachM : pulseM;
    }

    /** Neither a sensor nor an arm can show that it has docked. */
    boolean dockedByJog() {
        return !sensor.fitted() && !arm.swings();
    }

    /** There is nothing more to haul. Without a sensor, the operator may go on past a count of 0 until the motor stalls. */
    boolean docked() {
        return stalledHome || home() && !dockedByJog();
    }

    /** Chain has been paid out, but the anchor has not left its roller. */
    boolean stuck() {
        return sensor.on() && counter.rodeM() > STUCK_TURNS * pulseM;
    }
}
