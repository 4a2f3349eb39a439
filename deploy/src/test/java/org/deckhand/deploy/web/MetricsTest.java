package org.deckhand.deploy.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.station.Connections;
import org.deckhand.deploy.station.RunningController;
import org.deckhand.testing.GeneratedDoc;
import org.deckhand.testing.OutsideProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {
    @TempDir
    Path folder;

    private static void promtool(String input, String... arguments) throws IOException, InterruptedException {
        Process tool = new ProcessBuilder(Stream.concat(
                                Stream.of(OutsideProgram.require("promtool").toString()), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = tool.getOutputStream()) {
            in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        String said = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tool.waitFor()).as(said).isZero();
    }

    @Test
    void passesPromtool() throws Exception {
        promtool(
                "",
                "check",
                "config",
                Prometheus.SHIPPED.resolve("prometheus.yml").toString());
        for (String profile : List.of("demo", "twin")) {
            try (Site site = Site.start(folder.resolve(profile), BuiltInProfiles.text(profile), 1)) {
                String metrics = site.get("/metrics").body();
                promtool(metrics, "check", "metrics");
                assertThat(metrics.lines()
                                .filter(line -> line.startsWith("deckhand_"))
                                .map(line -> line.substring(0, line.lastIndexOf(' '))))
                        .isNotEmpty()
                        .doesNotHaveDuplicates();
            }
        }
    }

    @Test
    void givesBaseUnitsAndLeavesOutWhatIsUnknown() throws IOException {
        try (Site site =
                Site.start(folder, BuiltInProfiles.text("bow-roller").replace("boat: demo", "boat: Möwe"), 1)) {
            site.controller().set("boat.speed_kn", 3.6);
            site.skip(5);
            assertThat(site.get("/metrics").body())
                    .contains(
                            "deckhand_speed_meters_per_second{boat=\"Möwe\",device=\"boat\",signal=\"speed\"} 1.852\n",
                            "signal=\"arm\"} 2.16");
            site.controller().inject("anchor.arm_deg.open");
            site.skip(2);
            assertThat(site.get("/metrics").body())
                    .contains("code=\"reading-lost\"} 1\n")
                    .doesNotContain("signal=\"arm\"");
            site.controller().inject("anchor.arm_open.stuck-on");
            site.skip(2);
            assertThat(site.get("/metrics").body()).contains("code=\"sensors-disagree\"} 1\n");
        }
    }

    @Test
    void leavesOutALostCount() throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("data")).resolve("journal.behind"), "");
        try (Site site = Site.start(folder, BuiltInProfiles.text("plain-windlass"), 1)) {
            site.skip(2);
            assertThat(site.get("/metrics").body())
                    .contains("signal=\"rode_lost\"} 1\n")
                    .doesNotContain("signal=\"rode\"", "signal=\"scope\"");
        }
    }

    @Test
    void raisesEveryAlertByItsCauseAndFillsEveryPanel() throws IOException {
        try (Site site = Site.start(folder.resolve("boat"), BuiltInProfiles.text("demo"), 1);
                Relay link = new Relay(site.url());
                Site other = Site.start(folder.resolve("other"), BuiltInProfiles.text("demo"), 1);
                RunningController frozen = RunningController.onSimulation(
                        Profile.parse(
                                "frozen", BuiltInProfiles.text("bow-roller").replace("boat: demo", "boat: frozen")),
                        new Connections(folder.resolve("frozen"), null, 0, null),
                        1);
                Prometheus prometheus = new Prometheus(folder, List.of(link.url(), Site.urlOf(frozen)))) {
            frozen.simulated().close();
            prometheus.awaitData("count_over_time(deckhand_remote_control{boat=\"demo\"}[1m]) > 3");
            // A busy test machine rightly warns that it is too slow.
            prometheus.awaitData("absent(ALERTS{boat!=\"frozen\",code!=\"machine-too-slow\"})");

            site.command("thruster", "deploy");
            site.command("anchor", "deploy");
            site.skip(15);
            site.command("thruster", "stop");
            site.controller().inject("anchor.magnet-missing");
            site.skipToRest("anchor");
            site.controller().set("plant.boat.service", 1);
            prometheus.awaitData("ALERTS{alertname=\"DeckhandLeftPartWay\",device=\"thruster\"}");
            prometheus.awaitData("ALERTS{alertname=\"DeckhandFault\",device=\"anchor\",code=\"chain-not-moving\"}");
            prometheus.awaitData("ALERTS{alertname=\"DeckhandWarning\",code=\"service-key\"}");
            JsonNode grafana = Site.json(Files.readString(GeneratedDoc.ROOT.resolve("deploy/grafana/deckhand.json")));
            assertThat(grafana.findValuesAsText("expr"))
                    .hasSizeGreaterThan(15)
                    .allSatisfy(query -> prometheus.awaitData(query.replace("$boat", "demo")));
            prometheus.awaitData(grafana.at("/templating/list/1/query")
                    .asText()
                    .replaceFirst("label_values\\((\\w+), (\\w+)\\)", "$1{$2=\"demo\"}"));

            site.controller().set("plant.boat.estop", 1);
            prometheus.awaitData("ALERTS{alertname=\"DeckhandEmergencyStop\"}");
            // To Prometheus, a younger controller at the same address is a restart.
            for (int restarts = 1; restarts <= 3; restarts++) {
                site.skip(1);
                link.switchTo(other.url());
                prometheus.awaitData("resets(deckhand_time_seconds{signal=\"uptime\"}[1h]) >= " + restarts);
                link.switchTo(site.url());
                prometheus.awaitData("deckhand_flag{signal=\"estop\"} == 1");
            }
            link.goSilent();

            List<String> rules =
                    prometheus.ask("rules").at("/data/groups/0/rules").findValuesAsText("name");
            assertThat(rules)
                    .hasSizeGreaterThan(5)
                    .allSatisfy(rule -> prometheus.awaitData("max_over_time(ALERTS{alertname=\"" + rule + "\"}[1h])"));
            assertThat(prometheus.ask("alerts").findValuesAsText("summary"))
                    .contains("frozen: the controller answers, but its control loop stands still");
        }
    }
}
