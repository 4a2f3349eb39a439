package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.plant.Catalogue;
import org.junit.jupiter.api.Test;

/** Gear that lies still is stepped once in a tick. That must lose nothing. */
class StillGearTest {
    private static final Profile PLATFORM = Profile.load("platform");

    private static int stepsTakenIn(double seconds, Simulation simulation) {
        int taken = 0;
        for (long left = Math.round(seconds * 1e6 / simulation.stepUs()); left > 0; left--) {
            simulation.step();
            taken += simulation.stepped(0) ? 1 : 0;
        }
        return taken;
    }

    @Test
    void whateverCouldSetItGoingBringsBackEveryStep() {
        List<Consumer<Simulation>> causes = List.of(
                each -> each.wires()
                        .write(PLATFORM.signals().find("platform.extend").orElseThrow(), 1),
                each -> each.catalogue().set("sea.wind_kn", 10),
                each -> each.catalogue().inject("platform.leaking-seal"),
                each -> each.catalogue().clear("platform.leaking-seal"),
                each -> each.catalogue().inject("platform.watchdog.welded"),
                each -> each.force("platform.switch_deploy", 1));
        for (Consumer<Simulation> cause : causes) {
            Simulation simulation = new Simulation(PLATFORM, Physics.of(1));
            stepsTakenIn(2, simulation);
            assertThat(stepsTakenIn(1.004, simulation)).isEqualTo(100);
            cause.accept(simulation);
            assertThat(stepsTakenIn(1, simulation)).isEqualTo(500);
        }
    }

    @Test
    void gearThatMovesWithNothingDrivingItGetsEveryStep() {
        Simulation simulation = new Simulation(Profile.load("shaft-line"), Physics.of(1));
        simulation.catalogue().set("plant.shaft.trailing_rpm", 30);
        simulation.catalogue().inject("shaft.slipping-lock");
        assertThat(stepsTakenIn(2, simulation)).isEqualTo(1000);
    }

    @Test
    void heatAndLeaksComeOutAsTheyDoWithEveryStep() {
        Profile demo = Profile.load("demo");
        Simulation still = new Simulation(demo, Physics.of(1));
        Simulation stepped = new Simulation(demo, Physics.of(1));
        for (Simulation each : List.of(still, stepped)) {
            each.catalogue().set("plant.thruster.oil_c", 70);
            each.catalogue().set("plant.thruster.motor_c", 100);
            each.catalogue().inject("thruster.leaking-seal");
        }
        assertThat(stepsTakenIn(30, still)).isLessThan(5000);
        while (stepped.time().nowUs() < still.time().nowUs()) {
            stepped.disturb();
            stepped.step();
        }
        stepped.catalogue()
                .keys()
                .forEach((name, key) -> assertThat(
                                Catalogue.named(still.catalogue().keys(), name, "key")
                                        .value())
                        .as(name)
                        .isCloseTo(key.value(), within(1e-4 * (1 + Math.abs(key.value())))));
    }
}
