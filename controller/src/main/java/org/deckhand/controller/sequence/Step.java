package org.deckhand.controller.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.deckhand.controller.core.Constant;
import org.deckhand.controller.core.Interlock;
import org.deckhand.controller.core.Output;
import org.deckhand.controller.core.Reason;
import org.deckhand.protocol.Numbers;
import org.jspecify.annotations.Nullable;

/** One step of a sequence: its outputs, its guards, its end, its time-out and its fault. */
public final class Step<P extends Enum<P> & Phase> implements Constant {
    /** Work that is more than holding an output on, such as inching. It runs at every evaluation. */
    public record Work(String title, Runnable body) {}

    /** A way out of the step. The sequence ends if {@code next} is null. */
    public record Exit<P>(Condition when, @Nullable P next) {}

    /** The step's time limit. It goes to {@code retry} until the tries are used up, and then responds with {@code fault}. */
    public record Limit<P>(
            String title,
            DoubleSupplier seconds,
            Reason fault,
            @Nullable P retry,
            int tries) {}

    private final P phase;
    final List<Output> outputs = new ArrayList<>();
    final List<Work> work = new ArrayList<>();
    final List<Interlock> guards = new ArrayList<>();
    final List<Exit<P>> exits = new ArrayList<>();

    @Nullable
    Limit<P> limit;

    Runnable onEntry = () -> {};
    Supplier<String> subject = () -> "";

    Step(P phase) {
        this.phase = phase;
    }

    /** These outputs are on throughout the step. */
    public Step<P> drive(Output... driven) {
        outputs.addAll(List.of(driven));
        return this;
    }

    public Step<P> doing(String title, Runnable body) {
        work.add(new Work(title, body));
        return this;
    }

    /** Runs once, as the step begins. */
    public Step<P> onEntry(Runnable body) {
        onEntry = body;
        return this;
    }

    public Step<P> onlyWhile(Interlock... interlocks) {
        guards.addAll(List.of(interlocks));
        return this;
    }

    /** The step ends when this holds, and the sequence with it unless {@link #then} follows. */
    public Step<P> until(Condition done) {
        exits.add(new Exit<>(done, null));
        return this;
    }

    /** Where the last {@link #until} leads. With several, the first that holds is taken. */
    public Step<P> then(P next) {
        int last = exits.size() - 1;
        exits.set(last, new Exit<>(exits.get(last).when(), next));
        return this;
    }

    /** The fault's message gets the time taken as {@code seen}, and the time allowed as {@code limit}. */
    public Step<P> within(double seconds, Reason fault) {
        return within(Numbers.plain(Math.round(seconds * 100) / 100.0) + " s", () -> seconds, fault);
    }

    /** A limit that is worked out as the step begins, after {@link #onEntry}. */
    public Step<P> within(String title, DoubleSupplier seconds, Reason fault) {
        limit = new Limit<>(title, seconds, fault, null, 1);
        return this;
    }

    /** On a time-out, goes to {@code via} and so round again, up to this many tries in all. */
    public Step<P> retrying(P via, int tries) {
        Limit<P> plain = Objects.requireNonNull(limit, "retrying must follow within");
        limit = new Limit<>(plain.title(), plain.seconds(), plain.fault(), via, tries);
        return this;
    }

    /** Gives the time-out's message a subject. The supplier must not build text. */
    public Step<P> about(Supplier<String> name) {
        subject = name;
        return this;
    }

    public P phase() {
        return phase;
    }

    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    public List<Work> work() {
        return List.copyOf(work);
    }

    public List<Interlock> guards() {
        return List.copyOf(guards);
    }

    public List<Exit<P>> exits() {
        return List.copyOf(exits);
    }

    public @Nullable Limit<P> limit() {
        return limit;
    }
}
