package org.deckhand.sim.device.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.deckhand.controller.core.Device;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BoatEvent;
import org.deckhand.sim.rig.Physics;
import org.deckhand.sim.rig.Rig;
import org.deckhand.sim.rig.Simulation;
import org.deckhand.sim.rig.Trial;
import org.junit.jupiter.api.Test;

/** What a scenario cannot say: the words of events, other profiles, and allocation. */
class ShaftMonitorTest {
    private static final String ORDER = "plant.shaft.order_rpm";

    private static Trial edited(String pattern, String replacement) {
        String text = BuiltInProfiles.text("shaft-line");
        assertThat(text).containsPattern(pattern);
        return new Trial(Rig.of(Profile.parse("line.yaml", text.replaceAll(pattern, replacement))));
    }

    private static List<String> warnings(Trial trial) {
        return trial.events.stream()
                .filter(event -> event.type() == BoatEvent.Type.WARNING)
                .map(BoatEvent::message)
                .toList();
    }

    @Test
    void showsWhichWayItTurnsAndNoStepAtRest() {
        Trial trial = Trial.of("shaft-line");
        Device shaft = trial.rig.device("shaft");

        trial.set(ORDER, 10).run(3);
        assertThat(shaft.step()).isEqualTo("going ahead");
        trial.set(ORDER, -10).run(6);
        assertThat(shaft.step()).isEqualTo("going astern");
        trial.set(ORDER, 0).run(4);
        assertThat(shaft.step()).isNull();
    }

    @Test
    void aDwellIsToldOnceAndNamesItsBand() {
        Trial trial = Trial.of("shaft-line").set(ORDER, 92).run(90);

        assertThat(warnings(trial)).singleElement().asString().contains("barred band 84.8–99.5 rpm");
    }

    @Test
    void aHeavierPropellerMovesTheBandThatIsWatched() {
        Trial trial = edited("mass_kg: 21000", "mass_kg: 42000");

        assertThat(warnings(trial.set(ORDER, 92).run(45))).isEmpty();
        assertThat(warnings(trial.set(ORDER, 72).run(25)))
                .singleElement()
                .asString()
                .contains("barred band");
    }

    @Test
    void saysWhyTheDriveTrippedAfterTheControllerStoodStill() {
        Trial trial = Trial.of("shaft-line").set(ORDER, 40).run(12);

        trial.rig.freeze();
        trial.run(1).rig.thaw();
        trial.run(1);

        assertThat(trial.on("plant.shaft.drive_running")).isFalse();
        assertThat(trial.on("plant.shaft.permit_closed")).isTrue();
        assertThat(warnings(trial)).singleElement().asString().contains("may have tripped the drive");
    }

    @Test
    void aLineWithNoPermitOutputStillAlarms() {
        Trial trial =
                edited("(?m)^ +(run_permit|heartbeat): .*\n", "").set(ORDER, 40).run(12);

        trial.inject("shaft.lost-lubrication").run(1);

        assertThat(trial.fault("shaft")).isEqualTo("lube-lost");
        assertThat(trial.on("plant.shaft.drive_running")).isTrue();
    }

    @Test
    void aLineWithNoSensorsKeepsItsPermit() {
        Trial trial = edited("(?m)^ +\\w+: \\{chip: shaft_.*\n|^ +chips:\n( +shaft_.*\n)+", "")
                .set(ORDER, 40)
                .run(12);

        assertThat(trial.value("plant.shaft.rpm")).isCloseTo(40, within(0.1));
        assertThat(warnings(trial)).isEmpty();
    }

    @Test
    void aTurningLineAllocatesNothingInThePlant() {
        Simulation simulation = new Simulation(Profile.load("shaft-line"), Physics.of(1));
        simulation.catalogue().set("plant.shaft.trailing_rpm", 50);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        int steps = 50_000;

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < steps; i++) {
            simulation.step();
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(steps / 10);
    }
}
