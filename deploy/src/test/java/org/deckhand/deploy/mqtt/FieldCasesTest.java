package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.Boats.awaitOnline;
import static org.deckhand.deploy.mqtt.Boats.awaitState;
import static org.deckhand.deploy.mqtt.Boats.order;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.mqtt.Subscriber.Heard;
import org.deckhand.deploy.nmea.FakeGateway;
import org.deckhand.sim.plant.Key;
import org.deckhand.sim.rig.Readings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Failures that owners of networked gear have reported, each against a real Mosquitto. */
class FieldCasesTest {
    @TempDir
    private Path folder;

    @Test
    void aRetainedCommandIsRefusedAtEveryConnectionAndNothingMoves() throws Exception {
        List<String> devices = List.of("anchor", "thruster");
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                Subscriber shared = new Subscriber(broker.url(), ROOT + "#")) {
            for (String device : devices) {
                shared.publish(ROOT + device + "/command", "deploy", true);
            }
            try (ControllerFixture boat = Boats.on(cable.url(), "demo", folder, 10)) {
                awaitOnline(shared);
                cable.unplug();
                cable.mend();
                for (String device : devices) {
                    assertThat(Subscriber.patiently()
                                    .until(() -> shared.on(ROOT + device + "/reply"), replies -> replies.size() >= 2))
                            .allMatch(reply -> reply.field("reason").equals("retained"));
                }
                Boats.pass(boat, 5);
                for (String device : devices) {
                    assertThat(shared.on(ROOT + device + "/state"))
                            .extracting(state -> state.field("state"))
                            .containsOnly("stowed");
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bow-roller | anchor   | {"action":"deploy","rode_m":4} | jog-down                         | anchor.down | 0.5
            thruster   | thruster | deploy                         | {"action":"thrust","percent":30} | thruster.order_percent | 2
            """)
    void aHeldCommandEndsByItselfWhenTheLinkDrops(
            String profile, String device, String deploy, String held, String sign, double limitS) throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                Subscriber shared = new Subscriber(broker.url(), ROOT + "#");
                ControllerFixture boat = Boats.on(cable.url(), profile, folder, 30)) {
            awaitOnline(shared);
            order(shared, device, deploy);
            awaitState(shared, device, "deployed");
            Boats.pass(boat, 2);
            // Timed on the simulation's own thread. The link goes dead in the tick in which the command takes effect.
            Key output = boat.call(rig -> Readings.of(rig).get(sign));
            double[] spanS = {Double.NaN, Double.NaN};
            CompletableFuture<Void> ended = boat.station().simulated().when(rig -> {
                if (Double.isNaN(spanS[0]) && output.value() > 0) {
                    spanS[0] = rig.nowS();
                    cable.stall();
                }
                spanS[1] = rig.nowS();
                return !Double.isNaN(spanS[0]) && output.value() == 0;
            });
            shared.publish(ROOT + device + "/command", held, false);

            Subscriber.patiently().until(ended::isDone);
            assertThat(spanS[1] - spanS[0]).isBetween(limitS / 2, limitS + 0.011);
            cable.unplug();
        }
    }

    @Test
    void theLocalSwitchWorksWithNoBrokerAndWithAStalledOne() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port())) {
            cable.unplug();
            try (ControllerFixture boat = Boats.on(cable.url(), "bow-roller", folder, 30);
                    Subscriber shared = new Subscriber(broker.url(), ROOT + "#")) {
                boat.set("plant.anchor.switch_down", 1);
                Subscriber.patiently().until(() -> boat.value("plant.anchor.rode_m") > 2);
                boat.set("plant.anchor.switch_down", 0);
                assertThat(shared.all()).isEmpty();

                cable.mend();
                awaitOnline(shared);
                cable.stall();
                boat.set("plant.anchor.switch_up", 1);
                boat.awaitState("anchor", "stowed");
                cable.unplug();
            }
        }
    }

    @Test
    void afterTheBrokerRestartsStatesTelemetryAndCommandsFlowAgain() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                ControllerFixture boat = Boats.on(broker.url(), "bow-roller", folder, 30)) {
            try (Subscriber before = new Subscriber(broker.url(), ROOT + "#")) {
                awaitOnline(before);
            }
            broker.close();
            boat.command("anchor", "open");
            boat.awaitState("anchor", "ready");
            broker.start();

            try (Subscriber shared = new Subscriber(broker.url(), "#")) {
                awaitOnline(shared);
                assertThat(shared.first(ROOT + "anchor/state").field("state")).isEqualTo("ready");
                assertThat(shared.first(ROOT + "anchor/telemetry").field("arm_open"))
                        .isEqualTo("true");
                shared.first("homeassistant/cover/deckhand_demo/anchor_gear/config");
                order(shared, "anchor", "retract");
                awaitState(shared, "anchor", "stowed");
            }
        }
    }

    @Test
    void notAvailableIsPublishedAsUnknownAndNeverDisplacesAGoodReading() throws Exception {
        String[] notAvailable = {"0DF50B0E FF FF FF FF FF FF 7F FF", "09F5030F 01 FF FF FF FF 00 FF FF"};
        String telemetry = ROOT + "boat/telemetry";
        try (Mosquitto broker = Mosquitto.started(folder);
                FakeGateway gateway = new FakeGateway();
                Subscriber shared = new Subscriber(broker.url(), ROOT + "#");
                ControllerFixture boat = Boats.on(
                        broker.url(),
                        Boats.profile("bow-roller", "nmea: {gateway: '" + gateway.endpoint() + "'}"),
                        folder,
                        1)) {
            gateway.keepSaying(notAvailable);
            JsonNode unknown = shared.first(
                            telemetry, heard -> heard.json().get("nmea_lines").asInt() > 6)
                    .json();
            assertThat(List.of(unknown.get("depth_m"), unknown.get("speed_kn"))).allMatch(JsonNode::isNull);
            assertThat(Boats.ask(shared, "anchor", "deploy").field("reason")).isEqualTo("depth-unknown");

            gateway.keepSaying(
                    "0DF50B23 01 58 02 00 00 F4 01 FF",
                    notAvailable[0],
                    "09F50323 01 64 00 FF FF 00 FF FF",
                    notAvailable[1]);
            shared.first(
                    telemetry,
                    heard -> heard.json().get("depth_m").isNumber()
                            && heard.json().get("speed_kn").isNumber());
            shared.forget();
            for (Heard heard : Subscriber.patiently().until(() -> shared.on(telemetry), later -> later.size() >= 2)) {
                assertThat(heard.json().get("depth_m").asDouble()).isEqualTo(6.5);
                assertThat(heard.json().get("speed_kn").asDouble()).isCloseTo(1.944, within(0.001));
            }
            assertThat(boat.value("sea.depth_m")).isEqualTo(6.5);
        }
    }
}
