package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.deckhand.controller.core.Boat;
import org.deckhand.controller.core.Core;
import org.deckhand.controller.core.Recorder;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.replay.RunClock;
import org.deckhand.controller.journal.replay.RunReplay;
import org.deckhand.controller.journal.store.Archive;
import org.deckhand.controller.journal.store.JournalEntry;
import org.deckhand.controller.journal.store.JournalRun;
import org.deckhand.controller.journal.store.Packer;
import org.deckhand.controller.journal.store.Piece;
import org.deckhand.controller.journal.store.Sql;
import org.deckhand.controller.journal.store.StateFields;
import org.deckhand.controller.journal.store.StoredBlock;
import org.deckhand.controller.journal.store.Tables;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.ControllerFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private final Profile profile = Profile.load("demo");

    @TempDir
    Path data;

    private Cli replay() {
        return Cli.run("replay", data.toString());
    }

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
            Cli replay = replay();
            assertThat(replay.out())
                    .containsSubsequence(
                            "Run 1",
                            "Run 2",
                            "Run 3",
                            "with plain-windlass",
                            "The replay is identical to the journal, in 3 runs.")
                    .doesNotContain(" 0 outputs");
            assertThat(replay.status()).isZero();
        }
    }

    @Test
    void aControllerOnItsOwnThreadsReplaysIdentically() {
        try (ControllerFixture controller = ControllerFixture.start("thruster", data, 20)) {
            controller.awaitState("thruster", "stowed");
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> controller.command("thruster", "deploy").accepted());
            controller.awaitState("thruster", "deployed");
        }
        assertThat(replay().out()).contains("The replay is identical to the journal, in 1 run.");
        assertThat(Cli.run("export", data.toString()).out()).contains("state=deployed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"changed", "removed", "added"})
    void reportsTheFirstOutputThatDiffers(String how) throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.send("thruster", "deploy").run(10);
        }
        List<JournalEntry> forged = new ArrayList<>();
        try (Sql sql = JournalFixture.sql(data)) {
            for (long id : sql.rows("SELECT id FROM pieces", row -> row.getLong(1))) {
                Packer out = new Packer();
                for (JournalEntry entry : RecordedEvents.entries(
                        sql.rows("SELECT records FROM pieces WHERE id = ?", row -> row.getBytes(1), id)
                                .get(0))) {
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
                }
                sql.update("UPDATE pieces SET records = ? WHERE id = ?", out.sealed(), id);
            }
        }
        Cli replay = replay();
        assertThat(replay.status()).isOne();
        assertThat(replay.out())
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
        try (Sql sql = JournalFixture.sql(data)) {
            Stored faulted = new Stored(
                    Map.of("thruster", new Stored.Memory(Map.of(), new Stored.Fault("estop", "", 0, 0))), false);
            sql.update("UPDATE runs SET version = '0.0.1', stored = ?", (Object) StoredBlock.pack(faulted));
        }
        assertThat(replay().out())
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
                    ((RecordQueue) fixture.journal.recorder()).wantCheckpoint();
                    fixture.run(2.37);
                }
            }
        }
        Archive archive = new Archive(data);
        JournalRun run = archive.read(tables -> tables.run(1));
        List<Piece> pieces = archive.read(tables -> tables.pieces(0, Long.MAX_VALUE, Integer.MAX_VALUE)).stream()
                .map(Tables.Row::piece)
                .toList();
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

    @Test
    void everyDeviceHoldsItsStateWhereACheckpointFindsIt() {
        for (String name : BuiltInProfiles.NAMES) {
            Boat boat = Profile.load(name).boat();
            StateFields survey =
                    new StateFields(boat, new Core(boat, Stored.NOTHING, Recorder.NONE, Recorder.NONE, Set.of()));
            assertThat(survey.breaches()).as(name).isEmpty();
            assertThat(survey.slots()).as(name).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay", "export"})
    void aWrongFolderIsNamedAndLeftAsItWas(String command) throws IOException {
        Path file = Files.writeString(data.resolve("notes.txt"), "mine");
        Map.of(data.resolve("nowhere"), " does not exist.", data, " holds no journal.", file, " holds no journal.")
                .forEach((path, words) -> {
                    Cli refused = Cli.run(command, path.toString());
                    assertThat(refused.status()).isEqualTo(2);
                    assertThat(refused.err()).contains(path + words, "--data").doesNotContain("Exception");
                    assertThat(refused.out()).isEmpty();
                });
        assertThat(data.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void aJournalWithNoRunIsNotCalledIdentical() {
        Journal.open(data, profile).close();
        assertThat(replay().err()).contains("no run has been saved in it yet");
    }
}
