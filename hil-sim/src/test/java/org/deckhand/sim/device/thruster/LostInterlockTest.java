package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Trial;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each of these checks must catch the thruster's real controller with one protection left out, and pass it with that in place. */
class LostInterlockTest {
    private static final String LEVER = "plant.thruster.lever_percent";
    private static final String THRUST = "{'action':'thrust','percent':50}";

    private record Case(String protection, String check, Consumer<Trial> work) {
        List<Violation> brokenWithout(Set<String> defeated) {
            Trial trial =
                    new Trial(Rig.of(Watch.PROFILE).board(DirectBoard::new).defeating(defeated));
            work.accept(trial.run(1));
            return trial.rig.simulation().referee().violations();
        }

        @Override
        public String toString() {
            return protection;
        }
    }

    private static Case ofFault(String protection, String check, String fault) {
        return new Case(
                protection,
                check,
                trial -> trial.inject("thruster." + fault).rig.run(4));
    }

    private static Case ofDeploying(String protection, String check, Consumer<Trial> cause) {
        return new Case(protection, check, trial -> {
            cause.accept(trial);
            trial.run(12).ask(Watch.NAME, "deploy");
            trial.rig.run(3);
        });
    }

    private static Case ofLever(String protection, String check, double forS, Consumer<Trial> then) {
        return new Case(protection, check, trial -> {
            then.accept(deployed(trial).set(LEVER, 80).run(3));
            trial.rig.run(forS);
        });
    }

    private static Trial deployed(Trial trial) {
        return trial.send(Watch.NAME, "deploy").until(Watch.NAME, "deployed", 60);
    }

    private static Trial lowering(Trial trial) {
        return trial.send(Watch.NAME, "deploy")
                .until(Watch.NAME, "lowering", 20)
                .run(2);
    }

    static Stream<Case> whileStowed() {
        return Stream.of(
                ofFault("hatch moves only when driven", "no output asks for", "open.welded"),
                ofFault("the pod's angle is in range", "angle has been lost", "azimuth_deg.open"),
                ofFault("position sensors agree", "switch has lied", "leg_deployed.stuck-on"),
                ofDeploying("boat is slow enough to deploy", "too fast", trial -> trial.set("boat.speed_kn", 4.3)),
                ofDeploying("emergency key is off", "key turned", trial -> trial.set("plant.boat.emergency", true)),
                ofDeploying("boat speed is known", "speed unknown", trial -> trial.inject("boat.speed.lost")),
                ofDeploying("supply pressure is enough", "too low", trial -> trial.inject("thruster.lost-supply")),
                ofDeploying(
                        "supply pressure is not too high", "too high", trial -> trial.inject("thruster.stuck-relief")),
                ofDeploying("oil level is enough", "oil low", trial -> trial.inject("thruster.leaking-tank")),
                ofDeploying("oil is not too hot", "too hot", trial -> trial.inject("thruster.hot-oil")),
                new Case("lever was in neutral at power-on", "since a start", trial -> {
                    trial.set(LEVER, 50).rig.restart();
                    trial.rig.run(3);
                }));
    }

    static Stream<Case> onTheWay() {
        return Stream.of(
                new Case("leg moves when driven", "blocked leg", trial -> {
                    lowering(trial).inject("thruster.blocked-leg").rig.run(45);
                }),
                new Case("supply pressure has not failed on the way", "burst hose", trial -> {
                    lowering(trial).send(Watch.NAME, "retract").run(3).inject("thruster.burst-hose");
                    trial.rig.run(3);
                }),
                new Case("depth-window", "too shallow", trial -> {
                    lowering(trial)
                            .set("sea.depth_m", 1)
                            .run(2)
                            .set("sea.depth_m", 9)
                            .run(2)
                            .ask(Watch.NAME, "deploy");
                    trial.rig.run(3);
                }));
    }

    static Stream<Case> whileDown() {
        return Stream.of(
                ofLever("lever is not in use", "from a hand", 1, trial -> trial.ask(Watch.NAME, THRUST)),
                ofLever("motor is not overheated", "hot motor", 25, trial -> trial.inject("thruster.overheating")),
                ofLever(
                        "propeller follows its demand",
                        "driven hard",
                        4,
                        trial -> trial.inject("thruster.fouled-propeller")),
                ofLever(
                        "pod slews when driven",
                        "stuck pod",
                        3,
                        trial ->
                                trial.set("plant.thruster.lever_deg", 90).run(1).inject("thruster.stuck-azimuth")),
                ofLever(
                        "propeller does not outrun its demand",
                        "far faster",
                        3,
                        trial -> trial.inject("thruster.rpm_demand.welded").set(LEVER, 0)),
                new Case("boat is slow enough to thrust", "far too fast", trial -> {
                    deployed(trial)
                            .send(Watch.NAME, "stop")
                            .set("boat.speed_kn", 7)
                            .run(8)
                            .ask(Watch.NAME, THRUST);
                    trial.rig.run(1);
                }),
                new Case("surge", "no command or real hand", trial -> {
                    deployed(trial).set("boat.speed_kn", 6).rig.run(2.8);
                    trial.set("boat.speed_kn", 0).rig.run(5);
                }));
    }

    @ParameterizedTest
    @MethodSource({"whileStowed", "onTheWay", "whileDown"})
    void isCaught(Case loss) {
        assertThat(loss.brokenWithout(Set.of())).isEmpty();
        assertThat(loss.brokenWithout(Set.of(loss.protection)))
                .anyMatch(violation -> violation.message().contains(loss.check));
    }
}
