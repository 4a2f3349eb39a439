package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_CLOSED;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_DEG;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_OPEN;
import static org.deckhand.controller.device.windlass.WindlassSignals.DOWN;
import static org.deckhand.controller.device.windlass.WindlassSignals.UP;

import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.parts.OpposedOutputs;
import org.deckhand.controller.signal.SignalSpec;
import org.deckhand.mechanics.bowroller.Arm;
import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built-in arm is shut at 124° and open at 39°. A reach is 1.5°, and {@code agree_deg} is 5°. */
class ArmPositionTest {
    private PartHost<ArmPosition> host = fittedWith(ARM_CLOSED, ARM_OPEN, ARM_DEG);

    private static PartHost<ArmPosition> fittedWith(SignalSpec... sensors) {
        WindlassSpec.Swing swing = HostedWindlass.SPEC.swing().orElseThrow();
        return new PartHost<>(
                        List.of(sensors),
                        site -> new ArmPosition(
                                site.context(),
                                swing,
                                Math.toRadians(5),
                                OpposedOutputs.valve(site.context(), DOWN, UP)))
                .each(arm -> arm.sense(0, false));
    }

    private ArmPosition arm() {
        return host.part();
    }

    @ParameterizedTest
    @CsvSource({
        "true, 0, true, false",
        "true, 2.0, true, false",
        "true, 2.2, false, false",
        "true, 4.9, false, false",
        "true, 5.1, false, true",
        "false, 0.5, false, true",
        "false, 0.6, false, false",
        "false, 40, false, false"
    })
    void atEitherStopTheSwitchAndTheAngleCheckEachOther(boolean made, double awayDeg, boolean there, boolean disagree) {
        host.set(ARM_CLOSED, made).set(ARM_DEG, 124 - awayDeg).start().run(1);
        assertThat(arm().shut()).isEqualTo(there);
        assertThat(arm().disputed()).isEqualTo(disagree);
        host.set(ARM_CLOSED, false)
                .set(ARM_OPEN, made)
                .set(ARM_DEG, 39 + awayDeg)
                .start()
                .run(1);
        assertThat(arm().open()).isEqualTo(there);
        assertThat(arm().disputed()).isEqualTo(disagree);
    }

    @Test
    void anArmThatIsAtAStopStaysThereALittleFurtherThanItCame() {
        host.set(ARM_CLOSED, true).set(ARM_DEG, 124).start();
        assertThat(host.set(ARM_DEG, 124 - 2.3).tick().part().shut()).isTrue();
        assertThat(host.set(ARM_DEG, 124 - 2.5).tick().part().shut()).isFalse();
        assertThat(host.set(ARM_DEG, 124 - 2.3).tick().part().shut()).isFalse();
    }

    @Test
    void theSlowerSensorGets150MsToCatchUp() {
        host.set(ARM_CLOSED, true).set(ARM_DEG, 124).start().set(ARM_DEG, 118.5).run(0.14);
        assertThat(arm().disputed()).isFalse();
        assertThat(host.run(0.04).part().disputed()).isTrue();
    }

    @Test
    void aSwitchThatFailsToMakeAtASteadyAngleIsSetAsideUntilItWorks() {
        host.set(ARM_DEG, 124).start().run(2.2);
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("sensor-doubted: arm_closed");
        assertThat(arm().shut()).isTrue();
        assertThat(host.restart().part().impaired()).isTrue();
        assertThat(host.set(ARM_CLOSED, true).run(2.3).part().impaired()).isFalse();
        assertThat(host.fault()).isEmpty();
    }

    @Test
    void anAngleThatWandersOnToAStopIsSetAsideAndNotTheSwitch() {
        host.set(ARM_DEG, 121).start().ramp(ARM_DEG, 1, 5);
        assertThat(host.told(BoatEvent.Type.WARNING)).containsExactly("sensor-doubted: arm_deg");
        assertThat(arm().shut()).isFalse();
    }

    @Test
    void anAngleThatLeavesAStowedArmLatchesUntilAPersonOverrulesIt() {
        host.set(ARM_CLOSED, true).set(ARM_DEG, 124).start().ramp(ARM_DEG, -1, 8);
        assertThat(host.fault()).isEqualTo("sensors-disagree: arm_closed and arm_deg disagree");
        assertThat(arm().shut()).isFalse();
        arm().overrule();
        assertThat(host.tick().part().shut()).isTrue();
        assertThat(arm().measured()).isFalse();
    }

    @Test
    void aDisagreementThatWasThereAtTheStartBlamesNobody() {
        host.set(ARM_CLOSED, true).set(ARM_DEG, 100).start().run(3);
        arm().overrule();
        assertThat(host.fault()).startsWith("sensors-disagree");
        assertThat(arm().impaired()).isFalse();
    }

    @Test
    void withOneSwitchTheAngleCannotBeSpared() {
        host = fittedWith(ARM_CLOSED, ARM_DEG).set(ARM_DEG, 121).start().ramp(ARM_DEG, 1, 5);
        assertThat(host.fault()).startsWith("sensors-disagree");
        assertThat(host.set(ARM_DEG, Double.NaN).run(0.2).part().unreadable()).isTrue();
    }

    @Test
    void anAngleThatIsLostLeavesTheVerdictToTheSwitch() {
        host.set(ARM_CLOSED, true).set(ARM_DEG, Double.NaN).start().run(1);
        assertThat(arm().shut()).isTrue();
        assertThat(arm().ajar()).isTrue();
        assertThat(arm().unreadable()).isFalse();
        assertThat(arm().drawnM()).isNaN();
        assertThat(host.fault()).isEmpty();
    }

    @Test
    void withNoSwitchesAStopIsOneReachWide() {
        host = fittedWith(ARM_DEG).set(ARM_DEG, 124 - 1.6).start();
        assertThat(arm().shut()).isFalse();
        assertThat(host.set(ARM_DEG, 124 - 1.4).tick().part().shut()).isTrue();
        assertThat(arm().ajar()).isTrue();
        assertThat(host.set(ARM_DEG, 124).run(1).part().ajar()).isFalse();
        assertThat(host.fault()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, 3, false", "false, 2, false", "false, 2.2, true"})
    void itHasLiftedOnlyIfEverySensorSaysSo(boolean made, double awayDeg, boolean lifted) {
        host.set(ARM_OPEN, made).set(ARM_DEG, 39 + awayDeg).start();
        assertThat(arm().lifted()).isEqualTo(lifted);
    }

    @ParameterizedTest
    @CsvSource({"114, 124, true", "49, 39, false"})
    void theChainThatItHasDrawnComesFromTheLinkage(double deg, double nearerStopDeg, boolean nearerShut) {
        Arm linkage = HostedWindlass.SPEC.arm().orElseThrow();
        double drawnM = linkage.takeUpM(Math.toRadians(deg));
        host.set(ARM_DEG, deg).start();
        assertThat(arm().drawnM()).isCloseTo(drawnM, within(1e-5));
        assertThat(arm().clearM())
                .isCloseTo(Math.abs(drawnM - linkage.takeUpM(Math.toRadians(nearerStopDeg))), within(1e-5));
        assertThat(arm().closingTensionN()).isCloseTo(linkage.closingTensionN(Math.toRadians(deg)), within(1.0));
        assertThat(arm().nearerShut()).isEqualTo(nearerShut);
    }

    @Test
    void withNoAngleThePullIsTakenToBeThatOfTheOpenArm() {
        host = fittedWith(ARM_CLOSED, ARM_OPEN).set(ARM_CLOSED, true).start();
        double openN = HostedWindlass.SPEC.arm().orElseThrow().closingTensionN(Math.toRadians(39));
        assertThat(arm().closingTensionN()).isCloseTo(openN, within(1.0));
    }

    @Test
    void anAngleFarBeyondTheStopDisagreesToo() {
        host.set(ARM_CLOSED, true).set(ARM_DEG, 124 + 5.1).start().run(3);
        assertThat(host.fault()).isEqualTo("sensors-disagree: arm_closed and arm_deg disagree");
    }
}
