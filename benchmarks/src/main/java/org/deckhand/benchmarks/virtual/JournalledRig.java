package org.deckhand.benchmarks.virtual;

import java.nio.file.Path;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/** A rig that keeps a journal, on the quick board. */
record JournalledRig(Rig rig, Journal journal, Rounds rounds) implements AutoCloseable {
    static JournalledRig start(Profile profile, Path data) {
        Journal journal = Journal.open(data, profile);
        Rig rig = Rig.of(profile)
                .board(DirectBoard::new)
                .stored(journal.stored())
                .recorder(journal.recorder())
                .events(journal.events())
                .start();
        return new JournalledRig(
                rig,
                journal,
                new Rounds(
                        rig,
                        () -> journal.step(rig.hub(), rig.simulation().time().nowUs())));
    }

    @Override
    public void close() {
        journal.close();
    }
}
