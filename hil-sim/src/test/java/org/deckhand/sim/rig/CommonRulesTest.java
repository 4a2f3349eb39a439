package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/** Rules S1 to S4 must be able to fail. Here they judge a controller that is made to lie, start by itself or give up. */
class CommonRulesTest {
    private static final Profile PROFILE = Profile.load("bow-roller");

    private final Simulation simulation = new Simulation(PROFILE, Physics.of(1));
    private final CommonRules rules = new CommonRules(simulation.context("anchor"), simulation.plant("anchor"));
    private final Device device = mock(Device.class);

    private void run(double seconds, Runnable afterEachStep) {
        for (long us = 0; us < seconds * 1e6; us += simulation.stepUs()) {
            simulation.step();
            afterEachStep.run();
        }
    }

    private void write(String output, double value) {
        simulation.wires().write(PROFILE.signals().find(output).orElseThrow(), value);
    }

    private void claim(String state) {
        rules.told(new Notice(0, "anchor", BoatEvent.Type.STATE, state, null, null));
    }

    private List<String> broken() {
        return simulation.referee().violations().stream().map(Violation::rule).toList();
    }

    /** A mocked class stays instrumented, which would make every later test's devices slow and allocating. */
    @AfterAll
    static void restoreTheClasses() {
        Mockito.clearAllCaches();
    }

    @Test
    void catchesAFalseClaimAtOnce() {
        simulation.step();
        claim("stowed");
        assertThat(broken()).isEmpty();
        claim("deployed");
        assertThat(broken()).containsExactly("S1");
    }

    @Test
    void catchesAnOutputLeftOnAfterTheEmergencyStop() {
        write("anchor.wash", 1);
        simulation.catalogue().set("plant.boat.estop", 1);
        run(0.02, () -> {});
        assertThat(broken()).isEmpty();
        simulation.step();
        assertThat(broken()).containsExactly("S2");
    }

    @Test
    void catchesPowerThatOutlivesTheController() {
        simulation.catalogue().inject("anchor.watchdog.welded");
        run(0.31, () -> rules.checkUnattended(simulation.time().nowS()));
        assertThat(broken()).containsExactly("S2");
    }

    @Test
    void catchesAMovementThatNobodyAskedFor() {
        write("anchor.down", 1);
        run(0.01, () -> rules.check(device));
        assertThat(broken()).containsExactly("S3");
    }

    @Test
    void catchesACommandThatIsDroppedInSilence() {
        rules.accepted(Command.of("deploy"));
        run(0.01, () -> rules.check(device));
        assertThat(broken()).containsExactly("S4");
    }

    @Test
    void catchesAJogThatNeverEnds() {
        when(device.busy()).thenReturn(true);
        rules.accepted(Command.of("jog-down"));
        run(10, () -> rules.check(device));
        assertThat(broken()).containsExactly("S4");
    }
}
