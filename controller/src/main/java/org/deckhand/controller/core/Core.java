package org.deckhand.controller.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.signal.SignalTable;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** The control core. The same events always give the same effects. One thread at a time may call it. */
public final class Core implements Events {
    public static final long TICK_US = 10_000;
    public static final double TICK_S = TICK_US / 1e6;

    private static final Command RESET = Command.of(Command.RESET);

    private final Clock clock = new Clock();
    private final Rest rest = new Rest();
    private final SharedControls shared;
    private final Device[] devices;
    private final Routes routes;
    private long nextTickUs = TICK_US;

    /** What every context is built from. */
    record Surroundings(SignalTable signals, Clock clock, Effects effects, Stored stored, Set<String> defeated) {}

    /** Where each signal and device name leads. */
    private record Routes(Recorder recorder, List<Device> owners, List<Readout> ends, Map<String, Device> byName) {}

    /**
     * @param defeated titles of interlocks to leave out. The bench uses this to prove that it notices; no profile or
     *     command to a controller can reach it
     */
    public Core(Boat boat, Stored stored, Effects effects, Recorder recorder, Set<String> defeated) {
        Surroundings around = new Surroundings(boat.signals(), clock, new Tee(effects, recorder), stored, defeated);
        Map<String, DeviceContext> contexts = new HashMap<>();
        Map<String, Device> byName = new HashMap<>();
        DeviceContext boatContext = new DeviceContext(Boat.NAME, List.of(), around);
        shared = new SharedControls(boatContext, boat);
        contexts.put(Boat.NAME, boatContext);
        byName.put(Boat.NAME, shared);
        devices = new Device[boat.gear().size()];
        for (int i = 0; i < devices.length; i++) {
            Boat.Gear gear = boat.gear().get(i);
            DeviceContext context = new DeviceContext(gear.name(), gear.spec().reasons(), around);
            devices[i] = gear.spec().create(context, shared);
            contexts.put(gear.name(), context);
            byName.put(gear.name(), devices[i]);
        }
        boat.watch()
                .fit(
                        boat.gear().stream()
                                .map(gear -> Objects.requireNonNull(contexts.get(gear.name())))
                                .toList(),
                        shared);
        routes = new Routes(recorder, new ArrayList<>(), new ArrayList<>(), byName);
        for (Signal signal : boat.signals().all()) {
            DeviceContext context = Objects.requireNonNull(contexts.get(signal.owner()));
            routes.owners.add(device(signal.owner()));
            routes.ends.add(signal.kind().isInput() ? context.input(signal.spec()) : context.output(signal.spec()));
        }
        byName.values().forEach(Device::finishBuilding);
        recorder.started(this);
    }

    /** Drives the outputs before it records them. */
    private record Tee(Effects first, Effects second) implements Effects {
        @Override
        public void output(long atUs, Signal signal, double value) {
            first.output(atUs, signal, value);
            second.output(atUs, signal, value);
        }

        @Override
        public void notice(Notice notice) {
            first.notice(notice);
            second.notice(notice);
        }
    }

    @Override
    public void input(long atUs, Signal signal, double value) {
        arrive(atUs);
        routes.recorder.input(atUs, signal, value);
        Device owner = routes.owners.get(signal.index());
        ((Input) routes.ends.get(signal.index())).accept(value);
        owner.lull.putOff(atUs);
        if (owner.lostSignal() != null) {
            owner.findLostSignal();
        }
        // An analog reading waits for the tick: it is a sample of something smooth, and many come at once.
        if (signal.kind().isDigital()) {
            owner.switchMoved();
            rouse();
            evaluate(owner);
        }
    }

    @Override
    public void lost(long atUs, Signal signal, boolean lost) {
        arrive(atUs);
        routes.recorder.lost(atUs, signal, lost);
        rouse();
        Readout end = routes.ends.get(signal.index());
        if (end instanceof Input input) {
            input.setLost(lost);
        } else {
            ((Output) end).setLost(lost);
        }
        Device owner = routes.owners.get(signal.index());
        owner.findLostSignal();
        evaluate(owner);
    }

    @Override
    public void instrument(long atUs, Instrument instrument, double value) {
        arrive(atUs);
        routes.recorder.instrument(atUs, instrument, value);
        shared.read(instrument, value);
        for (Device device : devices) {
            device.lull.oweTick();
        }
    }

    @Override
    public void skip(long tickUs) {
        routes.recorder.skip(tickUs);
        // The time for which it meant to rest is no part of a stall.
        double gapS = (tickUs - Math.max(clock.nowUs, nextTickUs - TICK_US)) * Clock.SECONDS_PER_US;
        clock.nowUs = tickUs;
        nextTickUs = tickUs;
        for (Device device : devices) {
            device.stalled(gapS);
        }
    }

    /** Gives a command to one device, or to all if the name is {@code boat}. Returns the refusal, if any. */
    public @Nullable Finding command(long atUs, String name, Command command) {
        arrive(atUs);
        routes.recorder.command(atUs, name, command);
        rouse();
        Device target = device(name);
        Finding refusal = target == shared ? commandAll(command) : target.command(command);
        evaluate(target);
        routes.recorder.answered(atUs, name, refusal);
        return refusal;
    }

    /** Runs every tick up to and including this time. */
    public void tickTo(long us) {
        while (nextTickUs <= us) {
            clock.nowUs = nextTickUs;
            clock.ticking = true;
            evaluate(shared);
            clock.ticking = false;
            nextTickUs = rest.afterTick(clock.nowUs, idle());
            routes.recorder.ticked(this);
        }
    }

    /** The time of the last event or tick. */
    public long nowUs() {
        return clock.nowUs;
    }

    public long nextTickUs() {
        return nextTickUs;
    }

    /** It ticks less often for now, as {@link Rest} describes. */
    public boolean resting() {
        return rest.resting();
    }

    public SharedControls shared() {
        return shared;
    }

    /** In the profile's order, without the shared controls. */
    public List<Device> devices() {
        return List.of(devices);
    }

    public Device device(String name) {
        Device device = routes.byName.get(name);
        if (device == null) {
            throw new IllegalArgumentException("no device " + name);
        }
        return device;
    }

    private void arrive(long atUs) {
        tickTo(atUs - 1);
        clock.nowUs = atUs;
    }

    /** Ticks at the full rate from now, so that filters and timers run as they do awake. */
    private void rouse() {
        rest.putOff(clock.nowUs);
        nextTickUs = Math.min(nextTickUs, Rest.next(clock.nowUs, TICK_US));
    }

    private boolean idle() {
        for (Device device : devices) {
            if (!device.idle()) {
                return false;
            }
        }
        return shared.idle();
    }

    /** What reaches the shared controls concerns every device. */
    private void evaluate(Device first) {
        boolean hornChanged = false;
        if (first == shared) {
            evaluateShared();
            for (Device device : devices) {
                if (!clock.ticking || !device.lull.passesOver(clock.nowUs)) {
                    hornChanged |= evaluateDevice(device);
                }
            }
        } else {
            hornChanged = evaluateDevice(first);
        }
        if (hornChanged) {
            evaluateShared();
        }
    }

    private void evaluateShared() {
        shared.evaluate();
        if (shared.resetPressed()) {
            // A press is also the only way to quiet the horn by hand, and to say that an alarm has been seen.
            commandAll(Command.of(Command.SILENCE));
            commandAll(RESET);
        }
    }

    private boolean evaluateDevice(Device device) {
        boolean before = device.wantsHorn();
        device.evaluate();
        if (device.wantsHorn() != before) {
            shared.deviceSounds(!before);
            return true;
        }
        return false;
    }

    private @Nullable Finding commandAll(Command command) {
        Finding first = null;
        for (Device device : devices) {
            Finding refusal = device.heeds(command) ? device.command(command) : null;
            first = first == null ? refusal : first;
        }
        return first;
    }
}
