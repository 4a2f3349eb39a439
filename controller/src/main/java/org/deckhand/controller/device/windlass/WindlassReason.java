package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.latches;
import static org.deckhand.controller.core.Meaning.warns;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** Why a bow roller refuses, stops or warns. */
public enum WindlassReason implements Reason.Listed {
    STOPPER_ENGAGED(bars("the chain stopper is engaged. Take it off and try again.")),
    LOCKER_OPEN(bars("the chain locker is open. Get hands clear, shut it and try again.")),
    TOO_FAST(bars("boat speed is {seen} kn (limit {limit}). Slow down and try again, or override.")),
    DEPTH_UNKNOWN(bars("the depth is unknown, so a scope gives no length. Give rode_m instead.")),
    TOO_DEEP(
            bars(
                    "that scope needs {seen} m of chain, and {limit} m can be let go. Ask for less, or override to let it all go.")),
    RODE_AND_SCOPE(bars("both rode_m and scope were given. Give one of them.")),
    END_OF_CHAIN(bars("{seen} m of chain may be out, and {limit} m is the most that can be let go. Haul some in.")),
    COUNT_UNCERTAIN(
            warns(
                    "the count of {seen} m may be wrong by {limit} m. Bring the anchor home, or read the chain's marks and use set-rode.")),
    ANCHOR_OUT(bars("the arm is open already, with {seen} m of chain out. Use retract to bring the anchor home.")),
    ANCHOR_IS_HOME(bars("the anchor is on its roller, so the rode is 0. Set the count when chain is out.")),
    WINDLASS_MOVING(bars("the windlass is still at work. Stop it and try again.")),
    DOCK_BY_JOG(
            warns(
                    "the anchor is {seen} m from its roller, and no sensor watches it home. Dock it with jog-up or the switch, then set-rode 0.")),
    MOTOR_HOT(latches("the windlass motor is too hot. Let it cool; a movement in hand gets {limit:0} s more.")),
    LOW_VOLTAGE(latches("the supply is at {seen} V (limit {limit}). Start the engine or charge the battery.")),
    OVERLOAD(
            latches(
                    "the windlass draws {seen:0} A (limit {limit:0}): the anchor is fouled or the chain jammed. Motor up to the anchor or clear the chain, then reset.")),
    WINDLASS_DEAD(latches(
            "the windlass was driven and drew no current. Check its breaker, contactors and wiring, then reset.")),
    CONTACTOR_WELDED(latches(
                    "the windlass draws {seen:0} A with both outputs off, so its power is cut. Open its breaker and replace the contactor, then reset.")
            .asWeld()),
    GEAR_SETTLING(
            bars("the windlass has just run by itself, and the gear may still be moving. Wait until it is still.")),
    CHAIN_NOT_MOVING(
            latches(
                    "the gypsy gave no pulse in {seen:2} m of running (limit {limit:2}). Look for a jam, a slipping clutch or a lost magnet, then reset.")),
    GYPSY_ERRATIC(latches(
            "the gypsy pulses faster than the motor can turn it. Check its sensor and the clutch, then reset.")),
    CHAIN_RUNNING(latches(
                    "the gypsy is turning with the windlass off. Engage the stopper, and check the clutch, the contactors and the sensor.")
            .asWeld()),
    ANCHOR_STUCK(
            latches(
                    "chain was paid out, and the anchor is still home. Keep clear: the chain may be slack. Reset and retract, then free the anchor or check anchor_home.")),
    ARM_STUCK(
            latches(
                    "the arm is {seen:3} m of chain behind the windlass (limit {limit:3}). Keep clear of it. Look for ice, an obstacle or weak springs, then reset.")),
    ARM_OVERRUN(latches(
                    "the arm moved further than the windlass let it, so power is cut. Keep clear of it. Check the clutch, the springs and the contactors, then reset.")
            .cuttingPower()),
    NOT_CONFIRMED(
            warns("the movement is over, but the sensors do not show the gear {subject}. Look at it, and check them.")),
    TOO_SLOW(
            latches("{subject} took {seen:0} s (limit {limit:0}). Check the battery and look for a drag, then reset.")),
    READING_LOST(
            warns(
                    "{subject} reads outside its range, so work goes on without the protection that it gives. Check the sensor."));

    private final Meaning meaning;

    WindlassReason(Meaning meaning) {
        this.meaning = meaning.named(name());
    }

    @Override
    public Meaning meaning() {
        return meaning;
    }
}
