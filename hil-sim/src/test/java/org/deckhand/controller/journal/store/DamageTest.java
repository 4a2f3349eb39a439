package org.deckhand.controller.journal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.replay.Exported;
import org.deckhand.controller.journal.replay.Replayed;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.journal.write.JournalFixture;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamageTest {
    private static final Profile PROFILE = Profile.load("demo");
    private static final int PAGE = 4096;

    @TempDir
    static Path closed;

    @TempDir
    static Path killed;

    @TempDir
    Path data;

    /** What a card can do to a file. */
    private enum Harm {
        EMPTIED,
        CUT_SHORT,
        OVERWRITTEN,
        HEADER_ZEROED;

        byte[] to(byte[] file) {
            byte[] harmed = file.clone();
            switch (this) {
                case EMPTIED -> harmed = new byte[0];
                case CUT_SHORT -> harmed = Arrays.copyOf(file, file.length / 2);
                case OVERWRITTEN -> new Random(1).nextBytes(harmed);
                default -> Arrays.fill(harmed, 0, 100, (byte) 0);
            }
            return harmed;
        }
    }

    @BeforeAll
    static void anchorAndLatchAFault() throws IOException {
        try (JournalFixture fixture = new JournalFixture(closed, PROFILE)) {
            fixture.rig.simulation().catalogue().inject("thruster.blocked-hatch");
            fixture.send("thruster", "deploy")
                    .anchor()
                    .until("thruster", "fault")
                    .run(1);
            JournalFixture.copy(closed, killed);
        }
    }

    @ParameterizedTest
    @EnumSource(Harm.class)
    void aDamagedFileIsSetAsideWholeAndTheCountBecomesUncertain(Harm harm) throws IOException {
        Path file = JournalFixture.copy(closed, data).resolve("journal.db");
        byte[] harmed = harm.to(Files.readAllBytes(file));
        Files.write(file, harmed);
        assertThatThrownBy(() -> Replayed.of(data)).isInstanceOf(BadInput.class).hasMessageContaining("is damaged");
        try (JournalFixture fixture = new JournalFixture(data, PROFILE)) {
            assertThat(fixture.journal.stored().lost()).isTrue();
            assertThat(fixture.run(2).warnings()).containsExactly("warning journal-damaged");
            assertThat(fixture.warning()).contains("set aside in " + data.resolve("damaged-1"));
        }
        assertThat(data.resolve("damaged-1/journal.db")).hasBinaryContent(harmed);
        assertThat(Replayed.of(data).identical()).isTrue();
    }

    @Test
    void theDoubtOutlastsRestartsOnABoatThatCannotSeeItsAnchor() throws IOException {
        Profile plain = Profile.load("plain-windlass");
        Files.writeString(data.resolve("journal.db"), "junk");
        Journal.open(data, plain).close();
        for (int start = 0; start < 2; start++) {
            try (JournalFixture fixture = new JournalFixture(data, plain)) {
                assertThat(JournalFixture.value(fixture.run(2).rig.hub().stored(), "anchor", "rode_doubt_m"))
                        .isGreaterThan(10);
            }
        }
    }

    @Test
    void whicheverPageIsLostTheStateIsExactOrKnownToBeUncertain() throws IOException {
        Stored truth = JournalFixture.stored(JournalFixture.copy(closed, data.resolve("whole")), PROFILE);
        byte[] whole = Files.readAllBytes(closed.resolve("journal.db"));
        int salvaged = 0;
        for (int page = 0; page < whole.length / PAGE; page++) {
            Path folder = JournalFixture.copy(closed, data.resolve("page" + page));
            byte[] harmed = whole.clone();
            Arrays.fill(harmed, page * PAGE, (page + 1) * PAGE, (byte) 0xFF);
            Files.write(folder.resolve("journal.db"), harmed);
            Stored found = JournalFixture.stored(folder, PROFILE);
            assertThat(found).as("page %d", page).isIn(truth, Stored.LOST, new Stored(truth.devices(), true));
            salvaged += found.lost() && !found.devices().isEmpty() ? 1 : 0;
        }
        assertThat(salvaged)
                .as("files whose faults and counters were saved from the wreck")
                .isGreaterThan(whole.length / PAGE / 2);
    }

    @Test
    void aFlippedBitInTheCountIsNotBelieved() throws IOException {
        try (Sql sql = JournalFiles.sql(JournalFixture.copy(closed, data))) {
            byte[] state =
                    sql.rows("SELECT state FROM stored", row -> row.getBytes(1)).get(0);
            state[state.length / 2] ^= 1;
            sql.update("UPDATE stored SET state = ?", (Object) state);
        }
        assertThat(JournalFixture.stored(data, PROFILE)).isEqualTo(Stored.LOST);
    }

    @Test
    void aLogThatHasLostItsEndIsSetAsideAndItsOldCountDoubted() throws IOException {
        Path log = JournalFixture.copy(killed, data).resolve("journal.db-wal");
        Files.delete(data.resolve("journal.db-shm"));
        byte[] harmed = Arrays.copyOf(Files.readAllBytes(log), 32);
        Files.write(log, harmed);
        assertThat(JournalFixture.stored(data, PROFILE).lost()).isTrue();
        assertThat(data.resolve("damaged-1/journal.db-wal")).hasBinaryContent(harmed);
    }

    @Test
    void aJournalDeletedUnderARunningControllerIsBegunAgain() throws IOException {
        JournalFixture fixture = new JournalFixture(data, PROFILE);
        try (fixture) {
            fixture.run(2);
            Files.delete(data.resolve("journal.db"));
            fixture.send("anchor", "deploy").run(10);
        }
        assertThat(JournalFixture.stored(data, PROFILE))
                .isEqualTo(fixture.rig.hub().stored());
        assertThat(Replayed.of(data).text())
                .contains("going on from the checkpoint", "identical to the journal, in 1 run.");
    }

    @Test
    void aDamagedPieceIsNamedAndTheRestIsStillExported() throws IOException {
        try (Sql sql = JournalFiles.sql(JournalFixture.copy(closed, data))) {
            sql.update(
                    "UPDATE pieces SET records = substr(records, 1, 20) WHERE id = (SELECT min(id) FROM pieces WHERE id > 1 AND length(records) > 40)");
        }
        Exported export = Exported.records(data);
        assertThat(export.damaged()).isOne();
        assertThat(export.text()).containsSubsequence(",damaged,", "state=deployed");
        Replayed replay = Replayed.of(data);
        assertThat(replay.identical()).isFalse();
        assertThat(replay.text()).contains("it is DAMAGED after");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE runs SET stored = substr(stored, 1, 9)",
                "UPDATE runs SET profile = replace(profile, 'pulse_m: 0.3', 'pulse_m: 0.4')",
                "UPDATE runs SET first_piece = 0",
                "DELETE FROM runs"
            })
    void aDamagedRunIsNoticedAtAStartAndCostsNoOtherRecord(String harm) throws IOException {
        JournalFixture.copy(closed, data);
        try (JournalFixture second = new JournalFixture(data, PROFILE)) {
            second.run(1);
        }
        List<String> sound = Exported.records(data).text().lines().toList();
        try (Sql sql = JournalFiles.sql(data)) {
            sql.update(harm + " WHERE id = 1");
        }

        Exported export = Exported.records(data);
        assertThat(export.damaged()).isOne();
        List<String> rows = export.text().lines().toList();
        assertThat(rows.get(1)).contains(",damaged,");
        assertThat(rows.subList(2, rows.size())).isEqualTo(sound.subList(2, sound.size()));
        assertThat(Replayed.of(data).text())
                .containsSubsequence("Run 1", "its start is DAMAGED", "Run 2", "all the same", "FAILED in 1 of 2 runs");

        try (JournalFixture next = new JournalFixture(data, PROFILE)) {
            assertThat(next.run(2).warnings()).containsExactly("warning journal-damaged");
            assertThat(next.rig.device("thruster").state()).isEqualTo("fault");
        }
    }

    @Test
    void noBytesMakeTheReadersDoMoreThanRefuseThem() throws IOException {
        byte[] plain;
        try (Tables tables = new Tables(new DataFolder(closed))) {
            Packer packer = new Packer();
            RecordedEvents.entries(tables.pieces(0, 1, 1).get(0).records()).forEach(entry -> entry.pack(packer));
            plain = packer.from(0);
        }
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            byte[] harmed = Arrays.copyOf(plain, 1 + random.nextInt(plain.length));
            harmed[random.nextInt(harmed.length)] = (byte) random.nextInt();
            try {
                if (round % 2 == 0) {
                    StoredBlock.unpack(Packer.seal(harmed));
                }
                for (Unpacker in = new Unpacker(harmed); in.hasMore(); ) {
                    JournalEntry.unpack(in);
                }
            } catch (Damaged expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
