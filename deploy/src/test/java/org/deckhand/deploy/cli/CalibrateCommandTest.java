package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.wiring.Scale;
import org.deckhand.controller.wiring.Wire;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.protocol.Numbers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An installer at the keyboard, with a profile whose scales are wrong for the simulated gear. */
class CalibrateCommandTest {
    private static final String TRUE = BuiltInProfiles.text("bow-roller");
    private static final String GUESSED =
            TRUE.replace("pulse_m: 0.33", "pulse_m: 0.4").replace("reads: [6, 32]", "reads: [0, 40]");

    @TempDir
    static Path data;

    @TempDir
    Path folder;

    private static ControllerFixture boat;

    @BeforeAll
    static void start() {
        boat = ControllerFixture.start("bow-roller", data, 10);
        boat.awaitState("anchor", "stowed");
    }

    @AfterAll
    static void stop() {
        boat.close();
    }

    private Path file() {
        return folder.resolve("boat.yaml");
    }

    private Cli calibrate(String text, String name, List<Supplier<String>> lines) throws IOException {
        Files.writeString(file(), text);
        return Cli.typing(lines, "calibrate", file().toString(), name, "--url", boat.url());
    }

    private static Supplier<String> battery(double volts, String typed) {
        return () -> {
            boat.set("plant.anchor.battery_v", volts);
            return typed;
        };
    }

    private static double payOutTo(int rodeM) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> boat.command("anchor", "{\"action\":\"deploy\",\"rode_m\":" + rodeM + "}")
                        .accepted());
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !boat.view("anchor").busy() && boat.value("plant.anchor.rode_m") > rodeM - 1);
        return boat.value("plant.anchor.rode_m");
    }

    @Test
    void findsAnAnalogScaleAndKeepsTheOldProfile() throws IOException {
        Cli run = calibrate(
                GUESSED,
                "supply_v",
                List.of(
                        () -> "22 bar",
                        () -> "22,000",
                        battery(22, "22"),
                        battery(28.5, "28,5"),
                        battery(25.2, "25.2"),
                        () -> "",
                        () -> "y"));

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).contains("not \"22 bar\"", "thousands separator", "(was [0, 40])", "Restart");
        Profile written = Profile.load(file().toString());
        Scale scale = ((Wire.Analog) written.wiring()
                        .of(written.signals().find("anchor.supply_v").orElseThrow()))
                .scale();
        assertThat(scale.readsLow()).isCloseTo(6, within(0.4));
        assertThat(scale.readsHigh()).isCloseTo(32, within(0.2));
        assertThat(folder.resolve("boat.yaml.1.bak")).hasContent(GUESSED);
    }

    @Test
    void findsTheMetresPerPulseFromATapeBetweenTwoMarks() throws IOException {
        double[] marks = new double[2];

        Cli run = calibrate(
                GUESSED,
                "gypsy",
                List.of(
                        () -> "y",
                        () -> {
                            marks[0] = payOutTo(2);
                            return "y";
                        },
                        () -> {
                            marks[1] = payOutTo(12);
                            return "y";
                        },
                        () -> Numbers.fixed((marks[1] - marks[0]) / 0.3048, 1),
                        () -> Numbers.fixed(marks[1] - marks[0], 2),
                        () -> "yes"));

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.out()).contains("too near home", "Is it in metres?", "(was 0.4)");
        WindlassSpec spec = (WindlassSpec)
                Profile.load(file().toString()).boat().gear().get(0).spec();
        assertThat(spec.tackle().pulseM()).isCloseTo(0.33, within(0.003));
    }

    @Test
    void aSensorThatDidNotMoveOrAMistypedPointChangesNothing() throws IOException {
        Cli still = calibrate(GUESSED, "supply_v", List.of(battery(25, "22"), () -> "28", () -> "", () -> "y"));
        Cli slip = calibrate(
                GUESSED,
                "supply_v",
                List.of(battery(22, "22"), battery(28, "28"), battery(25, "52"), () -> "", () -> "y"));

        assertThat(List.of(still.status(), slip.status())).containsOnly(1);
        assertThat(still.out()).contains("must be at least 0.240 V apart");
        assertThat(slip.out()).contains("off the best straight line");
        assertThat(file()).hasContent(GUESSED);
    }

    @Test
    void withNoAnswersItSkipsEverything() throws IOException {
        Cli run = calibrate(GUESSED, "anchor", List.of());

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("anchor.gypsy", "anchor.arm_deg", "anchor.current_a", "anchor.supply_v");
        assertThat(file()).hasContent(GUESSED);
    }

    @Test
    void refusesAProfileThatTheControllerDoesNotRun() throws IOException {
        assertThat(calibrate(TRUE.replace("boat: demo", "boat: other"), "anchor", List.of())
                        .err())
                .contains("runs the boat \"demo\"");
        assertThat(calibrate(TRUE.replace("channel: 2", "channel: 3"), "anchor", List.of())
                        .err())
                .contains("no anchor.supply_v on anchor_adc channel 3");
    }
}
