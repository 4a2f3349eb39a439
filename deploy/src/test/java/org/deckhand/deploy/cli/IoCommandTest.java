package org.deckhand.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.ControllerFixture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IoCommandTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    @TempDir
    static Path folder;

    private static ControllerFixture boat;
    private static String url;

    @BeforeAll
    static void start() {
        boat = ControllerFixture.start("bow-roller", folder.resolve("data"), 1);
        url = String.join(" ", boat.station().addresses()).replaceFirst(".*(http://\\S+).*", "$1");
        boat.awaitState("anchor", "stowed");
    }

    @AfterAll
    static void stop() {
        boat.close();
    }

    private static String io(String name) {
        return Cli.run("io", "--once", "--url", url, name).out().replaceAll(" +", " ");
    }

    @Test
    void showsEachSignalRawAndScaled() throws IOException {
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(io("ANCHOR"))
                        .contains(
                                "anchor.arm_closed in anchor_pins pin 0 low ON",
                                "anchor.up out GPIO 20 low off",
                                "GPIO 25 toggling ON")
                        .containsPattern("anchor.arm_deg in anchor_adc channel 0 2\\.8[56]\\d V 12[34]\\.")
                        .doesNotContain("boat.estop"));
        JsonNode all = new ObjectMapper()
                .readTree(Cli.run("io", "--json", "--url", url).out());
        assertThat(all).hasSize(boat.hub().profile().signals().size());
    }

    @Test
    void followsASwitchAsItIsWorked() throws Exception {
        Path log = folder.resolve("io.log");
        Process io = Cli.start(log, "io", "--follow", "--url", url, "service");
        try {
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(log).content().containsPattern("boat.service.*high +off"));

            boat.call(rig -> {
                rig.simulation().force("boat.service", 1);
                return true;
            });

            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(log).content().contains(" s  boat.service  low  ON"));
        } finally {
            io.destroyForcibly().waitFor();
        }
    }

    @Test
    void namesAMistypedSignalAndAnAbsentController() throws IOException {
        Cli mistyped = Cli.run("io", "--once", "--url", url, "gipsy");
        Cli absent = Cli.run("io", "--once", "--url", "127.0.0.1:" + Cli.freePort());

        assertThat(mistyped.status()).isEqualTo(2);
        assertThat(mistyped.err()).contains("Did you mean \"gypsy\"");
        assertThat(absent.status()).isEqualTo(1);
        assertThat(absent.err()).contains("No controller answers");
    }
}
