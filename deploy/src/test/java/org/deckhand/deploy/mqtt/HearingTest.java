package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.Boats.awaitOnline;
import static org.deckhand.deploy.mqtt.Boats.awaitWarnings;
import static org.deckhand.deploy.mqtt.Boats.order;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.Cli;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.mqtt.Subscriber.Heard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is on the broker, a stop gets through, or the controller says that it would not. */
class HearingTest {
    private static final Profile QUICK = Boats.profile("bow-roller", "mqtt: {keep_alive_s: 1}");
    private static final String WRITES = "topic write deckhand/+/status\ntopic write deckhand/+/+/reply\n";
    private static final String READS = "topic read deckhand/+/+/command\n";
    private static final String CALLS = "topic write deckhand/+/status/command\n";

    @TempDir
    private Path folder;

    @Test
    void takesCommandsPastTopicsThatPahoRejects() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                PlainClient crew = new PlainClient(broker.port());
                Subscriber watcher = new Subscriber(broker.url(), ROOT + "+/reply")) {
            List<String> odd =
                    List.of("⚓\uFE0F", "２", "\uFEFFanchor", "\uFFFD", "\uFDF2", "%41", "\uFE0F".repeat(20_000));
            for (String name : odd) {
                crew.publish(ROOT + name + "/command", "deploy", true);
            }
            crew.publish("homeassistant/sensor/deckhand_demo/⚓\uFE0F/config", "{}", true);
            crew.subscribe(ROOT + "status");
            try (ControllerFixture boat = Boats.on(broker.url(), QUICK, folder, 1)) {
                assertThat(crew.next()).endsWith("online");
                order(watcher, "anchor", "deploy");
                for (String name : odd) {
                    crew.publish(ROOT + name + "/command", "stop", false);
                }
                order(watcher, "anchor", "stop");
                assertThat(boat.view("anchor").busy()).isFalse();
                assertThat(watcher.first(ROOT + "%41/reply").field("reason")).isEqualTo("unknown-device");
                assertThat(broker.log()).containsOnlyOnce("as deckhand-demo");
            }
        }
    }

    @Test
    void worksUnderNamesThatPahoRejects() throws Exception {
        Profile profile = Profile.parse(
                "boat.yaml",
                BuiltInProfiles.text("bow-roller")
                                .replace("boat: demo", "boat: 海丸２")
                                .replace("\n  anchor:", "\n  ｱﾝｶｰ１:")
                        + "\nmqtt: {username: 船長１}");
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                PlainClient crew = new PlainClient(broker.port())) {
            crew.subscribe("deckhand/海丸２/status");
            crew.subscribe("deckhand/海丸２/ｱﾝｶｰ１/reply");
            try (ControllerFixture boat = Boats.on(cable.url(), profile, folder, 1)) {
                assertThat(crew.next()).isEqualTo("deckhand/海丸２/status online");
                crew.publish("deckhand/海丸２/ｱﾝｶｰ１/command", "stop", false);
                assertThat(crew.next()).contains("ｱﾝｶｰ１: stop accepted");
                assertThat(broker.log()).contains("as deckhand-海丸２", "船長１");
                cable.unplug();
                assertThat(crew.next()).as("the will").isEqualTo("deckhand/海丸２/status offline");
            }
        }
    }

    @Test
    void givesUpAConnectionThatOnlySends() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                Subscriber crew = new Subscriber(broker.url(), ROOT + "#");
                ControllerFixture boat = Boats.on(cable.url(), QUICK, folder, 1)) {
            awaitOnline(crew);
            cable.deafen();
            crew.first(ROOT + "status", status -> status.text().equals("offline"));
            awaitOnline(crew);
            order(crew, "anchor", "stop");
        }
    }

    @Test
    void saysOfflineWhileTheBrokerSilentlyKeepsCommandsBack() throws Exception {
        try (Mosquitto broker = guarded(WRITES + READS + CALLS);
                Subscriber crew = crew(broker);
                ControllerFixture boat = Boats.on(broker.url(), QUICK, folder, 1)) {
            awaitOnline(crew);
            allow(WRITES + CALLS);
            broker.reload();
            awaitWarnings(boat, "commands-unheard");
            assertThat(crew.on(ROOT + "status"))
                    .extracting(Heard::text)
                    .startsWith("online", "offline")
                    .containsOnlyOnce("online");

            allow(WRITES + READS + CALLS);
            broker.reload();
            awaitOnline(crew);
            awaitWarnings(boat);
            order(crew, "anchor", "stop");
        }
    }

    @Test
    void worksUnderAnAclWithNoRollCallAndWarnsUntilACommandHasCome() throws Exception {
        try (Mosquitto broker = guarded(WRITES + READS);
                Subscriber crew = crew(broker);
                ControllerFixture boat = Boats.on(broker.url(), QUICK, folder, 1)) {
            awaitWarnings(boat, "commands-unproven");
            order(crew, "anchor", "stop");
            awaitWarnings(boat);
            assertThat(crew.on(ROOT + "status")).extracting(Heard::text).containsExactly("online");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoControllersWithOneNameBothStayConnectedAndSayWhy(boolean rollCallAllowed) throws Exception {
        try (Mosquitto broker = guarded(WRITES + READS + (rollCallAllowed ? CALLS : ""));
                Subscriber crew = crew(broker);
                ControllerFixture first = Boats.on(broker.url(), QUICK, folder.resolve("first"), 1)) {
            awaitOnline(crew);
            try (ControllerFixture second = Boats.on(broker.url(), QUICK, folder.resolve("second"), 1)) {
                if (rollCallAllowed) {
                    awaitWarnings(first, "name-shared");
                    awaitWarnings(second, "name-shared");
                } else {
                    Subscriber.patiently()
                            .until(() -> (first.view("boat").warnings() + " "
                                            + second.view("boat").warnings())
                                    .contains("CLIENT_ID_TAKEN"));
                }
                int connections = broker.log().split("as deckhand-demo", -1).length;
                long[] before = {first.hub().stops("anchor"), second.hub().stops("anchor")};
                for (int i = 0; i < 20; i++) {
                    crew.publish(ROOT + "anchor/command", "stop", false);
                    Boats.pass(first, 0.1);
                }
                Subscriber.patiently()
                        .until(() -> first.hub().stops("anchor") == before[0] + 20
                                && second.hub().stops("anchor") == before[1] + 20);
                assertThat(broker.log().split("as deckhand-demo", -1)).hasSize(connections);
                crew.forget();
            }
            if (rollCallAllowed) {
                crew.first(ROOT + "status", status -> status.text().equals("offline"));
                awaitWarnings(first);
                awaitOnline(crew);
            }
        }
    }

    /** The controller, which gives no user name, has these rights. The crew has all. */
    private Mosquitto guarded(String rights) throws IOException {
        int port = Cli.freePort();
        return new Mosquitto(
                        folder,
                        port,
                        "listener " + port + " 127.0.0.1\nallow_anonymous true\nset_tcp_nodelay true\nacl_file "
                                + allow(rights) + "\n")
                .start();
    }

    private Path allow(String rights) throws IOException {
        return Files.writeString(folder.resolve("acl"), rights + "user crew\ntopic readwrite #\n");
    }

    private static Subscriber crew(Mosquitto broker) throws Exception {
        return new Subscriber(broker.url(), ROOT + "#", options -> options.setUserName("crew"));
    }
}
