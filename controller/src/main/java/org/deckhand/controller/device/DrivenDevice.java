package org.deckhand.controller.device;

import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Fact;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.device.ControlAuthority.Holder;
import org.deckhand.controller.parts.LocalSwitches;
import org.deckhand.controller.parts.LocalSwitches.Binding;
import org.deckhand.controller.parts.Sleep;
import org.deckhand.controller.parts.SpeedLimit;
import org.deckhand.controller.parts.WeldWatch;
import org.deckhand.controller.sequence.Phase;
import org.deckhand.controller.sequence.Sequence;
import org.deckhand.controller.sequence.Step;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * A device that moves gear by sequences, for a command or a local switch. {@link ControlAuthority} says who has control,
 * and this class hands the gear over to them. A subclass declares its parts and steps, and says how each action begins.
 */
public abstract class DrivenDevice<P extends Enum<P> & Phase> extends PoweredDevice {
    public static final String STOWED = "stowed";
    public static final String DEPLOYED = "deployed";

    /** Part-way, and at rest. */
    public static final String STOPPED = "stopped";

    protected final Sequence<P> sequence;

    /** The limit for deploying it. */
    protected final SpeedLimit speed;

    protected final WeldWatch welds;

    private final List<String> moving;
    private final LocalSwitches switches;
    private final ControlAuthority authority;
    private final Sleep sleep;
    private final boolean barsOneWay;
    private final boolean trustsHands;
    private Holder holder = Holder.NOBODY;

    /** The movement in hand, if any, was started at the local switches. */
    private boolean byHand;

    /**
     * How a person at the gear works it.
     *
     * @param keyTakesControl with the emergency key turned, the switches go to {@link #driveByKey} past any fault
     */
    public record LocalControls(Binding out, Binding home, boolean keyTakesControl) {}

    protected DrivenDevice(
            DeviceContext context, SharedControls shared, DrivenSpec spec, Class<P> phases, LocalControls local) {
        super(context, shared, spec, true);
        moving = spec.actions().stream().filter(Action::moves).map(Action::name).toList();
        switches = new LocalSwitches(context, local.out, local.home);
        sequence = new Sequence<>(this, context, phases, shared.hornS(), () -> byHand, this::powerComing);
        speed = new SpeedLimit(
                context, shared, spec.judgedOverGround() ? shared::groundSpeedKn : shared::speedKn, spec.speedKn());
        sleep = new Sleep(context, spec.sleepS(), speed, keys, power, switches);
        welds = new WeldWatch(context);
        barsOneWay = spec.reasons().stream()
                        .anyMatch(each -> !each.meaning().allowed().isEmpty())
                && context.has(Defence.ONE_WAY_BAR);
        trustsHands = context.has(Defence.HAND_AUTHORITY);
        context.shows(Fact.TOO_FAST, speed::exceeded);
        context.alwaysWatch("every signal can be reached", CommonReason.IO_FAULT, this::unreachable);
        context.interlock("watchdog relay gives power", CommonReason.POWER_LOST, () -> !power.missing())
                .always();
        context.interlock("watchdog relay can open", CommonReason.WATCHDOG_STUCK, () -> !power.stuck())
                .always();
        authority = new ControlAuthority(context, keys, switches, moving, local.keyTakesControl);
    }

    /** Normal work: held commands, automatic movements and {@code sequence.run()}. Called only with no fault latched. */
    protected abstract void drive();

    /** Takes one of the device's own actions, which no interlock has refused, or says why not. */
    protected abstract @Nullable Finding accept(Command command);

    /** A local switch has been pressed for this action, and no interlock has refused it. It lasts until it is let go. */
    protected void startByHand(String action) {
        accept(Command.of(action));
    }

    /** Forgets any jog, thrust or goal. The sequence is already stopped. */
    protected void dropCommands() {}

    /** Called for as long as this action's switch is held with the emergency key turned, fault or not. */
    protected void driveByKey(String action) {}

    /**
     * Whether the latched fault gives way to a command or a new press that no interlock refuses. This is the moment to set
     * aside a sensor that the hand overrules, because the fault stays if any would latch again.
     */
    protected boolean yields(Finding fault, Command asked, boolean hand) {
        return fault.reason().meaning().givesWayTo(asked.action(), hand);
    }

    /** A latched fault has been reset, or lifted for a movement that it allows. */
    protected void afterReset() {}

    /** A cause of the latched fault that can still be seen, besides the interlocks that are always watched. */
    protected @Nullable Finding causeStillShowing() {
        return null;
    }

    /** The gear is seen to work under power. Gear that has no better witness takes its own outputs for that. */
    protected boolean showsPower() {
        return driving();
    }

    /** It is seen to run by itself, for a fault that has other causes too, so that its reason cannot say so. */
    protected boolean showsWeld() {
        return false;
    }

    /** It is stowed, or as good as, and so has no use at speed. */
    protected boolean putAway() {
        return sensedState().equals(STOWED);
    }

    /** It may be needed at any moment, as a thruster that is down may, and so must not sleep. */
    protected boolean mustStayAwake() {
        return false;
    }

    @Override
    protected final void act() {
        welds.sense(showsWeld() || interlockShowsWeld(), driving(), fault() == null && power.on());
        sleep.listen();
        holder = authority.decide(fault() != null, sleep.asleep());
        String pressed = switches.pressed();
        if (pressed != null && newlyWorked(pressed)) {
            holder = Holder.HAND;
        }
        handOver();
        String held = switches.held();
        if (holder == Holder.EMERGENCY_KEY) {
            sequence.stop();
            if (held != null) {
                driveByKey(held);
            }
        } else if (holder == Holder.HAND || holder == Holder.REMOTE) {
            followSwitches();
            if (sequence.running()) {
                power.release();
            }
            drive();
        }
        if (showsPower() || !busy()) {
            power.endTry(showsPower());
        }
        switches.expire(sequence.running() || pastProtections());
        sleep.settle(driving() || sequence.running() && !byHand, mayRest(), putAway());
        if (sleep.chirping()) {
            sound(Horn.STEADY);
        }
    }

    /**
     * A hand has begun to ask for this action. Sleeping gear says how to wake it, and a fault that gives way is lifted.
     * Returns true if one was. The base calls this for the local switches, and a device for any other control.
     */
    protected final boolean newlyWorked(String action) {
        if (holder == Holder.ASLEEP) {
            // Waking it may not be enough, so say that too.
            sleep.pressed();
            Finding refusal = refusal(action, false, true);
            if (refusal != null) {
                note(refusal);
            }
        }
        return holder == Holder.FAULT && giveWay(Command.of(action), true);
    }

    private boolean mayRest() {
        return !sequence.running() && !driving() && !mustStayAwake();
    }

    /** Lifts the latched fault if it gives way to this action, and says whether the gear is now free of faults. */
    private boolean giveWay(Command asked, boolean hand) {
        Finding latched = fault();
        if (latched != null
                && refusal(asked.action(), !hand, hand) == null
                && !welds.confirmed()
                && (latched.reason().meaning().allowed().contains(asked.action()) ? barsOneWay : trustsHands)
                && yields(latched, asked, hand)) {
            if (hand) {
                power.beginTry();
            }
            liftFault();
            if (fault() == null) {
                welds.retry();
                afterReset();
            }
        }
        return fault() == null;
    }

    /** The power is off, and nothing stands in the way of its coming on. */
    protected final boolean powerComing() {
        return !power.on() && !powerUnsafe();
    }

    private void handOver() {
        boolean held = switches.anyHeld() && holder != Holder.ASLEEP;
        if (held && switches.pressed() != null && fault() == null) {
            // A hand at the gear takes over from whatever was commanded from afar.
            if (!byHand) {
                if (busy()) {
                    note(Finding.of(CommonReason.LOCAL_CONTROL));
                }
                sequence.stop();
                dropCommands();
            }
        }
        if (byHand && !held) {
            sequence.stop();
        }
        byHand = held;
        Interlock key = authority.lockedOutBy();
        if (key != null && !byHand && busy()) {
            abandon(key.finding());
        }
    }

    private void followSwitches() {
        String action = switches.pressed();
        if (switches.bothHeld()) {
            abandon(Finding.of(CommonReason.BOTH_SWITCHES));
        } else if (action != null && permitsByHand(action)) {
            startByHand(action);
        }
    }

    /** Asks the interlocks as for a command, and says why if one refuses. The control must then be let go first. */
    protected final boolean permitsByHand(String action) {
        Finding refusal = refusal(action, false, true);
        if (refusal != null) {
            abandon(refusal);
        }
        return refusal == null;
    }

    /** Ends the press in hand, and with it the power that the emergency key gives. The switch must be let go first. */
    protected final void endPress() {
        switches.disarm();
    }

    /** Neither key is turned and no switch is held, so the controller may move the gear by itself. */
    protected final boolean mayMoveByItself() {
        return authority.lockedOutBy() == null && !byHand;
    }

    @Override
    protected final boolean pastProtections() {
        return holder == Holder.EMERGENCY_KEY && switches.held() != null;
    }

    @Override
    protected final boolean wantsPower() {
        return !sleep.asleep();
    }

    @Override
    protected final boolean heeds(Command command) {
        return !command.is(Command.SLEEP) || sleep.sleeps();
    }

    @Override
    protected final @Nullable Finding barrier(Command command) {
        return moving.contains(command.action()) ? authority.refuseRemote(command.action(), fault()) : null;
    }

    @Override
    protected final @Nullable Finding perform(Command command) {
        switch (command.action()) {
            case Command.WAKE -> wake();
            case Command.SLEEP -> {
                if (!sleep.sleeps() || !mayRest()) {
                    return Finding.of(sleep.sleeps() ? CommonReason.STILL_AT_WORK : CommonReason.NEVER_SLEEPS);
                }
                sleep.fallAsleep();
            }
            case DrivenSpec.REPAIRED -> {
                if (keys.hasServiceKey() && !keys.serviceKey() && welds.suspected()) {
                    return Finding.of(CommonReason.STILL_WELDED);
                }
                welds.mended();
            }
            default -> {
                return moving.contains(command.action()) ? move(command) : accept(command);
            }
        }
        return null;
    }

    private @Nullable Finding move(Command command) {
        Finding latched = fault();
        if (latched != null && !giveWay(command, false)) {
            return Finding.of(CommonReason.FAULT_LATCHED, latched.code());
        }
        Finding refusal = accept(command);
        if (refusal == null) {
            wake();
            power.release();
        }
        return refusal;
    }

    private void wake() {
        if (sleep.asleep()) {
            switches.disarm();
        }
        sleep.wake();
    }

    @Override
    protected final @Nullable Finding lingeringCause() {
        Finding cause = causeStillShowing();
        return cause == null && welds.confirmed() && !keys.serviceKey() ? Finding.of(CommonReason.STILL_WELDED) : cause;
    }

    @Override
    protected final void halt() {
        sequence.stop();
        switches.disarm();
        byHand = false;
        dropCommands();
    }

    @Override
    protected final void cleared() {
        halt();
        welds.retry();
        if (keys.serviceKey()) {
            welds.mended();
        }
        afterReset();
    }

    @Override
    protected final void interrupted(double seconds) {
        authority.stalled(seconds);
        if (busy()) {
            trip(Finding.of(CommonReason.CONTROLLER_STALLED, seconds, STALL_S));
        }
        halt();
    }

    @Override
    public final boolean busy() {
        return sequence.running() || byHand;
    }

    @Override
    public @Nullable String step() {
        return sequence.title();
    }

    @Override
    public final boolean isGuardedBy(Interlock interlock) {
        return sequence.isGuardedBy(interlock);
    }

    /** As its telemetry has it. */
    @Override
    public final boolean awake() {
        return !sleep.asleep();
    }

    /** Its steps, for the manual. */
    public final List<Step<P>> steps() {
        return sequence.steps();
    }

    private String unreachable() {
        String own = lostSignal();
        String boats = shared.lostSignal();
        return own != null ? own : Objects.requireNonNullElse(boats, "");
    }
}
