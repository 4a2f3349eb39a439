package org.deckhand.controller.sequence;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Stopwatch;
import org.jspecify.annotations.Nullable;

/** A device's steps, and which of them is running. */
public final class Sequence<P extends Enum<P> & Phase> {
    private static final String SOUNDING_HORN = "sounding the horn";

    private final Device device;
    private final Table<P> table;
    private final Stopwatch inStep;
    private final int[] timeOuts;
    private @Nullable P phase;
    private boolean override;
    private boolean entered;
    private double hornS;
    private double limitS;

    private record Table<P extends Enum<P> & Phase>(Map<P, Step<P>> steps) {}

    public Sequence(Device device, DeviceContext context, Class<P> phases) {
        this.device = device;
        this.table = new Table<>(new EnumMap<>(phases));
        this.inStep = context.stopwatch();
        this.timeOuts = new int[phases.getEnumConstants().length];
    }

    /** Declares a step, while the device is being built. */
    public Step<P> step(P name) {
        Step<P> step = new Step<>(name);
        table.steps.put(name, step);
        return step;
    }

    /** Begins at this step, after sounding the horn for {@code warnS}. */
    public void start(P first, double warnS, boolean overridden) {
        Arrays.fill(timeOuts, 0);
        override = overridden;
        goTo(first);
        hornS = warnS;
    }

    /** Leaves the running step for another, keeping the count of tries. */
    public void goTo(P next) {
        phase = next;
        entered = false;
        hornS = 0;
        inStep.restart();
    }

    public void stop() {
        phase = null;
    }

    /** Asks for this moment's outputs. Steps that are already done are passed through with nothing driven. */
    public void run() {
        // Bounded, so that steps that lead round in a circle cannot hang the loop.
        for (int hop = 0; hop <= timeOuts.length && phase != null; hop++) {
            if (runStep(stepOf(phase))) {
                return;
            }
        }
    }

    /** Returns true if the sequence stays in this step. */
    private boolean runStep(Step<P> step) {
        if (!entered) {
            if (inStep.seconds() < hornS) {
                device.sound(Horn.STEADY);
                return true;
            }
            entered = true;
            inStep.restart();
            step.onEntry.run();
            limitS = step.limit == null
                    ? Double.POSITIVE_INFINITY
                    : step.limit.seconds().getAsDouble();
            if (phase != step.phase()) {
                return false;
            }
        }
        if (leaves(step) || isBlocked(step) || timesOut(step)) {
            return false;
        }
        for (int i = 0; i < step.outputs.size(); i++) {
            step.outputs.get(i).set(true);
        }
        for (int i = 0; i < step.work.size() && phase == step.phase(); i++) {
            step.work.get(i).body().run();
        }
        if (phase != step.phase()) {
            for (int i = 0; i < step.outputs.size(); i++) {
                step.outputs.get(i).set(false);
            }
        }
        return true;
    }

    private boolean leaves(Step<P> step) {
        for (int i = 0; i < step.exits.size(); i++) {
            Step.Exit<P> exit = step.exits.get(i);
            if (exit.when().holds()) {
                P next = exit.next();
                if (next == null) {
                    stop();
                } else {
                    goTo(next);
                }
                return true;
            }
        }
        return false;
    }

    private boolean isBlocked(Step<P> step) {
        for (int i = 0; i < step.guards.size(); i++) {
            Interlock guard = step.guards.get(i);
            if (guard.blocks(override)) {
                if (guard.response() == Interlock.Response.FAULT) {
                    device.trip(guard.finding());
                } else {
                    device.abandon(guard.finding());
                }
                stop();
                return true;
            }
        }
        return false;
    }

    private boolean timesOut(Step<P> step) {
        Step.Limit<P> limit = step.limit;
        if (limit == null || inStep.seconds() <= limitS) {
            return false;
        }
        P retry = limit.retry();
        int tried = ++timeOuts[step.phase().ordinal()];
        if (retry != null && tried < limit.tries()) {
            device.note(new Finding(CommonReason.TRYING_AGAIN, step.phase().title(), tried + 1, limit.tries()));
            goTo(retry);
        } else {
            device.trip(new Finding(limit.fault(), step.subject.get(), inStep.seconds(), limitS));
            stop();
        }
        return true;
    }

    private Step<P> stepOf(P name) {
        return Objects.requireNonNull(table.steps.get(name), "a step that was never declared");
    }

    /** Null at rest. */
    public @Nullable P phase() {
        return phase;
    }

    public boolean running() {
        return phase != null;
    }

    /** The horn has ended, and the running step has begun. */
    public boolean moving() {
        return phase != null && (entered || hornS == 0);
    }

    public boolean overridden() {
        return override;
    }

    /** The time in the running step. */
    public double stepS() {
        return inStep.seconds();
    }

    @Nullable
    public String title() {
        if (phase == null) {
            return null;
        }
        return moving() ? phase.title() : SOUNDING_HORN;
    }

    public boolean isGuardedBy(Interlock interlock) {
        return phase != null && stepOf(phase).guards.contains(interlock);
    }

    /** Every step, in the order of the phases. */
    public List<Step<P>> steps() {
        return List.copyOf(table.steps.values());
    }
}
