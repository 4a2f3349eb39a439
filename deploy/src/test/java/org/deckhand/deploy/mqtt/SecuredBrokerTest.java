package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.Boats.awaitOnline;
import static org.deckhand.deploy.mqtt.BrokerFiles.PASSWORD;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.deploy.ControllerFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The controller on the shipped boat.conf and boat.acl. */
class SecuredBrokerTest {
    @TempDir
    private Path folder;

    private BrokerFiles pi;

    @BeforeEach
    void install() throws Exception {
        pi = new BrokerFiles(folder.resolve("mosquitto"), "deckhand", "dashboard", "helm");
    }

    @Test
    void aDashboardReadsEverythingAndOnlyTheHelmCommands() throws Exception {
        try (Mosquitto broker = pi.start(pi.shipped("boat.conf"));
                Subscriber dashboard = pi.overTls("dashboard", "#");
                Subscriber shared = pi.overTls("helm", ROOT + "#");
                ControllerFixture boat = boat(pi.trust() + ", " + pi.login(PASSWORD))) {
            awaitOnline(dashboard);
            dashboard.publish(ROOT + "anchor/command", "deploy", false);
            dashboard.publish(ROOT + "anchor/state", "{\"state\":\"forged\"}", true);
            Boats.order(shared, "anchor", "{\"id\":\"helm\",\"action\":\"open\"}");
            Boats.awaitState(dashboard, "anchor", "ready");

            assertThat(shared.on(ROOT + "anchor/reply"))
                    .extracting(reply -> reply.field("id"))
                    .containsExactly("helm");
            assertThat(shared.all()).noneMatch(heard -> heard.text().contains("forged"));
            for (String topic : List.of(
                    ROOT + "anchor/telemetry",
                    ROOT + "anchor/event",
                    "signalk/delta",
                    "homeassistant/sensor/deckhand_demo/anchor_state/config")) {
                assertThat(dashboard.first(topic).json()).isNotEmpty();
            }
            assertThatThrownBy(() -> new Subscriber(pi.plainUrl(), "#")).hasMessageContaining("Not authorized");
        }
    }

    @Test
    void namesAWrongPasswordAndShowsItNowhere() throws Exception {
        String wrong = "not-the-pa55word";
        try (Mosquitto broker = pi.start(pi.shipped("boat.conf"));
                CapturedLog log = new CapturedLog()) {
            try (ControllerFixture boat = boat(pi.trust() + ", " + pi.login(wrong))) {
                log.await("it refused the login");
                String site = boat.station().addresses().get(0).replaceAll(".*(http://[^/]+).*", "$1");
                for (String page :
                        List.of("/", "/api/boat", "/api/status", "/api/signals", "/api/events", "/metrics")) {
                    try (InputStream body = URI.create(site + page).toURL().openStream()) {
                        assertThat(new String(body.readAllBytes(), StandardCharsets.UTF_8))
                                .as(page)
                                .isNotEmpty()
                                .doesNotContain(wrong);
                    }
                }
            }
            assertThat(log.text()).doesNotContain(wrong);
        }
        StringBuilder journal = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder.resolve("data"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                journal.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        assertThat(journal.indexOf("password_file"))
                .as("the profile is in it, as plain text")
                .isNotNegative();
        assertThat(journal.indexOf(wrong)).isNegative();
    }

    @Test
    void tellsNothingToABrokerWhoseCertificateIsForAnotherHost() throws Exception {
        pi.issue("broker", "DNS:another.invalid");
        assertRefused(
                pi.shipped("boat.conf"),
                pi.trust() + ", " + pi.login(PASSWORD),
                "its certificate is not accepted",
                "127.0.0.1 found");
    }

    @Test
    void tellsNothingToABrokerOfAnUnknownAuthority() throws Exception {
        assertRefused(
                pi.shipped("boat.conf"), pi.login(PASSWORD), "its certificate is not accepted", "certification path");
    }

    @Test
    void logsInByClientCertificate() throws Exception {
        pi.issue("deckhand", "DNS:deckhand.invalid");
        String identity =
                ", certificate_file: '" + pi.file("deckhand.crt") + "', key_file: '" + pi.file("deckhand.key") + "'";
        try (Mosquitto broker = pi.start(demandingCertificates());
                Subscriber shared = pi.onBoard("helm", ROOT + "#");
                ControllerFixture boat = boat(pi.trust() + identity)) {
            awaitOnline(shared);
            Boats.order(shared, "anchor", "stop");
            assertThat(broker.log()).contains("u'deckhand'");
        }
    }

    @Test
    void isTurnedAwayWithoutTheClientCertificateThatTheBrokerDemands() throws Exception {
        assertRefused(
                demandingCertificates(),
                pi.trust() + ", " + pi.login(PASSWORD),
                "check the port and the client certificate");
    }

    private String demandingCertificates() throws IOException {
        return pi.shipped("boat.conf").replace("#require_", "require_").replace("#use_", "use_");
    }

    private void assertRefused(String settings, String mqtt, String... words) throws Exception {
        try (Mosquitto broker = pi.start(settings);
                CapturedLog log = new CapturedLog();
                ControllerFixture boat = boat(mqtt)) {
            log.await("is away");
            assertThat(log.text()).contains(words);
            assertThat(broker.log()).doesNotContain("u'deckhand'");
        }
    }

    private ControllerFixture boat(String mqtt) {
        return Boats.on(pi.tlsUrl(), Boats.profile("bow-roller", "mqtt: {" + mqtt + "}"), folder, 20);
    }
}
