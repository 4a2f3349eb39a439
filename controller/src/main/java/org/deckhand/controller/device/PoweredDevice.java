package org.deckhand.controller.device;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.parts.StopAndKeys;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.signal.SignalSpec;

/**
 * A device whose outputs can do harm, whether they drive gear or let another machine run. It gets the emergency stop,
 * the heartbeat and the notice of a stalled loop from here. With a fault latched its outputs are off, unless the
 * emergency key takes them past it, and then the horn sounds.
 */
public abstract class PoweredDevice extends Device {
    /** Just short of the watchdog relay's own time: past this the gear may have lost power part-way. */
    protected static final double STALL_S = 0.2;

    protected final SharedControls shared;
    protected final StopAndKeys keys;
    protected final WatchdogPower power;
    private final Output[] drives;
    private boolean driving;

    /** @param onDeck it answers to the boat's stop and keys, where it has none of its own */
    protected PoweredDevice(DeviceContext context, SharedControls shared, DeviceSpec spec, boolean onDeck) {
        super(context);
        this.shared = shared;
        drives = spec.signals().stream()
                .filter(SignalSpec::dropsToStop)
                .map(context::output)
                .toArray(Output[]::new);
        keys = new StopAndKeys(context, shared, onDeck);
        power = new WatchdogPower(context, keys, spec instanceof DrivenSpec);
        if (onDeck || context.input(StopAndKeys.ESTOP).fitted()) {
            context.interlock("emergency stop is released", CommonReason.ESTOP, () -> !stopPressed())
                    .always();
        }
    }

    /** The emergency stop is believed, so that it latches a fault. One wire is enough where stopping is safe. */
    protected boolean stopPressed() {
        return keys.estop();
    }

    /** Updates estimates and warnings from the sensors. Called first in every evaluation, fault or not. */
    protected abstract void sense();

    /** Asks for this moment's outputs. Called after the interlocks have been watched, fault or not. */
    protected abstract void act();

    /** The emergency key is taking the outputs past their protections at this moment. */
    protected abstract boolean pastProtections();

    /** The watchdog relay should be closed, if nothing is wrong with the power. */
    protected abstract boolean wantsPower();

    /** The loop stood still for so long that the watchdog relay may have dropped. */
    protected abstract void interrupted(double seconds);

    @Override
    protected final void control() {
        sense();
        watch();
        act();
        if (pastProtections()) {
            sound(Horn.STEADY);
        } else if (fault() != null) {
            dropOutputs();
        }
    }

    @Override
    protected final void lastWord() {
        if (keys.estop()) {
            dropOutputs();
        }
        if (powerUnsafe()) {
            power.withhold();
        }
        // An output that cannot be reached cannot be switched off, except by taking its power away.
        boolean reachable = true;
        for (Output output : drives) {
            reachable &= !output.lost();
        }
        power.supply(wantsPower() && reachable, wantsPower() && pastProtections());
    }

    /** The last evaluation left some drive or permit on. */
    protected final boolean driving() {
        return driving;
    }

    @Override
    protected final void outputsChanged() {
        driving = false;
        for (Output output : drives) {
            driving |= output.on();
        }
    }

    private void dropOutputs() {
        for (Output output : drives) {
            output.set(false);
        }
    }

    @Override
    protected final void stalled(double seconds) {
        if (seconds > STALL_S) {
            interrupted(seconds);
            power.allowForStall();
        }
    }
}
