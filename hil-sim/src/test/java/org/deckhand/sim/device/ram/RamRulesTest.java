package org.deckhand.sim.device.ram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.profile.Profile;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;

/** The ram's rules must be able to fail. Here they judge a controller whose outputs the test works. */
class RamRulesTest {
    private static final Profile PROFILE = Profile.load("platform");

    private final Simulation simulation = new Simulation(PROFILE, Physics.of(1));

    private void write(String output, double value) {
        simulation.wires().write(PROFILE.signals().find("platform", output).orElseThrow(), value);
    }

    /** Keeps the watchdog relay closed, with these outputs on, and then switches them off. */
    private void hold(double seconds, String... outputs) {
        Stream.of(outputs).forEach(output -> write(output, 1));
        for (long us = 0; us < seconds * 1e6; us += simulation.stepUs()) {
            write("heartbeat", simulation.time().nowUs() / 10_000 % 2);
            simulation.step();
        }
        Stream.of(outputs).forEach(output -> write(output, 0));
    }

    private void goHalfWayOut() {
        hold(1, "unlock");
        hold(6, "unlock", "extend");
        hold(1);
        assertThat(broken()).isEmpty();
    }

    private List<String> broken() {
        return simulation.referee().violations().stream().map(Violation::rule).toList();
    }

    @Test
    void bothCoilsAtOnceBreakA1() {
        goHalfWayOut();
        hold(0.01, "extend", "withdraw");
        assertThat(broken()).containsExactly("A1");
    }

    @Test
    void aGuardBreaksR1OnlyInTheWayThatItBars() {
        goHalfWayOut();
        simulation.catalogue().set("plant.platform.ladder_down", 1);
        hold(1, "extend");
        assertThat(broken()).isEmpty();
        hold(0.5, "withdraw");
        assertThat(broken()).containsExactly("R1");
    }

    @Test
    void creepingPastAGuardInBurstsBreaksR1() {
        goHalfWayOut();
        simulation.catalogue().set("plant.platform.safety_edge", 1);
        for (int i = 0; i < 10; i++) {
            hold(0.1, "extend");
            hold(0.5);
        }
        assertThat(broken()).containsExactly("R1");
    }

    @Test
    void extendingBeforeTheBoltIsClearBreaksR2() {
        hold(0.2, "unlock");
        hold(0.1, "unlock", "extend");
        assertThat(broken()).containsExactly("R2");
    }

    @Test
    void aFaultThatIsNotTheLocksDoesNotExcuseR2() {
        simulation.catalogue().inject("platform.locked.stuck-off");
        hold(0.2, "extend");
        assertThat(broken()).containsExactly("R2");
    }

    @Test
    void waitingForADeadSwitchWithoutEndBreaksR3() {
        simulation.catalogue().inject("platform.extended.stuck-off");
        hold(1, "unlock");
        hold(18, "unlock", "extend");
        assertThat(broken()).isEmpty();
        hold(1, "unlock", "extend");
        assertThat(broken()).containsExactly("R3");
    }
}
