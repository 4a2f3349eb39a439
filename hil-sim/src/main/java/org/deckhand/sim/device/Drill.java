package org.deckhand.sim.device;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a failure analysis works one device: by the book, and briefly. It may look at the plant's true state, as a person
 * looks at the gear. One drill serves one run.
 */
public interface Drill {
    /**
     * Between them these pass through every step of every sequence. Each starts on a fresh boat, and is a list of short
     * pieces of work. The gear rests after each piece.
     */
    List<List<Consumer<OperatorControls>>> exercises();

    /** The water in which it is worked. */
    default double depthM() {
        return 8;
    }

    /** The name of an alarm that the crew hear now from the machine's own wiring, and not from the controller, or null. */
    default @Nullable String wiredAlarm() {
        return null;
    }

    /** The ways in which the crew can work this gear. */
    List<Means> means();

    /** Tries to do all that the gear is for in one way, from whatever state it is in, and says whether that worked. */
    boolean work(OperatorControls controls, Means means);

    /** The gear is in, so that the boat may get under way. */
    boolean isStowed(OperatorControls controls);

    /** The parts whose movement counts as the gear's. */
    List<MovingPart> parts();

    /** What would close this machine's own weak points. The first that matches a fault is taken. */
    List<Advice> advice();

    /** A way of working the gear. */
    enum Means {
        COMMANDS,
        SWITCHES,
        /** The switches, with the emergency key turned. */
        KEY
    }

    /**
     * A true value of the plant.
     *
     * @param key under {@code plant.<device>}
     * @param still it has not moved if it changes by less
     * @param shown what one of its units is shown as
     * @param words follow that number, as in "0.4 m of chain"
     */
    record MovingPart(String key, double still, double shown, String words) {}

    /**
     * The hardware that would close what some faults do.
     *
     * @param faults as a waiver names them
     */
    record Advice(List<String> faults, String hardware) {
        public static Advice of(String hardware, String... faults) {
            return new Advice(List.of(faults), hardware);
        }
    }
}
