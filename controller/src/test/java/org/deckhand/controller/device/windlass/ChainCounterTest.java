package org.deckhand.controller.device.windlass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.controller.device.windlass.ChainDirection.IN;
import static org.deckhand.controller.device.windlass.ChainDirection.OUT;
import static org.deckhand.controller.device.windlass.WindlassSignals.ANCHOR_HOME;
import static org.deckhand.controller.device.windlass.WindlassSignals.GYPSY;

import org.assertj.core.data.Offset;
import org.deckhand.controller.core.Stored;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fixed roller with 10 m out and no sensor but the gypsy's. At full speed a turn takes about half a second. */
class ChainCounterTest {
    private static final double TURN_M = 0.33;
    private static final Offset<Double> EXACTLY = within(1e-9);

    private final HostedWindlass windlass = HostedWindlass.withFixedRoller(ANCHOR_HOME);

    @BeforeEach
    void putTenMetresOut() {
        windlass.gear().anchor.declare(10);
    }

    private ChainCounter counter() {
        return windlass.gear().counter;
    }

    /** The magnet comes after this long, and takes 50 ms to pass. Returns the rode as it was met. */
    private double magnetAfter(double seconds) {
        windlass.host.run(seconds).flip(GYPSY, true);
        double rodeM = counter().rodeM();
        windlass.host.run(0.02).flip(GYPSY, false);
        return rodeM;
    }

    /** Pays out to the magnet, and leaves the motor running. */
    private double firstMagnet() {
        windlass.drive(OUT);
        return magnetAfter(0.4);
    }

    @Test
    void betweenMagnetsItFollowsTheMotorsEstimate() {
        windlass.pulse(OUT, 30).rest();
        assertThat(counter().rodeM()).isCloseTo(10.1838, within(0.001));
    }

    @Test
    void eachMagnetIsOneTurnOnWhateverTheEstimateSays() {
        double firstM = firstMagnet();
        magnetAfter(0.3);
        magnetAfter(0.7);
        assertThat(counter().doubtM()).isZero();
        assertThat(magnetAfter(0.9)).isCloseTo(firstM + 3 * TURN_M, EXACTLY);
        assertThat(counter().doubtM()).as("that was time for two turns").isCloseTo(TURN_M, EXACTLY);
    }

    @Test
    void aBounceIsNotATurn() {
        double firstM = firstMagnet();
        assertThat(magnetAfter(0.05)).isCloseTo(firstM, EXACTLY);
    }

    @Test
    void comingBackToTheMagnetIsTheSamePlaceAndGoingOnIsATurnLess() {
        double firstM = firstMagnet();
        windlass.rest().drive(IN);
        assertThat(magnetAfter(0.4)).isCloseTo(firstM, EXACTLY);
        windlass.run(0.2);
        assertThat(counter().rodeM()).as("0.2 s on, at 0.62 m/s").isCloseTo(firstM - 0.124, within(0.005));
        assertThat(magnetAfter(0.28)).isCloseTo(firstM - TURN_M, EXACTLY);
    }

    @Test
    void aHaulThatMovedNothingNeitherLosesTheNextTurnNorAddsOne() {
        double firstM = firstMagnet();
        windlass.run(0.25).rest().drive(IN).run(0.5).rest().drive(OUT);
        assertThat(magnetAfter(0.15)).isCloseTo(firstM + TURN_M, EXACTLY);
        windlass.rest().drive(IN);
        assertThat(magnetAfter(1)).isCloseTo(firstM + TURN_M, EXACTLY);
    }

    @Test
    void aMotorThatCoastsOnToTheMagnetHasMadeItsTurn() {
        double firstM = firstMagnet();
        windlass.keep(gear -> {});
        assertThat(magnetAfter(0.8)).isCloseTo(firstM + TURN_M, EXACTLY);
        assertThat(counter().doubtM()).isZero();
    }

    @Test
    void withNoMagnetTheCountStopsATurnOnButTheMostThatCanBeOutDoesNot() {
        double firstM = firstMagnet();
        windlass.run(2);
        assertThat(counter().rodeM()).isCloseTo(firstM + TURN_M, EXACTLY);
        assertThat(counter().mostM()).isCloseTo(firstM + 2 * 0.65, within(0.01));
    }

    @Test
    void aMagnetIsOverdueAfterThreeAndAHalfTurnsAndAFaultTurnsThatChainIntoDoubt() {
        firstMagnet();
        windlass.run(1.7);
        assertThat(counter().sincePulseM()).isLessThan(counter().overdueM());
        windlass.run(0.1);
        assertThat(counter().sincePulseM()).isGreaterThan(counter().overdueM());
        counter().writeOff();
        assertThat(counter().doubtM()).isCloseTo(1.84 * 0.65, within(0.01));
    }

    @Test
    void aFaultBetweenTwoMagnetsLeavesNoDoubt() {
        firstMagnet();
        windlass.run(0.4);
        counter().writeOff();
        assertThat(counter().doubtM()).isZero();
    }

    @Test
    void workingToAndFroDoesNotAddUpToAMissingMagnet() {
        for (int i = 0; i < 5; i++) {
            windlass.pulse(OUT, 30).rest().pulse(IN, 30).rest();
        }
        assertThat(counter().sincePulseM()).isLessThan(TURN_M);
    }

    @Test
    void sixEarlyEdgesAreAnErraticSensorAndASoundOneForgivesThree() {
        firstMagnet();
        for (int i = 0; i < 5; i++) {
            magnetAfter(0.2);
        }
        magnetAfter(0.46);
        for (int i = 0; i < 3; i++) {
            magnetAfter(0.2);
        }
        assertThat(counter().erratic()).isFalse();
        magnetAfter(0.2);
        assertThat(counter().erratic()).isTrue();
        counter().writeOff();
        assertThat(counter().doubtM()).isCloseTo(6 * TURN_M, EXACTLY);
    }

    @Test
    void aGypsyThatStoppedJustShortAndRocksOnToTheMagnetHasMadeItsTurn() {
        double firstM = firstMagnet();
        windlass.run(0.35).rest();
        assertThat(magnetAfter(1)).isCloseTo(firstM + TURN_M, EXACTLY);
    }

    /** With an anchor sensor, so that nothing but the counter adds to the doubt. */
    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 0, false",
        "2, 0.5, 0.33, false",
        "3, 0.5, 0.99, true",
        "5, 0.5, 1.65, true",
        "5, 60, 1.32, false"
    })
    void withTheMotorOffEachEdgeButTheFirstIsATurnOfDoubtAndThreeQuickOnesAreRunningChain(
            int edges, double apartS, double doubtM, boolean running) {
        HostedWindlass watched = HostedWindlass.withFixedRoller();
        watched.host.flip(ANCHOR_HOME, false);
        ChainCounter counter = watched.gear().counter;
        counter.set(10);
        for (int i = 0; i < edges; i++) {
            watched.host.run(apartS).flip(GYPSY, true).flip(GYPSY, false);
        }
        assertThat(counter.running()).isEqualTo(running);
        assertThat(counter.rodeM()).isEqualTo(10);
        assertThat(counter.leastM()).isCloseTo(10 - doubtM, EXACTLY);
        assertThat(counter.mostM()).isCloseTo(10 + doubtM, EXACTLY);
    }

    @Test
    void aReckoningGrowsInDoubtAndIsAllInDoubtOncePulsesReturn() {
        counter().giveUpSensor();
        windlass.drive(OUT).run(10);
        double movedM = counter().rodeM() - 10;
        assertThat(movedM).isCloseTo(6.4, within(0.1));
        assertThat(counter().doubtM()).isCloseTo(0.45 * movedM, within(1e-6));
        for (int i = 0; i < 4; i++) {
            assertThat(counter().reckoning()).isTrue();
            magnetAfter(0.46);
        }
        assertThat(counter().reckoning()).isFalse();
        assertThat(counter().doubtM()).isGreaterThan(movedM);
    }

    @Test
    void aSwitchThatSticksOnDoesNotStopTheEstimate() {
        double firstM = firstMagnet();
        windlass.host.run(0.46).flip(GYPSY, true).run(1);
        assertThat(counter().mostM()).isCloseTo(firstM + TURN_M + 0.65, within(0.02));
    }

    @Test
    void aRestartAtRestKeepsTheCountAndTheMagnetsPlace() {
        double firstM = firstMagnet();
        windlass.rest();
        double rodeM = counter().rodeM();
        windlass.host.restart();
        assertThat(counter().rodeM()).isCloseTo(rodeM, EXACTLY);
        assertThat(counter().doubtM()).isZero();
        windlass.drive(OUT);
        assertThat(magnetAfter(0.45)).isCloseTo(firstM + TURN_M, EXACTLY);
    }

    @Test
    void aRestartInMotionLeavesDoubtUntilTheRodeIsGiven() {
        firstMagnet();
        windlass.keep(gear -> {}).host.restart();
        assertThat(counter().doubtM()).isEqualTo(1.5);
        assertThat(windlass.host.gauge("rode_uncertain")).isEqualTo(1);
        counter().set(12);
        assertThat(counter().rodeM()).isCloseTo(12, EXACTLY);
        assertThat(counter().doubtM()).isZero();
    }

    @Test
    void withTheStoreLostTheWholeChainIsInDoubtAndNoMore() {
        windlass.host.start(Stored.LOST);
        assertThat(counter().doubtM()).isEqualTo(100);
        counter().doubt(5);
        assertThat(counter().doubtM()).isEqualTo(100);
    }
}
