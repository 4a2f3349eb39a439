package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Campaign;
import org.deckhand.sim.campaign.Seeds;
import org.deckhand.sim.campaign.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Profiles as version 0.1.0 wrote them. Never make them anew. */
class StoredProfilesTest {
    private static String text(String name) throws IOException {
        try (InputStream in = StoredProfilesTest.class.getResourceAsStream("/profiles/format-1/" + name + ".yaml")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static Profile stored(String name) throws IOException {
        return Profile.parse(name + ".yaml", text(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "plain-windlass"})
    void aBuiltInProfileHasMovedNoPin(String name) throws IOException {
        Profile old = stored(name);
        Profile now = Profile.load(name);
        assertThat(old.signals().all())
                .allSatisfy(signal -> assertThat(
                                now.wiring().of(now.signals().find(signal.key()).orElseThrow()))
                        .isEqualTo(old.wiring().of(signal)));
    }

    @Test
    void aBowRollerGoesByItsProfileHoweverItsTypeIsSpelt() throws IOException {
        Profile profile = Profile.parse("boat.yaml", text("demo").replace("type: bow-roller", "type: Bow_Roller"));
        assertThat(profile.text()).contains("Bow_Roller");
        assertThat(((WindlassSpec) profile.boat().find("anchor").orElseThrow().spec())
                        .drive()
                        .learns())
                .isFalse();
    }

    @Test
    void withNoSleepTimeTheGearNeverSleepsAtAnySpeed() throws IOException {
        Trial trial = new Trial(Rig.of(stored("plain-windlass")).board(DirectBoard::new));
        trial.set("boat.speed_kn", 8).run(700).send("boat", "sleep");
        assertThat(trial.ask("anchor", "sleep").reason()).isEqualTo("never-sleeps");
        trial.set("plant.anchor.switch_down", true).until(() -> trial.on("anchor.down"), 0.2);
    }

    @Test
    void withNoServiceKeyRepairedIsTheWayOutOfASecondWeld() throws IOException {
        Trial trial = new Trial(Rig.of(Profile.parse("boat.yaml", text("demo").replaceFirst("  service: .*\n", "")))
                .board(DirectBoard::new));
        trial.send("anchor", "{'action':'deploy','rode_m':4}").until("anchor", "deployed", 60);
        trial.inject("anchor.down.welded")
                .run(3)
                .send("anchor", "reset")
                .send("anchor", "retract")
                .run(5);
        assertThat(trial.ask("anchor", "reset").reason()).isEqualTo("still-welded");
        trial.clear("anchor.down.welded")
                .send("anchor", "repaired")
                .send("anchor", "reset")
                .send("anchor", "retract")
                .until("anchor", "stowed", 120);
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo", "plain-windlass"})
    void itKeepsTheRulesWithNoneOfTheNewSignals(String name) throws IOException {
        Summary summary = new Campaign(List.of(stored(name)), Set.of(), false)
                .run(Seeds.parse("1..30"), new OrderedWorkers(2), new Campaign.Listener() {});
        assertThat(summary.passed()).as(summary.text()).isTrue();
    }
}
