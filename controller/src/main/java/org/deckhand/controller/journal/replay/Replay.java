package org.deckhand.controller.journal.replay;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.deckhand.controller.journal.store.Archive;
import org.deckhand.controller.journal.store.JournalRun;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.protocol.BadInput;
import org.jspecify.annotations.Nullable;

/** Runs a journal's events through the core again, and compares what comes out with what the journal holds. */
public final class Replay {
    private Replay() {}

    /**
     * Tells of each run as it goes, a line at a time. Returns true if every run gave the same outputs.
     *
     * @throws BadInput if the folder holds no journal that this version can read
     */
    public static boolean check(Path data, Consumer<String> lines) {
        Runs runs = new Runs(line -> lines.accept(Csv.printable(line)));
        new Archive(data).walk(runs);
        runs.finishRun();
        if (runs.count == 0) {
            throw new BadInput(data + " holds a journal, but no run has been saved in it yet.");
        }
        String all = runs.count + (runs.count == 1 ? " run" : " runs");
        String gaps = runs.partial == 0 ? "" : ", but " + runs.partial + " had gaps that could not be compared";
        lines.accept(
                runs.failed == 0
                        ? "The replay is identical to the journal, in " + all + gaps + "."
                        : "The replay FAILED in " + runs.failed + " of " + all + ".");
        return runs.failed == 0;
    }

    /** Gives each run its own core. */
    private static final class Runs implements Archive.Visitor {
        private final Consumer<String> lines;
        private @Nullable RunReplay current;
        private int count;
        private int failed;
        private int partial;

        Runs(Consumer<String> lines) {
            this.lines = lines;
        }

        @Override
        public void run(long id, JournalRun run) {
            finishRun();
            count++;
            lines.accept("Run " + id + ", started " + RunClock.text(run.started()) + " with " + run.source() + ":");
            current = new RunReplay(run, line -> lines.accept("  " + line));
        }

        @Override
        public void damagedRun(long id, String how) {
            finishRun();
            count++;
            failed++;
            lines.accept("Run " + id + ":");
            lines.accept("  cannot be replayed, because its start is DAMAGED: " + how + ".");
        }

        @Override
        public void piece(Piece piece) {
            if (current != null) {
                current.piece(piece);
            }
        }

        void finishRun() {
            if (current != null) {
                failed += current.finish() ? 0 : 1;
                partial += current.isPartial() ? 1 : 0;
            }
            current = null;
        }
    }
}
