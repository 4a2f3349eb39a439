package org.deckhand.controller.io;

import java.util.List;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.signal.Signal;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The Pi's own pins, on the control thread. They share one GPIO controller, so when one cannot be read or written all
 * are lost, the emergency stop and every heartbeat among them, until a tick at which all work again.
 */
final class Header {
    private static final Logger LOG = LoggerFactory.getLogger(Header.class);

    private final NativeInput[] inputs;
    private final NativeOutput[] outputs;
    private final Signal[] signals;
    private @Nullable RuntimeException failure;
    private boolean lost;

    Header(List<NativeInput> inputs, List<NativeOutput> outputs, List<Signal> signals) {
        this.inputs = inputs.toArray(NativeInput[]::new);
        this.outputs = outputs.toArray(NativeOutput[]::new);
        this.signals = signals.toArray(Signal[]::new);
    }

    void write(NativeOutput output, boolean on) {
        try {
            output.set(on);
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    void report(long atUs, boolean tick, Events core) {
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
    void switchOff() {
        for (NativeOutput output : outputs) {
            write(output, false);
        }
    }
}
