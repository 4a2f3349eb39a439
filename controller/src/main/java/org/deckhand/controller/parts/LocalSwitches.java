package org.deckhand.controller.parts;

import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Part;
import org.deckhand.controller.core.Stopwatch;
import org.deckhand.controller.core.Warning;
import org.deckhand.controller.signal.SignalSpec;
import org.jspecify.annotations.Nullable;

/**
 * The pair of hold-to-run switches at the gear. Each stands for an action, and is refused by the same interlocks.
 * One that stays on with nothing to move is taken for stuck: it is ignored until it is let go, with a warning.
 */
public final class LocalSwitches implements Part {
    /** A switch that is simply still held when the gear stops is not yet worth a warning. */
    private static final double IGNORED_S = 3;

    /** Nobody holds a switch for this long after the gear has arrived. */
    private static final double IDLE_S = 10;

    private final Side out;
    private final Side home;
    private final Stopwatch idle;

    /** A switch, and the action that a press asks for. */
    public record Binding(SignalSpec signal, String action) {}

    private record Side(HoldToRun press, String action, Warning stuck, Stopwatch ignored) {
        Side(DeviceContext context, Binding binding) {
            this(
                    new HoldToRun(context.input(binding.signal)),
                    binding.action,
                    context.warning(CommonReason.SWITCH_STUCK, binding.signal.name()),
                    context.stopwatch());
        }

        void sense() {
            press.update();
            stuck.set(ignored.heldS(press.ignored()) > IGNORED_S);
        }
    }

    public LocalSwitches(DeviceContext context, Binding out, Binding home) {
        this.out = new Side(context, out);
        this.home = new Side(context, home);
        idle = context.stopwatch();
        context.fit(this);
    }

    @Override
    public void sense() {
        out.sense();
        home.sense();
    }

    /** Call at every evaluation, with whether the press in hand still has work to do. */
    public void expire(boolean working) {
        if (idle.heldS(anyHeld() && !working) > IDLE_S) {
            disarm();
        }
    }

    /** The action of the switch that was pressed in this evaluation, if any. */
    public @Nullable String pressed() {
        return out.press.pressed() ? out.action : home.press.pressed() ? home.action : null;
    }

    /** The action of the switch that is held, unless it is neither or both. */
    public @Nullable String held() {
        return out.press.held() == home.press.held() ? null : out.press.held() ? out.action : home.action;
    }

    public boolean anyHeld() {
        return out.press.held() || home.press.held();
    }

    public boolean bothHeld() {
        return out.press.held() && home.press.held();
    }

    /** How long the older press has stood; 0 with neither held. */
    public double heldS() {
        return Math.max(out.press.heldS(), home.press.heldS());
    }

    /** Forgets the presses in hand. */
    public void disarm() {
        out.press.disarm();
        home.press.disarm();
    }

    WakeGesture gesture(DeviceContext context) {
        return new WakeGesture(context, out.press.input, home.press.input);
    }

    boolean bothFitted() {
        return out.press.input.fitted() && home.press.input.fitted();
    }
}
