package org.deckhand.controller.journal.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.deckhand.controller.journal.write.JournalFixture;
import org.deckhand.controller.profile.Profile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    @TempDir
    Path data;

    @Test
    void writesARowForEveryEventAndTheOtherTwoTablesOnRequest() {
        JournalFixture fixture = new JournalFixture(data, Profile.load("demo"));
        try (fixture) {
            fixture.send("anchor", "{\"action\": \"deploy\", \"rode_m\": 12.5}").run(8);
        }
        Exported export = Exported.records(data);
        assertThat(export.damaged()).isZero();
        assertThat(export.text())
                .startsWith("time,run,run_s,kind,device,name,value,details,message\r\n")
                .contains(
                        "2026-06-01T06:00:01.000Z,1,1.990001,command,anchor,,,\"action=deploy rode_m=12.5\",\r\n",
                        ",1.990001,answer,anchor,,1,,\r\n",
                        ",output,anchor,down,1,,\r\n");
        assertThat(export.text().lines()).hasSize(2 + fixture.heard.size());
        assertThat(Exported.records(data.resolve("journal.db"))).isEqualTo(export);
        assertThat(Exported.events(data)).contains(",anchor,2,state,opening,,,\"anchor: opening.\"");
        assertThat(Exported.stored(data)).containsPattern("anchor,contactor_operations,[1-9]");
    }

    @Test
    void aProfilesNameCannotBecomeAFormula() {
        try (JournalFixture fixture = new JournalFixture(
                data,
                Profile.parse("=SUM(1,2)\".yaml", Profile.load("shaft-line").text()))) {
            fixture.run(1);
        }
        assertThat(Exported.records(data).text()).contains(",start,boat,\"'=SUM(1,2)\"\".yaml\",");
    }
}
