package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.deckhand.controller.journal.write.Journal;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.ControllerFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code replay} and {@code export} add to the journal's readers: options, exit statuses and standard error. */
class JournalCommandsTest {
    @TempDir
    Path data;

    private Cli replay() {
        return Cli.run("replay", data.toString());
    }

    /** Leaves a journal of one short run. */
    private void record() {
        try (ControllerFixture controller = ControllerFixture.start("shaft-line", data, 20)) {
            controller.awaitState("shaft", "ready");
        }
    }

    private void alter(String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("journal.db"));
                Statement update = connection.createStatement()) {
            update.executeUpdate(statement);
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
        Cli replay = replay();
        assertThat(replay.out()).contains("The replay is identical to the journal, in 1 run.");
        assertThat(replay.status()).isZero();
        assertThat(replay.err()).isEmpty();
        assertThat(Cli.run("export", data.toString()).out()).contains("state=deployed");
    }

    @Test
    void exportWritesTheTableThatIsAskedFor() {
        record();
        Cli export = Cli.run("export", data.toString());
        assertThat(export.status()).isZero();
        assertThat(export.out()).startsWith("time,run,run_s,");
        assertThat(Cli.run("export", data.resolve("journal.db").toString())).isEqualTo(export);
        assertThat(Cli.run("export", data.toString(), "--events").out()).startsWith("time,serial,");
        assertThat(Cli.run("export", data.toString(), "--stored").out()).startsWith("device,name,");
        assertThat(Cli.run("export", data.toString(), "--stored", "--events").err())
                .contains("one at a time");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anExportToAFullDiskFails() throws Exception {
        record();
        Process export = Cli.start(Path.of("/dev/full"), "export", data.toString());
        try {
            assertThat(export.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(export.exitValue()).isOne();
        } finally {
            export.destroyForcibly();
        }
    }

    @Test
    void aDamagedPieceFailsBothCommands() throws SQLException {
        record();
        alter("UPDATE pieces SET records = substr(records, 1, 5) WHERE id = 1");
        Cli export = Cli.run("export", data.toString());
        assertThat(export.status()).isOne();
        assertThat(export.err()).contains("damaged in 1 of its pieces");
        assertThat(replay().status()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"replay", "export"})
    void aJournalThatCannotBeReadIsRefusedWithTheCause(String command) throws IOException, SQLException {
        Journal.open(data, Profile.load("demo")).close();
        alter("PRAGMA user_version = 2");
        assertThat(Cli.run(command, data.toString()).err())
                .contains("has journal format 2, and this Deckhand knows only format 1");
        Files.writeString(data.resolve("journal.db"), "junk");
        assertThat(Cli.run(command, data.toString()).err()).contains("is damaged");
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
        Journal.open(data, Profile.load("demo")).close();
        assertThat(replay().err()).contains("no run has been saved in it yet");
    }
}
