package org.deckhand.controller.device.shaft;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.parts.SwitchChecks;

/**
 * Tells the drive of a shaft that may safely stop whether it may run. Whatever fails takes the permit away.
 *
 * <p>Even so, the permit goes only for what is about to wreck the line. All else is an alarm that leaves the choice to
 * the crew.
 */
final class PermitController extends ShaftController {
    private final Output permit;
    private final Interlock unlocked;
    private final Interlock lubricated;

    PermitController(DeviceContext context, SharedControls shared, ShaftSpec spec) {
        super(context, shared, spec, ShaftReason.NO_LUBRICATION);
        permit = context.output(ShaftSignals.RUN_PERMIT);
        unlocked = context.interlock("shaft lock is out", ShaftReason.SHAFT_LOCKED, lock::provesSafe);
        lubricated = context.interlock("bearings are lubricated", ShaftReason.NO_LUBRICATION, lube::provesSafe);

        context.interlock(
                        "shaft does not turn against its lock",
                        ShaftReason.TURNING_LOCKED,
                        () -> !(lock.objects() && turns()))
                .reading(speed::rpm, limits.turningRpm())
                .always();
        context.interlock("shaft does not turn dry", ShaftReason.LUBE_LOST, () -> !(lube.objects() && turns()))
                .reading(speed::rpm, limits.turningRpm())
                .always();
        context.interlock(
                        "no bearing is overheated",
                        ShaftReason.BEARING_HOT,
                        () -> !(bearings.hottestC() >= limits.tripC()))
                .about(bearings::hottestName)
                .reading(bearings::hottestC, limits.tripC())
                .always();
        SwitchChecks.steady(context, lock.input());
        SwitchChecks.steady(context, lube.input());
    }

    /** Nothing later in an evaluation can bring the permit back, so it goes as soon as the switches have been read. */
    @Override
    protected void sense() {
        super.sense();
        if (!ready()) {
            dropAtOnce(permit);
        }
    }

    @Override
    protected void act() {
        permit.set(ready());
    }

    @Override
    protected boolean pastProtections() {
        return fault() != null && ready();
    }

    /** The watchdog relay is in series with the permit's, so either can still open if the other has welded. */
    @Override
    protected boolean wantsPower() {
        return permit.asked();
    }

    /** The emergency key lets a ship in danger run past a latched fault, but never locked, dry or stopped by hand. */
    @Override
    boolean ready() {
        return unlocked.holds() && lubricated.holds() && !keys.estop() && (fault() == null || keys.emergencyKey());
    }

    @Override
    boolean stopsDrive() {
        return permit.fitted() && !permit.on();
    }

    /** The permit comes back by itself, so without this nobody would learn why the drive has tripped. */
    @Override
    protected void interrupted(double seconds) {
        if (power.hasRelay() && power.on() && speed.turning()) {
            abandon(Finding.of(ShaftReason.PERMIT_INTERRUPTED, seconds, STALL_S));
        }
    }

    @Override
    public boolean isGuardedBy(Interlock interlock) {
        return interlock == unlocked || interlock == lubricated;
    }
}
