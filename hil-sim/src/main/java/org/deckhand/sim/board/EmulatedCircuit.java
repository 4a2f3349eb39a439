package org.deckhand.sim.board;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.deckhand.controller.wiring.Chip;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.controller.wiring.Wiring;

/** A Pi's header and the chips of one profile, with a terminal for each wire. It outlives the controllers that use it. */
public final class EmulatedCircuit {
    private static final int GPIO_PINS = 28;

    private final Terminal[] pins = Terminal.row(GPIO_PINS);
    private final Map<Integer, BusModel> buses = new HashMap<>();
    private final Wiring wiring;

    public EmulatedCircuit(Wiring wiring, LongSupplier micros) {
        this.wiring = wiring;
        for (Chip chip : wiring.chips()) {
            buses.computeIfAbsent(chip.bus(), number -> new BusModel()).fit(chip.address(), ChipModel.of(chip, micros));
        }
    }

    /** A new Pi4J context whose only providers lead here. */
    public Context context() {
        return Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(
                        new PinProviders.Inputs(this::pin),
                        new PinProviders.Outputs(this::pin),
                        new I2cProvider(number -> buses.getOrDefault(number, new BusModel())))
                .build();
    }

    public Terminal terminal(Wire wire) {
        return wire.on().map(chip -> model(chip).terminal(wire.terminal())).orElseGet(() -> pin(wire.terminal()));
    }

    /** A silent chip acknowledges nothing, and keeps its outputs as they were. */
    public void silence(Chip chip, boolean silent) {
        bus(chip).silence(chip.address(), silent);
    }

    public void reset(Chip chip) {
        model(chip).reset();
    }

    /** Makes every use of the Pi's own pins fail, or work again. */
    public void failPins(boolean fail) {
        for (Terminal pin : pins) {
            pin.fail(fail);
        }
    }

    /** The Pi and its chips lose their supply and get it back: no pin is driven any more. */
    public void cyclePower() {
        for (Terminal pin : pins) {
            pin.drive(Terminal.OPEN);
            pin.forgetListener();
        }
        wiring.chips().forEach(this::reset);
    }

    private Terminal pin(int number) {
        return pins[number];
    }

    private BusModel bus(Chip chip) {
        return Objects.requireNonNull(buses.get(chip.bus()));
    }

    private ChipModel model(Chip chip) {
        return Objects.requireNonNull(bus(chip).at(chip.address()));
    }
}
