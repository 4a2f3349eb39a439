package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    @Test
    void everyCommandHasHelpAndAVersion() {
        Set<String> commands = Main.commandLine().getSubcommands().keySet();
        assertThat(Cli.run("--help").out()).contains(commands);
        for (String command : commands) {
            Cli help = Cli.run(command, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).contains("Usage: deckhand");
            assertThat(Cli.run(command, "--version").out()).startsWith("deckhand ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dmeo                                   | demo
            demo --speed 0                         | --speed must be from
            demo --speed NaN                       | must be finite
            demo --speed 0,0001                    | --speed must be from
            demo --speed 5d                        | with no unit
            demo --speed fast                      | fast
            demo --once --idle                     | one or the other
            demo --http-port 70000                 | 65535
            demo --broker gopher://localhost       | gopher
            demo --nmea localhost                  | HOST:PORT
            init bowroller                         | bow-roller
            run                                    | PROFILE
            run missing.yaml                       | no such file
            """)
    void refusesBadInputByItsCause(String line, String cause) {
        Cli run = Cli.run(line.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
    }

    @Test
    void failsWhenItsOutputCannotBeWritten() throws IOException {
        Writer broken = Writer.nullWriter();
        broken.close();
        StringWriter err = new StringWriter();

        assertThat(Main.execute(new PrintWriter(broken), new PrintWriter(err), "init", "demo"))
                .isEqualTo(1);
        assertThat(err.toString()).contains("Is the disk full");
    }

    @Test
    void printsEachBuiltInProfileAsAFileThatLoads() throws IOException {
        for (String name : BuiltInProfiles.NAMES) {
            Path file = Files.writeString(
                    folder.resolve(name + ".yaml"), Cli.run("init", name).out());
            assertThat(Profile.load(file.toString()).requireWired().wiring())
                    .isEqualTo(Profile.load(name).wiring());
        }
    }
}
