package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Stored;
import org.deckhand.controller.journal.replay.Replayed;
import org.deckhand.controller.journal.store.DataFolder;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.sim.rig.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The count is right or it is uncertain, whatever is done to the profile or the folder between two runs. */
class ChainCountTest {
    private static final String ROLLER = BuiltInProfiles.text("bow-roller");
    private static final String PLAIN = BuiltInProfiles.text("plain-windlass");

    @TempDir
    Path data;

    @ParameterizedTest
    @ValueSource(strings = {"bower", "Anchor"})
    void theStateFollowsARenamedDeviceThereAndBack(String name) {
        Stored.Memory first;
        try (JournalFixture run = open(PLAIN)) {
            payOut(run, "anchor", 9);
            run.rig.simulation().catalogue().inject("anchor.magnet-missing");
            run.send("anchor", "retract").until("anchor", "fault").run(2);
            assertThat(run.rig
                            .command("anchor", "{\"action\":\"set-rode\",\"rode_m\":9}")
                            .accepted())
                    .isTrue();
            first = run.run(1).rig.hub().stored().of("anchor");
        }
        assertThat(first.fault()).isNotNull();
        try (JournalFixture run = open(renamed(PLAIN, name))) {
            assertThat(run.run(1).rig.hub().stored().of(name)).isEqualTo(first);
            assertThat(view(run.rig, name).flag("rode_uncertain")).isFalse();
            run.send(name, "{\"action\":\"set-rode\",\"rode_m\":20}").run(1);
        }
        try (JournalFixture run = open(PLAIN)) {
            assertThat(view(run.run(1).rig, "anchor").number("rode_m")).isEqualTo(20);
            assertThat(view(run.rig, "anchor").flag("rode_uncertain")).isFalse();
            assertThat(run.journal.stored().devices()).containsOnlyKeys("anchor");
        }
        assertThat(Replayed.of(data).text()).contains("identical to the journal, in 3 runs.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"left out", "another type", "rewired", "renamed and rewired"})
    void theCountIsLostWhereItMayBeStaleOrAnothers(String edit) {
        try (JournalFixture run = open(PLAIN)) {
            payOut(run, "anchor", 9);
        }
        String name = edit.startsWith("renamed") ? "bower" : "anchor";
        String last = edit.endsWith("rewired") ? renamed(PLAIN, name).replace("gpio: 16", "gpio: 19") : PLAIN;
        if (last.equals(PLAIN)) {
            String hatch = BuiltInProfiles.text("hatch");
            try (JournalFixture run =
                    open(edit.equals("left out") ? hatch : hatch.replace("\n  hatch:", "\n  anchor:"))) {
                assertThat(run.run(1).rig.hub().stored().of("anchor").values()).doesNotContainKey("rode_m");
            }
        }
        // A start that ends before it has saved anything must not lose the doubt.
        JournalFixture.stored(data, profile(last));
        try (JournalFixture run = open(last)) {
            assertLost(run.run(1).rig, name);
            assertThat(view(run.rig, name).number("contactor_operations") > 0).isEqualTo(!edit.equals("another type"));
        }
        assertThat(Replayed.of(data).identical()).isTrue();
    }

    @Test
    void twoWindlassesThatSwapNamesKeepTheirOwnStateAndDoubtIt() {
        String second = PLAIN.substring(PLAIN.indexOf("\n  anchor:"));
        Map<Integer, Integer> pins = Map.of(25, 7, 16, 8, 20, 9, 21, 10, 12, 11, 13, 19);
        second = Pattern.compile("gpio: (\\d+)")
                .matcher(second)
                .replaceAll(pin -> "gpio: " + pins.get(Integer.valueOf(pin.group(1))));
        try (JournalFixture run = open(renamed(PLAIN, "port") + renamed(second, "starboard"))) {
            payOut(run, "port", 9);
        }
        try (JournalFixture run = open(renamed(PLAIN, "starboard") + renamed(second, "port"))) {
            assertLost(run.run(1).rig, "port");
            assertLost(run.rig, "starboard");
            assertThat(view(run.rig, "starboard").number("rode_m")).isCloseTo(9, within(0.3));
            assertThat(view(run.rig, "port").number("contactor_operations")).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "anchor_home", "arm_deg"})
    void aFirstStartWithTheAnchorOutNeitherRunsOutTheChainNorRamsTheRoller(String without) {
        Rig rig = Rig.of(profile(ROLLER.replace("      " + without + ":", "      # ")))
                .start();
        assertThat(view(rig, "anchor").flag("rode_uncertain")).isFalse();
        move(rig, "{\"action\":\"deploy\",\"rode_m\":4}", "deployed");
        restart(rig, Stored.NOTHING);
        assertLost(rig, "anchor");
        rig.restart();
        assertLost(rig, "anchor");
        bringHome(rig);
    }

    @Test
    void aStoredZeroIsLostIfTheAnchorLeftWhileTheControllerWasOff() {
        Rig rig = Rig.of(profile(ROLLER)).start();
        Stored home = rig.hub().stored();
        move(rig, "{\"action\":\"deploy\",\"rode_m\":4}", "deployed");
        restart(rig, home);
        assertLost(rig, "anchor");
    }

    @Test
    void aNewFolderIsBelievedOnlyWhereASensorOrAPersonSeesTheAnchorHome() {
        DataFolder.takeOver(data.resolve("seen"), List.of());
        try (JournalFixture run = new JournalFixture(data.resolve("seen"), profile(ROLLER))) {
            assertThat(run.run(1).rig.device("anchor").state()).isEqualTo("stowed");
            assertThat(run.journal.events().after(0, 100)).noneMatch(event -> "count-uncertain".equals(event.code()));
        }
        DataFolder.takeOver(data, List.of());
        try (JournalFixture run = open(PLAIN)) {
            assertLost(run.run(1).rig, "anchor");
            run.send("anchor", "{\"action\":\"set-rode\",\"rode_m\":0}").run(1);
        }
        DataFolder.takeOver(data, List.of());
        try (JournalFixture run = open(PLAIN)) {
            assertThat(run.run(1).rig.device("anchor").state()).isEqualTo("stowed");
        }
    }

    @Test
    void aCalibratedPulseRescalesTheCountAndTheAnchorComesHomeGently() {
        try (JournalFixture run = open(ROLLER.replace("pulse_m: 0.33", "pulse_m: 0.38"))) {
            payOut(run, "anchor", 15);
        }
        Stored stored = JournalFixture.stored(data, profile(ROLLER));
        Rig rig = Rig.of(profile(ROLLER)).start();
        move(rig, "{\"action\":\"deploy\",\"rode_m\":13.03}", "deployed");
        restart(rig, stored);

        assertThat(view(rig, "anchor").number("rode_m")).isCloseTo(13.03, within(0.2));
        assertThat(view(rig, "anchor").flag("rode_uncertain")).isTrue();
        bringHome(rig);
    }

    @ParameterizedTest
    @CsvSource({"0, 70, 0", "9, 70, 10", "9, 58, 2", "-1, 130, 130"})
    void aNewLengthOfChainIsDoubtedOnlyWithChainOut(double outM, int lengthM, double doubtM) {
        if (outM < 0) {
            DataFolder.takeOver(data, List.of());
        }
        try (JournalFixture run = open(PLAIN)) {
            if (outM > 0) {
                payOut(run, "anchor", outM);
            }
            run.run(1);
        }
        assertThat(JournalFixture.stored(data, profile(PLAIN.replace("length_m: 60", "length_m: " + lengthM)))
                        .of("anchor")
                        .value("rode_doubt_m"))
                .isEqualTo(doubtM);
    }

    @Test
    void takingTheHomeSensorOutOfTheProfileDoesNotStowTheAnchor() {
        try (JournalFixture run = open(PLAIN + "      anchor_home: {gpio: 19, active: low}\n")) {
            payOut(run, "anchor", 9);
        }
        Rig rig = Rig.of(profile(PLAIN)).start();
        move(rig, "{\"action\":\"deploy\",\"rode_m\":9}", "deployed");
        restart(rig, JournalFixture.stored(data, profile(PLAIN)));
        assertThat(rig.device("anchor").state()).isEqualTo("deployed");
    }

    private static void assertLost(Rig rig, String name) {
        DeviceView view = view(rig, name);
        assertThat(view.state()).isEqualTo("unknown");
        assertThat(view.flag("rode_lost")).isTrue();
        assertThat(view.warnings()).extracting(Finding::code).contains("count-uncertain");
        assertThat(rig.command(name, "{\"action\":\"deploy\",\"rode_m\":30}").reason())
                .isEqualTo("count-uncertain");
    }

    private static void bringHome(Rig rig) {
        move(rig, "retract", "stowed");
        assertThat(view(rig, "anchor").flag("rode_uncertain")).isFalse();
        assertThat(rig.simulation().referee().violations()).isEmpty();
    }

    private static void move(Rig rig, String command, String state) {
        assertThat(rig.command("anchor", command).accepted()).isTrue();
        rig.runUntil(() -> !rig.device("anchor").busy(), 600);
        rig.run(2);
        assertThat(rig.device("anchor").state())
                .as("%s", rig.device("anchor").fault())
                .isEqualTo(state);
    }

    private static void restart(Rig rig, Stored stored) {
        rig.cutPower();
        rig.run(0.5);
        rig.powerUp(stored);
        rig.run(1);
    }

    private static void payOut(JournalFixture run, String name, double rodeM) {
        run.send(name, "{\"action\":\"deploy\",\"rode_m\":" + rodeM + "}")
                .until(name, "deployed")
                .run(2);
    }

    private static DeviceView view(Rig rig, String name) {
        return rig.hub().view().find(name).orElseThrow();
    }

    private static String renamed(String text, String name) {
        return text.replace("\n  anchor:", "\n  " + name + ":");
    }

    private static Profile profile(String text) {
        return Profile.parse("boat.yaml", text);
    }

    private JournalFixture open(String text) {
        return new JournalFixture(data, profile(text));
    }
}
