package org.deckhand.controller.parts;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;

/** The two interlocks that all of a device's position sensors share. Either latches a fault at any time, but not for a sensor that has been set aside. */
public final class SwitchChecks {
    private SwitchChecks() {}

    /** The switch must not chatter. */
    public static void steady(DeviceContext context, Input input) {
        steady(context, input, () -> false);
    }

    /** The same, but for the times when the gear itself may work it that fast. */
    public static void steady(DeviceContext context, Input input, BooleanSupplier excused) {
        context.watchSteady(input, excused);
    }

    /** @param conflict which sensors contradict each other, in constant words; empty if none do */
    public static void agreeing(DeviceContext context, Supplier<String> conflict) {
        context.alwaysWatch("position sensors agree", CommonReason.SENSORS_DISAGREE, conflict);
    }
}
