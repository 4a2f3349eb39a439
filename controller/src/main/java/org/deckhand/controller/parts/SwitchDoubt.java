package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.Stopwatch;
import org.jspecify.annotations.Nullable;

/**
 * A switch that other witnesses can outvote. A switch that has stuck is right half the time, so once it is set aside it
 * stays so until it has stood for a while at the level that it failed to give.
 *
 * <p>Where the witnesses speak only now and then, the doubt is stored through a restart, and standing so is proof enough.
 * Where they always can, the switch is {@link #witnessed}: they must agree with it too, and judge it afresh at each start.
 */
public final class SwitchDoubt implements Part {
    private static final double PROOF_S = 2;
    /** A loose wire works for many seconds at a time, so a witnessed switch that has failed twice must be right for this long. */
    private static final double LOOSE_S = 30;

    // What it was doing when it was set aside.
    private static final double STUCK_OFF = 1;
    private static final double STUCK_ON = 2;
    private static final double CHATTERING = 3;

    public final Input input;
    private final SensorDoubt doubt;
    private final @Nullable Gauge stored;
    private final Stopwatch right;
    private double unstored;
    private int failures;

    public SwitchDoubt(DeviceContext context, Input input) {
        this(context, input, context.memory(input.name() + "_doubted", 0));
        context.fit(this);
    }

    private SwitchDoubt(DeviceContext context, Input input, @Nullable Gauge stored) {
        this.input = input;
        this.stored = stored;
        doubt = new SensorDoubt(context, input);
        right = context.stopwatch();
    }

    /** Its owner must {@link #judge} it at every evaluation. */
    public static SwitchDoubt witnessed(DeviceContext context, Input input) {
        return new SwitchDoubt(context, input, null);
    }

    @Override
    public void sense() {
        remember(input.steadyS() > PROOF_S && behavesOtherwise() || !input.fitted() ? 0 : failure());
    }

    /**
     * Holds it against what the other witnesses say. They may say neither.
     *
     * @param dispensable they can stand in for it now, so that it may be set aside
     */
    public void judge(boolean dispensable, boolean shouldBeOn, boolean shouldBeOff) {
        boolean on = input.on();
        if (dispensable && input.fitted() && (input.chattering() || (on ? shouldBeOff : shouldBeOn))) {
            failures += aside() ? 0 : 1;
            setAside();
        }
        if (right.heldS(behavesOtherwise() && (on ? shouldBeOn : shouldBeOff)) >= (failures > 1 ? LOOSE_S : PROOF_S)) {
            remember(0);
        }
    }

    private boolean behavesOtherwise() {
        return !input.chattering() && behaviour() != failure();
    }

    private double behaviour() {
        return input.chattering() ? CHATTERING : input.on() ? STUCK_ON : STUCK_OFF;
    }

    private double failure() {
        return stored == null ? unstored : stored.value();
    }

    private void remember(double failure) {
        unstored = failure;
        if (stored != null) {
            stored.set(failure);
        }
        doubt.set(failure > 0);
    }

    public void setAside() {
        remember(behaviour());
    }

    /** It has changed and changed back, and its part has not moved. */
    public void setAsideAsLoose() {
        failures += 2;
        right.restart();
        remember(CHATTERING);
    }

    public boolean aside() {
        return failure() > 0;
    }

    /** It is fitted, and has not been set aside. */
    public boolean trusted() {
        return input.fitted() && !aside();
    }

    /** It is trusted, and on. */
    public boolean made() {
        return trusted() && input.on();
    }
}
