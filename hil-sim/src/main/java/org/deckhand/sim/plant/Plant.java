package org.deckhand.sim.plant;

import org.deckhand.controller.core.Device;
import org.deckhand.protocol.Command;
import org.jspecify.annotations.Nullable;

/** One simulated machine. It knows the controller only through its wires. */
public interface Plant {
    /** Moves by one step, sets its sensors and checks its rules. It must not allocate. */
    void step(double stepS);

    /** For rule S1: whether a reported state is true. Only {@code stowed} and {@code deployed} are asked. */
    default boolean isTruly(String state) {
        return false;
    }

    /** For rule S3: whether the controller's outputs ask for any movement, with or without power. */
    default boolean isDriven() {
        return false;
    }

    /** For rules S3 and S4: a bit for each local switch or lever that is active as its wire shows it. */
    default int hands() {
        return 0;
    }

    /** For rule S5: false while the machine must stay ready, as a thruster that is down must. */
    default boolean maySleep() {
        return true;
    }

    /** For rules that hold the machine against what the crew asked for: a command has been sent to it. */
    default void heard(Command command, boolean accepted) {}
    /** Called after each step of a running controller, for the rules that rest on what it tells the crew. */
    default void watch(Device device) {}

    /** For rule S4: what an accepted movement must come to. */
    default Goal goalOf(Command command) {
        return new Goal(null, 0);
    }

    /** What the demo does with this machine. It runs on its own thread, and sees only what a user sees. */
    void show(DemoScript script);

    /** @param state null for a held action, which must only end */
    record Goal(@Nullable String state, double withinS) {}
}
