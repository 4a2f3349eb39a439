package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.Boats.ask;
import static org.deckhand.deploy.mqtt.Boats.awaitState;
import static org.deckhand.deploy.mqtt.Boats.order;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.mqtt.Subscriber.Heard;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both mechanisms go out and home once, commanded through Mosquitto. Each test looks at what was heard. */
class MqttCycleTest {
    private static List<Heard> heard;
    private static List<Heard> kept;
    private static double trueRodeM;

    @BeforeAll
    static void cycle(@TempDir Path folder) throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Subscriber shared = new Subscriber(broker.url(), "#")) {
            try (ControllerFixture boat = Boats.on(broker.url(), "demo", folder, 40)) {
                Boats.awaitOnline(shared);
                order(shared, "anchor", "{\"id\":\"a1\",\"action\":\"deploy\",\"rode_m\":12}");
                order(shared, "thruster", "deploy");
                awaitState(shared, "thruster", "deployed");
                Subscriber.patiently().until(() -> {
                    order(shared, "thruster", "{\"action\":\"thrust\",\"percent\":40,\"azimuth_deg\":20}");
                    return shared.latest(ROOT + "thruster/telemetry")
                                    .json()
                                    .get("prop_rpm")
                                    .asDouble()
                            > 10;
                });
                order(shared, "thruster", "retract");
                awaitState(shared, "anchor", "deployed");
                Boats.pass(boat, 2);
                trueRodeM = boat.value("plant.anchor.rode_m");
                int deltas = shared.on("signalk/delta").size();
                Subscriber.patiently().until(() -> shared.on("signalk/delta").size() > deltas + 1);
                ask(shared, "anchor", "{\"action\":\"deploy\",\"rode_m\":9000}");
                order(shared, "anchor", "retract");
                for (String device : List.of("anchor", "thruster")) {
                    awaitState(shared, device, "stowed");
                    Boats.awaitEveryEvent(shared, boat, device);
                }
            }
            shared.first(ROOT + "status", status -> status.text().equals("offline"));
            heard = shared.all();
            try (Subscriber late = new Subscriber(broker.url(), "#")) {
                late.publish("end", "", false);
                late.first("end");
                kept = late.all().stream().filter(Heard::retained).toList();
            }
        }
    }

    @Test
    void publishesEveryStateOfTheBowRoller() {
        assertThat(states("anchor"))
                .containsExactly(
                        "stowed", "opening", "ready", "lowering", "deployed", "raising", "ready", "closing", "stowed");
    }

    @Test
    void publishesEveryStateOfTheThruster() {
        assertThat(states("thruster"))
                .containsSubsequence(
                        "stowed",
                        "opening",
                        "unlocking",
                        "lowering",
                        "deployed",
                        "stopping",
                        "centring",
                        "raising",
                        "locking",
                        "closing",
                        "stowed")
                .doesNotContain("fault");
    }

    @Test
    void everyMessageFitsTheAsyncApiDocumentAndEveryChannelIsUsed() throws IOException {
        AsyncApi api = new AsyncApi();
        Set<String> retained = kept.stream().map(Heard::topic).collect(Collectors.toSet());
        for (Heard message : heard) {
            assertThat(api.flaws(message)).as(message.toString()).isEmpty();
            JsonNode binding = api.binding(message.topic());
            if (!binding.isMissingNode()) {
                assertThat(message.qos())
                        .as(message.topic())
                        .isEqualTo(binding.get("qos").asInt());
                assertThat(retained.contains(message.topic()))
                        .as(message.topic())
                        .isEqualTo(binding.get("retain").asBoolean());
            }
        }
        assertThat(heard.stream().map(message -> api.channelOf(message.topic())).distinct())
                .containsExactlyInAnyOrderElementsOf(api.channels());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            anchor/state     | {"state":"stowed","fault":null,"time":"noon","seen":1}
            anchor/state     | {"state":"stowed"}
            anchor/reply     | {"id":null,"accepted":false,"reason":null,"message":""}
            anchor/telemetry | {"rode":{"m":1},"seen":1}
            status           | asleep
            """)
    void theDocumentRefusesAWrongMessage(String topic, String text) throws IOException {
        assertThat(new AsyncApi().flaws(new Heard(ROOT + topic, text, 0, false)))
                .isNotEmpty();
    }

    @Test
    void givesTheBoatsOwnTelemetry() {
        JsonNode last = on(ROOT + "boat/telemetry")
                .reduce((first, second) -> second)
                .orElseThrow()
                .json();
        assertThat(last.get("depth_m").asDouble()).isEqualTo(8);
        assertThat(last.fieldNames())
                .toIterable()
                .contains("speed_kn", "worst_tick_ms", "overruns", "dropped_telemetry");
    }

    @Test
    void tellsSignalKTheRodeAndEverythingElseInSiUnits() {
        assertThat(signalK("navigation.anchor.rodeCounterLength").max().orElseThrow())
                .isCloseTo(trueRodeM, within(0.4));
        assertThat(signalK("deckhand.boat.depth").max().orElseThrow()).isEqualTo(8);
        assertThat(signalK("deckhand.anchor.armAngle").max().orElseThrow()).isBetween(1.0, Math.PI);
        assertThat(signalK("deckhand.thruster.oilTemperature").max().orElseThrow())
                .isBetween(273.0, 373.0);
        assertThat(signalK("deckhand.thruster.supplyPressure").max().orElseThrow())
                .isBetween(100e5, 300e5);
    }

    @Test
    void everyEntityOfHomeAssistantPointsAtSomethingThatIsPublished() {
        List<JsonNode> entities = kept.stream()
                .filter(config -> config.topic().startsWith("homeassistant/"))
                .map(Heard::json)
                .toList();
        assertThat(entities)
                .extracting(entity -> entity.get("unique_id").asText())
                .doesNotHaveDuplicates()
                .contains("deckhand_demo_anchor_rode_m", "deckhand_demo_shaft_fault");
        Pattern key = Pattern.compile("value_json(?:\\.|\\[')(\\w+)");
        for (JsonNode entity : entities) {
            if (entity.has("state_topic")) {
                JsonNode payload = on(entity.get("state_topic").asText())
                        .findFirst()
                        .orElseThrow()
                        .json();
                assertThat(key.matcher(entity.get("value_template").asText()).results())
                        .as(entity.toString())
                        .isNotEmpty()
                        .allMatch(used -> payload.has(used.group(1)));
            }
        }
    }

    private static DoubleStream signalK(String path) {
        return on("signalk/delta")
                .flatMap(delta -> delta.json().at("/updates/0/values").valueStream())
                .filter(value -> value.get("path").asText().equals(path))
                .mapToDouble(value -> value.get("value").asDouble());
    }

    private static Stream<String> states(String device) {
        return on(ROOT + device + "/state").map(state -> state.field("state"));
    }

    private static Stream<Heard> on(String topic) {
        return heard.stream().filter(message -> message.topic().equals(topic));
    }
}
