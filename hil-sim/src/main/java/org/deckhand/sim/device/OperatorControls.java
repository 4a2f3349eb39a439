package org.deckhand.sim.device;

import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Operator} can see and do. Each act is also written down as a scenario step, so the run can be played
 * again without the operator. Keys are those of a scenario, in full, such as {@code plant.anchor.rode_m}.
 */
public interface OperatorControls {
    /** A person who waits for the gear looks at it this often. */
    double GLANCE_S = 0.1;

    /** A person lets go of a switch that has moved nothing for this long. */
    double PATIENCE_S = 4.5;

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

    /** Presses a switch or turns a key for this long. */
    default void hold(String key, double seconds) {
        set(key, true);
        pause(seconds);
        set(key, false);
    }

    /**
     * Holds a switch until the work is done, or until the gear has not moved for longer than a person would wait.
     *
     * @param position of the gear, in units so large that less than half of one is no movement
     */
    default void holdUntil(String key, BooleanSupplier done, DoubleSupplier position, double longestS) {
        set(key, true);
        double lastAt = position.getAsDouble();
        double idleS = 0;
        for (double heldS = 0; heldS < longestS && idleS < PATIENCE_S && !done.getAsBoolean(); heldS += GLANCE_S) {
            pause(GLANCE_S);
            double at = position.getAsDouble();
            boolean moved = Math.abs(at - lastAt) > 0.5;
            idleS = moved ? 0 : idleS + GLANCE_S;
            lastAt = moved ? at : lastAt;
        }
        set(key, false);
    }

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
