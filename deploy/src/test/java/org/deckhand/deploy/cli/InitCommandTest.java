package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.deckhand.controller.device.windlass.WindlassSpec;
import org.deckhand.controller.profile.Profile;
import org.deckhand.controller.signal.Signal;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.protocol.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The owner of an ordinary boat, from the first question to a counted anchoring. */
class InitCommandTest {
    /** The name, the units, no rope, and the seven figures. */
    private static final String PUFFIN = "Puffin's Nest|y||200|8|12|35|4|12|1000|";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("boat.yaml");
    }

    private Cli init(String answers) {
        return Cli.typing(
                Stream.of(answers.split("\\|", -1))
                        .<Supplier<String>>map(line -> () -> line)
                        .toList(),
                "init",
                "--out",
                file().toString());
    }

    private WindlassSpec written() {
        return (WindlassSpec)
                Profile.load(file().toString()).boat().gear().get(0).spec();
    }

    @Test
    void sevenFiguresLeadToACountedAnchoringAndACalibratedPulse() {
        Cli run = init(PUFFIN + "n|y|n|n|n||n");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err())
                .contains("GPIO 23", "across the contactor's up coil", "Without watchdog", "no anchor watch");
        assertThat(file())
                .content()
                .contains("puffins-nest", "length_ft: 200", "pulse_in: 12", "without: [watchdog, estop]");

        try (ControllerFixture boat = ControllerFixture.start(file().toString(), folder.resolve("data"), 30)) {
            boat.awaitState("anchor", "stowed");
            boat.set("sea.depth_m", 4);
            boat.set("plant.anchor.pulse_scale", 1.2);
            Supplier<String> letOut = () -> {
                assertThat(boat.command("anchor", "{\"action\":\"deploy\",\"rode_ft\":60}")
                                .accepted())
                        .isTrue();
                boat.awaitState("anchor", "deployed");
                await().until(() -> Math.abs(boat.value("plant.anchor.chain_m_s")) < 1e-3);
                assertThat(boat.value("anchor.rode_m")).isCloseTo(18.29, within(0.6));
                return Numbers.fixed(boat.value("plant.anchor.rode_m"), 1);
            };
            Cli calibrated = Cli.typing(
                    List.of(
                            () -> "60",
                            letOut,
                            () -> Numbers.fixed(boat.value("plant.anchor.rode_m"), 2) + " m",
                            () -> "y"),
                    "calibrate",
                    file().toString(),
                    "--url",
                    boat.url());

            assertThat(calibrated.status()).as(calibrated.out()).isZero();
            assertThat(calibrated.out()).contains("Let out more", "Is it in feet?", "pulse_in: 14.", "(was 12)");
        }
        assertThat(file()).content().contains("pulse_in: 14.");
        assertThat(written().tackle().pulseM()).isCloseTo(1.2 * 0.3048, within(0.006));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "n|n|n||n; gypsy sense_up sense_down",
                "y|n|y||n; horn gypsy sense_up",
                "y|y|y|n|n||n; gypsy sense_up up heartbeat",
                "n|y|y|y|y|[fe80::1]:10110|n; estop horn gypsy sense_up sense_down up down heartbeat"
            })
    void everyKindOfBoatGetsAProfileThatPassesCheck(String answers, String signals) {
        assertThat(init(PUFFIN + answers).status()).isZero();

        assertThat(Cli.run("check", file().toString()).status()).isZero();
        assertThat(Profile.load(file().toString()).signals().all())
                .map(Signal::name)
                .containsExactlyInAnyOrder(signals.split(" "));
    }

    @Test
    void aFigureIsConvertedOrAskedForAgainWithTheCause() {
        Cli run = init(
                "?!|null|n|150'|1/2 in||lots|12,5|5/16|5/16 in||16 kg|5' 6\"|240|24 V|1.700|1,7 kW|n|n|n|plotter||n");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err())
                .contains(
                        "begins with a letter",
                        "This one is needed",
                        "not \"lots\"",
                        "write 5/16 in",
                        "from 6 to 100 V",
                        "write 1700",
                        "HOST:PORT, with");
        WindlassSpec spec = written();
        assertThat(spec.tackle().rope().spliceM()).isEqualTo(12.5);
        assertThat(spec.chain().lengthM()).isCloseTo(12.5 + 45.72, within(1e-9));
        assertThat(spec.tackle().rollerHeightM()).isCloseTo(1.6764, within(1e-9));
        assertThat(spec.windlass().ratedW()).isEqualTo(1700);
    }

    @Test
    void aPhoneGetsAPasswordThatOnlyTheOwnerCanRead() throws IOException {
        Cli run = init(PUFFIN + "n|n|n||y");

        Path secret = folder.resolve("crew.password");
        assertThat(run.err()).contains("password is " + Files.readString(secret).strip());
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
                .isEqualTo("rw-------");
        assertThat(Cli.run("check", file().toString()).status()).isZero();
    }

    @Test
    void itWritesNothingFromHalfTheAnswersAndOverwritesNothing() throws IOException {
        assertThat(List.of(init("puffin|y||200"), init(PUFFIN + "n|y"))).allSatisfy(run -> {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("nothing was written");
        });
        assertThat(file()).doesNotExist();

        Files.writeString(file(), "mine");
        assertThat(init(PUFFIN + "n|n|n||n").err()).contains("is there already").doesNotContain("name (Enter");
        assertThat(file()).hasContent("mine");
    }
}
