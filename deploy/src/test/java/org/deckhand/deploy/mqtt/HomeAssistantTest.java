package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.deploy.mqtt.Boats.ROOT;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.mqtt.Subscriber.Heard;
import org.deckhand.testing.OutsideProgram;
import org.deckhand.testing.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the discovery messages as Home Assistant does, with Jinja2 rendering their templates. */
class HomeAssistantTest {
    private static final String RENDER = """
   import json, sys, jinja2
   template = jinja2.Environment(undefined=jinja2.StrictUndefined).from_string(sys.argv[1])
   for payload in sys.stdin:
       print(template.render(value_json=json.loads(payload)))
   """;

    /** A press, with the variables and functions that Home Assistant gives a command's template. */
    private static final String PRESS = """
   import json, sys, jinja2
   button, link, telemetry = map(json.loads, sys.stdin)
   render = lambda text, **given: jinja2.Environment().from_string(text).render(**given)
   attributes = json.loads(render(link['json_attributes_template'], value_json=telemetry)) if telemetry else {}
   entities = {'button.b': (button, {}), 'binary_sensor.l': (link, attributes)}
   device_id = lambda name: entities[name][0]['device']['identifiers']
   print(render(button['command_template'], value=button['payload_press'], entity_id='button.b', device_id=device_id,
       device_entities=lambda device: [name for name in entities if device_id(name) == device],
       expand=lambda names: [{'attributes': entities[name][1]} for name in names]))
   """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"bow-roller, anchor, arm-jammed, arm-stuck", "thruster, thruster, blocked-hatch, hatch-blocked"})
    void aJammedRetractionNeverLooksStowed(String profile, String device, String jam, String fault) throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Subscriber home = new Subscriber(broker.url(), "#");
                ControllerFixture boat = Boats.on(broker.url(), profile, folder, 60)) {
            JsonNode cover = entity(home, "cover", device + "_gear");
            home.publish(
                    cover.get("command_topic").asText(),
                    cover.get("payload_open").asText(),
                    false);
            Boats.awaitState(home, device, "deployed");
            boat.inject(device + "." + jam);
            home.publish(
                    cover.get("command_topic").asText(),
                    cover.get("payload_close").asText(),
                    false);
            Boats.awaitState(home, device, "fault");
            assertThat(shown(home, entity(home, "sensor", device + "_fault")))
                    .startsWith("ok")
                    .endsWith(fault);

            Boats.pass(boat, 2);
            JsonNode reset = entity(home, "button", device + "_reset");
            Boats.order(home, device, reset.get("payload_press").asText());
            Subscriber.patiently()
                    .until(() -> home.latest(ROOT + device + "/state")
                            .json()
                            .get("fault")
                            .isNull());

            List<String> positions = shown(home, cover);
            assertThat(positions)
                    .startsWith("closed", "opening")
                    .contains("closing")
                    .endsWith("open");
            assertThat(positions.subList(1, positions.size())).containsOnly("opening", "open", "closing");
            assertThat(shown(home, entity(home, "binary_sensor", device + "_problem")))
                    .containsSubsequence("OFF", "ON", "OFF");
        }
    }

    @Test
    void showsReadingsWithTheirUnitsAndWithdrawsTheControlsUnderMonitor() throws Exception {
        Profile monitor = Profile.parse(
                "boat.yaml", BuiltInProfiles.text("bow-roller").replace("remote: control", "remote: monitor"));
        try (Mosquitto broker = Mosquitto.started(folder);
                Subscriber home = new Subscriber(broker.url(), "#")) {
            try (ControllerFixture boat = Boats.on(broker.url(), "bow-roller", folder, 1)) {
                JsonNode depth = entity(home, "sensor", "boat_depth_m");
                home.first(
                        ROOT + "boat/telemetry",
                        heard -> heard.json().get("depth_m").isNumber());
                assertThat(shown(home, depth)).endsWith("8.0");
                assertThat(depth.get("name").asText()).isEqualTo("Depth");
                assertThat(depth.get("unit_of_measurement").asText()).isEqualTo("m");
                assertThat(depth.get("device_class").asText()).isEqualTo("distance");
                assertThat(render(depth, "{\"depth_m\":null}"))
                        .as("Home Assistant's word for unknown")
                        .containsExactly("None");
                assertThat(render(
                                entity(home, "sensor", "anchor_rode_m"),
                                "{\"rode_m\":9.0,\"rode_lost\":false}\n{\"rode_m\":0.0,\"rode_lost\":true}"))
                        .containsExactly("9.0", "None");
                assertThat(render(
                                entity(home, "binary_sensor", "anchor_arm_closed"),
                                "{\"arm_closed\":true}\n{\"arm_closed\":false}\n{\"arm_closed\":null}"))
                        .containsExactly("ON", "OFF", "None");
                assertThat(controls(home))
                        .contains("anchor_gear", "anchor_stop", "anchor_deploy")
                        .doesNotContain("anchor_jog-up", "anchor_set-rode");
            }
            try (ControllerFixture boat = Boats.on(broker.url(), monitor, folder, 1)) {
                Subscriber.patiently()
                        .untilAsserted(() -> assertThat(controls(home)).isEmpty());
                assertThat(home.latest("homeassistant/sensor/deckhand_demo/anchor_state/config")
                                .text())
                        .isNotEmpty();
                assertThat(Boats.ask(home, "anchor", "deploy").field("reason")).isEqualTo("monitor-only");
            }
        }
    }

    @Test
    void itsButtonsDateTheirCommandsAndNoControlIsLeftThatCannot() throws Exception {
        Profile dated = Boats.profile("bow-roller", "commands: {require_seen: yes}");
        try (Mosquitto broker = Mosquitto.started(folder);
                Subscriber home = new Subscriber(broker.url(), "#")) {
            String ofEarlierRun;
            try (ControllerFixture boat = Boats.on(broker.url(), dated, folder, 1)) {
                ofEarlierRun = home.first(ROOT + "anchor/state").text();
            }
            home.first(ROOT + "status", status -> status.text().equals("offline"));
            home.forget();
            try (ControllerFixture boat = Boats.on(broker.url(), dated, folder, 1)) {
                Boats.awaitOnline(home);
                assertThat(pressDeploy(home, ofEarlierRun).field("reason")).isEqualTo("late");
                assertThat(pressDeploy(home, "{}").field("reason")).isEqualTo("late");
                Boats.pass(boat, 1);
                Heard reply =
                        pressDeploy(home, home.latest(ROOT + "anchor/telemetry").text());
                assertThat(reply.field("message")).contains("deploy accepted");

                assertThat(entity(home, "button", "anchor_stop").has("command_template"))
                        .isFalse();
                JsonNode cover = entity(home, "cover", "anchor_gear");
                assertThat(List.of(cover.get("payload_open"), cover.get("payload_close")))
                        .allMatch(JsonNode::isNull);
                Boats.order(home, "anchor", cover.get("payload_stop").asText());
            }
        }
    }

    private Heard pressDeploy(Subscriber home, String lastHeard) throws Exception {
        String given = entity(home, "button", "anchor_deploy") + "\n" + entity(home, "binary_sensor", "anchor_link")
                + "\n" + lastHeard;
        return Boats.ask(home, "anchor", Tool.run(folder, given, List.of(python(), "-c", PRESS)));
    }

    /** The entities that can command, after any withdrawals. */
    private static List<String> controls(Subscriber home) {
        Map<String, String> newest = home.all().stream()
                .filter(heard -> heard.topic().startsWith("homeassistant/"))
                .collect(Collectors.toMap(Heard::topic, Heard::text, (older, newer) -> newer));
        return newest.entrySet().stream()
                .filter(config -> config.getValue().contains("command_topic"))
                .map(config -> config.getKey().split("/")[3])
                .toList();
    }

    private static JsonNode entity(Subscriber home, String component, String object) {
        return home.first("homeassistant/" + component + "/deckhand_demo/" + object + "/config")
                .json();
    }

    private List<String> shown(Subscriber home, JsonNode entity) throws Exception {
        return render(
                entity,
                home.on(entity.get("state_topic").asText()).stream()
                        .map(Heard::text)
                        .collect(Collectors.joining("\n")));
    }

    private List<String> render(JsonNode entity, String payloads) throws Exception {
        return Tool.run(
                        folder,
                        payloads,
                        List.of(
                                python(),
                                "-c",
                                RENDER,
                                entity.get("value_template").asText()))
                .lines()
                .toList();
    }

    /** Debian's python3-jinja2 serves the system's Python, which need not be the first on the path. */
    private static String python() throws Exception {
        for (Path python : List.of(Path.of("/usr/bin/python3"), OutsideProgram.require("python3"))) {
            if (Files.isExecutable(python)
                    && new ProcessBuilder(python.toString(), "-c", "import jinja2")
                                    .start()
                                    .waitFor()
                            == 0) {
                return python.toString();
            }
        }
        OutsideProgram.require(false, "python3-jinja2 is not installed");
        return "python3";
    }
}
