package org.deckhand.deploy.nmea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.deckhand.deploy.mqtt.Subscriber.patiently;
import static org.deckhand.testing.Canboat.assertHas;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.mqtt.Boats;
import org.deckhand.deploy.station.Connections;
import org.deckhand.testing.Canboat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole controller behind a TCP gateway. */
class GatewayTest {
    /** 5.50 m under a transducer that is 0.5 m down, and 0.2 m/s, among senders that know nothing. */
    private static final String[] BUS = {
        "09F80205 01 FF FF FF FF FF FF FF", "0DF50B06 FF FF FF FF FF FF 7F FF", "0DF50B23 01 26 02 00 00 F4 01 FF",
        "0DF50B07 FF FF FF FF FF FF 7F FF", "09F50323 01 14 00 FF FF 00 FF FF", "09F11223 01 10 27 FF 7F FF 7F FD"
    };

    @TempDir
    private Path folder;

    @Test
    void anchorsByTheSoundersDepthAndReportsTheGearOnTheBus() throws Exception {
        Canboat canboat = new Canboat(folder);
        try (FakeGateway gateway = new FakeGateway();
                ControllerFixture boat = boat(gateway, Profile.load("demo"), 30)) {
            gateway.keepSaying(BUS);
            patiently().until(() -> reading(boat, "depth_m") == 6 && reading(boat, "speed_kn") > 0);
            gateway.say("18EA5001 14 F0 01");
            assertThat(boat.command("anchor", "{\"action\":\"deploy\",\"scope\":2}")
                            .accepted())
                    .isTrue();
            assertThat(boat.command("thruster", "deploy").accepted()).isTrue();
            boat.awaitState("anchor", "deployed");
            boat.awaitState("thruster", "deployed");
            Boats.pass(boat, 2);
            int settled = gateway.heard().size();
            patiently().until(() -> gateway.heard().size() > settled + 12);

            List<JsonNode> messages = canboat.decode(gateway.heard());
            assertHas(messages.get(0), "{'pgn':60928,'src':80}");
            assertHas(last(messages, 126996), "{'modelId':'Deckhand','modelSerialCode':'demo'}");
            assertThat(last(messages, 128777).get("rodeCounterValue").asDouble())
                    .isCloseTo(boat.value("plant.anchor.rode_m"), within(0.4))
                    .isBetween(12.0, 18.0);
            assertHas(
                    last(messages, 128777),
                    "{'anchorDockingStatus':'Not docked','windlassMotionStatus':'Windlass stopped'}");
            assertThat(last(messages, 128778).get("controllerVoltage").asDouble())
                    .isCloseTo(boat.view("anchor").number("supply_v"), within(1.0));
            assertHas(last(messages, 128006), "{'directionControl':'Ready','speedControl':0}");
        }
    }

    @Test
    void recognisesNmea0183CountsWhatItSkipsAndSendsNoFrames() throws Exception {
        try (FakeGateway gateway = new FakeGateway();
                ControllerFixture boat = boat(gateway, Profile.load("thruster"), 1)) {
            gateway.keepSaying(sentence("SDDPT,12.5,0.5"), sentence("VWVHW,,T,,M,6.2,N,,K"));
            patiently().until(() -> reading(boat, "depth_m") == 13 && reading(boat, "speed_kn") > 6);
            assertThat(boat.command("thruster", "deploy").message()).contains("6.2 kn");
            gateway.say("$SDDPT,2.5,0.5*00");
            gateway.say("x".repeat(100_000));
            gateway.say("Welcome to the gateway");
            patiently().until(() -> reading(boat, "nmea_junk") == 2);
            assertThat(reading(boat, "nmea_bad_checksums")).isEqualTo(1);
            // A silent gateway would by now have been taken for an NMEA 2000 bus.
            Boats.pass(boat, 2.5);
            assertThat(gateway.heard()).isEmpty();
        }
    }

    @Test
    void watchesByTheReceiversPositionAndTheCompass() throws Exception {
        try (FakeGateway gateway = new FakeGateway();
                ControllerFixture boat = boat(gateway, Profile.load("plain-windlass"), 30)) {
            gateway.keepSaying(sentence("GPGLL,5000.000,N,00100.000,W,,A"), sentence("HCHDG,10,,,10,W"));
            patiently().until(() -> reading(boat, "heading_deg") == 0);
            patiently()
                    .until(() -> boat.command("anchor", "{\"action\":\"watch\",\"radius_m\":50}")
                            .accepted());
            // The bow is 12 m north of the antenna.
            assertThat(boat.view("anchor").telemetry())
                    .containsEntry("anchor_latitude_deg", 50.000108)
                    .containsEntry("anchor_longitude_deg", -1.0);

            gateway.keepSaying(sentence("GPGLL,4959.900,N,00100.000,W,,A"), sentence("HCHDG,10,,,10,W"));
            patiently()
                    .until(() -> boat.view("anchor").warnings().stream()
                            .anyMatch(each -> each.code().equals("anchor-dragging")));
            assertThat(boat.view("anchor").number("from_anchor_m")).isCloseTo(185.3, within(1.0));
        }
    }

    @Test
    void readingsGoStaleAndComeBackWithTheGateway() throws Exception {
        Profile hasty =
                Profile.parse("boat.yaml", BuiltInProfiles.text("bow-roller").replace("stale_s: 5", "stale_s: 1"));
        try (FakeGateway gateway = new FakeGateway();
                ControllerFixture boat = boat(gateway, hasty, 1)) {
            gateway.keepSaying(BUS);
            patiently().until(() -> reading(boat, "depth_m") == 6);
            gateway.keepSaying();
            gateway.hangUp();
            patiently().until(() -> Double.isNaN(reading(boat, "depth_m")));
            assertThat(boat.command("anchor", "deploy").reason()).isEqualTo("depth-unknown");
            assertThat(boat.command("anchor", "{\"action\":\"deploy\",\"rode_m\":10}")
                            .accepted())
                    .isTrue();

            gateway.keepSaying(BUS);
            patiently().until(() -> reading(boat, "depth_m") == 6);
            assertThat(gateway.heard())
                    .as("a claim on each connection")
                    .filteredOn(line -> line.startsWith("18EEFF50"))
                    .hasSize(2);
        }
    }

    @Test
    void twoControllersWithOneBoatNameClaimDifferentNamesAndEachKeepsItsOwn() throws Exception {
        String first = claimOf("first");
        assertThat(claimOf("second")).isNotEqualTo(first);
        assertThat(claimOf("first")).isEqualTo(first);
    }

    private String claimOf(String data) throws Exception {
        try (FakeGateway gateway = new FakeGateway();
                ControllerFixture boat = ControllerFixture.start(
                        Profile.load("thruster"),
                        new Connections(folder.resolve(data), null, 0, gateway.endpoint()),
                        1)) {
            gateway.keepSaying(BUS);
            String claim =
                    patiently().until(gateway::heard, lines -> !lines.isEmpty()).get(0);
            assertThat(claim).startsWith("18EEFF50");
            return claim;
        }
    }

    private ControllerFixture boat(FakeGateway gateway, Profile profile, double speed) {
        return ControllerFixture.start(
                profile, new Connections(folder.resolve("data"), null, 0, gateway.endpoint()), speed);
    }

    private static double reading(ControllerFixture boat, String key) {
        return boat.view("boat").number(key);
    }

    private static JsonNode last(List<JsonNode> messages, int pgn) {
        return Canboat.fields(messages, pgn).stream()
                .reduce((older, newer) -> newer)
                .orElseThrow();
    }

    private static String sentence(String body) {
        return String.format(Locale.ROOT, "$%s*%02X", body, body.chars().reduce(0, (sum, c) -> sum ^ c));
    }
}
