package org.deckhand.controller.journal.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.deckhand.controller.journal.replay.Replayed;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.view.DeviceView;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.plant.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a windlass has learned outlasts a kill, is replayed, and follows an edit of its profile. */
class LearnedFiguresTest {
    private static final String WINDLASS = BuiltInProfiles.text("windlass");
    private static final String USUAL = "usual_veer_m_s";

    @TempDir
    Path folder;

    private static JournalFixture open(Path data, String text) {
        JournalFixture run = new JournalFixture(data, Profile.parse("boat.yaml", text));
        run.rig.simulation().catalogue().set("plant.anchor.speed_scale", 1.8);
        return run.run(1);
    }

    private static void payOut(JournalFixture run, double rodeM) {
        run.send("anchor", "{\"action\":\"deploy\",\"rode_m\":" + rodeM + "}")
                .until("anchor", "deployed")
                .run(6);
    }

    /** The next run has a new plant, whose anchor is home. */
    private static void stow(JournalFixture run) {
        run.send("anchor", "retract").until("anchor", "stopped");
        Key rode = Catalogue.named(run.rig.simulation().catalogue().keys(), "plant.anchor.rode_m", "key");
        for (int jogs = 0; jogs < 100 && rode.value() > 0.05; jogs++) {
            run.send("anchor", "jog-up");
        }
        run.run(1).send("anchor", "{\"action\":\"set-rode\",\"rode_m\":0}").run(2);
    }

    private static DeviceView view(JournalFixture run) {
        return run.rig.hub().view().find("anchor").orElseThrow();
    }

    @Test
    void theyOutlastAKillAndARunThatBeganWithThemReplays() throws IOException {
        Path killed = folder.resolve("killed");
        double usualMS;
        double overrunMm;
        try (JournalFixture run = open(folder.resolve("first"), WINDLASS)) {
            payOut(run, 5);
            stow(run);
            usualMS = view(run).number(USUAL);
            overrunMm = view(run).number("usual_veer_overrun_mm");
            JournalFixture.copy(folder.resolve("first"), killed);
        }
        assertThat(usualMS).isCloseTo(0.88, withinPercentage(3));

        try (JournalFixture run = open(killed, WINDLASS)) {
            assertThat(view(run).flag("learned")).isTrue();
            assertThat(view(run).number(USUAL)).isEqualTo(usualMS);
            assertThat(view(run).number("usual_veer_overrun_mm")).isEqualTo(overrunMm);
            payOut(run, 4.1);
        }
        assertThat(Replayed.of(killed).text()).contains("identical to the journal, in 2 runs.");
    }

    @ParameterizedTest
    @CsvSource({
        "pulse_m: 0.3, pulse_m: 0.33, 1.1",
        "length_m: 60, length_m: 70, 1",
        "rated_w: 1000, 'rated_w: 1000, braking_percent: 50', NaN"
    })
    void anEditKeepsRescalesOrForgetsThem(String from, String to, double times) {
        double usualMS;
        try (JournalFixture run = open(folder, WINDLASS)) {
            payOut(run, 4);
            stow(run);
            usualMS = view(run).number(USUAL);
        }
        assertThat(WINDLASS).contains(from);
        try (JournalFixture run = open(folder, WINDLASS.replace(from, to))) {
            assertThat(view(run).flag("learned")).isEqualTo(!Double.isNaN(times));
            assertThat(view(run).number(USUAL) / usualMS).isCloseTo(times, withinPercentage(0.01));
        }
    }
}
