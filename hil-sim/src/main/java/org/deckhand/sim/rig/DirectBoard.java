package org.deckhand.sim.rig;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.core.Rest;
import org.deckhand.controller.loop.Io;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.ChipType;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;
import org.deckhand.sim.plant.Fault;
import org.deckhand.sim.plant.SimulatedWires;
import org.deckhand.sim.plant.Time;
import org.jspecify.annotations.Nullable;

/**
 * A board with no Pi4J and no registers, for campaigns. It keeps what matters to control: pins on a chip are polled,
 * analog channels have their rates and deadbands, both slow down during a rest, and a silent bus holds its outputs and is
 * noticed late.
 */
public final class DirectBoard implements Board, Io {
    // As the drivers have it: three tries after the next poll, and then an outage of a least length.
    private static final long SILENCE_NOTICED_US = 10_000;
    private static final long LEAST_OUTAGE_US = 100_000;

    private final SimulatedWires wires;
    private final Time time;
    private final Channel[] channels;
    private final Channel[] inputs;
    private final Part[] parts;
    private final Channel[] nativeInputs;
    private WakeSignal wakeSignal = new WakeSignal();
    private boolean resting;

    /** A chip. */
    private static final class Part {
        final ChipType.ShowsReset showsReset;
        final Fault silence;
        final Fault reset;
        final List<Channel> channels = new ArrayList<>();
        long restingPollUs = Long.MAX_VALUE;
        long dueUs;
        boolean polled;
        int resets;
        long answeredUs;
        long downUntilUs = Long.MIN_VALUE;
        boolean down;
        boolean lost;

        Part(Chip chip, SimulatedWires wires) {
            showsReset = chip.type().showsReset();
            silence = wires.silenceOf(chip.bus());
            reset = wires.resetOf(chip);
        }

        boolean driving() {
            return channels.stream().anyMatch(each -> !each.signal.kind().isInput() && each.value != 0);
        }
    }

    private static final class Channel {
        final Signal signal;
        final Wire.@Nullable AnalogIn analog;
        final @Nullable Part part;
        final long periodUs;
        long readUs;

        /** Reading it before this time could tell nothing new. A switch is due only once it has had an edge. */
        long dueUs;

        double value;
        boolean told;
        long jumpedUs = Long.MIN_VALUE / 2;

        Channel(Signal signal, Wire wire, @Nullable Part part) {
            this.signal = signal;
            this.analog = wire instanceof Wire.AnalogIn in ? in : null;
            this.part = part;
            periodUs = analog == null ? 0 : (long) (1e6 / analog.rateHz());
        }
    }

    public DirectBoard(Simulation simulation) {
        wires = simulation.wires();
        time = simulation.time();
        Wiring wiring = simulation.profile().wiring();
        Map<Chip, Part> byChip = new LinkedHashMap<>();
        wiring.chips().forEach(chip -> byChip.put(chip, new Part(chip, wires)));
        parts = byChip.values().toArray(Part[]::new);
        channels = simulation.profile().signals().all().stream()
                .map(signal -> new Channel(
                        signal,
                        wiring.of(signal),
                        byChip.get(wiring.of(signal).on().orElse(null))))
                .toArray(Channel[]::new);
        for (Channel channel : channels) {
            if (channel.part != null) {
                channel.part.channels.add(channel);
                channel.part.restingPollUs = Math.min(channel.part.restingPollUs, Rest.pollUs(channel.signal.spec()));
            }
        }
        inputs =
                Stream.of(channels).filter(each -> each.signal.kind().isInput()).toArray(Channel[]::new);
        nativeInputs = Stream.of(inputs).filter(each -> each.part == null).toArray(Channel[]::new);
        wires.onEdge(signal -> {
            channels[signal.index()].dueUs = Long.MIN_VALUE;
            if (channels[signal.index()].part == null) {
                wakeSignal.ring();
            }
        });
    }

    @Override
    public Io open(WakeSignal newSignal) {
        wakeSignal = newSignal;
        resting = false;
        for (Part part : parts) {
            part.lost = false;
            part.dueUs = 0;
            part.answeredUs = time.nowUs();
        }
        for (Channel channel : channels) {
            channel.told = false;
            channel.readUs = Long.MIN_VALUE;
            channel.dueUs = Long.MIN_VALUE;
        }
        close();
        return this;
    }

    @Override
    public boolean waitsForTicks() {
        return true;
    }

    @Override
    public void step(boolean running) {
        // Everything happens when the loop drains or writes.
    }

    @Override
    public void drain(long atUs, boolean tick, Events core) {
        if (tick) {
            for (Part part : parts) {
                part.polled = !resting || atUs >= part.dueUs;
                if (atUs >= part.dueUs) {
                    part.dueUs = Rest.next(atUs, part.restingPollUs);
                }
                if (part.polled) {
                    poll(part, atUs, core);
                }
            }
        }
        long nowUs = time.nowUs();
        for (Channel channel : tick ? inputs : nativeInputs) {
            if (nowUs >= channel.dueUs && (channel.part == null || channel.part.polled && !channel.part.down)) {
                if (channel.analog == null) {
                    readSwitch(channel, atUs, core);
                } else {
                    sample(channel, channel.analog, atUs, core);
                }
            }
        }
    }

    private void readSwitch(Channel channel, long atUs, Events core) {
        channel.dueUs = Long.MAX_VALUE;
        double value = wires.read(channel.signal);
        if (!channel.told || value != channel.value) {
            tell(channel, value, atUs, core);
        }
    }

    private void sample(Channel channel, Wire.AnalogIn analog, long atUs, Events core) {
        long nowUs = time.nowUs();
        if (resting && nowUs - channel.jumpedUs > Rest.JUMP_US && nowUs < channel.readUs + Rest.ANALOG_US) {
            return;
        }
        channel.readUs = nowUs;
        channel.dueUs = nowUs + channel.periodUs;
        double value = analog.scale().value(analog.scale().volts(wires.read(channel.signal)));
        if (analog.jumps(channel.value, value)) {
            channel.jumpedUs = nowUs;
        }
        if (!channel.told || analog.leavesDeadband(channel.value, value)) {
            tell(channel, value, atUs, core);
        }
    }

    private static void tell(Channel channel, double value, long atUs, Events core) {
        channel.told = true;
        channel.value = value;
        core.input(atUs, channel.signal, value);
    }

    private void poll(Part part, long atUs, Events core) {
        long nowUs = time.nowUs();
        boolean wasReset = part.resets != part.reset.injections();
        part.resets = part.reset.injections();
        if (wasReset && part.showsReset.given(part.driving())) {
            part.downUntilUs = nowUs + LEAST_OUTAGE_US;
            part.answeredUs = nowUs - SILENCE_NOTICED_US;
            putOut(part, false);
        }
        boolean wasDown = part.down;
        part.down = part.silence.active() || nowUs < part.downUntilUs;
        if (!part.down) {
            part.answeredUs = nowUs;
            if (wasDown) {
                putOut(part, true);
            }
        }
        if (part.lost != nowUs - part.answeredUs > SILENCE_NOTICED_US) {
            part.lost = !part.lost;
            part.channels.forEach(channel -> core.lost(atUs, channel.signal, part.lost));
        }
    }

    private void putOut(Part part, boolean asWanted) {
        for (Channel channel : part.channels) {
            if (!channel.signal.kind().isInput()) {
                wires.write(channel.signal, asWanted ? channel.value : 0);
            }
        }
    }

    @Override
    public void write(Signal output, double value) {
        Channel channel = channels[output.index()];
        channel.value = value;
        if (channel.part == null || !channel.part.down && !channel.part.silence.active()) {
            wires.write(output, value);
        }
    }

    @Override
    public void rest(boolean now) {
        resting = now;
    }

    @Override
    public void powerCut() {
        for (Part part : parts) {
            putOut(part, false);
        }
        close();
    }

    @Override
    public void close() {
        for (Channel channel : channels) {
            if (!channel.signal.kind().isInput()) {
                write(channel.signal, 0);
            }
        }
    }
}
