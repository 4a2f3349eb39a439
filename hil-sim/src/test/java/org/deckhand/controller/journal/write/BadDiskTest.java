package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.deckhand.controller.journal.replay.Exported;
import org.deckhand.controller.journal.replay.Replayed;
import org.deckhand.controller.journal.store.Batch;
import org.deckhand.controller.journal.store.Disk;
import org.deckhand.controller.journal.store.JournalFiles;
import org.deckhand.controller.journal.store.RecordedEvents;
import org.deckhand.controller.profile.Profile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadDiskTest {
    private final Profile profile = Profile.load("demo");

    @TempDir
    Path data;

    @TempDir
    Path other;

    private @Nullable String trouble;

    /** Fails while there is trouble. */
    private Disk failing(Disk disk) {
        return new Disk() {
            @Override
            public void commit(Batch batch) throws IOException {
                fail();
                disk.commit(batch);
            }

            @Override
            public void spool(byte[] records) throws IOException {
                fail();
                disk.spool(records);
            }

            private void fail() throws IOException {
                if (trouble != null) {
                    throw new IOException(trouble);
                }
            }

            @Override
            public Optional<String> takeDamage() {
                return disk.takeDamage();
            }

            @Override
            public void close() {
                disk.close();
            }
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"the disk is full", "the disk or the file is read-only"})
    void aDiskThatFailsWarnsOnceChangesNoOutputAndIsCaughtUpWith(String cause) {
        JournalFixture fixture = new JournalFixture(data, profile, this::failing);
        try (fixture) {
            fixture.run(1);
            trouble = cause;
            fixture.anchor();
            assertThat(fixture.heard).isEqualTo(heardOnASoundDisk());
            assertThat(fixture.warnings()).containsExactly("warning journal-disk");
            assertThat(fixture.warning()).contains(cause);
            trouble = null;
            assertThat(fixture.run(40).warnings()).containsExactly("warning journal-disk", "cleared journal-disk");
        }
        assertThat(RecordedEvents.of(data).firstEntry().getValue()).isEqualTo(fixture.heard);
        assertThat(JournalFixture.stored(data, profile))
                .isEqualTo(fixture.rig.hub().stored());
    }

    private List<String> heardOnASoundDisk() {
        try (JournalFixture sound = new JournalFixture(other, profile)) {
            return sound.run(1).anchor().heard;
        }
    }

    @Test
    void aDiskThatHangsWarnsOnceChangesNoOutputAndIsCaughtUpWith() {
        List<Runnable> hung = new ArrayList<>();
        JournalFixture fixture = new JournalFixture(data, profile);
        try (fixture) {
            AtomicBoolean hanging = new AtomicBoolean();
            fixture.diskThread = work -> {
                if (hanging.get()) {
                    hung.add(work);
                } else {
                    work.run();
                }
            };
            fixture.run(1);
            hanging.set(true);
            try {
                assertThat(fixture.anchor().heard).isEqualTo(heardOnASoundDisk());
                assertThat(fixture.warning()).contains("too slow");
            } finally {
                hanging.set(false);
                hung.forEach(Runnable::run);
            }
            assertThat(fixture.run(40).warnings()).containsExactly("warning journal-disk", "cleared journal-disk");
        }
        assertThat(RecordedEvents.of(data).firstEntry().getValue()).isEqualTo(fixture.heard);
    }

    @Test
    void aDiskThatComesAndGoesIsOneSpellOfTrouble() {
        try (JournalFixture fixture = new JournalFixture(data, profile, this::failing)) {
            for (int spell = 0; spell < 5; spell++) {
                trouble = "the disk gives errors";
                fixture.send("anchor", "stop").run(6);
                trouble = null;
                fixture.run(12);
            }
            assertThat(fixture.warnings()).containsExactly("warning journal-disk");
        }
    }

    @Test
    void theEmptyLogThatAFullDiskLeavesIsReadPastWithoutWriting() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.run(1);
        }
        Files.createFile(data.resolve("journal.db-wal"));
        assertThat(Exported.stored(data)).contains("anchor,rode_m,0,");
        assertThat(data.resolve("journal.db-shm")).doesNotExist();
    }

    @Test
    void aRunThatCouldNotSaveLeavesAnUncertainCount() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.run(2);
            Closeable lock = JournalFiles.lock(data);
            try (lock) {
                fixture.send("anchor", "stop").run(2);
                assertThat(fixture.warning()).contains("another program has locked it");
                JournalFixture.copy(data, other);
            }
            fixture.run(6);
        }
        assertThat(JournalFixture.stored(other, profile).lost())
                .as("killed during the trouble")
                .isTrue();
        assertThat(JournalFixture.stored(data, profile).lost())
                .as("ended after catching up")
                .isFalse();
    }

    @Test
    void aFolderThatCannotBeWrittenAtTheStartKeepsNoGearFromWorking() throws IOException {
        // Permissions would not stop root.
        Path obstacle = Files.createDirectory(data.resolve("journal.lock"));
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            assertThat(fixture.journal.stored().lost()).isTrue();
            fixture.send("thruster", "deploy").until("thruster", "deployed");
            assertThat(fixture.warnings()).containsExactly("warning journal-disk");
            Files.delete(obstacle);
            fixture.run(6);
        }
        assertThat(Replayed.of(data).text()).contains("is identical to the journal, in 1 run.");
    }

    @Test
    void aJournalThatFallsBehindLeavesAGapWhichReplayNamesAndPasses() {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.send("thruster", "deploy").run(3);
            for (int i = 0; i < RecordQueue.CAPACITY; i++) {
                fixture.rig.command("anchor", "stop");
            }
            assertThat(fixture.until("thruster", "deployed").warnings())
                    .startsWith("warning journal-gap")
                    .containsOnlyOnce("warning journal-gap");
        }
        Replayed replay = Replayed.of(data);
        assertThat(replay.text())
                .contains(
                        "the controller left a gap",
                        "going on from the checkpoint",
                        "but 1 had gaps that could not be compared");
        assertThat(replay.identical()).isTrue();
    }
}
