package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.device.DrivenDevice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** From wherever it is stopped, the thruster stays put and can then be sent either way. */
class StopTest {
    /** How each step is reached, where a plain cycle does not pass through it. */
    private static Watch in(String step) {
        Watch watch = Watch.stowed();
        switch (step) {
            case "easing the hatch off an obstacle" ->
                watch.inject("blocked-hatch").send("deploy");
            case "working the pins back in" -> watch.inject("stuck-pin-a").send("deploy");
            case "lining the pod up with the hull opening" ->
                turnedByHand(watch).send("deploy");
            case "thrusting" -> watch.send("deploy").reach("deployed", 60).thrust(80, 60, 1);
            case "stopping the propeller", "centring the pod", "raising the leg" ->
                watch.send("deploy").reach("deployed", 60).thrust(100, 60, 4).send("retract");
            case "opening the hatch for the leg" ->
                watch.send("deploy")
                        .until(() -> watch.truth("stroke_mm") < 420, 20)
                        .byHand("hatch", -1, 0.9)
                        .send("retract");
            case "pressing the leg against its stop", "driving the pins in", "closing the hatch" ->
                justBelowHome(watch).send("retract");
            case "working the pins back out" ->
                justBelowHome(watch).inject("stuck-pin-b").send("retract");
            case "backing the hatch off an obstacle" ->
                justBelowHome(watch).inject("blocked-hatch").send("retract");
            default -> watch.send("deploy");
        }
        return watch.until(() -> watch.step().equals(step), 60);
    }

    private static Watch justBelowHome(Watch watch) {
        return watch.send("deploy").until(() -> watch.truth("stroke_mm") < 440, 20);
    }

    private static Watch turnedByHand(Watch watch) {
        return watch.byHand("pod", 1, 6);
    }

    static Stream<Arguments> everyStepBothWays() {
        DrivenDevice<?> device = (DrivenDevice<?>) Watch.stowed().trial.rig.device(Watch.NAME);
        return Stream.concat(
                        Stream.of("sounding the horn"),
                        device.steps().stream().map(step -> step.phase().title()))
                .flatMap(step ->
                        Stream.of(Arguments.of(step, "deploy", "deployed"), Arguments.of(step, "retract", "stowed")));
    }

    @ParameterizedTest(name = "{0}, then {1}")
    @MethodSource("everyStepBothWays")
    void reachesItsGoalAfterAStop(String step, String action, String goal) {
        Watch watch = in(step).run(0.2);
        assertThat(watch.step()).isEqualTo(step);
        watch.send("stop")
                .clear("blocked-hatch")
                .clear("stuck-pin-a")
                .clear("stuck-pin-b")
                .run(0.5);
        List<String> parts = List.of("stroke_mm", "hatch", "pin_a", "pin_b", "azimuth_deg");
        List<Double> stoppedAt = parts.stream().map(watch::truth).toList();
        watch.run(2);
        for (int i = 0; i < parts.size(); i++) {
            assertThat(watch.truth(parts.get(i)))
                    .as(parts.get(i))
                    .isCloseTo(stoppedAt.get(i), within(i == 0 ? 0.5 : 0.001));
        }
        watch.send(action).reach(goal, 60);
    }
}
