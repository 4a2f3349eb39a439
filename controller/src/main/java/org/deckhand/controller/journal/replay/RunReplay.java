package org.deckhand.controller.journal.replay;

import java.util.Objects;
import java.util.function.Consumer;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.journal.store.Damaged;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalEntry.Kind;
import org.deckhand.controller.journal.store.JournalRun;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.controller.journal.store.Snapshot;
import org.deckhand.controller.journal.store.Unpacker;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.protocol.Numbers;
import org.jspecify.annotations.Nullable;

/** Replays one run piece by piece. Where records are missing it takes up again at the next checkpoint. */
final class RunReplay {
    private final JournalRun run;
    private final Consumer<String> report;
    private final RunClock clock;
    private @Nullable Boat boat;
    private @Nullable Rerun rerun;
    private boolean failed;
    private boolean stopped;
    private boolean waiting;
    private boolean holed;
    private long nextNumber;
    private long fromUs;
    private long lastUs;
    private long replayedUs;
    private long events;
    private long effects;

    RunReplay(JournalRun run, Consumer<String> report) {
        this.run = run;
        this.report = report;
        clock = new RunClock(run.started());
        try {
            boat = Profile.parse(run.source(), run.profile()).boat();
        } catch (BadInput e) {
            stop("cannot be replayed, because this build refuses its profile: " + e.getMessage() + versions());
        }
    }

    void piece(Piece piece) {
        if (stopped) {
            return;
        }
        if (piece.number() != nextNumber) {
            pause(nextNumber == 0 ? "its oldest part has been pruned" : "records are missing after " + when(lastUs));
        } else if (nextNumber == 0) {
            rerun = fresh();
        }
        nextNumber = piece.number() + 1;
        try {
            Unpacker in = Unpacker.unseal(piece.records());
            while (in.hasMore() && !stopped) {
                take(JournalEntry.unpack(in));
            }
            byte[] checkpoint = piece.checkpoint();
            if (rerun == null && checkpoint != null && !stopped) {
                resume(checkpoint);
            }
        } catch (Damaged e) {
            failed = true;
            pause("it is DAMAGED after " + when(lastUs) + ": " + e.getMessage());
        } catch (Snapshot.OtherBuild e) {
            stop("cannot go on from its checkpoint, which was taken by another build whose core has other fields."
                    + (versions().isEmpty()
                            ? " Replay it with the build that wrote it. It can still be exported."
                            : versions()));
        } catch (RuntimeException e) {
            stop("the core FAILED at " + when(lastUs) + " with " + e + "." + versions());
        }
    }

    private Rerun fresh() {
        return new Rerun(Objects.requireNonNull(boat), run.stored());
    }

    private void take(JournalEntry entry) throws Damaged {
        clock.follow(entry);
        Kind kind = entry.kind();
        lastUs = Math.max(lastUs, entry.atUs());
        if (kind == Kind.GAP) {
            pause("the controller left a gap at " + when(entry.atUs()));
        }
        if (rerun == null) {
            return;
        }
        Rerun.Difference difference = rerun.take(entry);
        if (difference != null) {
            stop("DIFFERS at " + when(difference.atUs()) + ", after " + effects + " outputs that were the same."
                    + versions());
            report.accept("  journal: " + describe(difference.recorded()));
            report.accept("  replay:  " + describe(difference.replayed()));
        } else if (kind.isEffect()) {
            effects++;
        } else if (kind != Kind.MARK && kind != Kind.CLOCK) {
            events++;
        }
    }

    private static String describe(@Nullable JournalEntry effect) {
        if (effect == null) {
            return "nothing at that moment";
        }
        String what = switch (effect.kind()) {
            case OUTPUT -> "= " + Csv.number(effect.value());
            case ANSWER -> (effect.value() == 0 ? "refused " : "accepted") + Csv.pairs(effect.details());
            default -> Csv.pairs(effect.details());
        };
        return effect.kind().word() + " " + effect.subject() + " " + what;
    }

    private void resume(byte[] checkpoint) throws Damaged, Snapshot.OtherBuild {
        Rerun restored = fresh();
        restored.restore(checkpoint);
        rerun = restored;
        waiting = false;
        fromUs = restored.nowUs();
        report.accept("going on from the checkpoint at " + when(fromUs) + ".");
    }

    private void pause(String why) {
        if (rerun != null) {
            holed = true;
            replayedUs += rerun.nowUs() - fromUs;
            rerun = null;
        }
        waiting = true;
        report.accept(why + ".");
    }

    private void stop(String why) {
        failed = true;
        stopped = true;
        report.accept(why);
    }

    private String when(long atUs) {
        return clock.wall(atUs) + " (" + RunClock.seconds(atUs) + " s into the run)";
    }

    private String versions() {
        return run.version().equals(JournalRun.thisVersion())
                ? ""
                : " It was written by Deckhand " + run.version() + ", and this is " + JournalRun.thisVersion()
                        + ", which may rightly decide otherwise. Replay it with " + run.version()
                        + ". Any later version can export it.";
    }

    /** Some of what the journal should still hold could not be compared. A pruned beginning is not counted. */
    boolean isPartial() {
        return holed || waiting;
    }

    /** Sums the run up. Returns true if it is whole, and all of it that was kept gave the same outputs. */
    boolean finish() {
        if (!stopped) {
            if (waiting) {
                report.accept("no checkpoint follows, so the rest cannot be replayed.");
            }
            long totalUs = replayedUs + (rerun == null ? 0 : rerun.nowUs() - fromUs);
            report.accept(Numbers.fixed(totalUs / 1e6, 2) + " s replayed: " + events + " events in, " + effects
                    + " outputs, all the same" + (isPartial() ? " in what could be compared." : "."));
        }
        return !failed;
    }
}
