package org.deckhand.controller.journal.replay;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.store.Archive;
import org.deckhand.controller.journal.store.Damaged;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalEntry.Kind;
import org.deckhand.controller.journal.store.JournalRun;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.controller.journal.store.Tables;
import org.deckhand.controller.journal.store.Unpacker;
import org.deckhand.protocol.BoatEvent;

/** Writes a journal as CSV. It needs neither the profile nor the core, so it reads what any build has written. */
public final class Export {
    private static final int EVENTS_AT_ONCE = 1000;

    private final Archive archive;

    /** @throws BadInput if the folder holds no journal that this version can read */
    public Export(Path data) {
        archive = new Archive(data);
        archive.read(Tables::lastPieceId);
    }

    /** Every event into and out of the core. Returns how many pieces and runs were damaged; each has a row of its own. */
    public int records(PrintWriter out) {
        Rows rows = new Rows(out);
        archive.walk(rows);
        return rows.damaged;
    }

    /** The log book: state changes, faults and warnings, as they were published. */
    public void events(PrintWriter out) {
        Csv csv = new Csv(out);
        csv.row("time", "serial", "device", "seq", "type", "state", "fault", "code", "message");
        long last = 0;
        long before = -1;
        while (last > before) {
            long after = last;
            for (BoatEvent event : archive.read(tables -> tables.events(after, EVENTS_AT_ONCE))) {
                csv.row(
                        RunClock.text(event.time()),
                        event.serial(),
                        event.device(),
                        event.seq(),
                        event.type().wireName(),
                        event.state(),
                        event.fault(),
                        event.code(),
                        event.message());
                last = event.serial();
            }
            before = after;
        }
    }

    /** The stored state: counts, run hours and latched faults. */
    public void stored(PrintWriter out) {
        Csv csv = new Csv(out);
        csv.row("device", "name", "value", "details");
        archive.read(Tables::stored).devices().forEach((device, memory) -> {
            memory.values().forEach((name, value) -> csv.row(device, name, value, null));
            Stored.Fault fault = memory.fault();
            if (fault != null) {
                csv.row(device, Device.FAULT, null, Csv.pairs(JournalEntry.details(fault)));
            }
        });
    }

    /** Turns pieces into rows. */
    private static final class Rows implements Archive.Visitor {
        private final PrintWriter out;
        private final Csv csv;
        private RunClock clock = new RunClock(Instant.EPOCH);
        private long runId;
        private long nextNumber;
        private int damaged;

        Rows(PrintWriter out) {
            this.out = out;
            csv = new Csv(out);
            csv.row("time", "run", "run_s", "kind", "device", "name", "value", "details", "message");
        }

        @Override
        public void run(long id, JournalRun run) {
            runId = id;
            nextNumber = 0;
            clock = new RunClock(run.started());
            csv.row(clock.wall(0), id, 0, "start", Boat.NAME, run.source(), null, "version=" + run.version(), null);
        }

        @Override
        public void damagedRun(long id, String how) {
            runId = id;
            nextNumber = 0;
            clock = new RunClock(Instant.EPOCH);
            damaged++;
            remark("damaged", "the start of this run cannot be read: " + how + ".");
        }

        @Override
        public void piece(Piece piece) {
            // Nobody is reading any more, as after "| head".
            if (out.checkError()) {
                return;
            }
            if (piece.number() != nextNumber) {
                remark("pruned", "older records are no longer kept.");
            }
            nextNumber = piece.number() + 1;
            try {
                Unpacker in = Unpacker.unseal(piece.records());
                while (in.hasMore()) {
                    write(JournalEntry.unpack(in));
                }
            } catch (Damaged e) {
                damaged++;
                remark("damaged", e.getMessage() + ".");
            }
        }

        private void remark(String kind, String message) {
            csv.row(null, runId, null, kind, Boat.NAME, null, null, null, message);
        }

        private void write(JournalEntry entry) {
            clock.follow(entry);
            Kind kind = entry.kind();
            if (kind == Kind.MARK || kind == Kind.CLOCK) {
                return;
            }
            String[] names = entry.subject().split("\\.", 2);
            csv.row(
                    clock.wall(entry.atUs()),
                    runId,
                    entry.atUs() / 1e6,
                    kind.word(),
                    names[0],
                    names.length > 1 ? names[1] : null,
                    kind == Kind.SKIP ? (entry.value() - entry.atUs()) / 1e6 : entry.value(),
                    Csv.pairs(entry.details()),
                    entry.message());
        }
    }
}
