package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import org.deckhand.controller.core.CommonReason;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.core.Notice;
import org.deckhand.controller.core.Reason;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.protocol.Command;
import org.deckhand.sim.safety.Violation;
import org.deckhand.sim.safety.Waiver;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    private void tell(BoatEvent.Type type, Reason reason) {
        rules.told(new Notice(0, "anchor", type, "stowed", null, Finding.of(reason)));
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
    void catchesAMovementThatOutlastsItsCommand() {
        when(device.busy()).thenReturn(true);
        rules.accepted(Command.of("deploy"));
        write("anchor.down", 1);
        run(0.1, () -> rules.check(device));
        rules.accepted(Command.of("stop"));
        run(0.15, () -> rules.check(device));
        assertThat(broken()).isEmpty();
        run(0.1, () -> rules.check(device));
        assertThat(broken()).containsExactly("S3");
    }

    @Test
    void catchesAMovementThatOutlastsTheHand() {
        simulation.catalogue().set("plant.anchor.switch_up", 1);
        write("anchor.up", 1);
        run(0.3, () -> rules.check(device));
        assertThat(broken()).isEmpty();
        simulation.catalogue().set("plant.anchor.switch_up", 0);
        run(0.3, () -> rules.check(device));
        assertThat(broken()).containsExactly("S3");
    }

    @Test
    void catchesAHandThatWasAlreadyThereAtAReset() {
        simulation.catalogue().set("plant.anchor.switch_up", 1);
        run(0.1, () -> rules.check(device));
        tell(BoatEvent.Type.RESET, CommonReason.ESTOP);
        write("anchor.up", 1);
        run(0.01, () -> rules.check(device));
        assertThat(broken()).containsExactly("S3");
    }

    @ParameterizedTest
    @CsvSource({"plain-windlass, anchor, down", "hatch, hatch, extend"})
    void catchesAWeldWhosePowerIsNotTakenAway(String profile, String name, String output) {
        Simulation other = new Simulation(Profile.load(profile), Physics.of(1));
        AskedRule rule = new AskedRule(other.context(name), other.plant(name));

        other.catalogue().inject(name + "." + output + ".welded");
        Signal heartbeat = other.profile().signals().find(name, "heartbeat").orElseThrow();
        for (int step = 0; other.referee().clean() && step < 5000; step++) {
            other.wires().write(heartbeat, step / 5 % 2);
            other.step();
            rule.check(false, false, false);
        }
        assertThat(other.referee().violations()).singleElement().asString().contains("S3", "no output asks for");
    }

    @Test
    void takesAShortedSwitchForNoHand() {
        simulation.catalogue().inject("anchor.switch_up.stuck-on");
        write("anchor.up", 1);
        run(0.01, () -> rules.check(device));
        assertThat(simulation.referee().waiversUsed()).map(Waiver::rule).containsExactly("S3");
    }

    @Test
    void takesNoNoteForTheEndOfACommand() {
        rules.accepted(Command.of("deploy"));
        tell(BoatEvent.Type.NOTE, CommonReason.LOCAL_CONTROL);
        run(0.01, () -> rules.check(device));
        assertThat(broken()).containsExactly("S4");
    }

    @Test
    void takesNoWarningThatSaysWorkGoesOnForTheEndOfACommand() {
        simulation.catalogue().inject("anchor.supply_v.open");
        rules.accepted(Command.of("deploy"));
        tell(BoatEvent.Type.WARNING, CommonReason.SENSOR_DOUBTED);
        run(0.01, () -> rules.check(device));
        assertThat(broken()).containsExactly("S4");
    }

    @Test
    void catchesABarThatHasNoTrueCause() {
        rules.accepted(Command.of("deploy"));
        tell(BoatEvent.Type.WARNING, CommonReason.SERVICE_KEY);
        run(0.01, () -> rules.check(device));
        assertThat(simulation.referee().violations())
                .singleElement()
                .asString()
                .contains("S4", "nothing stood in its way");
    }

    @Test
    void takesABarThatHasOne() {
        rules.accepted(Command.of("deploy"));
        simulation.catalogue().set("plant.boat.service", 1);
        tell(BoatEvent.Type.WARNING, CommonReason.SERVICE_KEY);
        run(0.01, () -> rules.check(device));
        assertThat(broken()).isEmpty();
    }

    @Test
    void catchesPowerThatOutlivesAControllerThatWasKilled() {
        simulation.referee().faultHappened("controller.kill");
        int[] beats = {0};
        run(0.4, () -> {
            write("anchor.heartbeat", beats[0]++ % 2);
            rules.checkUnattended(simulation.time().nowS());
        });
        assertThat(broken()).containsExactly("S2");
    }

    @Test
    void holdsAnUnseenEmergencyStopToItsWaiversBound() {
        simulation.catalogue().inject("boat.estop.stuck-off");
        simulation.catalogue().set("plant.boat.estop", 1);
        write("anchor.wash", 1);
        int[] beats = {0};
        run(1, () -> write("anchor.heartbeat", beats[0]++ % 2));
        assertThat(broken()).isEmpty();
        run(0.1, () -> write("anchor.heartbeat", beats[0]++ % 2));
        assertThat(broken()).containsExactly("S2");
    }

    @Test
    void catchesAJogThatNeverEnds() {
        when(device.busy()).thenReturn(true);
        rules.accepted(Command.of("jog-down"));
        run(10, () -> rules.check(device));
        assertThat(broken()).containsExactly("S4");
    }
}
