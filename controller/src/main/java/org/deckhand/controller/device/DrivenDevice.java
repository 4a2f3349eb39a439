package org.deckhand.controller.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.parts.HoldToRun;
import org.deckhand.controller.parts.WatchdogPower;
import org.deckhand.controller.sequence.Phase;
import org.deckhand.controller.sequence.Sequence;
import org.deckhand.controller.sequence.Step;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * A device that moves gear. This class keeps the order of authority: the emergency stop, then the emergency key, then
 * a latched fault, then normal work. A subclass says what to do in each.
 */
public abstract class DrivenDevice<P extends Enum<P> & Phase> extends Device {

    public static final String STOWED = "stowed";
    public static final String DEPLOYED = "deployed";
    /** Part-way, and at rest. */
    public static final String STOPPED = "stopped";

    /** Just short of the watchdog relay's own time: past this the gear may have lost power part-way. */
    private static final double STALL_S = 0.2;
    /** After standing still this long, commands that waited in some buffer are too old to obey. */
    private static final double STALE_S = 1;

    /** A press this shortly before the emergency key is turned was made with it: the key's filter is the slower. */
    private static final double TOGETHER_S = 0.1;

    protected final SharedControls shared;
    protected final Sequence<P> sequence;

    private final Setup setup;
    private final WatchdogPower power;
    private final Stopwatch sinceLongStall;
    private final Interlock serviceKeyOff;
    private final Interlock emergencyKeyOff;
    private boolean hadLongStall;
    private boolean inEmergency;
    private boolean localInCharge;

    private record Setup(DeviceContext context, List<String> moving, List<HoldToRun> switches, List<Output> drives) {}

    protected DrivenDevice(DeviceContext context, SharedControls shared, DeviceSpec spec, Class<P> phases) {
        super(context);
        this.shared = shared;
        List<String> moving =
                spec.actions().stream().filter(Action::moves).map(Action::name).toList();
        List<Output> drives = spec.signals().stream()
                .filter(signal -> !signal.kind().isInput() && !signal.equals(WatchdogPower.HEARTBEAT))
                .map(context::output)
                .toList();
        setup = new Setup(context, moving, new ArrayList<>(), drives);
        sequence = new Sequence<>(this, context, phases);
        power = new WatchdogPower(context, shared);
        sinceLongStall = context.stopwatch();

        context.interlock("emergency stop is released", CommonReason.ESTOP, () -> !shared.estop())
                .always();
        context.interlock(
                        "every signal can be reached",
                        CommonReason.IO_FAULT,
                        () -> unreachable().isEmpty())
                .about(this::unreachable)
                .always();
        context.interlock("watchdog relay gives power", CommonReason.POWER_LOST, () -> !power.missing())
                .always();
        context.interlock("watchdog relay can open", CommonReason.WATCHDOG_STUCK, () -> !power.stuck())
                .always();
        String[] refused = moving.toArray(String[]::new);
        serviceKeyOff = context.interlock("service key is off", CommonReason.SERVICE_KEY, () -> !shared.serviceKey())
                .refusing(refused)
                .stopping();
        emergencyKeyOff = context.interlock(
                        "emergency key is off", CommonReason.EMERGENCY_KEY, () -> !shared.emergencyKey())
                .refusing(refused)
                .stopping();
    }

    /** Updates estimates and warnings from the sensors. Called first in every evaluation, fault or not. */
    protected abstract void sense();

    /** Normal work: local switches, held commands, and {@code sequence.run()}. Called only with no fault latched. */
    protected abstract void drive();

    /** Takes one of the device's own actions, which no interlock has refused, or says why not. */
    protected abstract @Nullable Finding accept(Command command);

    /** Forgets any jog, thrust or goal. The sequence is already stopped, and the switches are disarmed. */
    protected abstract void dropCommands();

    /** Work with the emergency key turned, fault or not. By default the key changes nothing for the local switches. */
    protected void driveInEmergency() {
        if (fault() == null) {
            drive();
        } else {
            driveInFault();
        }
    }

    /** Whether the emergency key lets the local switches run past a fault, and so gives power while one is held. */
    protected boolean worksPastFaults() {
        return false;
    }

    /** What must go on with a fault latched, such as holding a propeller still. */
    protected void driveInFault() {}

    /** The last word on the outputs, in every mode: for rules such as the rest before a reversal. */
    protected void guardOutputs() {}

    /** Declares a local switch, while the device is being built. */
    protected final HoldToRun localSwitch(SignalSpec spec) {
        HoldToRun local = new HoldToRun(setup.context.input(spec));
        setup.switches.add(local);
        return local;
    }

    /** The watchdog relay is closed, so an output that is asked for takes effect. */
    public final boolean powered() {
        return power.on();
    }

    /**
     * Drops the watchdog relay, because the outputs no longer obey. Power stays off, through a reset and a restart,
     * until the next movement is asked for. A fault whose reason {@link Reason#cutsPower} does this by itself.
     */
    public final void cutPower() {
        power.withhold();
    }

    /** Gives power again for an automatic movement. A command or a local press does this by itself. */
    protected final void restorePower() {
        power.release();
    }

    /** The movement in hand was started at the local switches, so the service key allows it. */
    public final boolean underLocalControl() {
        return localInCharge;
    }

    @Override
    protected final void control() {
        power.sense();
        boolean anyHeld = readSwitches();
        sense();
        watch();
        if (!localInCharge) {
            enforceKeys();
        }
        Finding faultBeforeDriving = fault();
        if (shared.estop() || power.testing()) {
            disarmSwitches();
        } else if (inEmergency) {
            driveInEmergency();
        } else if (fault() == null) {
            drive();
        } else {
            driveInFault();
        }
        Finding fault = fault();
        boolean pastFaults = inEmergency && worksPastFaults();
        boolean unreachable = false;
        for (int i = 0; i < setup.drives.size(); i++) {
            Output output = setup.drives.get(i);
            unreachable |= output.lost();
            if (shared.estop() || fault != null && faultBeforeDriving == null && !pastFaults) {
                output.set(false);
            }
        }
        guardOutputs();
        if (fault != null && fault.reason().cutsPower()) {
            power.withhold();
        }
        // An output that cannot be reached cannot be switched off, except by taking its power away.
        power.beat(power.available() && !unreachable || pastFaults && anyHeld && !shared.estop());
    }

    private boolean readSwitches() {
        if (shared.emergencyKey() != inEmergency) {
            inEmergency = shared.emergencyKey();
            if (!inEmergency || heldLongerThan(TOGETHER_S)) {
                disarmSwitches();
            }
        }
        boolean anyHeld = false;
        for (int i = 0; i < setup.switches.size(); i++) {
            HoldToRun local = setup.switches.get(i);
            local.update();
            anyHeld |= local.held();
            if (local.pressed() && fault() == null) {
                // A hand at the gear takes over from whatever was commanded from afar.
                if (!localInCharge) {
                    if (busy()) {
                        note(Finding.of(CommonReason.LOCAL_CONTROL));
                    }
                    sequence.stop();
                    dropCommands();
                }
                power.release();
            }
        }
        if (localInCharge && !anyHeld) {
            sequence.stop();
        }
        localInCharge = anyHeld;
        return anyHeld;
    }

    private boolean heldLongerThan(double seconds) {
        for (int i = 0; i < setup.switches.size(); i++) {
            HoldToRun local = setup.switches.get(i);
            if (local.held() && local.input().steadyS() > seconds) {
                return true;
            }
        }
        return false;
    }

    private void enforceKeys() {
        if (busy() && !serviceKeyOff.holds()) {
            abandon(serviceKeyOff.finding());
        } else if (busy() && !emergencyKeyOff.holds()) {
            abandon(emergencyKeyOff.finding());
        }
    }

    /** Neither key is turned and no switch is held, so the controller may move the gear by itself. */
    protected final boolean mayMoveByItself() {
        return serviceKeyOff.holds() && emergencyKeyOff.holds() && !localInCharge;
    }

    @Override
    protected final @Nullable Finding barrier(Command command) {
        if (!setup.moving.contains(command.action())) {
            return null;
        }
        Finding fault = fault();
        if (fault != null) {
            return shared.estop()
                    ? Finding.of(CommonReason.ESTOP)
                    : Finding.of(CommonReason.FAULT_LATCHED, fault.code());
        }
        if (power.testing()) {
            return Finding.of(CommonReason.STARTING);
        }
        if (hadLongStall && sinceLongStall.seconds() < STALE_S / 2) {
            return Finding.of(CommonReason.STALE_COMMAND);
        }
        return localInCharge ? Finding.of(CommonReason.LOCAL_CONTROL) : null;
    }

    @Override
    protected final @Nullable Finding perform(Command command) {
        Finding refusal = accept(command);
        if (refusal == null && setup.moving.contains(command.action())) {
            power.release();
        }
        return refusal;
    }

    @Override
    protected final void halt() {
        sequence.stop();
        disarmSwitches();
        dropCommands();
    }

    @Override
    protected final void cleared() {
        disarmSwitches();
        afterReset();
    }

    /** A latched fault has been reset. Nothing may move for it. */
    protected void afterReset() {}

    @Override
    protected final void stalled(double seconds) {
        if (seconds <= STALL_S) {
            return;
        }
        power.allowForStall();
        if (seconds > STALE_S) {
            hadLongStall = true;
            sinceLongStall.restart();
        }
        if (busy()) {
            trip(Finding.of(CommonReason.CONTROLLER_STALLED, seconds, STALL_S));
        }
        halt();
    }

    /** A subclass with held commands adds them to this. */
    @Override
    public boolean busy() {
        return sequence.running() || localInCharge;
    }

    @Override
    public @Nullable String step() {
        return sequence.title();
    }

    @Override
    public final boolean isGuardedBy(Interlock interlock) {
        return sequence.isGuardedBy(interlock);
    }

    /** Its steps, for the manual. */
    public final List<Step<P>> steps() {
        return sequence.steps();
    }

    private void disarmSwitches() {
        for (int i = 0; i < setup.switches.size(); i++) {
            setup.switches.get(i).disarm();
        }
        localInCharge = false;
    }

    private String unreachable() {
        String own = lostSignal();
        String boats = shared.lostSignal();
        return own != null ? own : Objects.requireNonNullElse(boats, "");
    }
}
