package org.deckhand.controller.parts;

import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.signal.SignalSpec;

/**
 * A switch at each end of a travel. Either one chattering latches a fault, and so do both made at once.
 *
 * <p>Gear cannot be at both ends, so a switch that makes while the other is made is not believed straight away. A spike
 * on its wire is then over before anything has heard of it.
 */
public final class LimitSwitches implements Part {
    /** A blink of 50 ms, with the bounce and the polling that can lengthen it. */
    public static final double BLINK_S = 0.075;

    /** A blink of 150 ms, with the same allowance. Gear at rest can wait longer for the truth. */
    public static final double BLINK_AT_REST_S = 0.175;

    public final Input low;
    public final Input high;
    private final OpposedOutputs drive;
    private final boolean ridesBlinks;

    /** @param drive its {@code plus} moves the gear towards {@code high} */
    public LimitSwitches(DeviceContext context, SignalSpec low, SignalSpec high, OpposedOutputs drive) {
        this.low = context.input(low);
        this.high = context.input(high);
        this.drive = drive;
        ridesBlinks = context.has(Defence.BLINK);
        String both = low.name() + " and " + high.name() + " are both on";
        SwitchChecks.steady(context, this.low);
        SwitchChecks.steady(context, this.high);
        SwitchChecks.agreeing(context, () -> made(this.low) && made(this.high) ? both : "");
        context.ridesThrough("a blink of a position switch that another sensor contradicts, while moving", BLINK_S);
        context.ridesThrough("a blink of a position switch at rest", BLINK_AT_REST_S);
        context.fit(this);
    }

    @Override
    public void sense() {
        low.doubtChangeFor(atHigh() ? blinkS() : 0);
        high.doubtChangeFor(atLow() ? blinkS() : 0);
    }

    /** Call in each evaluation in which another witness says that this switch should stay as it is. */
    public void vouchFor(Input end) {
        end.doubtChangeFor(blinkS());
    }

    /** A switch that has been set aside contradicts nothing. */
    private static boolean made(Input end) {
        return end.on() && end.known();
    }

    private double blinkS() {
        return !ridesBlinks ? 0 : drive.atRest() ? BLINK_AT_REST_S : BLINK_S;
    }

    /** Its switch is made, and the other is not. */
    public boolean atLow() {
        return low.on() && !made(high);
    }

    public boolean atHigh() {
        return high.on() && !made(low);
    }
}
