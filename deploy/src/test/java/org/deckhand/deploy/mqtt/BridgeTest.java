package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.BrokerFiles.PASSWORD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.deckhand.deploy.ControllerFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped bridge, between a boat's Mosquitto and the fleet's. */
class BridgeTest {
    @TempDir
    private Path folder;

    private BrokerFiles pi;
    private BrokerFiles fleet;

    @BeforeEach
    void install() throws Exception {
        pi = new BrokerFiles(folder.resolve("pi"), "deckhand", "helm");
        fleet = new BrokerFiles(folder.resolve("fleet"), "demo", "office");
        Files.copy(fleet.file("ca.crt"), pi.file("shore-ca.crt"));
    }

    @Test
    void carriesEveryEventAshoreThroughAnOutage() throws Exception {
        try (Mosquitto ashore = fleet.start(fleet.shipped("shore.conf"));
                Cable uplink = new Cable(fleet.tlsPort);
                Subscriber office = fleet.overTls("office", "#");
                Mosquitto controller = pi.start(bridgedTo(uplink.port()));
                ControllerFixture boat = boat()) {
            Boats.awaitOnline(office);
            assertThat(office.first(ROOT + "anchor/telemetry").json().has("rode_m"))
                    .isTrue();

            uplink.stall();
            OutageTest.raiseEvents(boat, 4);
            uplink.unplug();
            office.first(ROOT + "link", link -> link.text().equals("0"));
            OutageTest.raiseEvents(boat, 8);
            boat.command("anchor", "open");
            boat.awaitState("anchor", "ready");
            uplink.mend();

            Boats.awaitEveryEvent(office, boat, "anchor");
            Boats.awaitState(office, "anchor", "ready");
            assertThat(office.latest(ROOT + "link").text()).isEqualTo("1");
        }
    }

    @Test
    void carriesNoCommandAboardFromAShoreThatAllowsEverything() throws Exception {
        assertNoCommandComesAboard("user demo\ntopic read #\n", "");
    }

    @Test
    void theShoreGivesNoCommandToABridgeThatAsksForThem() throws Exception {
        assertNoCommandComesAboard(
                "user demo\ntopic read deckhand/after/link\n", "topic deckhand/demo/+/command in 1\n");
    }

    private void assertNoCommandComesAboard(String allowed, String added) throws Exception {
        Files.writeString(folder.resolve("fleet/shore.acl"), "topic write #\n" + allowed, StandardOpenOption.APPEND);
        try (Mosquitto ashore = fleet.start(fleet.shipped("shore.conf"));
                Subscriber office = fleet.overTls("office", "#");
                Mosquitto controller = pi.start(bridgedTo(fleet.tlsPort) + added + "topic deckhand/after/link in 1\n");
                Subscriber shared = pi.onBoard("helm", "deckhand/#");
                ControllerFixture boat = boat()) {
            Boats.awaitOnline(office);
            office.publish(ROOT + "anchor/command", "deploy", false);
            // This one is let in, and follows the command over the same connection.
            office.publish("deckhand/after/link", "1", false);
            shared.first("deckhand/after/link");

            assertThat(shared.on(ROOT + "anchor/command")).isEmpty();
            assertThat(boat.view("anchor").busy()).isFalse();
        }
    }

    @Test
    void ashoreABoatWritesUnderItsOwnNameAlone() throws Exception {
        try (Mosquitto ashore = fleet.start(fleet.shipped("shore.conf"));
                Subscriber office = fleet.overTls("office", "#");
                Subscriber boat = fleet.overTls("demo", "#")) {
            office.publish(ROOT + "anchor/command", "deploy", false);
            boat.publish("deckhand/other/status", "online", false);
            boat.publish(ROOT + "status", "online", false);
            office.first(ROOT + "status");
            assertThat(office.all()).hasSize(1);
        }
    }

    private String bridgedTo(int port) throws IOException {
        return pi.shipped("boat.conf")
                + pi.shipped("bridge.conf")
                        .replace("shore.example.org:8883", "127.0.0.1:" + port)
                        .replace("change-me", PASSWORD);
    }

    private ControllerFixture boat() throws IOException {
        return Boats.on(pi.plainUrl(), Boats.profile("bow-roller", "mqtt: {" + pi.login(PASSWORD) + "}"), folder, 30);
    }
}
