package org.deckhand.controller.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.controller.device.thruster.ThrusterSignals.CAP_BAR;
import static org.deckhand.controller.device.thruster.ThrusterSignals.LEG_DEPLOYED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.LEG_STOWED;
import static org.deckhand.controller.device.thruster.ThrusterSignals.LOWER;
import static org.deckhand.controller.device.thruster.ThrusterSignals.RAISE;
import static org.deckhand.controller.device.thruster.ThrusterSignals.ROD_BAR;
import static org.deckhand.controller.device.thruster.ThrusterSignals.STROKE_MM;
import static org.deckhand.controller.device.thruster.ThrusterSignals.SUPPLY_BAR;

import java.util.ArrayList;
import java.util.List;
import org.deckhand.controller.core.PartHost;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.SignalSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The built-in leg has a stroke of 459.6 mm in 30 s, and end zones of 4 mm. Its 61.8 kN and 3.0 kN of friction need
 * 128.9 bar under an 80 mm piston. A 56 mm rod leaves 51% of that area on the other side.
 */
class LegPositionTest {
    private static final ThrusterSpec SPEC =
            (ThrusterSpec) Profile.load("thruster").boat().gear().get(0).spec();
    private static final double TOP_MM = 459.6;

    private int driven;
    private boolean powered = true;
    private boolean byHand;
    private boolean maySink;
    private boolean disobeyed;
    private PartHost<LegPosition> host = without();

    private PartHost<LegPosition> without(SignalSpec... missing) {
        List<SignalSpec> fitted = new ArrayList<>(ThrusterSignals.ALL);
        fitted.removeAll(List.of(missing));
        return new PartHost<>(fitted, site -> new LegPosition(site.context(), SPEC)).each(this::evaluate);
    }

    private void evaluate(LegPosition leg) {
        leg.update(host.elapsedS(), powered, byHand, maySink, false);
        disobeyed |= !leg.obedient();
        leg.valve.towards(driven).set(driven != 0);
    }

    private LegPosition leg() {
        return host.part();
    }

    private void startAt(double mm) {
        host.set(LEG_STOWED, mm > TOP_MM - 2.5).set(LEG_DEPLOYED, mm < 2.5);
        host.set(STROKE_MM, mm).set(SUPPLY_BAR, 180).start().run(1);
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, 456, true, false",
        "true, false, 455, false, false",
        "false, false, 459, false, false",
        "false, true, 3.9, false, true",
        "false, true, 4.1, false, false",
        "false, false, 0, false, false",
        "true, false, NaN, true, false"
    })
    void anEndNeedsItsSwitchAndAnyStrokeThatCanBeRead(
            boolean stowed, boolean deployed, double mm, boolean up, boolean down) {
        host.set(LEG_STOWED, stowed)
                .set(LEG_DEPLOYED, deployed)
                .set(STROKE_MM, mm)
                .start();
        assertThat(leg().up()).isEqualTo(up);
        assertThat(leg().down()).isEqualTo(down);
    }

    @Test
    void aStowedLegIsLiftedOnlyOnceItsCylindersHaveHadTimeToFill() {
        startAt(TOP_MM);
        host.set(CAP_BAR, 180).run(5);
        assertThat(leg().lifted()).isFalse();
        driven = 1;
        assertThat(host.ticksUntil(leg()::lifted)).isBetween(150, 153);
    }

    @Test
    void aRisingLegIsLiftedOnlyOnceItHasHadTimeToSeat() {
        startAt(TOP_MM - 45);
        driven = 1;
        host.set(CAP_BAR, 180).ramp(STROKE_MM, 15, 3).flip(LEG_STOWED, true);
        assertThat(host.ticksUntil(leg()::lifted)).isBetween(70, 71);
    }

    @ParameterizedTest
    @CsvSource({
        "130, 0, 180, true",
        "128, 0, 180, false",
        "180, 98, 180, true",
        "180, 102, 180, false",
        "180, 0, 128, false"
    })
    void theLiftNeedsPressureNetOfTheRodEndAndASupplyToMatch(double cap, double rod, double supply, boolean lifted) {
        startAt(TOP_MM);
        driven = 1;
        host.set(CAP_BAR, cap).set(ROD_BAR, rod).set(SUPPLY_BAR, supply).run(2);
        assertThat(leg().lifted()).isEqualTo(lifted);
    }

    @Test
    void aLiftIsLostOnlyTwoPercentBelowThePressureThatProvedIt() {
        startAt(TOP_MM);
        assertThat(host.set(CAP_BAR, 127).run(0.1).part().stillLifted()).isTrue();
        assertThat(host.set(CAP_BAR, 126).tick().part().stillLifted()).isFalse();
    }

    @Test
    void withNoGaugesTheSwitchAndTheTimeProveTheLift() {
        host = without(STROKE_MM, CAP_BAR, ROD_BAR, SUPPLY_BAR);
        driven = 1;
        host.set(LEG_STOWED, true).start().run(2);
        assertThat(leg().lifted()).isTrue();
    }

    @Test
    void withNoStrokeSensorThePositionIsReckonedFromPoweredTime() {
        host = without(STROKE_MM);
        host.set(LEG_STOWED, true).start().run(1);
        assertThat(host.gauge("leg_percent")).isEqualTo(100);
        driven = -1;
        host.flip(LEG_STOWED, false).run(12);
        powered = false;
        host.run(5);
        assertThat(host.gauge("leg_percent")).isCloseTo(60, within(0.5));
    }

    /** The patience is 2.5 s, and the 0.52 s in which the slowest leg covers an end zone. */
    @ParameterizedTest
    @CsvSource({"200, true", "459.6, false"})
    void aLegThatDoesNotRiseIsBlockedUnlessItIsOnItsStop(double mm, boolean blocked) {
        startAt(mm);
        driven = 1;
        assertThat(host.set(CAP_BAR, 180).ticksUntil(leg()::stalled)).isBetween(302, 306);
        assertThat(leg().blocked()).isEqualTo(blocked);
    }

    @ParameterizedTest
    @CsvSource({"0, true", "1, false"})
    void aStallWithPressureToSpareIsTheSensorsIfTheLoadGoesOnChanging(double barS, boolean blocked) {
        startAt(200);
        driven = 1;
        host.set(CAP_BAR, 100).ramp(CAP_BAR, barS, 8.9);
        assertThat(leg().blocked()).isFalse();
        assertThat(host.run(0.3).part().blocked()).isEqualTo(blocked);
        assertThat(leg().strokeMm.doubted()).isEqualTo(!blocked);
    }

    /** What is excused is 45 % of the rated speed, or 6.9 mm/s. */
    @ParameterizedTest
    @CsvSource({"false, false, 3, true", "true, false, 6, false", "true, false, 8, true", "false, true, 15, false"})
    void aSinkingLegDisobeysUnlessItIsExcusedOrPumped(boolean excused, boolean pumped, double mmS, boolean disobeys) {
        startAt(300);
        maySink = excused;
        byHand = pumped;
        host.ramp(STROKE_MM, -mmS, 10);
        assertThat(disobeyed).isEqualTo(disobeys);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, true", "1, 3, false", "0, 0.5, false"})
    void leavingTheLowerSwitchUnaskedDisobeysUnlessTheStrokeDeniesIt(int way, double mm, boolean disobeys) {
        startAt(0);
        driven = way;
        host.tick().set(STROKE_MM, mm).set(LEG_DEPLOYED, false).run(0.25);
        assertThat(disobeyed).isEqualTo(disobeys);
    }

    @Test
    void aLegIsSeatedDownOnceItHasBeenPressedThere() {
        startAt(0);
        assertThat(leg().seatedDown()).isFalse();
        driven = -1;
        assertThat(host.ticksUntil(leg()::seatedDown)).isBetween(70, 73);
    }

    /** 60% of the supply is 108 bar. */
    @Test
    void slackRodEndsAreToppedUpBrieflyAndSeldom() {
        startAt(0);
        host.each(LegPosition::keepPressedDown).set(ROD_BAR, 110).run(30);
        assertThat(host.on(LOWER)).isFalse();
        host.set(ROD_BAR, 106).tick();
        assertThat(host.on(RAISE)).isFalse();
        assertThat(host.ticksUntil(() -> !host.on(LOWER))).isBetween(70, 71);
        assertThat(host.ticksUntil(() -> host.on(LOWER))).isBetween(2000, 2001);
    }
}
