package org.deckhand.controller.parts;

import java.util.function.DoubleSupplier;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.SharedControls;
import org.deckhand.controller.core.Stopwatch;

/** A boat speed, ahead or astern, above which something must not be done. {@code override} lifts its interlocks. */
public final class SpeedLimit {
    /** A surge down a wave is not yet speed. */
    private static final double SURGE_S = 2;

    private final DeviceContext context;
    private final SharedControls shared;
    private final DoubleSupplier speedKn;
    private final double limitKn;
    private final double surgeS;
    private final Stopwatch exceededFor;

    public SpeedLimit(DeviceContext context, SharedControls shared, DoubleSupplier speedKn, double limitKn) {
        this.speedKn = speedKn;
        context.ridesThrough("a boat speed over a limit, before it sounds the horn", SURGE_S);
        this.context = context;
        this.shared = shared;
        this.limitKn = limitKn;
        surgeS = context.has(Defence.SURGE) ? SURGE_S : Core.TICK_S;
        exceededFor = context.stopwatch();
    }

    /** Fails while the speed is known to be over the limit. */
    public Interlock interlock(String title, Reason reason) {
        return context.interlock(title, reason, () -> !exceeded())
                .reading(this::knots, limitKn)
                .overridable();
    }

    /** Fails while a boat that has a speed source does not know its speed. A hand at the gear never waits for a network. */
    public Interlock knownInterlock() {
        return context.interlock(
                        "boat speed is known",
                        CommonReason.SPEED_UNKNOWN,
                        () -> !shared.hasSpeedSource() || !Double.isNaN(knots()))
                .reading(this::knots, limitKn)
                .overridable()
                .remoteOnly();
    }

    /** NaN when unknown. */
    public double knots() {
        return Math.abs(speedKn.getAsDouble());
    }

    public boolean exceeded() {
        return knots() > limitKn;
    }

    /** Call at every evaluation: the limit has been exceeded for longer than a surge, with the gear exposed to it. */
    public boolean exceededWith(boolean exposed) {
        return exceededFor.heldS(exposed && exceeded()) >= surgeS;
    }
}
