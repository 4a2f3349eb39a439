package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.store.Disk;
import org.deckhand.controller.journal.store.RecordedEvents;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Reply;
import org.deckhand.sim.rig.Board;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;

/** One run of a controller that keeps a journal, in virtual time and under the safety rules. */
public final class JournalFixture implements AutoCloseable {
    public final Journal journal;
    public final Rig rig;
    /** Every event into and out of the core. */
    public final List<String> heard = new ArrayList<>();

    Executor diskThread = Runnable::run;

    public JournalFixture(Path data, Profile profile) {
        this(data, profile, Function.identity());
    }

    JournalFixture(Path data, Profile profile, Function<Disk, Disk> wrap) {
        this(data, profile, wrap, DirectBoard::new);
    }

    JournalFixture(Path data, Profile profile, Function<Disk, Disk> wrap, Board.Maker board) {
        journal = new Journal(data, profile, Instant.parse("2026-06-01T06:00:00Z"), wrap);
        rig = Rig.of(profile)
                .board(board)
                .stored(journal.stored())
                .events(journal.events())
                .recorder(RecordedEvents.tap(journal.recorder(), heard::add))
                .start();
        rig.simulation().catalogue().set("sea.depth_m", 4);
    }

    /** The demo boat, with the smallest bound that a profile can set. */
    static Profile cramped() {
        return Profile.parse("cramped", Profile.load("demo").text() + "\njournal: {max_mb: 1}\n");
    }

    public JournalFixture run(double seconds) {
        for (long left = Math.round(seconds * 1e6 / Core.TICK_US); left > 0; left--) {
            rig.run(Core.TICK_US / 1e6);
            journal.step(rig.hub(), rig.simulation().time().nowUs(), diskThread);
        }
        assertThat(rig.simulation().referee().violations()).isEmpty();
        return this;
    }

    public JournalFixture send(String device, String action) {
        run(1);
        Reply reply = rig.command(device, action);
        assertThat(reply.accepted()).as(reply.message()).isTrue();
        return this;
    }

    public JournalFixture until(String device, String state) {
        for (int left = 300;
                left > 0
                        && (rig.device(device).busy()
                                || !rig.device(device).state().equals(state));
                left--) {
            run(1);
        }
        assertThat(rig.device(device).state()).isEqualTo(state);
        return this;
    }

    public JournalFixture anchor() {
        return send("anchor", "deploy").until("anchor", "deployed");
    }

    /** The journal's own warnings in the log book, as {@code warning journal-disk}. */
    public List<String> warnings() {
        return journal.events().after(0, Integer.MAX_VALUE).stream()
                .filter(event -> String.valueOf(event.code()).startsWith("journal-"))
                .map(event -> event.type().wireName() + " " + event.code())
                .toList();
    }

    /** The words of the journal's newest warning. */
    public String warning() {
        return journal.events().after(0, Integer.MAX_VALUE).stream()
                .filter(event -> event.type() == BoatEvent.Type.WARNING
                        && String.valueOf(event.code()).startsWith("journal-"))
                .reduce((older, newer) -> newer)
                .orElseThrow()
                .message();
    }

    public static double value(Stored stored, String device, String name) {
        return Objects.requireNonNull(
                Objects.requireNonNull(stored.devices().get(device), device)
                        .values()
                        .get(name),
                name);
    }

    /** What the next start would find. */
    public static Stored stored(Path data, Profile profile) {
        try (Journal next = Journal.open(data, profile)) {
            return next.stored();
        }
    }

    /** Copies a folder's files as they stand, which is what a kill leaves. */
    public static Path copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> files = Files.list(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
        return to;
    }

    /** Has the journal take a checkpoint as soon as it can. */
    public void wantCheckpoint() {
        ((RecordQueue) journal.recorder()).wantCheckpoint();
    }

    @Override
    public void close() {
        journal.close();
    }
}
