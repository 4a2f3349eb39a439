package org.deckhand.controller.hub;

import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.DeviceSpec;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Readout;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.loop.ControlLoop;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.view.BoatView;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.protocol.Action;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.DisplayUnits;
import org.deckhand.protocol.Reply;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What MQTT, the web, the boat's network and the journal see of the controller. Any thread may call it, and no call
 * holds up the control loop.
 */
public final class Hub {
    private static final Logger LOG = LoggerFactory.getLogger(Hub.class);

    private final Profile profile;
    private final ControlLoop loop;
    private final EventLog log;
    private final InstantSource wall;
    private final LongSupplier nanos;
    private final CommandDates dates;
    private final CommandAdmission desk;
    private final LoadWatch load;
    private final List<Consumer<BoatEvent>> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, Finding> warnings = new ConcurrentSkipListMap<>();
    private final Map<String, DoubleSupplier> counters = new ConcurrentSkipListMap<>();
    private final Queue<Notice> ownNotices = new ConcurrentLinkedQueue<>();
    private final AtomicLong droppedTelemetry = new AtomicLong();
    private final Consumer<Notice> publisher = this::publish;

    /** For a simulated boat, whose wall clock is taken at its word. */
    public Hub(Profile profile, ControlLoop loop, EventLog log, InstantSource wall, LongSupplier nanos) {
        this(profile, loop, log, wall, () -> true, nanos);
    }

    /**
     * @param wall stamps events and judges {@code expires}; it may jump
     * @param wallIsSet whether there is evidence now that the wall clock is right
     * @param nanos a steady clock
     */
    public Hub(
            Profile profile,
            ControlLoop loop,
            EventLog log,
            InstantSource wall,
            BooleanSupplier wallIsSet,
            LongSupplier nanos) {
        this.profile = profile;
        this.loop = loop;
        this.log = log;
        this.wall = wall;
        this.nanos = nanos;
        List<String> names = Stream.concat(
                        Stream.of(Boat.NAME), profile.boat().gear().stream().map(Boat.Gear::name))
                .toList();
        dates = new CommandDates(names, loop.localStops()::count, nanos);
        desk = new CommandAdmission(
                profile, loop, dates, new Timeliness(profile.commands(), dates, wall, wallIsSet), nanos);
        load = new LoadWatch(nanos.getAsLong());
        count("overruns", loop.timing()::overruns);
        count("dropped_telemetry", droppedTelemetry::get);
    }

    /** All of a device's actions: its own, then the common ones. */
    public static List<Action> actionsOf(DeviceSpec spec) {
        return Stream.concat(spec.actions().stream(), Action.COMMON.stream()).toList();
    }

    /** Those of them that are worth a button. */
    public static List<Action> offeredBy(DeviceSpec spec) {
        return actionsOf(spec).stream()
                .filter(action -> spec.offers(action.name()))
                .toList();
    }

    public Profile profile() {
        return profile;
    }

    /** The boat now, or at most 50 ms ago (200 ms during a rest). It is never older than an event or reply that has been delivered. */
    public BoatView view() {
        BoatView core = loop.view().read();
        List<DeviceView.Value> own = new ArrayList<>();
        own.add(new DeviceView.Value("uptime_s", Readout.Role.DERIVED, false, core.atUs() / 1e6));
        own.add(new DeviceView.Value(
                "worst_tick_ms", Readout.Role.DERIVED, false, loop.timing().worstTickUs() / 1e3));
        counters.forEach(
                (name, count) -> own.add(new DeviceView.Value(name, Readout.Role.COUNTER, false, count.getAsDouble())));
        return new BoatView(core.atUs(), core.boat().with(own, warnings.values()), core.devices());
    }

    /** Nothing moves or is about to, so an adapter need not look at the boat often. */
    public boolean resting() {
        return loop.resting();
    }

    /** What must survive a power cut, as it stands now. */
    public Stored stored() {
        return loop.view().stored();
    }

    /** The voltage at a signal's pin, or NaN. */
    public double volts(Signal signal) {
        return loop.volts(signal);
    }

    /**
     * Takes a command as it came off the wire, for a device or for all of them as {@code boat}. The reply may be
     * completed on the dispatching thread, so what follows it must not wait.
     */
    public CompletableFuture<Reply> submit(String device, byte[] payload, Origin origin) {
        return desk.submit(device, payload, origin, null);
    }

    /** The same for a remote command on the live stream. */
    public CompletableFuture<Reply> submit(String device, byte[] payload, StreamOrigin stream) {
        return desk.submit(device, payload, Origin.REMOTE, stream);
    }

    public CommandDates dates() {
        return dates;
    }

    /** Rises with every stop of this device or of the boat, by any route, so that a held button can give way to one. */
    public long stops(String device) {
        return dates.stops(desk.spelt(device));
    }

    /** A plausible reading from the boat's instruments. It goes stale unless more follow. */
    public void read(Instrument instrument, double value) {
        loop.inbox().read(instrument, value);
    }

    /** The listener gets each event after the log has it, on the dispatching thread, and must not wait. */
    public void subscribe(Consumer<BoatEvent> listener) {
        listeners.add(listener);
    }

    public void unsubscribe(Consumer<BoatEvent> listener) {
        listeners.remove(listener);
    }

    public EventLog events() {
        return log;
    }

    public Instant now() {
        return wall.instant();
    }

    /** Raises a warning of the boat's, such as a full disk. One that already stands is not told again. */
    public void warn(Finding finding) {
        if (warnings.putIfAbsent(finding.code(), finding) == null) {
            tell(BoatEvent.Type.WARNING, finding);
        }
    }

    public void clear(Reason reason) {
        Finding ended = warnings.remove(reason.code());
        if (ended != null) {
            tell(BoatEvent.Type.CLEARED, ended);
        }
    }

    public void telemetryDropped() {
        droppedTelemetry.incrementAndGet();
    }

    /** Adds a count to the boat's telemetry, such as bad sentences on the boat's network. */
    public void count(String name, DoubleSupplier count) {
        counters.put(name, count);
    }

    /** Rung when {@link #dispatch} has work. */
    public WakeSignal wakeSignal() {
        return loop.outbox().wakeSignal();
    }

    /** The duty cycle: turns notices into events, and completes replies. One thread at a time. */
    public void dispatch() {
        loop.outbox().drain(publisher);
        Finding slow = load.judge(
                nanos.getAsLong(), loop.timing().overruns(), loop.timing().worstTickUs());
        if (slow == null) {
            clear(LoadWatch.TOO_SLOW);
        } else {
            warn(slow);
        }
        for (Notice notice = ownNotices.poll(); notice != null; notice = ownNotices.poll()) {
            publish(notice);
        }
    }

    private void tell(BoatEvent.Type type, Finding finding) {
        ownNotices.add(new Notice(0, Boat.NAME, type, SharedControls.RUNNING, null, finding));
        wakeSignal().ring();
    }

    private void publish(Notice notice) {
        Finding fault = notice.fault();
        Finding finding = notice.finding();
        BoatEvent event = new BoatEvent(
                log.lastSerial() + 1,
                log.lastSeq(notice.device()) + 1,
                wall.instant().truncatedTo(ChronoUnit.MILLIS),
                notice.device(),
                notice.type(),
                notice.state(),
                fault == null ? null : fault.code(),
                finding == null ? null : finding.code(),
                notice.device() + ": " + wording(notice, profile.units()));
        log.append(event);
        for (Consumer<BoatEvent> listener : listeners) {
            try {
                listener.accept(event);
            } catch (RuntimeException e) {
                LOG.error("a listener failed on event {}", event.serial(), e);
            }
        }
    }

    private static String wording(Notice notice, DisplayUnits units) {
        Finding finding = notice.finding();
        if (finding == null) {
            return notice.state() + ".";
        }
        return switch (notice.type()) {
            case RESET -> "the fault " + finding.code() + " was reset.";
            case CLEARED ->
                "the warning " + finding.code() + (finding.subject().isEmpty() ? "" : " (" + finding.subject() + ")")
                        + " has ended.";
            default -> finding.message(units);
        };
    }
}
