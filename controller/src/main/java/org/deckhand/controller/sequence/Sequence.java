package org.deckhand.controller.sequence;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.DeviceContext;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Horn;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Stopwatch;
import org.jspecify.annotations.Nullable;

/**
 * A device's steps, and which of them is running. Unless a hand at the gear began it, the horn sounds first.
 *
 * <p>At each evaluation the running step is asked four things, in this order. Has it reached one of its ends? Then the
 * next step is asked in the same evaluation, so work that is already done is passed over with nothing driven. Does one of
 * its interlocks fail? Then the sequence stops, with a fault or a warning. Has its time run out? Then it is tried again,
 * or latches its fault. Only if none of these holds are its outputs asked for.
 */
public final class Sequence<P extends Enum<P> & Phase> {
    private static final String SOUNDING_HORN = "sounding the horn";

    private final Device device;
    private final Table<P> table;
    private final Stopwatch inStep;
    private final int[] timeOuts;
    private final double warnS;
    private final BooleanSupplier byHand;
    private final BooleanSupplier powerComing;
    private @Nullable P phase;
    private boolean override;
    private boolean entered;
    private boolean finished;
    private double hornS;
    private double limitS;

    private record Table<P extends Enum<P> & Phase>(Map<P, Step<P>> steps) {}

    /** @param powerComing the power is on its way, so that no step may begin yet */
    public Sequence(
            Device device,
            DeviceContext context,
            Class<P> phases,
            double warnS,
            BooleanSupplier byHand,
            BooleanSupplier powerComing) {
        this.powerComing = powerComing;
        this.device = device;
        this.warnS = warnS;
        this.byHand = byHand;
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

    /** Begins at this step, after the horn. */
    public void start(P first, boolean overridden) {
        start(first, overridden, warnS);
    }

    /** The same with a shorter horn: for a held command, or for gear that is moving that way already. */
    public void start(P first, boolean overridden, double mostHornS) {
        Arrays.fill(timeOuts, 0);
        override = overridden;
        goTo(first);
        hornS = byHand.getAsBoolean() ? 0 : Math.min(warnS, mostHornS);
    }

    /** Leaves the running step for another, keeping the count of tries. */
    private void goTo(P next) {
        phase = next;
        entered = false;
        hornS = 0;
        inStep.restart();
    }

    public void stop() {
        phase = null;
    }

    /** Asks for this moment's outputs. Returns true if the sequence has just come to one of its ends, unhindered. */
    public boolean run() {
        finished = false;
        // Bounded, so that steps that lead round in a circle cannot hang the loop.
        for (int hop = 0; hop <= timeOuts.length && phase != null; hop++) {
            if (runStep(stepOf(phase))) {
                break;
            }
        }
        return finished;
    }

    /** Returns true if the sequence stays in this step. */
    private boolean runStep(Step<P> step) {
        if (!entered) {
            if (inStep.seconds() < hornS) {
                device.sound(Horn.STEADY);
                return true;
            }
            hornS = 0;
            if (powerComing.getAsBoolean()) {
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
                    finished = true;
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
            if (guard.blocks(override, byHand.getAsBoolean())) {
                end(guard.finding());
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
            end(new Finding(limit.fault(), step.subject.get(), inStep.seconds(), limitS));
        }
        return true;
    }

    private void end(Finding finding) {
        if (finding.reason().meaning().latching()) {
            device.trip(finding);
        } else {
            device.abandon(finding);
        }
        stop();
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

    /** The horn has ended, and the running step has begun or waits only for power. */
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
        return phase != null
                && stepOf(phase).guards.contains(interlock)
                && !(interlock.isRemoteOnly() && byHand.getAsBoolean());
    }

    /** Every step, in the order of the phases. */
    public List<Step<P>> steps() {
        return List.copyOf(table.steps.values());
    }
}
