package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.Boats.ask;
import static org.deckhand.deploy.mqtt.Boats.order;

import java.nio.file.Path;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.mqtt.Subscriber.Heard;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static Mosquitto broker;
    private static Subscriber shared;
    private static ControllerFixture boat;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        broker = Mosquitto.started(folder);
        shared = new Subscriber(broker.url(), ROOT + "#");
        boat = Boats.on(broker.url(), "bow-roller", folder, 1);
        Boats.awaitOnline(shared);
    }

    @AfterAll
    static void stop() throws Exception {
        try (Mosquitto first = broker;
                Subscriber second = shared;
                ControllerFixture third = boat) {
            if (shared != null) {
                assertThat(shared.on(ROOT + "status"))
                        .as("nothing cost the connection")
                        .hasSize(1);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            anchor | {"action":"deploy",                                  | malformed        | not valid JSON
            anchor | ''                                                   | malformed        | JSON object or a bare action
            anchor | launch                                               | unknown-action   | deploy, retract
            anchor | {"action":"deploy","rode_m":-4}                      | out-of-range     | rode_m is -4
            anchor | {"action":"deploy","rode":30}                        | unknown-argument | rode_m
            anchor | {"action":"deploy","expires":"2020-01-01T00:00:00Z"} | expired          | 2020-01-01
            crane  | deploy                                               | unknown-device   | anchor
            """)
    void refusesAndNamesTheCause(String device, String payload, String reason, String words) throws Exception {
        Heard reply = ask(shared, device, payload);
        assertThat(reply.field("accepted")).isEqualTo("false");
        assertThat(reply.field("reason")).isEqualTo(reason);
        assertThat(reply.field("message")).contains(words);
    }

    @ParameterizedTest
    @ValueSource(ints = {5000, 3_000_000})
    void refusesACommandThatIsTooLargeAndTakesTheNext(int bytes) throws Exception {
        assertThat(ask(shared, "anchor", "x".repeat(bytes)).field("reason")).isEqualTo("too-large");
        order(shared, "anchor", "silence");
    }

    @Test
    void givesARepeatedIdItsFirstReplyAndDoesNothing() throws Exception {
        String deploy = "{\"id\":\"once\",\"action\":\"deploy\",\"rode_m\":5}";
        Heard first = ask(shared, "anchor", deploy);
        assertThat(first.json().get("accepted").asBoolean()).isTrue();
        assertThat(first.field("id")).isEqualTo("once");
        order(shared, "anchor", "stop");

        assertThat(ask(shared, "anchor", deploy)).isEqualTo(first);
        assertThat(boat.view("anchor").busy()).isFalse();
    }

    @Test
    void refusesADeployThatAStopByAnotherRouteHasOvertaken() throws Exception {
        String telemetry = ROOT + "anchor/telemetry";
        shared.latest(telemetry);
        long before = boat.hub().dates().token();
        boat.command("boat", "stop");
        assertThat(ask(shared, "anchor", "{\"action\":\"deploy\",\"seen\":" + before + "}")
                        .field("reason"))
                .isEqualTo("stopped");

        long stopped = boat.hub().dates().token();
        String after = shared.first(telemetry, heard -> heard.json().get("seen").asLong() >= stopped)
                .field("seen");
        order(shared, "anchor", "{\"action\":\"reset\",\"seen\":" + after + "}");
    }

    @Test
    void obeysAStopThatFollowsAFlood() throws Exception {
        order(shared, "anchor", "{\"action\":\"deploy\",\"rode_m\":5}");
        try (Subscriber flooder = new Subscriber(broker.url(), "nothing")) {
            for (int i = 0; i < 5000; i++) {
                flooder.toss(ROOT + "boat/command", "silence");
            }
            flooder.publish(ROOT + "boat/command", "silence", false);
        }
        order(shared, "anchor", "stop");
        assertThat(boat.view("anchor").busy()).isFalse();
    }
}
