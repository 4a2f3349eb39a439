package org.deckhand.controller.device.windlass;

import static org.deckhand.controller.core.Meaning.bars;
import static org.deckhand.controller.core.Meaning.latches;
import static org.deckhand.controller.core.Meaning.ridesThrough;
import static org.deckhand.controller.core.Meaning.warns;

import org.deckhand.controller.core.Meaning;
import org.deckhand.controller.core.Reason;

/** Why a bow roller refuses, stops or warns. */
public enum WindlassReason implements Reason.Listed {
    STOPPER_ENGAGED(bars("the chain stopper is engaged. Take it off and try again.")),
    LOCKER_OPEN(bars("the chain locker is open. Get hands clear, shut it and try again.")),
    TOO_FAST(bars("boat speed is {seen} kn (limit {limit}). Slow down and try again, or override.")),
    DEPTH_UNKNOWN(bars("the depth is unknown, so a scope gives no length. Give rode_m instead.")),
    TOO_DEEP(bars(
            "that needs {seen} m of chain, and {limit} m can be let go. Ask for less, or override to let it all go.")),
    RODE_AND_SCOPE(bars("more than one of rode_m, more_m and scope was given. Give one of them.")),
    END_OF_CHAIN(bars("{seen} m of chain may be out, and {limit} m is the most that can be let go. Haul some in.")),
    COUNT_UNCERTAIN(
            warns(
                    "the count of {seen} m may be wrong by {limit} m. Bring the anchor home, or read the chain's marks and use set-rode.")),
    ANCHOR_OUT(bars("the arm is open already, with {seen} m of chain out. Use retract to bring the anchor home.")),
    ANCHOR_IS_HOME(bars("the anchor is on its roller, so the rode is 0. Set the count when chain is out.")),
    WINDLASS_MOVING(bars("the windlass is still at work. Stop it and try again.")),
    DOCK_BY_JOG(
            warns(
                    "the anchor is {seen} m from its roller, and no sensor watches it home. Dock it with jog-up or the switch, and give set-rode 0 if it is not then stowed.")),
    DEPTH_UNSTEADY(
            bars(
                    "that scope would haul chain in, and the depth has not been steady for 10 s. Wait, or give rode_m instead.")),
    OFF_THE_BOTTOM(warns(
            "the anchor is off the bottom: {seen} m of chain is out, and it takes {limit} m to reach. Pay out more.")),
    SCOPE_SHORT(warns("the water has deepened, and the scope is down to {limit}. Pay out {seen:0} m more chain.")),
    WIND_NEEDS_CHAIN(warns("a wind of {limit:0} kn lifts all the chain off the bottom. Pay out {seen:0} m more.")),
    SLACK_CHAIN(
            warns("the arm is shut with {seen:2} m of slack chain, and may fall open. Keep clear of it, and retract.")),
    INTERRUPTED(
            warns(
                    "{subject} was interrupted by a restart, with {seen} m of chain out. Look at the gear, and send it again.")),
    RUNNING_BY_EYE(
            warns(
                    "the count cannot be trusted, so the windlass runs at full speed for this press. Watch the chain, and let go in time.")),
    PRESS_SPENT(bars("with no count to go by, one press may run no further. Look at the chain, and press again.")),
    KEY_AT_LIMIT(bars("the emergency key is turned, and {subject}. Look at the gear. A new press goes on regardless.")),
    NO_OUTPUT(bars("Deckhand is not wired to {subject}. Use the boat's own controls, or the clutch.")),
    OWN_CONTROLS(
            bars(
                    "the windlass is being worked by the boat's own controls or by hand, and that comes first. Try again when it is still.")),
    STILL_DRIVEN(
            warns(
                    "Deckhand has let go, and the windlass is still being driven. Deckhand cannot stop it. If nobody is holding a switch, open the windlass's breaker now.")),
    RELAY_WELDED(latches(
                    "the windlass runs whenever Deckhand's relays have power, so that power is cut. The boat's own controls still work. Replace the relay, then reset.")
            .asWeld()),
    GYPSY_STILL(
            warns(
                    "the motor is switched on and the gypsy gives no pulse, so the count is held. Unless you are using the drum, look for a jam or a lost magnet.")),
    MAY_BE_STALLED(
            warns(
                    "the motor has been on for {seen:0} s and the gypsy has not turned. Unless somebody is using the drum, open the windlass's breaker now.")),
    END_NEAR(
            warns(
                    "{seen} m of rode is out, of {limit} m, and it is still going. Deckhand cannot stop it. Let go of the switch, tighten the clutch or open the breaker.")),
    RUNNING_FREE(
            warns(
                    "chain is running out with no power. Unless somebody is veering on the clutch, tighten it and engage the stopper.")),

    MOTOR_HOT(
            bars(
                    "the windlass motor is too hot, so it will not haul. A movement in hand gets {limit:0} s more. The switch or jog-down still pays out.")),
    HOT_PRESS_SPENT(bars("the hot motor has paid out for {limit:0} s. Let go, and press again if you must.")),
    LOW_VOLTAGE(
            bars("the supply is at {seen} V (limit {limit}), so the windlass will not haul. It still pays out. Start the engine or charge the battery.")
                    .latchedUntil(WindlassSpec.DEPLOY, WindlassSpec.OPEN, WindlassSpec.JOG_DOWN)
                    .liftedByHand()),
    HAUL_PAUSED(
            ridesThrough(
                    "the windlass drew {seen:0} A (limit {limit:0}), so the haul pauses for the load to ease. Motor up to the anchor.")),
    OVERLOAD(
            bars("the windlass drew {seen:0} A (limit {limit:0}): the anchor is fouled or the chain jammed. Motor up to the anchor or clear the chain, then reset. Unless it stalled paying out, it still pays out.")
                    .latchedUntil(WindlassSpec.DEPLOY, WindlassSpec.JOG_DOWN)),
    CONTACTOR_CLOSED(latches(
                    "{subject} says that its contactor is closed with the output off, so the power is cut. Open the breaker and look at it, then reset. If the windlass did not run, a new press goes on without that contact.")
            .asWeld()),
    CURRENT_UNASKED(
            ridesThrough(
                    "current_a reads {seen:0} A with both outputs off. The power is cut, to tell a weld from a faulty sensor.")),
    WINDLASS_DEAD(latches(
            "the windlass was driven and drew no current. Check its breaker, contactors and wiring, then reset.")),
    CONTACTOR_WELDED(latches(
                    "the windlass draws {seen:0} A with both outputs off, so its power is cut. Open its breaker and replace the contactor, then reset.")
            .asWeld()),
    GEAR_SETTLING(
            bars("the windlass has just run by itself, and the gear may still be moving. Wait until it is still.")),
    CHAIN_NOT_MOVING(latches(
                    "the gypsy gave no pulse in {seen:2} m of running (limit {limit:2}). Look for a jam, a slipping clutch or a lost magnet. Then reset, or press a switch again to go on without the count.")
            .liftedByHand()),
    GYPSY_ERRATIC(latches(
                    "the gypsy pulses faster than the motor can turn it. Check its sensor and the clutch. Then reset, or press a switch again to go on without the count.")
            .liftedByHand()),
    CHAIN_RUNNING(latches(
                    "the gypsy is turning with the windlass off, so its power is cut. Engage the stopper, and check the clutch, the contactors and the sensor. A new press restores the power.")
            .asWeld()
            .liftedByHand()),
    ANCHOR_STUCK(
            latches(
                    "chain was paid out, and the anchor is still home. Keep clear: the chain may be slack. Reset and retract, then free the anchor or check anchor_home.")),
    ARM_STUCK(
            latches(
                    "the arm is {seen:3} m of chain behind the windlass (limit {limit:3}). Keep clear of it. Look for ice, an obstacle or weak springs, then reset.")),
    ARM_OVERRUN(latches(
                    "the arm moved further than the windlass let it, so power is cut. Keep clear of it. Check the clutch, the springs and the contactors, then reset.")
            .cuttingPower()),
    SPEED_UNUSUAL(
            warns(
                    "{subject} runs at {seen:2} m/s, and {limit:2} m/s is usual. Check the battery, the cables, the brushes, the clutch and the gear's oil. After a refit, send relearn.")),
    OVERRUN_UNUSUAL(
            warns(
                    "after {subject} the chain runs on by {seen:2} m or more, and {limit:2} m is usual. Check the contactors and the clutch. After a refit, send relearn.")),
    CURRENT_UNUSUAL(
            warns(
                    "{subject} draws {seen:0} A with only the anchor hanging, and {limit:0} A is usual. Check the gear's oil, the bearings, the roller and current_a. After a refit, send relearn.")),
    NOT_CONFIRMED(
            warns("the movement is over, but the sensors do not show the gear {subject}. Look at it, and check them.")),
    TOO_SLOW(latches(
                    "{subject} took {seen:0} s (limit {limit:0}). Check the battery and look for a drag. Then reset, or press a switch again.")
            .liftedByHand()),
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
