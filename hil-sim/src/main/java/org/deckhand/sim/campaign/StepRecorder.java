package org.deckhand.sim.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.deckhand.controller.core.Core;
import org.deckhand.sim.bench.TestBed;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.scenario.Expectation;
import org.deckhand.sim.scenario.Player;
import org.deckhand.sim.scenario.Probe;
import org.deckhand.sim.scenario.ScenarioStep;
import org.deckhand.sim.scenario.ScenarioTarget;
import org.jspecify.annotations.Nullable;

/** Does things on a test bed and writes each down as a step, so that a player will do exactly the same. */
final class StepRecorder {
    /** A scenario runs on past its broken rule, so that a fix which only delays the breach by a moment cannot pass it. */
    private static final long TICKS_PAST_A_BREACH = 100;

    private final TestBed bed;
    private final ScenarioTarget target;
    private final Supplier<@Nullable ScenarioStep> unplanned;
    private final List<ScenarioStep> steps = new ArrayList<>();
    private boolean unsensed;

    /** @param unplanned is asked after every tick for a step that breaks in on the operator's */
    StepRecorder(TestBed bed, Supplier<@Nullable ScenarioStep> unplanned) {
        this.bed = bed;
        this.target = bed.target();
        this.unplanned = unplanned;
    }

    List<ScenarioStep> steps() {
        return List.copyOf(steps);
    }

    void act(ScenarioStep step) {
        boolean command = step instanceof ScenarioStep.Command;
        while (command && unsensed) {
            pause(Player.SENSING_S);
        }
        steps.add(step);
        unsensed = !command;
        target.act(step);
        while (target.brokenRule() == null && target.isOccupied()) {
            bed.tick();
        }
        if (target.brokenRule() != null) {
            writePause(TICKS_PAST_A_BREACH);
            throw new RunEnded();
        }
    }

    void pause(double seconds) {
        pass(seconds, null, () -> false, () -> false);
    }

    /**
     * Lets time pass, with the planned fault when it is due, and says whether the condition came to hold.
     *
     * @param hopeless ends the wait early
     * @param owed asked at the end: if so, and the condition has not come, the run has failed
     */
    boolean pass(double seconds, @Nullable Expectation until, BooleanSupplier hopeless, BooleanSupplier owed) {
        Probe probe = until == null ? null : Catalogue.named(target.vocabulary().keys(), until.key(), "key");
        long left = (long) Math.ceil(seconds * 1e6 / Core.TICK_US - 1e-6);
        long passed = 0;
        while (until == null || probe == null || !until.holds(probe)) {
            if (left <= 0 || hopeless.getAsBoolean()) {
                if (until != null && owed.getAsBoolean()) {
                    write(passed, until);
                    throw new RunEnded();
                }
                writePause(passed);
                return false;
            }
            bed.tick();
            left--;
            passed++;
            unsensed = false;
            if (target.brokenRule() != null) {
                writePause(passed + TICKS_PAST_A_BREACH);
                throw new RunEnded();
            }
            ScenarioStep due = unplanned.get();
            if (due != null) {
                writePause(passed);
                passed = 0;
                act(due);
            }
        }
        write(passed + left, until);
        return true;
    }

    private void write(long ticks, Expectation until) {
        steps.add(
                ticks == 0
                        ? new ScenarioStep.Expect(List.of(until))
                        : new ScenarioStep.Wait(seconds(ticks), List.of(until), List.of()));
    }

    private void writePause(long ticks) {
        if (ticks == 0) {
            return;
        }
        int last = steps.size() - 1;
        if (last >= 0
                && steps.get(last) instanceof ScenarioStep.Wait before
                && before.until().isEmpty()) {
            steps.set(last, ScenarioStep.Wait.of(seconds(Math.round(before.seconds() * 1e6 / Core.TICK_US) + ticks)));
        } else {
            steps.add(ScenarioStep.Wait.of(seconds(ticks)));
        }
    }

    private static double seconds(long ticks) {
        return ticks * Core.TICK_US / 1e6;
    }
}
