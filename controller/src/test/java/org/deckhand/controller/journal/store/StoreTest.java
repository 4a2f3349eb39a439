package org.deckhand.controller.journal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.replay.Export;
import org.deckhand.controller.journal.replay.Replay;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the journal makes of the folder that it is given, before any record is written. */
class StoreTest {
    private final Profile profile = Profile.load("demo");

    @TempDir
    Path data;

    @Test
    void aFirstStartRemembersNothingAndHasLostNothing() {
        assertThat(stored(data.resolve("not yet/made #1?"))).isEqualTo(Stored.NOTHING);
    }

    @Test
    void aNewerFormatIsRefusedAndLeftUntouched() throws IOException {
        Journal.open(data, profile).close();
        try (Sql sql = new Sql(data.resolve("journal.db"), "mode=rw")) {
            sql.script("PRAGMA user_version = " + (Tables.FORMAT + 1));
        }
        byte[] before = Files.readAllBytes(data.resolve("journal.db"));
        String words = "has journal format 2, and this Deckhand knows only format 1";
        assertThatThrownBy(() -> Journal.open(data, profile))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> Replay.check(data, line -> {}))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
        assertThatThrownBy(() -> new Export(data)).isInstanceOf(BadInput.class).hasMessageContaining(words);
        assertThat(data.resolve("journal.db")).hasBinaryContent(before);
    }

    @Test
    void aFolderServesOneControllerAtATime() {
        Journal first = Journal.open(data, profile);
        try (first) {
            assertThatThrownBy(() -> Journal.open(data, profile))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("in use by another controller");
        }
        assertThat(stored(data).lost()).isFalse();
    }

    @Test
    void aFileIsRefusedAsAFolder() throws IOException {
        Path file = Files.writeString(data.resolve("boat.yaml"), "mine");
        assertThatThrownBy(() -> Journal.open(file, profile))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("is a file, and the journal needs a folder");
        assertThat(file).hasContent("mine");
    }

    @Test
    void aSecondDamagedFileLeavesTheFirstAlone() throws IOException {
        for (String junk : List.of("first", "second")) {
            Files.writeString(data.resolve("journal.db"), junk);
            Journal.open(data, profile).close();
        }
        assertThat(data.resolve("damaged-1/journal.db")).hasContent("first");
        assertThat(data.resolve("damaged-2/journal.db")).hasContent("second");
    }

    @ParameterizedTest
    @CsvSource({"mode=rw, PRAGMA max_page_count = 1, the disk is full", "mode=ro, PRAGMA cache_size = 10, read-only"})
    void sqlitesOwnRefusalsAreNamedAndNeverTakenForDamage(String mode, String setting, String words)
            throws IOException {
        Journal.open(data, profile).close();
        try (Sql sql = new Sql(data.resolve("journal.db"), mode)) {
            sql.script(setting);
            assertThatThrownBy(() -> sql.update("INSERT INTO pieces VALUES (1, 1, NULL, zeroblob(100000))"))
                    .isExactlyInstanceOf(IOException.class)
                    .hasMessageContaining(words);
        }
    }

    private Stored stored(Path folder) {
        try (Journal next = Journal.open(folder, profile)) {
            return next.stored();
        }
    }
}
