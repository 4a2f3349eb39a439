package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Gauge;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Part;

/**
 * A switch that other witnesses can outvote. Once it is set aside it stays so, through a restart too, until it has shown
 * that it works: by standing for a while at the level that it failed to give.
 */
public final class SwitchDoubt implements Part {
    private static final double PROOF_S = 2;

    // What it was doing when it was set aside.
    private static final double STUCK_OFF = 1;
    private static final double STUCK_ON = 2;
    private static final double CHATTERING = 3;

    public final Input input;
    private final SensorDoubt doubt;
    private final Gauge failure;

    public SwitchDoubt(DeviceContext context, Input input) {
        this.input = input;
        doubt = new SensorDoubt(context, input);
        failure = context.memory(input.name() + "_doubted", 0);
        context.fit(this);
    }

    @Override
    public void sense() {
        boolean works = input.steadyS() > PROOF_S && !input.chattering() && behaviour() != failure.value();
        if (works || !input.fitted()) {
            failure.set(0);
        }
        doubt.set(failure.on());
    }

    private double behaviour() {
        return input.chattering() ? CHATTERING : input.on() ? STUCK_ON : STUCK_OFF;
    }

    public void setAside() {
        failure.set(behaviour());
        doubt.set(true);
    }

    public boolean aside() {
        return failure.on();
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
