package org.deckhand.controller.journal.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Effects;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Instrument;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.store.Damaged;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalEntry.Kind;
import org.deckhand.controller.journal.store.Snapshot;
import org.deckhand.controller.signal.Signal;
import org.jspecify.annotations.Nullable;

/** A fresh core that is fed a journal's events, and whose effects are held against the journal's one by one. */
final class Rerun {
    private static final Effects NOWHERE = Recorder.NONE;

    private final Boat boat;
    private final Core core;
    private final Map<String, Instrument> instruments = new HashMap<>();
    private final Deque<JournalEntry> produced = new ArrayDeque<>();

    /** The first effect that is not the same. Either side may have none. */
    record Difference(
            long atUs,
            @Nullable JournalEntry recorded,
            @Nullable JournalEntry replayed) {}

    Rerun(Boat boat, Stored stored) {
        this.boat = boat;
        core = new Core(boat, stored, NOWHERE, new EffectCollector(), Set.of());
        for (Instrument instrument : Instrument.values()) {
            instruments.put(JournalEntry.key(instrument), instrument);
        }
    }

    /** Notes the core's effects as the journal would. */
    private final class EffectCollector implements Recorder {
        @Override
        public void output(long atUs, Signal signal, double value) {
            produced.add(JournalEntry.of(Kind.OUTPUT, atUs, signal.key(), value));
        }

        @Override
        public void notice(Notice notice) {
            produced.add(JournalEntry.notice(notice));
        }

        @Override
        public void answered(long atUs, String device, @Nullable Finding refusal) {
            produced.add(JournalEntry.answer(atUs, device, refusal));
        }
    }

    void restore(byte[] checkpoint) throws Damaged, Snapshot.OtherBuild {
        new Snapshot(boat, core).restore(checkpoint);
    }

    long nowUs() {
        return core.nowUs();
    }

    /** Takes the journal's next entry. Returns null for as long as all is the same. */
    @Nullable
    Difference take(JournalEntry entry) throws Damaged {
        Kind kind = entry.kind();
        long atUs = entry.atUs();
        if (kind == Kind.CLOCK || kind == Kind.GAP) {
            return null;
        }
        // A tick comes after the events that bear its time, and before an effect that no event has explained.
        boolean afterTick = kind.isEffect() || kind == Kind.MARK || kind == Kind.SKIP;
        while (produced.isEmpty() && core.nextTickUs() <= (afterTick ? atUs : atUs - 1)) {
            core.tickTo(core.nextTickUs());
        }
        JournalEntry next = produced.peek();
        if (kind.isEffect()) {
            produced.poll();
            return next != null && next.sameAs(entry) ? null : differ(entry, next);
        }
        if (next != null && (kind != Kind.MARK || next.atUs() <= atUs)) {
            return new Difference(next.atUs(), null, next);
        }
        feed(entry);
        return null;
    }

    /** Of two effects at different times, the earlier is the difference: the other side had nothing then. */
    private static Difference differ(JournalEntry recorded, @Nullable JournalEntry replayed) {
        if (replayed != null && replayed.atUs() < recorded.atUs()) {
            return new Difference(replayed.atUs(), null, replayed);
        }
        return new Difference(recorded.atUs(), recorded, replayed);
    }

    private void feed(JournalEntry entry) throws Damaged {
        long atUs = entry.atUs();
        switch (entry.kind()) {
            case INPUT -> core.input(atUs, signal(entry), entry.value());
            case LOST -> core.lost(atUs, signal(entry), entry.value() != 0);
            case INSTRUMENT ->
                core.instrument(
                        atUs, known(Optional.ofNullable(instruments.get(entry.subject())), entry), entry.value());
            case SKIP -> core.skip((long) entry.value());
            case COMMAND -> core.command(atUs, entry.subject(), entry.toCommand());
            default -> {
                // A mark only lets time pass.
            }
        }
    }

    private Signal signal(JournalEntry entry) throws Damaged {
        return known(boat.signals().find(entry.subject()), entry);
    }

    private static <T> T known(Optional<T> found, JournalEntry entry) throws Damaged {
        return found.orElseThrow(() -> new Damaged("it names " + entry.subject() + ", which its profile lacks"));
    }
}
