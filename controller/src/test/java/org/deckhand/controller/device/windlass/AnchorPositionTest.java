package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.controller.device.windlass.ChainDirection.IN;
import static org.deckhand.controller.device.windlass.ChainDirection.OUT;
import static org.deckhand.controller.device.windlass.WindlassSignals.ANCHOR_HOME;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_CLOSED;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_DEG;
import static org.deckhand.controller.device.windlass.WindlassSignals.ARM_OPEN;
import static org.deckhand.controller.device.windlass.WindlassSignals.GYPSY;

import org.deckhand.protocol.BoatEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Near home is within a turn and a half of the gypsy, or 0.495 m. The sensor sees the anchor from 0.1 m. */
class AnchorPositionTest {
    private HostedWindlass windlass = HostedWindlass.withArmAt(HostedWindlass.OPEN_M);

    private AnchorPosition anchor() {
        return windlass.gear().anchor;
    }

    private double rodeM() {
        return windlass.gear().counter.rodeM();
    }

    private void leaveHome(double rodeM) {
        windlass.host.flip(ANCHOR_HOME, false);
        anchor().declare(rodeM);
        windlass.run(1);
    }

    @Test
    void theSensorZeroesACountThatAgreesWithIt() {
        leaveHome(0.45);
        assertThat(anchor().home()).isFalse();
        windlass.host.flip(ANCHOR_HOME, true).run(1);
        assertThat(anchor().docked()).isTrue();
        assertThat(rodeM()).isZero();
        assertThat(windlass.host.fault()).isEmpty();
    }

    @Test
    void aSensorThatComesOnWithChainOutZeroesNothingAndIsSetAside() {
        leaveHome(20);
        windlass.host.flip(ANCHOR_HOME, true).run(0.25);
        assertThat(anchor().home()).isFalse();
        assertThat(windlass.host.run(0.1).told(BoatEvent.Type.WARNING)).containsExactly("sensor-doubted: anchor_home");
        assertThat(windlass.host.fault()).isEmpty();
        assertThat(rodeM()).isEqualTo(20);
    }

    @Test
    void aSensorThatIsFoundOnAtAStartMayBeRightAndIsAFault() {
        leaveHome(20);
        windlass.host.set(ANCHOR_HOME, true).restart().run(0.4);
        assertThat(windlass.host.fault()).startsWith("sensors-disagree: anchor_home sees the anchor");
        assertThat(rodeM()).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 5})
    void withTheAngleForItsOnlyWitnessAGapInItZeroesNothing(double gapS) {
        windlass = HostedWindlass.withArmAt(HostedWindlass.OPEN_M, ANCHOR_HOME, ARM_CLOSED, ARM_OPEN);
        anchor().declare(30);
        windlass.host.set(ARM_DEG, Double.NaN).run(gapS);
        windlass.armTo(HostedWindlass.OPEN_M).run(1);
        assertThat(rodeM()).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({"0.05, false", "5, true"})
    void withASwitchForItsOnlyWitnessAGapInItZeroesNothing(double gapS, boolean latches) {
        windlass = HostedWindlass.withArmAt(HostedWindlass.OPEN_M, ANCHOR_HOME, ARM_DEG);
        anchor().declare(30);
        windlass.run(1).host.set(ARM_OPEN, false).run(gapS).set(ARM_OPEN, true).run(1);
        assertThat(rodeM()).isEqualTo(30);
        assertThat(windlass.host.fault().startsWith("sensors-disagree")).isEqualTo(latches);
    }

    @Test
    void oneSwitchThatLetsGoWhileHaulingLosesTheCountAndTheOtherZeroesIt() {
        windlass = HostedWindlass.withArmAt(HostedWindlass.OPEN_M, ANCHOR_HOME, ARM_DEG);
        anchor().declare(30);
        windlass.drive(IN).host.set(ARM_OPEN, false).run(0.5);
        windlass.rest();
        assertThat(windlass.gear().counter.unknown()).isTrue();
        windlass.armTo(0).run(0.3);
        assertThat(windlass.gear().counter.mostM()).isZero();
    }

    @Test
    void withAnArmASensorThatMakesWhileHaulingNeedsTheArmToAgree() {
        leaveHome(20);
        windlass.drive(IN).host.flip(ANCHOR_HOME, true);
        windlass.rest();
        assertThat(rodeM()).isGreaterThan(19);
        assertThat(windlass.host.fault()).isEmpty();
        windlass.armBy(-0.05).run(0.3);
        assertThat(rodeM()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1.9, true", "20, false"})
    void withNoArmASensorThatMakesWhileHaulingIsEnoughNearHome(double outM, boolean zeroed) {
        windlass = HostedWindlass.withFixedRoller();
        leaveHome(outM);
        windlass.drive(IN).host.flip(ANCHOR_HOME, true);
        assertThat(rodeM() == 0).isEqualTo(zeroed);
        assertThat(windlass.gear().stowed()).isEqualTo(zeroed);
    }

    @Test
    void anArmThatLiftsWithNoAnchorSeenZeroesNothingAndIsAFault() {
        leaveHome(20);
        windlass.armBy(-0.05).run(0.6);
        assertThat(windlass.host.fault()).startsWith("sensors-disagree: the arm is off its open stop");
        assertThat(rodeM()).isEqualTo(20);
    }

    @Test
    void asTheAnchorLeavesTheSensorTheCountIsItsReach() {
        windlass.drive(OUT).run(0.4).host.flip(ANCHOR_HOME, false);
        assertThat(rodeM()).isCloseTo(0.1, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.45, false", "0.55, true"})
    void itIsAwayOnlyOnceTheCountSaysSoToo(double rodeM, boolean away) {
        leaveHome(rodeM);
        assertThat(anchor().away()).isEqualTo(away);
    }

    @Test
    void anAnchorThatIsStillHomeAfterThreeTurnsIsStuck() {
        windlass.drive(OUT).run(0.4);
        for (int turn = 0; turn < 3; turn++) {
            assertThat(anchor().stuck()).isFalse();
            windlass.host.flip(GYPSY, true).run(0.04).flip(GYPSY, false).run(0.44);
        }
        assertThat(anchor().stuck()).isTrue();
    }

    @Test
    void withAnArmAloneItIsHomeWithinATurnButZeroedOnlyWhenTheArmLifts() {
        windlass = HostedWindlass.withArmAt(HostedWindlass.OPEN_M, ANCHOR_HOME);
        anchor().declare(0.3);
        windlass.run(1);
        assertThat(anchor().home()).isTrue();
        assertThat(anchor().seenHome()).isFalse();
        assertThat(rodeM()).isEqualTo(0.3);
        anchor().declare(5);
        assertThat(anchor().home()).isFalse();
        windlass.armBy(-0.05).run(0.3);
        assertThat(anchor().seenHome()).isTrue();
        assertThat(rodeM()).isZero();
    }

    @Test
    void withNoWitnessItIsOutFromTheFirstChainPaidUntilAPersonSaysOtherwise() {
        windlass = HostedWindlass.withFixedRoller(ANCHOR_HOME);
        assertThat(anchor().home()).isTrue();
        windlass.pulse(OUT, 4).rest().pulse(IN, 10).rest().host.restart();
        assertThat(rodeM()).isZero();
        assertThat(anchor().home()).isFalse();
        anchor().declare(0);
        assertThat(anchor().home()).isTrue();
    }

    @Test
    void aCountThatIsAloneInSayingThatItHasLeftMustBeSure() {
        windlass = HostedWindlass.withFixedRoller(ANCHOR_HOME);
        anchor().declare(2);
        assertThat(anchor().away()).isTrue();
        windlass.gear().counter.doubt(1.6);
        assertThat(anchor().away()).isFalse();
    }

    /** Hauling the anchor at 0.62 m/s, 2.2 turns take 1.17 s, and starting takes 0.11 s. */
    @ParameterizedTest
    @CsvSource({"0.3, 0, true", "2, 0, false", "2, 1.5, true"})
    void withNoWitnessAGypsyThatStopsWhereHomeMayBeHasDockedIt(double rodeM, double doubtM, boolean docked) {
        windlass = HostedWindlass.withFixedRoller(ANCHOR_HOME);
        anchor().declare(rodeM);
        windlass.gear().counter.doubt(doubtM);
        windlass.drive(IN).run(1.2);
        assertThat(anchor().docked()).isFalse();
        windlass.run(0.15);
        assertThat(anchor().docked()).isEqualTo(docked);
    }
}
