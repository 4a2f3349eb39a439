package org.deckhand.controller.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/**
 * One device in the core. It is evaluated at every tick, at every edge of its digital inputs, and at every command.
 * An evaluation that changes no state must not allocate.
 *
 * <p>A checkpoint copies a device by reflection. So what changes must be held in primitive, enum, {@code String} or
 * {@link Finding} fields, in final primitive arrays, or in final objects that keep the same rule.
 */
public abstract class Device {
    public static final String FAULT = "fault";
    public static final String UNKNOWN = "unknown";

    /** Time for every input to be read once and to pass its filter. */
    private static final long SETTLE_US = 50_000;
    /** An input that has not been heard by now is lost. */
    private static final long FIRST_READING_US = 1_000_000;

    final Lull lull = new Lull();

    private final DeviceContext context;
    private final Clock clock;
    private final Alarms alarms;
    private DeviceMembers members;
    private @Nullable Finding fault;
    private String state = UNKNOWN;
    private boolean announced;
    private boolean settled;
    private @Nullable String lostSignal;
    private long evaluatedUs;

    private boolean horn;

    /** Some switch has had an edge that its filter has not finished with. */
    private boolean filtering;

    protected Device(DeviceContext context) {
        this.context = context;
        this.clock = context.clock;
        alarms = new Alarms(clock);
        this.fault = context.storedFault;
        members = DeviceMembers.of(context);
    }

    /** Works out this moment's outputs, which all start off. Called only once the inputs have been read. */
    protected abstract void control();

    /** Overrules the outputs after the device and its parts have had their say. */
    protected void lastWord() {}

    /** An evaluation has just sent out a change of some output. */
    protected void outputsChanged() {}

    /** The state as the sensors show it. Asked only while no fault is latched. */
    protected abstract String sensedState();

    /** Takes one of the device's own actions, which no interlock has refused, or says why not. */
    protected abstract @Nullable Finding perform(Command command);

    /** Drops every command in hand. Called on {@code stop} and when a fault latches. */
    protected abstract void halt();

    /** Whether a command to the whole boat is meant for this device too. */
    protected boolean heeds(Command command) {
        return !command.is(Command.WAKE) && !command.is(Command.SLEEP);
    }

    /** What a command is refused for before any interlock is asked. */
    protected @Nullable Finding barrier(Command command) {
        return null;
    }

    /** A cause of a fault that can still be seen, besides the interlocks that are always watched. */
    protected @Nullable Finding lingeringCause() {
        return null;
    }

    /** A latched fault has been reset. Nothing may move for it. */
    protected void cleared() {}

    /** The loop has not run for this long. */
    protected void stalled(double seconds) {}

    /** What it is doing now, in a few constant words; null at rest. */
    public @Nullable String step() {
        return null;
    }

    /** A command or a local press is still being carried out. */
    public boolean busy() {
        return false;
    }

    /** It must be ready to move at once, so the controller may not {@link Rest}. */
    public boolean awake() {
        return false;
    }

    /** This interlock guards the step that is running. */
    public boolean isGuardedBy(Interlock interlock) {
        return false;
    }

    /**
     * Latches a fault, unless one is latched already: the first cause is the one that explains the rest. But one that needs
     * a reset takes the place of one that a movement would lift.
     */
    public final void trip(Finding finding) {
        if (wouldLatch(finding.reason())) {
            fault = finding;
            halt();
            alarms.start();
            tell(BoatEvent.Type.FAULT, FAULT, finding);
        }
    }

    private boolean wouldLatch(Reason reason) {
        return fault == null
                || fault.reason().meaning().liftable() && !reason.meaning().liftable();
    }

    /** Stops without latching a fault, and says why. */
    public final void abandon(Finding finding) {
        halt();
        tell(BoatEvent.Type.WARNING, state, finding);
    }

    /** Puts a line in the log book. */
    public final void note(Finding finding) {
        tell(BoatEvent.Type.NOTE, state, finding);
    }

    /** Sounds the horn during this evaluation. {@code silence} does not stop it. */
    public final void sound(Horn voice) {
        horn |= voice.soundsAt(clock.nowUs);
    }

    /** Latches the first always-watched interlock that fails. */
    protected final void watch() {
        for (Interlock rider : members.riders()) {
            rider.update();
        }
        for (Interlock monitor : members.monitors()) {
            if (wouldLatch(monitor.reason()) && !monitor.holds()) {
                trip(monitor.finding());
            }
        }
    }

    /** Switches an output off without waiting for the end of this evaluation, which must not then ask for it. */
    protected final void dropAtOnce(Output output) {
        output.set(false);
        output.commit(false, context.effects);
        outputsChanged();
    }

    /** The latched fault, or any interlock that fails now, means that the power must go. */
    protected final boolean powerUnsafe() {
        return fault != null && fault.reason().meaning().cutsPower() || anyFails(members.cutters());
    }

    /** Some interlock fails whose reason means that an output is stuck on. */
    protected final boolean interlockShowsWeld() {
        return anyFails(members.weldSigns());
    }

    private static boolean anyFails(Interlock[] some) {
        for (Interlock interlock : some) {
            if (!interlock.holds()) {
                return true;
            }
        }
        return false;
    }

    /** Takes away a latched fault that gives way to the movement which is about to begin, unless another would latch. */
    protected final void liftFault() {
        Finding latched = fault;
        if (latched != null && failedMonitor() == null) {
            fault = null;
            tell(BoatEvent.Type.NOTE, sensedState(), Finding.of(CommonReason.FAULT_LIFTED, latched.code()));
        }
    }

    /** The time since this device was last evaluated: at most a tick, unless the loop was late or at rest. */
    protected final double elapsedS() {
        return clock.secondsSince(evaluatedUs);
    }

    /** The name of a fitted input or output that cannot be reached. */
    public final @Nullable String lostSignal() {
        return lostSignal;
    }

    /** {@code silence} has been given since the last fault or alarm began. */
    protected final boolean silenced() {
        return alarms.silenced();
    }

    public final String name() {
        return context.name;
    }

    public final String state() {
        return state;
    }

    public final @Nullable Finding fault() {
        return fault;
    }

    /** Its fitted inputs and outputs, and its gauges. */
    public final List<Readout> readings() {
        List<Readout> all = new ArrayList<>();
        context.inputs.stream().filter(Input::fitted).forEach(all::add);
        context.outputs.stream().filter(Output::fitted).forEach(all::add);
        all.addAll(context.gauges);
        return all;
    }

    public final List<Interlock> interlocks() {
        return Collections.unmodifiableList(context.interlocks);
    }

    public final Set<Defence> defences() {
        return Collections.unmodifiableSet(context.defences);
    }

    /** All that it rides through, with the longest time for each, for the manual. */
    public final Map<String, Double> rideThroughs() {
        Map<String, Double> all = new LinkedHashMap<>(context.rideThroughs);
        context.interlocks.stream()
                .filter(each -> each.rideS() > 0)
                .forEach(each -> all.put("a lapse of \"" + each.title() + "\"", each.rideS()));
        return all;
    }

    public final List<Warning> warnings() {
        return Collections.unmodifiableList(context.warnings);
    }

    final void finishBuilding() {
        members = DeviceMembers.of(context);
        alarms.review(members.alarms());
        context.onWarning(this::warningChanged);
    }

    final void switchMoved() {
        filtering = true;
    }

    final void evaluate() {
        if (filtering) {
            filtering = false;
            for (Input input : members.switches()) {
                filtering |= input.filter();
            }
        }
        for (Output output : members.outputs()) {
            output.set(false);
        }
        horn = false;
        if (!settled) {
            findLostSignal();
            settled = clock.nowUs >= (lostSignal == null ? SETTLE_US : FIRST_READING_US);
            findLostSignal();
        }
        if (settled) {
            if (clock.ticking) {
                for (Runnable work : members.tickWork()) {
                    work.run();
                }
            }
            for (Part part : members.parts()) {
                part.sense();
            }
            control();
            for (Runnable guard : members.outputGuards()) {
                guard.run();
            }
            lastWord();
            announce();
        }
        if (members.commitOutputs(context.effects)) {
            outputsChanged();
        }
        if (settled) {
            horn |= alarms.sound(fault != null);
        }
        evaluatedUs = clock.nowUs;
        if (!clock.ticking || horn || atWork()) {
            lull.putOff(clock.nowUs);
        }
    }

    final @Nullable Finding command(Command command) {
        switch (command.action()) {
            case Command.STOP -> halt();
            case Command.SILENCE -> alarms.silence(members.alarms());
            case Command.RESET -> {
                return reset();
            }
            default -> {
                Finding refusal = settled ? barrier(command) : Finding.of(CommonReason.STARTING);
                refusal = refusal == null ? refusal(command.action(), command.override(), false) : refusal;
                return refusal == null ? perform(command) : refusal;
            }
        }
        return null;
    }

    final void findLostSignal() {
        lostSignal = null;
        for (int i = context.inputs.size() - 1; i >= 0; i--) {
            Input input = context.inputs.get(i);
            lostSignal = input.fitted() && !(settled && input.dispensable()) && (input.lost() || !input.heard())
                    ? input.name()
                    : lostSignal;
        }
        for (Output output : members.outputs()) {
            lostSignal = output.lost() ? output.name() : lostSignal;
        }
    }

    /** Nothing that it does needs every tick. A heartbeat does, like any output but the one that holds the power off. */
    final boolean idle() {
        return !awake() && !atWork() && !members.beating();
    }

    private boolean atWork() {
        return !settled || busy() || step() != null || members.working();
    }

    final boolean wantsHorn() {
        return horn;
    }

    private @Nullable Finding reset() {
        Finding latched = fault;
        if (latched == null) {
            return null;
        }
        Finding cause = settled ? failedMonitor() : Finding.of(CommonReason.STARTING);
        cause = cause == null ? lingeringCause() : cause;
        if (cause == null) {
            fault = null;
            cleared();
            tell(BoatEvent.Type.RESET, sensedState(), latched);
        }
        return cause;
    }

    private @Nullable Finding failedMonitor() {
        for (Interlock monitor : members.monitors()) {
            if (!monitor.holds()) {
                return monitor.finding();
            }
        }
        return null;
    }

    /** The first interlock that refuses an action, whether a command or a hand asks for it. */
    protected final @Nullable Finding refusal(String action, boolean override, boolean byHand) {
        for (int i = 0; i < context.interlocks.size(); i++) {
            Interlock interlock = context.interlocks.get(i);
            if (interlock.refuses().contains(action) && interlock.blocks(override, byHand)) {
                return interlock.finding();
            }
        }
        return null;
    }

    private void warningChanged(Warning warning) {
        alarms.review(members.alarms());
        if (warning.active() && warning.audible()) {
            alarms.start();
        }
        tell(warning.active() ? BoatEvent.Type.WARNING : BoatEvent.Type.CLEARED, state, warning.finding());
    }

    /** Some alarm stands, whether or not it has been silenced. */
    protected final boolean alarmStands() {
        return alarms.standing();
    }

    private void announce() {
        String now = fault == null ? sensedState() : FAULT;
        if (!announced || !now.equals(state)) {
            announced = true;
            state = now;
            tell(BoatEvent.Type.STATE, now, null);
        }
    }

    private void tell(BoatEvent.Type type, String stateAfter, @Nullable Finding finding) {
        context.effects.notice(
                new Notice(clock.nowUs, context.name, type, fault == null ? stateAfter : FAULT, fault, finding));
    }
}
