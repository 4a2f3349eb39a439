package org.deckhand.sim.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.deckhand.controller.device.DrivenDevice;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.Command;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;

/** Rule S5 must be able to fail. Here it judges a controller whose outputs the test works. */
class SleepRuleTest {
    private static final Profile PROFILE = Profile.load("platform");

    private final Simulation simulation = new Simulation(PROFILE, Physics.of(1));
    private final SleepRule rule = new SleepRule(simulation.context("platform"), simulation.plant("platform"));

    private double unaskedS;

    private void run(double seconds, boolean saysAwake, boolean drives) {
        write("unlock", drives ? 1 : 0);
        for (long us = 0; us < seconds * 1e6; us += simulation.stepUs()) {
            write("heartbeat", simulation.time().nowUs() / 10_000 % 2);
            simulation.step();
            unaskedS += drives ? simulation.stepUs() / 1e6 : 0;
            rule.check(saysAwake, true, unaskedS);
        }
    }

    private void write(String output, double value) {
        simulation.wires().write(PROFILE.signals().find("platform", output).orElseThrow(), value);
    }

    /** The test's controller keeps its power and never sleeps, which has checks of its own. */
    private List<String> broken() {
        return simulation.referee().violations().stream()
                .filter(each -> each.message().contains("driven"))
                .map(Violation::rule)
                .toList();
    }

    @Test
    void catchesAWeldThatStillHasPower() {
        run(1, false, false);
        assertThat(broken()).isEmpty();
        simulation.catalogue().inject("platform.extend.welded");
        run(0.01, false, false);
        assertThat(broken()).containsExactly("S5");
    }

    @Test
    void catchesPowerThatIsLeftOnInSleep() {
        run(0.29, false, false);
        assertThat(simulation.referee().violations()).isEmpty();
        run(0.05, false, false);
        assertThat(simulation.referee().violations()).singleElement().asString().contains("has power");
    }

    @Test
    void catchesAControllerThatWakesForAShortedSwitch() {
        run(1, false, false);
        simulation.catalogue().inject("platform.switch_deploy.stuck-on");
        run(0.1, true, true);
        assertThat(broken()).containsExactly("S5");
    }

    @Test
    void catchesAControllerThatNeverSleeps() {
        run(613, true, false);
        simulation.catalogue().inject("platform.switch_deploy.stuck-on");
        run(0.1, true, true);
        assertThat(broken()).containsExactly("S5");
    }

    @Test
    void catchesAControllerThatAcceptsSleepAndStaysAwake() {
        CommonRules rules = new CommonRules(simulation.context("platform"), simulation.plant("platform"));
        DrivenDevice<?> awake = (DrivenDevice<?>) Trial.of("platform").rig.device("platform");
        rules.accepted(Command.of(Command.SLEEP));
        run(1, true, false);
        rules.check(awake);
        simulation.catalogue().inject("platform.extend.welded");
        run(0.01, true, false);
        rules.check(awake);
        assertThat(broken()).containsExactly("S5");
    }

    @Test
    void catchesAControllerThatALooseSwitchKeepsAwake() {
        simulation.catalogue().inject("platform.switch_deploy.intermittent-on");
        for (int spells = 0; spells < 9; spells++) {
            run(0.5, true, true);
            run(100, true, false);
        }
        assertThat(broken()).isEmpty();
        run(0.5, true, true);
        assertThat(broken()).containsExactly("S5");
    }

    @Test
    void catchesAControllerThatStaysAwakeAtSpeed() {
        simulation.catalogue().set("boat.speed_kn", 12);
        run(4, true, false);
        simulation.catalogue().inject("platform.switch_deploy.stuck-on");
        run(0.1, true, true);
        assertThat(broken()).containsExactly("S5");
    }

    @Test
    void allowsAMinuteToGearThatIsWokenAtSpeed() {
        simulation.catalogue().set("boat.speed_kn", 12);
        run(4, false, false);
        rule.woken();
        run(55, true, false);
        simulation.catalogue().inject("platform.switch_deploy.stuck-on");
        run(0.1, true, true);
        assertThat(broken()).isEmpty();
    }

    @Test
    void allowsWhatARealHandHasWoken() {
        run(1, false, false);
        simulation.catalogue().set("plant.platform.enable", 1);
        run(1, true, true);
        assertThat(broken()).isEmpty();
    }
}
