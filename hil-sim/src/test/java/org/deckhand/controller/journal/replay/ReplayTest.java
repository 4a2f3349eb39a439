package org.deckhand.controller.journal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalFiles;
import org.deckhand.controller.journal.store.JournalRun;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.controller.journal.write.JournalFixture;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.plant.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private final Profile profile = Profile.load("demo");

    @TempDir
    Path data;

    @Test
    void severalRunsAreIdenticalAlsoWhileTheLastIsBeingWritten() {
        try (JournalFixture first = new JournalFixture(data, profile)) {
            first.rig.simulation().catalogue().inject("thruster.blocked-hatch");
            first.send("thruster", "deploy").until("thruster", "fault");
        }
        try (JournalFixture second = new JournalFixture(data, profile)) {
            assertThat(second.run(1).rig.command("thruster", "deploy").accepted())
                    .isFalse();
            second.send("thruster", "reset")
                    .send("thruster", "deploy")
                    .run(5)
                    .rig
                    .freeze();
            second.rig.run(1);
            second.rig.thaw();
            second.run(2);
        }
        try (JournalFixture third = new JournalFixture(data, Profile.load("plain-windlass"))) {
            third.run(5);
            Replayed replay = Replayed.of(data);
            assertThat(replay.text())
                    .containsSubsequence(
                            "Run 1",
                            "Run 2",
                            "Run 3",
                            "with plain-windlass",
                            "The replay is identical to the journal, in 3 runs.")
                    .doesNotContain(" 0 outputs");
            assertThat(replay.identical()).isTrue();
        }
    }

    @Test
    void aWatchReplaysAndKeepsItsAnchorForTheNextRun() {
        Profile windlass = Profile.load("bow-roller");
        try (JournalFixture first = new JournalFixture(data, windlass)) {
            first.rig.simulation().catalogue().set("boat.fix_leaps", 1);
            first.anchor().rig.simulation().catalogue().set("plant.anchor.dragging", 1);
            assertThat(first.run(200).journal.events().after(0, Integer.MAX_VALUE))
                    .anyMatch(event -> "anchor-dragging".equals(event.code()));
        }
        assertThat(JournalFixture.value(JournalFixture.stored(data, windlass), "anchor", "watch_latitude_deg"))
                .isBetween(50.1498, 50.1502);
        assertThat(Replayed.of(data).identical()).isTrue();
    }

    @Test
    void aRestTakesNoRecordsAndReplaysAlsoFromACheckpointWithinIt() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            Catalogue plant = fixture.rig.simulation().catalogue();
            plant.set("plant.shaft.lock_engaged", 1);
            fixture.send("boat", "sleep").run(6);
            fixture.run(30).wantCheckpoint();
            assertThat(fixture.run(1).rig.hub().resting()).isTrue();
            // The advice on waking ends by a timer, so its time shows which ticks ran.
            plant.set("plant.anchor.switch_up", 1);
            fixture.run(0.33);
            plant.set("plant.anchor.switch_up", 0);
            fixture.run(10).rig.freeze();
            fixture.rig.run(0.57);
            fixture.rig.thaw();
            fixture.run(25).send("thruster", "deploy").run(5);
        }
        assertThat(Exported.records(data).text().lines().filter(line -> line.contains(",skip,")))
                .as("only the freeze")
                .hasSize(1);
        assertThat(Exported.events(data)).contains("the warning asleep");
        assertThat(Replayed.of(data).text()).contains("The replay is identical");

        List<Piece> pieces = JournalFiles.pieces(data);
        List<String> lines = new ArrayList<>();
        RunReplay replay = new RunReplay(JournalFiles.firstRun(data), lines::add);
        pieces.stream().dropWhile(piece -> piece.checkpoint() == null).forEach(replay::piece);
        assertThat(replay.finish() && !replay.isPartial()).as("%s", lines).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"changed", "removed", "added"})
    void reportsTheFirstOutputThatDiffers(String how) throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.send("thruster", "deploy").run(10);
        }
        List<JournalEntry> forged = new ArrayList<>();
        JournalFiles.forge(data, (entry, out) -> {
            boolean target = entry.subject().equals("thruster.open");
            if (!target || how.equals("added")) {
                entry.pack(out);
            }
            if (target) {
                forged.add(entry);
            }
            if (target && !how.equals("removed")) {
                JournalEntry.of(entry.kind(), entry.atUs(), entry.subject(), 0.5)
                        .pack(out);
            }
        });
        Replayed replay = Replayed.of(data);
        assertThat(replay.identical()).isFalse();
        assertThat(replay.text())
                .containsOnlyOnce("DIFFERS at")
                .contains(
                        "(" + RunClock.seconds(forged.get(0).atUs()) + " s into the run)",
                        "journal: " + (how.equals("removed") ? "output boat.horn = 0" : "output thruster.open = 0.5"),
                        "replay:  " + (how.equals("added") ? "output boat.horn = 0" : "output thruster.open = 1"),
                        "The replay FAILED in 1 of 1 run.");
    }

    @Test
    void aDifferenceFromAnotherVersionSaysWhichToUse() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.send("thruster", "deploy").run(5);
        }
        Stored faulted =
                new Stored(Map.of("thruster", new Stored.Memory(Map.of(), new Stored.Fault("estop", "", 0, 0))), false);
        JournalFiles.forgeStart(data, "0.0.1", faulted);
        assertThat(Replayed.of(data).text())
                .contains(
                        "DIFFERS", "written by Deckhand 0.0.1", "may rightly decide otherwise. Replay it with 0.0.1.");
    }

    /** Anything that a checkpoint missed would show as a difference after one of them. */
    @Test
    void goesOnIdenticallyFromACheckpointAtAnyMomentOfACycle() {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.run(1).rig.simulation().catalogue().set("plant.shaft.order_rpm", 90);
            for (String action : List.of("deploy", "retract")) {
                fixture.send("anchor", action).send("thruster", action);
                while (fixture.rig.device("anchor").busy()
                        || fixture.rig.device("thruster").busy()) {
                    fixture.wantCheckpoint();
                    fixture.run(2.37);
                }
            }
        }
        JournalRun run = JournalFiles.firstRun(data);
        List<Piece> pieces = JournalFiles.pieces(data);
        int[] starts = IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).checkpoint() != null)
                .toArray();
        assertThat(starts).hasSizeGreaterThan(30);
        for (int start : starts) {
            List<String> lines = new ArrayList<>();
            RunReplay replay = new RunReplay(run, lines::add);
            pieces.subList(start, pieces.size()).forEach(replay::piece);
            assertThat(replay.finish() && !replay.isPartial())
                    .as(lines.toString())
                    .isTrue();
        }
    }
}
