package org.deckhand.sim.device.ram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.deckhand.controller.core.Defence;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Plant;
import org.deckhand.sim.rig.DirectBoard;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.rig.Trial;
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

    private void set(String key, double value) {
        simulation.catalogue().set(key, value);
    }

    private void inject(String fault) {
        simulation.catalogue().inject(fault);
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

    @Test
    void oneGuardsFaultExcusesNoOther() {
        goHalfWayOut();
        inject("platform.ladder_down.stuck-off");
        set("plant.platform.ladder_down", 1);
        hold(1, "withdraw");
        assertThat(broken()).isEmpty();
        set("plant.platform.safety_edge", 1);
        hold(0.5, "withdraw");
        assertThat(broken()).containsExactly("R1");
    }

    @Test
    void theKeysExemptionEndsWithTheKey() {
        goHalfWayOut();
        set("plant.platform.safety_edge", 1);
        set("plant.boat.emergency", 1);
        hold(1, "withdraw");
        assertThat(broken()).isEmpty();
        set("plant.boat.emergency", 0);
        hold(0.3, "withdraw");
        assertThat(broken()).containsExactly("R1");
    }

    @Test
    void theKeyDoesNotLiftR3() {
        set("plant.boat.emergency", 1);
        hold(19, "withdraw");
        assertThat(broken()).containsExactly("R3");
    }

    @Test
    void aStuckKeyThatNobodyIsToldOfExcusesNothing() {
        goHalfWayOut();
        inject("boat.emergency.stuck-on");
        set("plant.platform.safety_edge", 1);
        hold(0.1);
        hold(0.5, "withdraw");
        assertThat(broken()).containsExactly("R1");
    }

    @Test
    void aStuckKeyDoesNotExcuseAGuardThatComesOn() {
        Trial trial = new Trial(Rig.of("platform").board(DirectBoard::new).defeating(Set.of("safety_edge is off")));
        trial.inject("boat.emergency.stuck-on").run(1);
        trial.set("plant.platform.switch_deploy", true).run(3);
        trial.set("plant.platform.safety_edge", true).rig.run(0.3);
        assertThat(trial.rig.simulation().referee().violations())
                .singleElement()
                .asString()
                .contains("R1", "passes its waiver's bound");
    }

    @Test
    void goingOutAtSpeedBreaksR4() {
        goHalfWayOut();
        set("sea.stream_kn", 4);
        hold(2, "withdraw");
        assertThat(broken()).isEmpty();
        hold(1.5, "extend");
        assertThat(broken()).containsExactly("R4");
    }

    /** This controller was given no limit, and so never alarms. */
    @Test
    void lyingOutAtSpeedWithNoAlarmBreaksR4() {
        Device silent = Rig.of("hatch").board(DirectBoard::new).start().device("hatch");
        goHalfWayOut();
        set("boat.speed_kn", 6);
        for (long us = 0; us < 5e6; us += simulation.stepUs()) {
            simulation.step();
            simulation.plant("platform").watch(silent);
        }
        assertThat(broken()).containsExactly("R4");
    }

    @Test
    void anAlarmForAFalseSpeedBreaksR4() {
        Trial trial = new Trial(Rig.of("platform").board(DirectBoard::new).defeating(Set.of(Defence.SURGE.code())));
        trial.run(1).send("platform", "deploy").until("platform", "deployed", 22);
        trial.set("boat.false_readings_per_h", 200).rig.run(300);
        assertThat(trial.rig.simulation().referee().violations())
                .extracting(Violation::rule)
                .containsExactly("R4");
    }

    @Test
    void onlyWhatBarsTheLastCommandHindersIt() {
        Plant plant = simulation.plant("platform");
        plant.heard(Command.of("deploy"), true);
        set("plant.platform.ladder_down", 1);
        assertThat(plant.hindered()).isFalse();
        assertThat(plant.explainsAnEnd("not-stowed")).isFalse();
        set("boat.speed_kn", 6);
        assertThat(plant.hindered()).isTrue();
        plant.heard(Command.of("retract"), true);
        assertThat(plant.hindered()).isTrue();
        set("plant.platform.ladder_down", 0);
        assertThat(plant.hindered()).isFalse();
    }
}
