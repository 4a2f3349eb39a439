package org.deckhand.sim.plant;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.Device;
import org.deckhand.protocol.Command;
import org.deckhand.sim.safety.Rule;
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

    /** For rule S3: a part is moving under power that no output asks for, as it does with a welded contactor. */
    default boolean runsAway() {
        return false;
    }

    /** For rule S3: with a fault, such a movement must be found, and its power taken away, within this. */
    default double runawayFoundS() {
        return 2;
    }

    /** For rules S3 and S4: a bit for each local switch or lever that a real hand is working, whatever its wire says. */
    default int hands() {
        return 0;
    }

    /** A real hand is moving it by controls that do not pass through the controller. */
    default boolean workedDirectly() {
        return false;
    }

    /** For rule S3: the controller may go on driving it for this long after the last order, to bring it to rest. */
    default double windDownS() {
        return 0.2;
    }

    /** For rule S3: the machine's true state calls for a movement that nobody has asked for, or one such is under way. */
    default boolean mayMoveByItself() {
        return false;
    }

    /** For rule S4: the notice with this code begins such a movement, in place of any command. */
    default boolean takesOverFor(String code) {
        return false;
    }

    /** For rule S4: the notice with this code bars nothing, and yet truly says why a movement has ended short. */
    default boolean explainsAnEnd(String code) {
        return false;
    }

    /** For rule S3's waiver: the longest that one held press can drive it, which is from one end to the other. */
    default double longestPressS() {
        return 0;
    }

    /** For rule S4: a guard, a load or a limit truly stands in the way of the movement in hand. */
    default boolean hindered() {
        return false;
    }

    /** For rule S4: the time that the command in hand has earned besides its goal's, by the way that it has truly made. */
    default double earnedS() {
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

    /** Offers the waivers that this machine needs of the rules that all machines share. */
    default void waive(CommonChecks checks) {}

    /** What the demo does with this machine. It runs on its own thread, and sees only what a user sees. */
    void show(DemoScript script);

    /**
     * @param truthful rule S1, in seconds
     * @param unasked rule S3
     * @param unaskedS the time for which the machine has been driven unasked, in all, since it was last asked for
     * @param runaway rule S3, in seconds
     * @param asleep rule S5
     */
    record CommonChecks(Rule truthful, Rule unasked, DoubleSupplier unaskedS, Rule runaway, Rule asleep) {}

    /** @param state null for a held action, which must only end */
    record Goal(@Nullable String state, double withinS) {}

    /** For rule V6: it could be truly off its end before a blink of its switch is ruled out, so S1 needs it to say so at once. */
    default boolean outrunsABlink() {
        return false;
    }
}
