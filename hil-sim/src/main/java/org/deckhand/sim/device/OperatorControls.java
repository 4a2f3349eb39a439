package org.deckhand.sim.device;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Operator} can see and do. Each act is also written down as a scenario step, so the run can be played
 * again without the operator. Keys are those of a scenario, in full, such as {@code plant.anchor.rode_m}.
 */
public interface OperatorControls {
    /** The name of the device being worked. */
    String device();

    /** The state that its controller reports. */
    String state();

    /** The step that it is in; null at rest. */
    @Nullable
    String step();

    /** A numeric or true-or-false key's value now, the latter as 1 or 0. */
    double number(String key);

    /** Whether the run has had no fault so far. */
    boolean healthy();

    /** The campaign has set the weather and the depth, which may be hard, and the gear may differ from its profile. */
    boolean rough();

    /** This run's operator does not look, or think, before acting. The rules hold all the same. */
    boolean careless();

    /** A whole number from 0 to one less than the bound. */
    int pick(int bound);

    boolean chance(double probability);

    /** A number in the range, rounded to read well in a scenario. */
    double between(double least, double most);

    void set(String key, double value);

    void set(String key, boolean value);

    /** Sends a command whose arguments are numbers or truth values, and says whether it was accepted. */
    boolean command(String action, Map<String, ?> arguments);

    default boolean command(String action) {
        return command(action, Map.of());
    }

    /** Starts a fault of the machine, named without the device. */
    void inject(String fault);

    void clear(String fault);

    void pause(double seconds);

    /** Waits for a state, a fault or the time to pass, and says whether the state came. Nothing is owed. */
    boolean await(String state, double withinS);

    /**
     * Waits for the state that a lawful command was meant to reach, and counts the work as finished or not.
     *
     * @param attainable false only if this plant physically cannot get there. Otherwise a healthy run fails without it
     */
    boolean goal(String state, double withinS, boolean attainable);

    /** The same for a number that must come within a range. With no time allowed, it checks the value now. */
    boolean goal(String key, double above, double below, double withinS, boolean attainable);
}
