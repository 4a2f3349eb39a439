package org.deckhand.controller.io.gpio;

import com.pi4j.context.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.io.common.Pi4jFailure;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.signal.Signal;
import org.deckhand.controller.wiring.Wire;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The Pi's own pins, on the control thread. They share one GPIO controller, so when one cannot be read or written all
 * are lost, the emergency stop and every heartbeat among them, until a tick at which all work again.
 */
public final class Header {
    private static final Logger LOG = LoggerFactory.getLogger(Header.class);

    private final NativeInput[] inputs;
    private final NativeOutput[] outputs;
    private final @Nullable NativeOutput[] outputBySignal;
    private final Signal[] signals;
    private @Nullable RuntimeException failure;
    private boolean lost;

    /** Claims the pin of each line that ends on the Pi. The lines are the whole boat's, in signal order. */
    public Header(List<Line> lines, Context pi4j, WakeSignal controlSignal) {
        List<NativeInput> claimedInputs = new ArrayList<>();
        List<Signal> claimed = new ArrayList<>();
        outputBySignal = new NativeOutput[lines.size()];
        for (Line line : lines) {
            if (line.wire instanceof Wire.Gpio gpio) {
                try {
                    if (line.signal.kind().isInput()) {
                        claimedInputs.add(new NativeInput(line, gpio, pi4j, controlSignal));
                    } else {
                        outputBySignal[line.signal.index()] = new NativeOutput(line, gpio, pi4j);
                    }
                } catch (RuntimeException e) {
                    throw Pi4jFailure.withPin(line.signal, gpio.pin(), e);
                }
                claimed.add(line.signal);
            }
        }
        inputs = claimedInputs.toArray(NativeInput[]::new);
        outputs = Arrays.stream(outputBySignal).filter(Objects::nonNull).toArray(NativeOutput[]::new);
        signals = claimed.toArray(Signal[]::new);
    }

    /** Pi4J's id for a pin, which {@code gpioinfo} shows as its holder. The kernel keeps only 31 bytes of it. */
    static String label(Wire.Gpio wire) {
        return "deckhand-" + wire.pin();
    }

    /** Does nothing for an output that is on a chip. */
    public void write(Signal signal, boolean on) {
        NativeOutput output = outputBySignal[signal.index()];
        if (output != null) {
            write(output, on);
        }
    }

    private void write(NativeOutput output, boolean on) {
        try {
            output.set(on);
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    public void report(long atUs, boolean tick, Events core) {
        if (lost && tick) {
            failure = null;
            for (NativeOutput output : outputs) {
                write(output, output.wanted());
            }
        }
        for (NativeInput input : inputs) {
            if (input.due(tick) && sample(input)) {
                input.report(atUs, core);
            }
        }
        RuntimeException cause = failure;
        if (lost != (cause != null)) {
            lost = cause != null;
            for (Signal signal : signals) {
                core.lost(atUs, signal, lost);
            }
            // Only now, with the gear stopped, is there time for words.
            if (cause != null) {
                LOG.warn("the Pi's pins cannot be reached: {}", Pi4jFailure.cause(cause));
            }
        }
    }

    private boolean sample(NativeInput input) {
        try {
            input.sample();
            return true;
        } catch (RuntimeException e) {
            failure = e;
            return false;
        }
    }

    /** One output that fails to switch off does not keep another on. */
    public void switchOff() {
        for (NativeOutput output : outputs) {
            write(output, false);
        }
    }
}
