package org.deckhand.controller.device.windlass;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Stopwatch;

/** Whether the anchor is on its roller. It zeroes the count, but only on evidence that one dead sensor cannot give. */
final class AnchorPosition {
    private static final double DISAGREE_S = 0.3;
    /** In pulses. With less chain than this counted out, the anchor may be home. */
    private static final double NEAR = 1.5;
    /** In pulses. An anchor that is still home after this much chain has not left. */
    private static final double STUCK = 3;
    /** In pulses. Hauling for this long near home without a pulse, the windlass has stalled on the docked anchor. */
    private static final double STALLED = 2.2;

    private final double pulseM;
    private final double reachM;
    private final Input sensor;
    private final Roller arm;
    private final ChainCounter counter;
    private final WindlassMotor motor;
    private final Stopwatch disagreeing;

    /** Stored. With no sensor for it, the anchor is out from the first chain paid until a person says that it is home. */
    private final Gauge letGo;

    private boolean hauledHome;
    private boolean stalledHome;
    private String conflict = "";
    private boolean disagree;

    AnchorPosition(DeviceContext context, WindlassSpec spec, Roller arm, ChainCounter counter, WindlassMotor motor) {
        this.arm = arm;
        this.counter = counter;
        this.motor = motor;
        pulseM = spec.tackle().pulseM();
        reachM = spec.tackle().homeReachM();
        sensor = context.input(WindlassSignals.ANCHOR_HOME);
        disagreeing = context.stopwatch();
        letGo = context.memory("let_go", 0);
    }

    void sense() {
        boolean paying = motor.turning(ChainDirection.OUT);
        boolean hauling = motor.turning(ChainDirection.IN);
        hauledHome = sensor.on() && !paying && (hauledHome || sensor.rose() && hauling);
        boolean near = counter.rodeM() < NEAR * pulseM + (hauling ? counter.doubtM() : 0);
        stalledHome = dockedByJog() && hauling && near && counter.sincePulseM() > STALLED * pulseM;
        boolean onRaisedArm = arm.lifted() && (sensor.on() || !sensor.fitted());
        if (paying && dockedByJog()) {
            letGo.set(true);
        }
        if (onRaisedArm || sensor.on() && near && !paying || hauledHome && !arm.swings()) {
            counter.zero();
        } else if (sensor.fell() && paying && near && counter.doubtM() == 0) {
            counter.set(reachM);
        }
        if (sensor.fitted() && !sensor.on() && arm.lifted()) {
            conflict = "the arm is off its open stop, but anchor_home does not see the anchor";
        } else if (sensor.on() && !hauledHome && !paying && counter.rodeM() >= NEAR * pulseM) {
            conflict = "anchor_home sees the anchor, but the count has chain out (set-rode can correct it)";
        } else {
            conflict = "";
        }
        disagree = disagreeing.heldS(!conflict.isEmpty()) >= DISAGREE_S;
    }

    boolean home() {
        if (sensor.fitted()) {
            return sensor.on();
        }
        return arm.swings() ? !arm.open() || counter.rodeM() < pulseM : !letGo.on() && counter.doubtM() == 0;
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
        return !home() && (sensor.fitted() ? counter.rodeM() : counter.leastM()) > NEAR * pulseM;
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

    boolean stuck() {
        return sensor.on() && counter.rodeM() > STUCK * pulseM;
    }

    boolean disagree() {
        return disagree;
    }

    String conflict() {
        return conflict;
    }

    String chattering() {
        return sensor.chattering() ? sensor.name() : "";
    }
}
