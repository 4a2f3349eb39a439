package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.store.RecordedEvents;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredStateTest {
    private final Profile profile = Profile.load("demo");

    @TempDir
    Path data;

    @TempDir
    Path killed;

    @Test
    void countsHoursAndFaultsSurviveARestartAndAKill() throws IOException {
        Stored live;
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.rig.simulation().catalogue().inject("thruster.blocked-hatch");
            fixture.anchor()
                    .send("anchor", "retract")
                    .send("thruster", "deploy")
                    .until("anchor", "stowed")
                    .anchor()
                    .until("thruster", "fault")
                    .run(1);
            live = fixture.rig.hub().stored();
            JournalFixture.copy(data, killed);
        }
        assertThat(JournalFixture.value(live, "anchor", "rode_m")).isGreaterThan(4);
        assertThat(JournalFixture.value(live, "anchor", "cycles")).isPositive();
        assertThat(JournalFixture.value(live, "anchor", "contactor_operations")).isGreaterThan(3);
        assertThat(JournalFixture.value(live, "anchor", "run_hours")).isPositive();
        assertThat(JournalFixture.stored(data, profile)).isEqualTo(live);
        assertThat(JournalFixture.stored(killed, profile)).isEqualTo(live);
        try (JournalFixture next = new JournalFixture(killed, profile)) {
            assertThat(next.run(1).rig.device("thruster").state()).isEqualTo("fault");
            assertThat(next.rig.hub().stored().devices().get("thruster"))
                    .isEqualTo(live.devices().get("thruster"));
        }
    }

    @Test
    void aKillInMotionLeavesAFreshCountThatIsMarkedAsMoving() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.send("anchor", "deploy");
            while (JournalFixture.value(fixture.run(0.5).rig.hub().stored(), "anchor", "rode_m") < 6) {
                assertThat(fixture.rig.device("anchor").busy()).isTrue();
            }
            double aSecondAgoM = JournalFixture.value(fixture.rig.hub().stored(), "anchor", "rode_m");
            fixture.run(1);
            Stored found = JournalFixture.stored(JournalFixture.copy(data, killed), profile);
            assertThat(JournalFixture.value(found, "anchor", "rode_m")).isGreaterThan(aSecondAgoM);
            assertThat(JournalFixture.value(found, "anchor", "unrested_heading"))
                    .isNotZero();
        }
    }

    @Test
    void aTurningShaftLosesAtMostAMinuteOfItsHours() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.run(1).rig.simulation().catalogue().set("plant.shaft.order_rpm", 60);
            double hours = JournalFixture.value(fixture.run(140).rig.hub().stored(), "shaft", "run_hours");
            assertThat(hours).isGreaterThan(2 / 60.0);
            assertThat(JournalFixture.value(
                            JournalFixture.stored(JournalFixture.copy(data, killed), profile), "shaft", "run_hours"))
                    .isBetween(hours - 61 / 3600.0, hours);
        }
    }

    @Test
    void everyEventIntoAndOutOfTheCoreIsKeptInOrder() throws IOException {
        JournalFixture fixture = new JournalFixture(data, profile);
        List<String> aSecondAgo;
        try (fixture) {
            fixture.send("thruster", "deploy").run(10).rig.freeze();
            fixture.rig.run(0.1);
            fixture.rig.thaw();
            fixture.run(5).rig.command("anchor", "stop");
            aSecondAgo = List.copyOf(fixture.run(5).heard);
            fixture.run(1);
            JournalFixture.copy(data, killed);
        }
        assertThat(fixture.heard.stream().map(event -> event.substring(0, event.indexOf(' '))))
                .contains("input", "instrument", "skip", "command", "answer", "output", "notice");
        assertThat(RecordedEvents.of(data).firstEntry().getValue()).isEqualTo(fixture.heard);
        assertThat(RecordedEvents.of(killed).firstEntry().getValue().subList(0, aSecondAgo.size()))
                .isEqualTo(aSecondAgo);
    }

    @Test
    void aPowerCutLosesOnlyTheReadingsOfAnIdleBoat() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            List<String> atWork = List.copyOf(fixture.send("thruster", "deploy").until("thruster", "deployed").heard);
            fixture.run(20);
            Files.delete(JournalFixture.copy(data, killed).resolve("journal.live"));
            Files.createSymbolicLink(killed.resolve("journal.live"), killed.resolve("gone"));
            assertThat(JournalFixture.stored(killed, profile))
                    .isEqualTo(fixture.rig.hub().stored());
            assertThat(RecordedEvents.of(killed).firstEntry().getValue())
                    .containsAll(atWork.stream()
                            .filter(event -> event.matches("(command|answer|notice) .*"))
                            .toList());
        }
    }

    @Test
    void openingACopyOfAFolderLeavesTheOriginalsTailAlone() throws IOException {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.run(5);
            Files.delete(JournalFixture.copy(data, killed).resolve("journal.live"));
            Files.copy(data.resolve("journal.live"), killed.resolve("journal.live"), LinkOption.NOFOLLOW_LINKS);
            try (JournalFixture other = new JournalFixture(killed, profile)) {
                other.run(1);
            }
            assertThat(data.resolve("journal.live")).isRegularFile();
        }
    }

    @Test
    void theLogBookAndItsReadersGoOnWhereTheyStopped() {
        List<BoatEvent> before;
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            before = fixture.run(1).journal.events().after(0, 100);
            fixture.journal.events().advance("shore", 2);
        }
        try (JournalFixture next = new JournalFixture(data, profile)) {
            List<BoatEvent> all = next.run(1).journal.events().after(0, 100);
            assertThat(all).hasSize(2 * before.size()).startsWith(before.toArray(BoatEvent[]::new));
            assertThat(all.stream()
                            .filter(event -> event.device().equals("anchor"))
                            .map(BoatEvent::seq))
                    .containsExactly(1L, 2L);
            assertThat(next.journal.events().cursor("shore")).isEqualTo(2);
        }
    }

    @Test
    void aDeviceThatLeavesTheProfileKeepsItsCounts() {
        try (JournalFixture fixture = new JournalFixture(data, profile)) {
            fixture.send("anchor", "deploy").run(8);
        }
        try (JournalFixture without = new JournalFixture(data, Profile.load("thruster"))) {
            without.run(1);
        }
        assertThat(JournalFixture.value(JournalFixture.stored(data, profile), "anchor", "contactor_operations"))
                .isPositive();
    }
}
