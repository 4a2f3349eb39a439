package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of these checks must catch the real controller with one protection left out, and pass it with that in place. */
class MissingProtectionTest {
    private static final String RAM = "platform";
    private static final String ANCHOR = "anchor";

    private record Loss(String profile, String protection, String check, Consumer<Trial> work) {
        List<Violation> brokenWithout(Set<String> defeated) {
            Trial trial = new Trial(Rig.of(profile).board(DirectBoard::new).defeating(defeated));
            work.accept(trial);
            return trial.rig.simulation().referee().violations();
        }

        @Override
        public String toString() {
            return profile + " without " + protection;
        }
    }

    static Stream<Loss> ofAnyGear() {
        return Stream.of(
                new Loss(RAM, "service key is off", "service key turned", trial -> {
                    trial.send(RAM, "deploy").run(5).set("plant.boat.service", true);
                    trial.rig.run(1);
                }),
                new Loss(RAM, "sleep", "stays awake", trial -> trial.rig.run(615)),
                new Loss(
                        RAM,
                        "sleep-at-speed",
                        "stays awake",
                        trial -> trial.set("boat.speed_kn", 8).rig.run(5)),
                new Loss(
                        RAM,
                        "power-cut",
                        "keeps its power",
                        trial -> trial.inject("platform.withdraw.welded").rig.run(2)),
                new Loss(RAM, "weld-tries", "has been let run", trial -> {
                    trial.inject("platform.withdraw.welded");
                    for (int tries = 0; tries < 3; tries++) {
                        trial.rig.run(3);
                        trial.ask(RAM, "reset");
                        trial.ask(RAM, "retract");
                    }
                }),
                new Loss(RAM, "relay-test", "welded relay", trial -> {
                    trial.send(RAM, "sleep")
                            .inject("platform.watchdog.welded")
                            .run(2)
                            .send(RAM, "deploy");
                    trial.rig.run(5);
                }),
                new Loss(RAM, "lock stays open", "against its lock", trial -> {
                    trial.set("plant.platform.lock_scale", 0.5).send(RAM, "deploy");
                    trial.until(() -> trial.on("platform.extend"), 5).inject("platform.unlock.dead");
                    trial.rig.run(3);
                }),
                new Loss(RAM, "blink", "a blink", trial -> {
                    trial.run(3).inject("platform.withdrawn.stuck-off").run(0.1);
                    trial.clear("platform.withdrawn.stuck-off").rig.run(1);
                }));
    }

    static Stream<Loss> ofAWindlass() {
        String plain = "plain-windlass";
        String slow = "slow-bow-roller";
        return Stream.of(
                new Loss(plain, "boat is slow enough to anchor", "above the speed limit", trial -> {
                    trial.set("boat.speed_kn", 8).run(2).ask(ANCHOR, "{'action':'deploy','rode_m':5}");
                    trial.rig.run(4);
                }),
                new Loss(slow, "gypsy is still with the windlass off", "has slipped", trial -> {
                    trial.send(ANCHOR, "{'action':'deploy','rode_m':12}").finish(ANCHOR, 90);
                    trial.set("sea.wind_kn", 25).run(4).inject("anchor.clutch-slipping");
                    trial.rig.run(8);
                }),
                new Loss(slow, "windlass motor is cool", "a hot motor has hauled", trial -> {
                    trial.send(ANCHOR, "{'action':'deploy','rode_m':12}").finish(ANCHOR, 90);
                    trial.send(ANCHOR, "retract").run(2.5).inject("anchor.overheating");
                    trial.rig.run(12);
                }),
                new Loss(slow, "a hot motor's press is short", "one press", trial -> {
                    trial.inject("anchor.overheating").run(1).set("plant.anchor.switch_down", true);
                    trial.rig.run(32);
                }),
                new Loss(slow, "a press with no count is within its bounds", "with no pulse", trial -> {
                    trial.inject("anchor.magnet-missing").set("plant.anchor.switch_down", true);
                    trial.until(ANCHOR, "fault", 60)
                            .set("plant.anchor.switch_down", false)
                            .run(1);
                    trial.set("plant.anchor.switch_down", true).rig.run(65);
                }));
    }

    @ParameterizedTest
    @MethodSource({"ofAnyGear", "ofAWindlass"})
    void isCaught(Loss loss) {
        assertThat(loss.brokenWithout(Set.of())).isEmpty();
        assertThat(loss.brokenWithout(Set.of(loss.protection)))
                .anyMatch(violation -> violation.message().contains(loss.check));
    }
}
