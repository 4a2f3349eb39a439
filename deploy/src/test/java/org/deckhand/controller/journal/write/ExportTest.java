package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.deckhand.controller.journal.replay.Csv;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    @TempDir
    Path data;

    @Test
    void writesARowForEveryEventAndTheOtherTwoTablesOnRequest() {
        JournalFixture fixture = new JournalFixture(data, Profile.load("demo"));
        try (fixture) {
            fixture.send("anchor", "{\"action\": \"deploy\", \"rode_m\": 12.5}").run(8);
        }
        Cli export = Cli.run("export", data.toString());
        assertThat(export.status()).isZero();
        assertThat(export.out())
                .startsWith("time,run,run_s,kind,device,name,value,details,message\r\n")
                .contains(
                        "2026-06-01T06:00:01.008Z,1,1.998,command,anchor,,,\"action=deploy rode_m=12.5\",\r\n",
                        ",1.998,answer,anchor,,1,,\r\n",
                        ",output,anchor,down,1,,\r\n");
        assertThat(export.out().lines()).hasSize(2 + fixture.heard.size());
        assertThat(Cli.run("export", data.resolve("journal.db").toString())).isEqualTo(export);
        assertThat(Cli.run("export", data.toString(), "--events").out())
                .contains(",anchor,2,state,opening,,,\"anchor: opening.\"");
        assertThat(Cli.run("export", data.toString(), "--stored").out())
                .containsPattern("anchor,contactor_operations,[1-9]");
        assertThat(Cli.run("export", data.toString(), "--stored", "--events").err())
                .contains("one at a time");
    }

    @Test
    void aProfilesNameCannotBecomeAFormula() {
        try (JournalFixture fixture = new JournalFixture(
                data,
                Profile.parse("=SUM(1,2)\".yaml", Profile.load("shaft-line").text()))) {
            fixture.run(1);
        }
        assertThat(Cli.run("export", data.toString()).out()).contains(",start,boat,\"'=SUM(1,2)\"\".yaml\",");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(1)", "\t=1", "\r=1", " =1", "\uFEFF=1", "\uFF1D1", "\"=1"})
    void textNeverBeginsACellAsAFormulaWouldWhetherSplitAtCommasOrSemicolons(String text) {
        assertThat(row(text)).startsWith("\"'");
        assertThat(row("a;" + text)).startsWith("\"a;'");
    }

    @Test
    void aRowStaysOneLineAndNumbersStayNumbers() {
        assertThat(row("a,\"b\"\n=c", -1.5, 1e-7, 1e21, Double.NaN, null, "Åsa"))
                .isEqualTo("\"a,\"\"b\"\" =c\",-1.5,0.0000001,1000000000000000000000,,,\"Åsa\"\r\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anExportToAFullDiskFails() throws Exception {
        try (JournalFixture fixture = new JournalFixture(data, Profile.load("shaft-line"))) {
            fixture.run(1);
        }
        Process export = Cli.start(Path.of("/dev/full"), "export", data.toString());
        try {
            assertThat(export.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(export.exitValue()).isOne();
        } finally {
            export.destroyForcibly();
        }
    }

    private static String row(@Nullable Object... cells) {
        StringWriter text = new StringWriter();
        new Csv(new PrintWriter(text)).row(cells);
        return text.toString();
    }
}
