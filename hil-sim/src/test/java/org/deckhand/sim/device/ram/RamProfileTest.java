package org.deckhand.sim.device.ram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.deckhand.sim.bench.OrderedWorkers;
import org.deckhand.sim.campaign.Campaign;
import org.deckhand.sim.campaign.Seeds;
import org.deckhand.sim.campaign.Summary;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RamProfileTest {
    private static Profile edited(String from, String to) {
        String text = BuiltInProfiles.text("platform");
        assertThat(text).contains(from);
        return Profile.parse("boat.yaml", text.replace(from, to));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "locked: {gpio: 16, active: low} | '' | needs both \"unlock\" and \"locked\"",
                "ladder_down: retract | ladder_down: up | deploy, retract",
                "ladder_down: retract | extended: retract | a ram uses it already",
                "ladder_down: retract | state: retract | a ram uses it already",
                "ladder_down: retract | ladder/down: retract | cannot be a guard's name",
                "ladder_down: {gpio: 4} | '' | needs \"ladder_down\"",
                "ladder_down: retract | '' | is not a signal of this device",
                "travel_s: 12 | travel_s: 0 | travel_s",
            })
    void refusesAMistakeByItsCause(String from, String to, String message) {
        assertThatThrownBy(() -> edited(from, to)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    @Test
    void aGuardOfTheOwnersNamingBarsOnlyItsOwnWay() {
        Profile gated = Profile.parse(
                "boat.yaml",
                BuiltInProfiles.text("platform")
                        .replace("ladder_down: retract", "gate_open: deploy")
                        .replace("ladder_down", "gate_open"));
        Trial trial = new Trial(Rig.of(gated)).send("platform", "deploy").run(8);
        trial.set("plant.platform.gate_open", true).run(0.5);
        assertThat(trial.state("platform")).isEqualTo("stopped");
        assertThat(trial.ask("platform", "deploy").message()).contains("gate_open is on");
        trial.send("platform", "retract").until("platform", "stowed", 12);
    }

    @Test
    void withNoPowerSensorALockThatGetsItsPowerLateIsStillWaitedFor() {
        Trial trial = new Trial(Rig.of(edited("power_on: {gpio: 26, active: low}", "")));
        trial.run(1)
                .inject("platform.heartbeat.dead")
                .send("platform", "deploy")
                .run(3);
        trial.clear("platform.heartbeat.dead").until("platform", "deployed", 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 60})
    void aQuickOrASlowRamWithNoLockKeepsTheRules(int travelS) {
        Profile profile = Profile.parse(
                "boat.yaml", BuiltInProfiles.text("hatch").replace("travel_s: 3", "travel_s: " + travelS));
        Summary summary = new Campaign(List.of(profile), Set.of(), false)
                .run(Seeds.parse("1..60"), new OrderedWorkers(1), new Campaign.Listener() {});
        assertThat(summary.passed()).as(summary.text()).isTrue();
    }

    @Test
    void shortStartsThatHardlyMoveALadenHatchDoNotBearOutAStuckSwitch() {
        Trial trial = new Trial(Rig.of("hatch").board(DirectBoard::new)).run(1);
        trial.set("plant.hatch.load_percent", 70).set("plant.hatch.travel_scale", 1.15);
        trial.send("hatch", "deploy").until("hatch", "deployed", 8);
        trial.send("hatch", "retract").until(() -> trial.value("plant.hatch.position") < 0.9, 4);
        trial.inject("hatch.withdrawn.stuck-on");
        for (int i = 0; i < 20; i++) {
            trial.send("hatch", "stop").run(0.5);
            trial.send("hatch", "retract")
                    .until(() -> trial.on("hatch.withdraw"), 3)
                    .run(0.2);
        }
        assertThat(trial.send("hatch", "stop").run(0.5).state("hatch")).isEqualTo("stopped");
    }
}
