package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.CycleCounter;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** Decides which of the thruster's sequences runs: for a command, a local switch, the lever, or by itself. */
final class ThrusterController extends DrivenDevice<ThrusterPhase> {
    private static final LocalControls SWITCHES = new LocalControls(
            new LocalSwitches.Binding(ThrusterSignals.SWITCH_DEPLOY, ThrusterSpec.DEPLOY),
            new LocalSwitches.Binding(ThrusterSignals.SWITCH_RETRACT, ThrusterSpec.RETRACT),
            false);

    /** Longer than the watchdog relay takes to drop. */
    private static final double POWER_GOES_S = 0.35;

    private static final double VALVE_SHUTS_S = 0.2;

    private final Senses senses;
    private final ThrusterGear gear;
    private final ThrustOrder order;
    private final ThrusterInterlocks interlocks;
    private final AutoRetraction auto;
    private final CycleCounter cycles;
    private final Warning shallow;
    private final boolean beeps;
    private final Stopwatch atRest;
    /** A hatch that has been driven open for this long is about to be given up. */
    private final double hatchGivenUpS;
    /** The gear is being halted for a lever that was refused, which must not put off the automatic retraction. */
    private boolean refusingLever;
    /** A sequence came to its end in this evaluation, which its sender must see even while the horn warns of a retraction. */
    private boolean justFinished;

    ThrusterController(DeviceContext context, SharedControls shared, ThrusterSpec spec) {
        super(context, shared, spec, ThrusterPhase.class, SWITCHES);
        senses = new Senses(context, shared, spec);
        gear = senses.gear;
        order = senses.order;

        auto = senses.auto;
        interlocks = new ThrusterInterlocks(context, spec, senses, speed);
        shallow = context.alarm(ThrusterReason.SHALLOW_WATER, "");
        cycles = new CycleCounter(context, "been_down");
        beeps = spec.limits().beepWhileDown();
        atRest = context.stopwatch();
        hatchGivenUpS = ThrusterSteps.hatchS(spec) - POWER_GOES_S;
        context.shows(Fact.LEG_DOWN, this::legOut);
        context.shows(Fact.THRUSTER_TURNING, gear.propulsion.demand::on);
        ThrusterSteps.declare(sequence, spec, senses, interlocks);
    }

    @Override
    protected void sense() {
        justFinished = false;
        gear.update(elapsedS(), power.on(), lostSignal() == null, retracting(), shared.speedKn());
        boolean stowed = gear.stowed();
        senses.supply.update(deploying() || retracting(), thrusting(), stowed);
        if (order.update(thrusting())) {
            note(Finding.of(ThrusterReason.LEVER_IN_USE));
        }
        if (order.justPushed()) {
            newlyWorked(ThrusterSpec.THRUST);
            liftFalseDriveFault();
        }
        if (!awake() && order.leverInUse()) {
            order.cancel();
        }
        atRest.heldS(!sequence.running());
        mindPower();
        boolean out = legOut();
        shallow.set(out && senses.shallow(), senses.depth.leastM(), interlocks.deepEnough.limit());
        auto.update(elapsedS(), stowed, out && !sequence.running() && !gear.handPump.on());
        if (out && beeps && !silenced()) {
            sound(Horn.BEEP);
        }

        cycles.update(gear.deployed(), stowed);
    }

    private boolean legOut() {
        return !gear.leg.up();
    }

    /** A fault of the drive that has since been traced to its sensor, or may well be, gives way to the lever. */
    private void liftFalseDriveFault() {
        Finding latched = fault();
        Reason reason = latched == null ? null : latched.reason();
        if ((gear.propulsion.rpm.doubted() || gear.propulsion.triedBlind())
                && (reason == ThrusterReason.DRIVE_RUNAWAY || reason == ThrusterReason.DRIVE_NOT_FOLLOWING)) {
            liftFault();
        }
    }

    private void mindPower() {
        if (thrusting()) {
            // A drive that has lost its power soon shows it, so power_on alone does not end thrust.
            power.awaitEvidence();
            if (gear.seenToWork() && gear.propulsion.seenToObey() && gear.azimuth.answering()) {
                power.vouch();
            }
        }
        if (!sequence.running() && (gear.propulsion.runaway.cutting() || gear.hatchUnproved())) {
            power.withhold();
        } else if (!sequence.running() && gear.handPump.on()) {
            // With the hand pump selected any movement is accepted, so a selector that lies would hide a weld.
            power.withholdInCase();
        }
    }

    @Override
    protected void drive() {
        if (!interlocks.handPumpOff.holds()) {
            if (busy()) {
                abandon(interlocks.handPumpOff.finding());
            }
            dropCommands();
            return;
        }
        followLever();
        retractByItself();
        // A sequence takes the power back, so on the try after a weld the drive would run on through the horn.
        // With no weld seen yet the reading may be false, and a cut would spoil the step in hand.
        if (gear.propulsion.runaway.cutting() && welds.suspected() && !thrusting()) {
            power.withhold();
        }
        boolean wasThrusting = thrusting();
        justFinished = sequence.run();
        if (justFinished && wasThrusting && !gear.hatchOpen()) {
            // It is no longer deployed, and whoever sent the last command must hear why.
            abandon(Finding.of(ThrusterReason.HATCH_UNPROVED));
        }
        // Thrust runs down while the horn sounds for a retraction: that needs no warning.
        if (retracting() && !sequence.moving() && gear.propulsion.enable.on()) {
            runDown();
        }
        // No other sensor speaks for hatch_open, so the leg waits while it blinks.
        ThrusterPhase phase = sequence.phase();
        if ((phase == ThrusterPhase.LOWER_LEG || phase == ThrusterPhase.RAISE_LEG) && gear.hatch.high.wavering()) {
            gear.leg.valve.plus.set(false);
            gear.leg.valve.minus.set(false);
        }
        holdHatch();
    }

    /**
     * A valve that may be passing is opposed for as long as the power is on for another purpose. The power takes a moment to
     * go, so it is taken away first, or the hatch would gain a little at the end of every use.
     */
    private void holdHatch() {
        boolean opening =
                sequence.phase() == ThrusterPhase.OPEN_HATCH || sequence.phase() == ThrusterPhase.REOPEN_HATCH;
        boolean unlocking =
                deploying() && sequence.moving() && !opening && sequence.phase() != ThrusterPhase.EASE_HATCH;
        boolean unproved = gear.hatchUnproved() && (!gear.locked() || unlocking);
        if (unproved && opening && sequence.moving() && sequence.stepS() > hatchGivenUpS) {
            power.withhold();
        }
        Output open = gear.hatchValve.plus;
        boolean draining = open.on() && atRest.seconds() < POWER_GOES_S;
        if (unproved && (sequence.running() || draining) || thrusting() && !gear.hatchOpen()) {
            open.set(true);
        }
    }

    /** No step guards the drive while the horn sounds, so the guards of the step that follows are asked here. */
    private void runDown() {
        if (!interlocks.driveHolds.holds()) {
            trip(interlocks.driveHolds.finding());
        } else if (!interlocks.driveNotRacing.holds()) {
            trip(interlocks.driveNotRacing.finding());
        } else {
            gear.propulsion.holdStill();
        }
    }

    private void followLever() {
        if (!order.leverInUse() || thrusting()) {
            return;
        }
        if (sequence.running() || !mayMoveByItself()) {
            order.cancel();
            return;
        }
        refusingLever = true;
        boolean permitted = permitsByHand(ThrusterSpec.THRUST);
        refusingLever = false;
        if (permitted) {
            thrust(false);
        }
    }

    private void retractByItself() {
        boolean leftPartWay = !sequence.running() && !gear.deployed();
        if (leftPartWay || keys.serviceKey() || keys.emergencyKey()) {
            auto.disarm();
        }
        if (auto.due(this, mayMoveByItself())) {
            if (sequence.running()) {
                // What was asked for while the horn sounded is given up, and its sender must hear why.
                note(Finding.of(ThrusterReason.AUTO_RETRACT, auto.cause()));
            }
            retract(0);
        }
    }

    @Override
    protected @Nullable Finding accept(Command command) {
        switch (command.action()) {
            case ThrusterSpec.DEPLOY -> deploy(command.override());
            case ThrusterSpec.RETRACT -> retract(shared.hornS());
            default -> {
                if (deploying() || retracting()) {
                    return Finding.of(ThrusterReason.NOT_DEPLOYED);
                }
                order.command(
                        command.argument(ThrusterSpec.PERCENT, 0),
                        command.argument(ThrusterSpec.AZIMUTH_DEG, Double.NaN));
                thrust(command.override());
            }
        }
        return null;
    }

    private void deploy(boolean override) {
        auto.arm(override);
        if (deploying() && override && !sequence.overridden()) {
            // The steps that are done are passed over, so it goes on from where it is.
            sequence.start(ThrusterPhase.OPEN_HATCH, true, sequence.moving() ? 0 : shared.hornS());
        }
        if (deploying() || thrusting()) {
            return;
        }
        if (gear.deployed() && hasRunOut(gear.leg.valve.plus)) {
            sequence.stop();
        } else {
            sequence.start(ThrusterPhase.OPEN_HATCH, override);
        }
    }

    private void retract(double hornS) {
        dropCommands();
        if (gear.stowed() && hasRunOut(gear.hatchValve.plus)) {
            sequence.stop();
        } else if (!retracting()) {
            sequence.start(ThrusterPhase.STOP_PROPELLER, false, hornS);
        }
    }

    /** A part that has only just been sent away from its end still reads as there, and will leave as its valve shuts. */
    private static boolean hasRunOut(Output away) {
        return !away.on() && away.steadyS() > VALVE_SHUTS_S;
    }

    private void thrust(boolean override) {
        auto.arm(override);
        if (!thrusting()) {
            sequence.start(ThrusterPhase.THRUST, override, 0);
        }
    }

    @Override
    protected void dropCommands() {
        order.cancel();
        if (!refusingLever) {
            auto.disarm();
        }
    }

    /** The hand pump needs no supply, so what is wrong with it does not stand in the way of stowing by hand. */
    @Override
    protected @Nullable Finding causeStillShowing() {
        Finding fault = fault();
        return fault == null || gear.handPump.on() ? null : interlocks.stillShowing(fault.reason());
    }

    @Override
    protected String sensedState() {
        if (gear.handPump.on()) {
            return ThrusterSpec.MANUAL;
        }
        ThrusterPhase phase = sequence.phase();
        if (phase != null && !thrusting()) {
            return phase.state();
        }
        if (gear.stowed()) {
            return STOWED;
        }
        if (auto.warning() && !thrusting() && !justFinished) {
            return ThrusterPhase.STOP_PROPELLER.state();
        }
        return gear.deployed() ? DEPLOYED : STOPPED;
    }

    @Override
    public @Nullable String step() {
        return auto.warning() ? "sounding the horn" : super.step();
    }

    /** A leak can only sink the leg, so one that rises unasked has a valve that is stuck open, unless the stream has lifted it. */
    @Override
    protected boolean showsWeld() {
        return gear.leg.roseUnasked() && !senses.auto.farTooFast();
    }

    @Override
    protected boolean showsPower() {
        return gear.seenToWork();
    }

    @Override
    protected boolean mustStayAwake() {
        return !gear.stowed();
    }

    private boolean deploying() {
        ThrusterPhase phase = sequence.phase();
        return phase != null && phase.deploys();
    }

    private boolean retracting() {
        ThrusterPhase phase = sequence.phase();
        return phase != null && phase.retracts();
    }

    private boolean thrusting() {
        return sequence.phase() == ThrusterPhase.THRUST;
    }
}
