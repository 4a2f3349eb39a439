package org.deckhand.controller.device.ram;

import java.util.stream.Stream;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.CycleCounter;
import org.deckhand.controller.parts.LimitSwitches;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.controller.sequence.Condition;
import org.deckhand.controller.sequence.Step;
import org.deckhand.protocol.Command;
import org.deckhand.protocol.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Runs two-position gear. People may be standing on it or swimming beside it, so it never moves by itself, whatever the
 * boat's speed. And whatever stops it short latches nothing, so that it can be backed off an obstacle at once.
 */
final class RamController extends DrivenDevice<RamPhase> {
    /** A movement is given up at this many times its usual time. */
    private static final double OVERDUE = 1.5;

    /** A receiver at anchor can give a false speed for two readings running, which must not sound the horn over a sleeping crew. */
    private static final double FALSE_SPEED_S = 2.95;

    private static final LocalControls SWITCHES = new LocalControls(
            new LocalSwitches.Binding(RamSignals.SWITCH_DEPLOY, RamSpec.DEPLOY),
            new LocalSwitches.Binding(RamSignals.SWITCH_RETRACT, RamSpec.RETRACT),
            true);

    private final RamSpec spec;
    private final RamGear gear;
    private final Input[] guards;
    private final Interlock[] guardsClear;
    private final TappedSwitch deploySwitch;
    private final TappedSwitch retractSwitch;
    private final CycleCounter cycles;
    private final Warning movedUnasked;
    private final Warning notStowed;
    private final Warning outAtSpeed;
    private final Stopwatch tooFast;
    private final double falseSpeedS;

    /** Stored: it has moved by itself, and has not been sent home since. */
    private final Gauge untrusted;

    RamController(DeviceContext context, SharedControls shared, RamSpec spec) {
        super(context, shared, spec, RamPhase.class, SWITCHES);
        this.spec = spec;
        gear = new RamGear(context, spec);

        guards = spec.guards().stream()
                .map(guard -> context.input(guard.signal()))
                .toArray(Input[]::new);
        guardsClear = new Interlock[guards.length];
        deploySwitch = new TappedSwitch(context, RamSignals.SWITCH_DEPLOY, spec.travelS());
        retractSwitch = new TappedSwitch(context, RamSignals.SWITCH_RETRACT, spec.travelS());
        cycles = new CycleCounter(context, "been_out");
        movedUnasked = context.alarm(RamReason.MOVED_UNASKED, "");
        notStowed = context.alarm(RamReason.NOT_STOWED, "");
        outAtSpeed = context.alarm(RamReason.OUT_AT_SPEED, "");
        tooFast = context.stopwatch();
        context.ridesThrough("a boat speed over a ram's limit, before `out-at-speed`", FALSE_SPEED_S);
        falseSpeedS = context.has(Defence.SURGE) ? FALSE_SPEED_S : Core.TICK_S;
        untrusted = context.memory("untrusted", 0);
        context.interlock("pump is still with both outputs off", RamReason.PUMP_RUNNING, () -> !gear.pumpRunsUnasked())
                .always();
        declareSteps(context);
    }

    private void declareSteps(DeviceContext context) {
        double overdueS = OVERDUE * spec.travelS();
        Step<RamPhase> unlocking = sequence.step(RamPhase.UNLOCKING)
                .drive(gear.unlock)
                .until(new Condition("the lock is open, or there is none", gear::lockSeenOpen))
                .then(RamPhase.EXTENDING)
                .within(2 * gear.slowestLockS + 1, RamReason.LOCK_STUCK);
        Step<RamPhase> extending = sequence.step(RamPhase.EXTENDING)
                .drive(gear.valve.plus, gear.unlock)
                .until(new Condition("it is out", gear::deployed))
                .within(Numbers.fixed(overdueS, 1) + " s", () -> overdueS - drivenS(1), RamReason.NOT_EXTENDED);
        double homeS = overdueS + gear.slowestLockS;
        Step<RamPhase> withdrawing = sequence.step(RamPhase.WITHDRAWING)
                .drive(gear.valve.minus)
                .doing("hold the lock open until it is home", () -> gear.unlock.set(!gear.travel.low.on()))
                .until(new Condition("it is home, and locked if it has a lock", gear::stowed))
                .until(new Condition(
                        Numbers.fixed(homeS, 1) + " s have passed, with the alarm `not-stowed`",
                        () -> Math.max(sequence.stepS(), drivenS(-1)) > homeS));
        if (gear.locked.fitted()) {
            // A lock that loses its power shoots again, and may catch the gear before it is clear of the keeper.
            extending.onlyWhile(context.interlock("lock stays open", RamReason.LOCK_STUCK, () -> !gear.locked.on())
                    .reading(gear.locked::steadyS, gear.slowestLockS)
                    .ridingThrough(LimitSwitches.BLINK_AT_REST_S));
        }
        if (Double.isFinite(spec.speedKn())) {
            Interlock slow = speed.interlock("boat is slow enough to deploy", CommonReason.BOAT_TOO_FAST)
                    .refusing(RamSpec.DEPLOY);
            speed.knownInterlock().refusing(RamSpec.DEPLOY);
            unlocking.onlyWhile(slow);
            extending.onlyWhile(slow);
        }
        for (int i = 0; i < guards.length; i++) {
            RamSpec.Guard guard = spec.guards().get(i);
            Input input = guards[i];
            Interlock clear = context.interlock(input.name() + " is off", RamReason.GUARD_ON, () -> !input.on())
                    .about(input::name)
                    .refusing(Stream.of(RamSpec.DEPLOY, RamSpec.RETRACT)
                            .filter(guard::stops)
                            .toArray(String[]::new));
            guardsClear[i] = clear;
            if (guard.stops(RamSpec.DEPLOY)) {
                unlocking.onlyWhile(clear);
                extending.onlyWhile(clear);
            }
            if (guard.stops(RamSpec.RETRACT)) {
                withdrawing.onlyWhile(clear);
            }
        }
    }

    /** A hand that takes over from a command does not start the time afresh. */
    private double drivenS(int way) {
        return gear.valve.direction() == way ? gear.valve.steadyS() : 0;
    }

    @Override
    protected void sense() {
        gear.sense(power.on() ? elapsedS() : 0, lostSignal() == null);
        double drivenS = driving() ? elapsedS() : 0;
        deploySwitch.watch(drivenS, awake(), busy());
        retractSwitch.watch(drivenS, awake(), busy());
        boolean stowed = gear.stowed();
        if (gear.strayed()) {
            untrusted.set(true);
        }
        movedUnasked.set(untrusted.on());
        notStowed.set(notStowed.active() && !stowed && !sequence.running());
        outAtSpeed.set(tooFast.heldS(!stowed && speed.exceeded()) >= falseSpeedS, speed.knots(), spec.speedKn());
        cycles.update(gear.deployed(), stowed);
        withholdIfWary();
    }

    /**
     * One valve must not be all that keeps it still: with somebody in its way, after it has moved by itself, or where no
     * sensor would see it move. That holds while the horn sounds, too.
     */
    private void withholdIfWary() {
        boolean wary = untrusted.on() || notStowed.active() || gear.unwatched();
        for (Input guard : guards) {
            wary |= guard.on();
        }
        if (wary && !sequence.moving()) {
            power.withhold();
        }
    }

    @Override
    protected void drive() {
        boolean homeward = sequence.phase() == RamPhase.WITHDRAWING;
        if (sequence.run() && homeward) {
            untrusted.set(untrusted.on() && !gear.stowed());
            notStowed.set(!gear.stowed());
        }
        withholdIfWary();
    }

    @Override
    protected boolean showsPower() {
        return gear.obeys();
    }

    /**
     * A shorted wire reads just as a turned key does, so the key takes a press only past what stood when it began. A guard
     * that comes on still ends the press, and so does its time. A new press goes on.
     */
    @Override
    protected void driveByKey(String action) {
        boolean out = action.equals(RamSpec.DEPLOY);
        for (int i = 0; i < guards.length; i++) {
            if (guards[i].rose()
                    && !guardsClear[i].holds()
                    && spec.guards().get(i).stops(action)) {
                abandon(guardsClear[i].finding());
                return;
            }
        }
        if (drivenS(out ? 1 : -1) > OVERDUE * spec.travelS() + gear.slowestLockS) {
            halt();
            return;
        }
        gear.unlock.set(out || !gear.travel.low.on());
        gear.valve.towards(out ? 1 : -1).set(!out || gear.lockDrawn());
    }

    @Override
    protected void startByHand(String action) {
        start(action.equals(RamSpec.DEPLOY), false);
    }

    @Override
    protected @Nullable Finding accept(Command command) {
        if (deploySwitch.pending() || retractSwitch.pending()) {
            return Finding.of(CommonReason.LOCAL_CONTROL);
        }
        start(command.is(RamSpec.DEPLOY), command.override());
        return null;
    }

    private void start(boolean out, boolean override) {
        RamPhase phase = sequence.phase();
        if (phase == null && (out ? gear.deployed() : gear.stowed())) {
            untrusted.set(untrusted.on() && out);
        } else if (phase == null || out == (phase == RamPhase.WITHDRAWING)) {
            sequence.start(out ? RamPhase.UNLOCKING : RamPhase.WITHDRAWING, override);
        }
    }

    @Override
    protected String sensedState() {
        RamPhase phase = sequence.phase();
        if (phase != null) {
            return phase.state();
        }
        return gear.stowed() ? STOWED : gear.deployed() ? DEPLOYED : STOPPED;
    }
}
