package org.deckhand.controller.parts;

import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Input;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.signal.SignalSpec;

/** A sensor that the gear can work without. Somebody is told when it is lost, and again when it is back. */
public final class OptionalSensor {
    /** Rides out a wild sample or a few missed transfers, and keeps a loose wire from flooding the log book. */
    private static final double PATIENCE_S = 0.5;

    private final Input input;
    private final Warning lost;
    private final Stopwatch heard;
    private final Stopwatch gap;
    private boolean back;
    private double gapS;
    private double earlierGapsS;

    private OptionalSensor(DeviceContext context, Input input, Warning lost) {
        this.input = input;
        this.lost = lost;
        heard = context.stopwatch();
        gap = context.stopwatch();
    }

    /** The input, with a warning for as long as it is fitted and gives no reading. */
    public static Input warned(DeviceContext context, SignalSpec spec, Reason reason) {
        return fit(context, spec, context.warning(reason, spec.name()));
    }

    /** The same with an alarm, for a sensor that is all that guards something. */
    public static Input alarmed(DeviceContext context, SignalSpec spec, Reason reason) {
        return fit(context, spec, context.alarm(reason, spec.name()));
    }

    private static Input fit(DeviceContext context, SignalSpec spec, Warning lost) {
        Input input = context.input(spec);
        input.dispense();
        context.ridesThrough("a gap in an optional sensor's readings, before it is told of", PATIENCE_S);
        if (input.fitted()) {
            context.atEachTick(new OptionalSensor(context, input, lost)::sense);
        }
        return input;
    }

    private void sense() {
        boolean silent = Double.isNaN(input.reading());
        if (back && !silent) {
            return;
        }
        // Gaps add up until it reads steadily again, or a loose wire would never be told of.
        back = heard.heldS(!silent) >= PATIENCE_S;
        earlierGapsS = back ? 0 : earlierGapsS + (silent ? 0 : gapS);
        gapS = gap.heldS(silent);
        lost.set(lost.active() ? !back : earlierGapsS + gapS >= PATIENCE_S);
    }
}
