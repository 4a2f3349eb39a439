package org.deckhand.controller.io.gpio;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.wiring.Wire;

/** One of the Pi's own pins, as an output. It is claimed and released at its off level, whichever that is. */
final class NativeOutput {
    private final Line line;
    private final boolean activeLow;
    private final DigitalOutput pin;
    private boolean wanted;

    NativeOutput(Line line, Wire.Gpio wire, Context pi4j) {
        this.line = line;
        this.activeLow = wire.activeLow();
        this.pin = pi4j.create(DigitalOutput.newConfigBuilder(pi4j)
                .id(Header.label(wire))
                .address(wire.pin())
                .initial(level(false))
                .shutdown(level(false))
                .build());
        line.showLevel(activeLow);
    }

    void set(boolean on) {
        wanted = on;
        pin.state(level(on));
        line.showLevel(on != activeLow);
    }

    boolean wanted() {
        return wanted;
    }

    private DigitalState level(boolean on) {
        return on != activeLow ? DigitalState.HIGH : DigitalState.LOW;
    }
}
