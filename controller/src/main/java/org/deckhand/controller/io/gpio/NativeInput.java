package org.deckhand.controller.io.gpio;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import org.deckhand.controller.core.Events;
import org.deckhand.controller.io.common.Line;
import org.deckhand.controller.loop.WakeSignal;
import org.deckhand.controller.wiring.Wire;

/**
 * One of the Pi's own pins, as an input. An edge only wakes the loop, which then reads the pin, as it does on every
 * tick: Pi4J's events carry no time, and its listener thread can die as it starts.
 */
final class NativeInput {
    private final Line line;
    private final DigitalInput pin;
    private final DigitalState active;

    // Written by Pi4J's listener thread.
    private volatile boolean stirred = true;
    private volatile int pulsesHeard;

    private int pulsesSampled;
    private int pulsesDelivered;
    private boolean on;
    private boolean reported;

    NativeInput(Line line, Wire.Gpio wire, Context pi4j, WakeSignal wakeSignal) {
        this.line = line;
        this.active = wire.activeLow() ? DigitalState.LOW : DigitalState.HIGH;
        this.pin = pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                .id(Header.label(wire))
                .address(wire.pin())
                .pull(
                        switch (wire.pull()) {
                            case UP -> PullResistance.PULL_UP;
                            case DOWN -> PullResistance.PULL_DOWN;
                            case NONE -> PullResistance.OFF;
                        })
                // Pi4J's own filter would swallow pulses under 10 ms. The core filters instead.
                .debounce(0L)
                .build());
        pin.addListener(event -> {
            if (event.state() == active) {
                pulsesHeard = pulsesHeard + 1;
            }
            stirred = true;
            wakeSignal.ring();
        });
    }

    boolean due(boolean tick) {
        return tick || stirred;
    }

    void sample() {
        stirred = false;
        pulsesSampled = pulsesHeard;
        DigitalState level = pin.state();
        on = level == active;
        line.showLevel(level == DigitalState.HIGH);
    }

    void report(long atUs, Events core) {
        if (reported && line.value == 0 && (on || pulsesSampled - pulsesDelivered > 0)) {
            // Also a pulse that was over before the loop woke: a tap on the emergency stop still counts.
            // One that is read before it is heard is counted now, so that its late event makes no second pulse.
            pulsesDelivered++;
            line.value = 1;
            line.deliver(atUs, core);
        }
        pulsesDelivered += Math.max(0, pulsesSampled - pulsesDelivered);
        reported = true;
        line.value = on ? 1 : 0;
        line.deliver(atUs, core);
    }
}
