package org.deckhand.controller.device.thruster;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.parts.CycleCounter;
import org.deckhand.controller.parts.HoldToRun;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** Decides which of the thruster's sequences runs: for a command, a local switch, the lever, or by itself. */
final class ThrusterController extends DrivenDevice<ThrusterPhase> {
    private final Senses senses;
    private final ThrusterGear gear;
    private final ThrustOrder order;
    private final ThrusterInterlocks interlocks;
    private final AutoRetraction auto;
    private final HoldToRun deploySwitch;
    private final HoldToRun retractSwitch;
    private final CycleCounter cycles;
    private final boolean beeps;

    ThrusterController(DeviceContext context, SharedControls shared, ThrusterSpec spec) {
        super(context, shared, spec, ThrusterPhase.class);
        senses = new Senses(context, spec);
        gear = senses.gear;
        order = senses.order;
        interlocks = new ThrusterInterlocks(context, shared, spec, senses);
        auto = new AutoRetraction(context, spec.limits());
        deploySwitch = localSwitch(ThrusterSignals.SWITCH_DEPLOY);
        retractSwitch = localSwitch(ThrusterSignals.SWITCH_RETRACT);
        cycles = new CycleCounter(context, "been_down");
        beeps = spec.limits().beepWhileDown();
        ThrusterSteps.declare(sequence, spec, senses, interlocks);
    }

    @Override
    protected void sense() {
        boolean readable = lostSignal() == null;
        gear.update(elapsedS(), powered(), readable, retracting(), shared.speedKn());
        boolean stowed = gear.stowed();
        senses.supply.update(deploying() || retracting(), thrusting(), stowed);
        senses.checks.update(readable);
        if (order.update()) {
            note(Finding.of(ThrusterReason.LEVER_IN_USE));
        }
        boolean out = !gear.leg.stowedSwitch.on();
        auto.update(shared.speedKn(), stowed, out && !sequence.running() && !gear.handPump.on());
        if (out && beeps && !silenced()) {
            sound(Horn.BEEP);
        }
        // Only the first fault latches, but a part that moves by itself must lose its power whatever came before.
        for (int i = 0; fault() != null && i < interlocks.obedience.size(); i++) {
            if (!interlocks.obedience.get(i).holds()) {
                cutPower();
            }
        }
        cycles.update(gear.deployed(), stowed);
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
        followSwitches();
        followLever();
        retractByItself();
        sequence.run();
        // Thrust runs down while the horn sounds for a retraction: that needs no warning.
        if (retracting() && !sequence.moving() && gear.propulsion.enable.on()) {
            gear.propulsion.holdStill();
        }
    }

    private void followSwitches() {
        if (deploySwitch.held() && retractSwitch.held()) {
            halt();
        } else if (deploySwitch.pressed() && permitsLocally(ThrusterSpec.DEPLOY)) {
            deploy(0, false);
        } else if (retractSwitch.pressed() && permitsLocally(ThrusterSpec.RETRACT)) {
            retract(0);
        }
    }

    private void followLever() {
        if (!order.leverInUse() || thrusting()) {
            return;
        }
        if (sequence.running() || !mayMoveByItself()) {
            order.cancel();
        } else if (permitsLocally(ThrusterSpec.THRUST)) {
            restorePower();
            thrust(false);
        }
    }

    /** Asks the gear's own interlocks, as for a command, and says why if one refuses. */
    private boolean permitsLocally(String action) {
        for (Interlock interlock : interlocks.ofTheGear) {
            if (interlock.refuses().contains(action) && !interlock.holds()) {
                note(interlock.finding());
                order.cancel();
                return false;
            }
        }
        return true;
    }

    private void retractByItself() {
        boolean leftPartWay = !sequence.running() && !gear.deployed();
        if (leftPartWay || shared.serviceKey() || shared.emergencyKey()) {
            auto.disarm();
        }
        String cause = auto.cause();
        if (!cause.isEmpty() && mayMoveByItself()) {
            note(Finding.of(ThrusterReason.AUTO_RETRACT, cause));
            restorePower();
            retract(shared.hornS());
        }
    }

    @Override
    protected @Nullable Finding accept(Command command) {
        switch (command.action()) {
            case ThrusterSpec.DEPLOY -> deploy(shared.hornS(), command.override());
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

    private void deploy(double hornS, boolean override) {
        auto.arm(override);
        if (deploying() || thrusting()) {
            return;
        }
        if (gear.deployed()) {
            sequence.stop();
        } else {
            sequence.start(ThrusterPhase.OPEN_HATCH, hornS, override);
        }
    }

    private void retract(double hornS) {
        dropCommands();
        if (gear.stowed()) {
            sequence.stop();
        } else if (!retracting()) {
            sequence.start(ThrusterPhase.STOP_PROPELLER, hornS, false);
        }
    }

    private void thrust(boolean override) {
        auto.arm(override);
        if (!thrusting()) {
            sequence.start(ThrusterPhase.THRUST, 0, override);
        }
    }

    @Override
    protected void dropCommands() {
        order.cancel();
        auto.disarm();
    }

    /** The hand pump needs no supply, so what is wrong with it does not stand in the way of stowing by hand. */
    @Override
    protected @Nullable Finding lingeringCause() {
        Finding fault = fault();
        return fault == null || gear.handPump.on() ? null : interlocks.stillShowing(fault.reason());
    }

    @Override
    protected void afterReset() {
        dropCommands();
    }

    @Override
    protected void guardOutputs() {
        gear.keepValvesApart();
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
        return gear.deployed() ? DEPLOYED : STOPPED;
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
