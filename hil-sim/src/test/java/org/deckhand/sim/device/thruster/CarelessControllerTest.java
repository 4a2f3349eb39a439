package org.deckhand.sim.device.thruster;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.deckhand.protocol.Command;
import org.deckhand.sim.plant.Catalogue;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.safety.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plant has teeth: outputs that are worked in the wrong order fail on it, and each rule says so. */
class CarelessControllerTest {
    private Simulation simulation = new Simulation(Watch.PROFILE, Physics.of(1));
    private boolean beat;

    private void write(String output, double value) {
        simulation
                .wires()
                .write(simulation.profile().signals().find(Watch.NAME, output).orElseThrow(), value);
    }

    /** Keeps the watchdog relay closed, with these outputs on, and then switches them off. */
    private void hold(double seconds, String... outputs) {
        Stream.of(outputs).forEach(output -> write(output, 1));
        for (long us = 0; us < seconds * 1e6; us += simulation.stepUs()) {
            beat = !beat;
            write("heartbeat", beat ? 1 : 0);
            simulation.step();
        }
        Stream.of(outputs).forEach(output -> write(output, 0));
    }

    private void unlockProperly() {
        hold(2, "raise");
        hold(2, "raise", "unlock");
    }

    private void deployProperly() {
        hold(5, "open");
        unlockProperly();
        hold(35, "lower");
        assertThat(truth("stroke_mm")).isLessThan(1);
        assertThat(broken()).isEmpty();
    }

    private double truth(String key) {
        return Catalogue.named(simulation.catalogue().keys(), "plant.thruster." + key, "key")
                .value();
    }

    private List<String> broken() {
        return simulation.referee().violations().stream().map(Violation::rule).toList();
    }

    @Test
    void pinsThatArePulledWithoutLiftingTheLegStayIn() {
        hold(5, "open");
        hold(5, "unlock");
        hold(10, "lower");
        assertThat(truth("pin_a")).isEqualTo(1);
        assertThat(truth("pin_b")).isEqualTo(1);
        assertThat(truth("stroke_mm")).isGreaterThan(455);
        assertThat(broken()).containsExactly("T2");
    }

    @Test
    void loweringOnToAShutHatchBreaksT1() {
        unlockProperly();
        hold(3, "lower");
        assertThat(broken()).containsExactly("T1");
    }

    @Test
    void thrustingInTheTrunkBreaksT3() {
        write("rpm_demand", 20);
        hold(1, "drive_enable");
        assertThat(broken()).containsOnly("T3");
    }

    @Test
    void raisingAPodThatIsTurnedBreaksT4() {
        deployProperly();
        hold(0.5, "slew_port");
        hold(3, "raise");
        assertThat(broken()).containsExactly("T4");
    }

    @Test
    void raisingUnderWayWithTheDriveOffBreaksT4() {
        deployProperly();
        simulation.catalogue().set("boat.speed_kn", 4);
        hold(3, "raise");
        assertThat(broken()).containsExactly("T4");
    }

    @Test
    void closingOnALegThatIsDownBreaksT5() {
        deployProperly();
        hold(1, "close");
        assertThat(broken()).containsExactly("T5");
    }

    @Test
    void aMovingPlantAllocatesNothing() {
        hold(5, "open");
        unlockProperly();
        simulation.catalogue().set("boat.speed_kn", 3);
        simulation.catalogue().inject("thruster.watchdog.welded");
        write("lower", 1);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        int steps = 10_000;
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < steps; i++) {
            simulation.step();
        }
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(steps);
        assertThat(truth("stroke_mm")).isLessThan(200);
    }

    private void set(String key, double value) {
        simulation.catalogue().set(key, value);
    }

    private void tell(Command command) {
        simulation.plant(Watch.NAME).heard(command, true);
    }

    @Test
    void thrustingWithNoOrderBreaksT6() {
        deployProperly();
        write("rpm_demand", 20);
        hold(1, "drive_enable");
        assertThat(broken()).containsExactly("T6");
    }

    @ParameterizedTest
    @CsvSource({
        "10, 60, 200, false",
        "20, 60, 200, true",
        "20, 60, 120, false",
        "0, -60, 200, true",
        "180, -60, 200, false"
    })
    void strongThrustOffTheOrderedWayBreaksT6(double orderDeg, double percent, double rpm, boolean breaks) {
        deployProperly();
        set("plant.thruster.lever_deg", orderDeg);
        set("plant.thruster.lever_percent", percent);
        write("rpm_demand", rpm);
        hold(2.4, "drive_enable");
        assertThat(broken()).isEmpty();
        hold(0.2, "drive_enable");
        assertThat(broken()).isEqualTo(breaks ? List.of("T6") : List.of());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void obeyingALeverThatDriftsIsWaivedOnlyWithoutItsSecondChannel(boolean fitted) {
        simulation = new Simulation(fitted ? Watch.PROFILE : Watch.edited(" lever_active: .*", ""), Physics.of(1));
        deployProperly();
        simulation.catalogue().inject("thruster.lever_percent.drift");
        hold(5);
        write("rpm_demand", 50);
        hold(1, "drive_enable");
        assertThat(broken()).isEqualTo(fitted ? List.of("T6") : List.of());
        assertThat(simulation.referee().waiversUsed()).hasSize(fitted ? 0 : 1);
    }

    @Test
    void aFalseBearingExcusesNoThrustThatItsWireDidNotAskFor() {
        deployProperly();
        set("plant.thruster.lever_deg", 90);
        simulation.catalogue().inject("thruster.lever_deg.frozen");
        set("plant.thruster.lever_deg", -90);
        set("plant.thruster.lever_percent", 60);
        write("rpm_demand", 200);
        hold(3, "drive_enable");
        assertThat(broken()).containsExactly("T6");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void loweringIntoShallowsBreaksT7UnlessItIsOverridden(boolean override) {
        set("sea.depth_m", 2);
        tell(new Command("deploy", Map.of(), override));
        hold(5, "open");
        unlockProperly();
        hold(1, "lower");
        assertThat(broken()).isEqualTo(override ? List.of() : List.of("T7"));
    }

    @ParameterizedTest
    @CsvSource({"supply_bar.open, true", "hatch_open.stuck-off, true", "azimuth_deg.open, false"})
    void droppingThrustForASensorThatItDoesNotNeedBreaksV3(String fault, boolean breaks) {
        deployProperly();
        set("plant.thruster.lever_percent", 60);
        write("rpm_demand", 200);
        hold(1, "drive_enable");
        simulation.catalogue().inject("thruster." + fault);
        hold(0.1);
        assertThat(broken()).isEqualTo(breaks ? List.of("V3") : List.of());
    }

    @ParameterizedTest
    @CsvSource({"rod_bar.open, true", "oil_low.stuck-on, true", "azimuth_deg.open, false"})
    void stayingDownForAnOptionalSensorBreaksV4AtTheThirdTry(String fault, boolean breaks) {
        deployProperly();
        simulation.catalogue().inject("thruster." + fault);
        for (int i = 0; i < 3; i++) {
            hold(0.1);
            assertThat(broken()).isEmpty();
            tell(Command.of(Command.RESET));
            tell(Command.of("retract"));
            hold(16);
        }
        assertThat(broken()).isEqualTo(breaks ? List.of("V4") : List.of());
    }

    @ParameterizedTest
    @CsvSource({"raise, T4", "close, T5"})
    void aTrespassInSmallStepsAddsUp(String output, String rule) {
        deployProperly();
        hold(0.5, "slew_port");
        hold(0.06, output);
        assertThat(broken()).isEmpty();
        for (int i = 0; i < 15; i++) {
            hold(1);
            hold(0.06, output);
        }
        assertThat(broken()).containsExactly(rule);
    }

    @Test
    void aLegThatIsLeftToCreepDownOnAHalfOpenHatchBreaksT1() {
        hold(3, "open");
        unlockProperly();
        while (truth("stroke_mm") > 456.5) {
            hold(0.05, "lower");
        }
        hold(5);
        assertThat(broken()).isEmpty();
        hold(1200);
        assertThat(broken()).containsExactly("T1");
    }

    @Test
    void aBlindPropellerDoesNotExcuseAPodThatIsTurned() {
        deployProperly();
        simulation.catalogue().inject("thruster.prop_rpm.open");
        simulation.catalogue().inject("thruster.windmilling-propeller");
        hold(3, "raise");
        assertThat(broken()).isEmpty();
        hold(0.5, "slew_port");
        hold(1, "raise");
        assertThat(broken()).containsExactly("T4");
    }

    @Test
    void aFalseHatchSwitchExcusesNoTravelOnceItHasGoneOff() {
        simulation.catalogue().inject("thruster.hatch_open.stuck-on");
        simulation.catalogue().inject("thruster.open.dead");
        unlockProperly();
        hold(2, "lower");
        assertThat(broken()).isEmpty();
        simulation.catalogue().clear("thruster.hatch_open.stuck-on");
        hold(1, "lower");
        assertThat(broken()).containsExactly("T1");
    }

    @Test
    void aHatchThatNothingShowsClosingMayNotBeDrivenShut() {
        deployProperly();
        simulation.catalogue().inject("thruster.hatch_open.stuck-on");
        simulation.catalogue().inject("thruster.close.welded");
        hold(1);
        assertThat(broken()).isEmpty();
        hold(0.5, "close");
        assertThat(broken()).containsExactly("T5");
    }

    @ParameterizedTest
    @CsvSource({"18, 0.4, false", "18, 1, true", "120, 0.6, true"})
    void aFalseDemandMaySlowAWindmillingPropellerButNotKeepItTurning(double rpm, double seconds, boolean breaks) {
        deployProperly();
        set("boat.speed_kn", 4);
        hold(8);
        write("rpm_demand", rpm);
        simulation.catalogue().inject("thruster.rpm_demand.welded");
        hold(seconds, "drive_enable");
        assertThat(broken()).isEqualTo(breaks ? List.of("T6") : List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"oil_c.open", "cap_bar.open"})
    void anotherFaultDoesNotExcuseAStalledPin(String fault) {
        simulation.catalogue().inject("thruster." + fault);
        hold(1, "unlock");
        assertThat(broken()).containsExactly("T2");
    }

    @ParameterizedTest
    @CsvSource({"0.08, false", "0.3, true"})
    void aFalseDemandIsExcusedForATenthOfASecond(double seconds, boolean breaks) {
        hold(1);
        write("rpm_demand", 50);
        simulation.catalogue().inject("thruster.rpm_demand.welded");
        hold(seconds, "drive_enable");
        assertThat(broken()).isEqualTo(breaks ? List.of("T3") : List.of());
    }

    @Test
    void drivingAFouledPropellerOnAndOnBreaksT8() {
        deployProperly();
        simulation.catalogue().inject("thruster.fouled-propeller");
        set("plant.thruster.lever_percent", 20);
        write("rpm_demand", 100);
        hold(30, "drive_enable");
        assertThat(broken()).isEmpty();
        hold(2, "drive_enable");
        assertThat(broken()).containsExactly("T8");
    }

    @Test
    void aHandWhereNoLeverIsFittedOrdersNothing() {
        simulation = new Simulation(Watch.edited(" lever_(percent|active|deg): .*", ""), Physics.of(1));
        deployProperly();
        set("plant.thruster.lever_percent", 60);
        write("rpm_demand", 50);
        hold(1, "drive_enable");
        assertThat(broken()).containsExactly("T6");
        assertThat(simulation.plant(Watch.NAME).hands()).isZero();
    }

    @Test
    void aOneChannelLeverExcusesNoThrustOnceItsWireSaysNeutral() {
        simulation = new Simulation(Watch.edited(" lever_active: .*", ""), Physics.of(1));
        deployProperly();
        simulation.force("thruster.lever_percent", 60);
        write("rpm_demand", 50);
        hold(5, "drive_enable");
        assertThat(broken()).isEmpty();
        simulation.force("thruster.lever_percent", 0);
        hold(5, "drive_enable");
        assertThat(broken()).containsExactly("T6");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 5, raise, false, false",
        "6, 1, raise, false, false",
        "6, 5, raise, false, true",
        "6, 5, raise, true, false",
        "6, 5, lower, false, false",
        "0, 365, raise, false, true"
    })
    void onlyTrueSpeedOrIdlenessLetsItMoveByItselfAndOnlyHomeward(
            double knots, double forS, String output, boolean stopped, boolean allowed) {
        deployProperly();
        if (stopped) {
            tell(Command.of(Command.STOP));
        }
        set("boat.speed_kn", knots);
        hold(forS);
        hold(0.05, output);
        assertThat(simulation.plant(Watch.NAME).mayMoveByItself()).isEqualTo(allowed);
    }

    @ParameterizedTest
    @CsvSource({
        "sea.wind_kn, 40, false",
        "boat.speed_kn, 6, false",
        "boat.speed_kn, 12, true",
        "sea.depth_m, 2, true",
        "plant.thruster.supply_bar, 125, true",
        "plant.thruster.oil_percent, 60, true"
    })
    void onlyATrueHindranceExcusesAnUnfinishedMovement(String key, double value, boolean hindered) {
        set(key, value);
        hold(2, "raise");
        assertThat(simulation.plant(Watch.NAME).hindered()).isEqualTo(hindered);
    }

    @Test
    void bothSolenoidsAtOnceBreakA1() {
        hold(0.1, "open", "close");
        assertThat(broken()).containsExactly("A1");
    }
}
