package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deckhand.deploy.mqtt.Boats.ROOT;
import static org.deckhand.deploy.mqtt.Boats.awaitEveryEvent;
import static org.deckhand.deploy.mqtt.Boats.awaitOnline;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.deckhand.deploy.ControllerFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutageTest {
    @TempDir
    private Path folder;

    @Test
    void eventsThatAStalledLinkSwallowedArriveLaterInOrder() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                Subscriber shore = new Subscriber(broker.url(), ROOT + "#");
                ControllerFixture boat = Boats.on(cable.url(), "bow-roller", folder, 30)) {
            awaitOnline(shore);
            cable.stall();
            raiseEvents(boat, 15);
            cable.unplug();
            assertThat(shore.first(ROOT + "status", status -> status.text().equals("offline"))
                            .qos())
                    .isEqualTo(1);
            raiseEvents(boat, 15);
            Subscriber.patiently().until(() -> boat.view("boat").number("dropped_telemetry") > 0);
            cable.mend();

            assertThat(boat.hub().events().lastSeq("anchor")).isGreaterThan(100);
            awaitEveryEvent(shore, boat, "anchor");
        }
    }

    @Test
    void eventsOfAnEarlierRunWithNoBrokerComeFromTheJournal() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                Subscriber shore = new Subscriber(broker.url(), ROOT + "#")) {
            cable.unplug();
            try (ControllerFixture boat = Boats.on(cable.url(), "bow-roller", folder, 30)) {
                raiseEvents(boat, 2);
            }
            try (ControllerFixture boat = Boats.on(broker.url(), "bow-roller", folder, 30)) {
                awaitEveryEvent(shore, boat, "anchor");
                assertThat(shore.on(ROOT + "anchor/event"))
                        .filteredOn(event -> event.field("type").equals("fault"))
                        .hasSize(2);
            }
        }
    }

    @Test
    void givesUpABrokerThatHasGoneSilentAndFindsItAgain() throws Exception {
        try (Mosquitto broker = Mosquitto.started(folder);
                Cable cable = new Cable(broker.port());
                Subscriber shared = new Subscriber(broker.url(), ROOT + "#");
                CapturedLog log = new CapturedLog();
                ControllerFixture boat =
                        Boats.on(cable.url(), Boats.profile("bow-roller", "mqtt: {keep_alive_s: 1}"), folder, 1)) {
            awaitOnline(shared);
            cable.stall();
            log.await("it does not answer");
            cable.unplug();
            shared.forget();
            cable.mend();

            assertThat(shared.first(ROOT + "anchor/state").field("state"))
                    .isEqualTo(boat.view("anchor").state());
            Boats.order(shared, "anchor", "stop");
        }
    }

    @Test
    void leavesNoThreadBehindOverBrokerRestarts() throws Exception {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Supplier<List<String>> threads = () -> Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .map(Thread::getName)
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith("mqtt"))
                .toList();
        try (Mosquitto broker = Mosquitto.prepare(folder);
                CapturedLog log = new CapturedLog();
                ControllerFixture boat = Boats.on(broker.url(), "bow-roller", folder, 1)) {
            log.await("Connection refused");
            for (int round = 1; round <= 2; round++) {
                broker.start();
                Subscriber.patiently().until(() -> broker.log().contains("as deckhand-demo"));
                assertThat(threads.get()).anyMatch(name -> name.endsWith("deckhand-demo"));
                broker.close();
                Subscriber.patiently()
                        .untilAsserted(
                                () -> assertThat(threads.get()).containsExactlyInAnyOrder("mqtt", "mqtt-telemetry"));
            }
        }
        Subscriber.patiently().untilAsserted(() -> assertThat(threads.get()).isEmpty());
    }

    /** Each round latches a fault and resets it. */
    static void raiseEvents(ControllerFixture boat, int rounds) {
        for (int i = 0; i < rounds; i++) {
            boat.set("plant.boat.estop", 1);
            Boats.pass(boat, 0.2);
            boat.set("plant.boat.estop", 0);
            Boats.pass(boat, 0.5);
            assertThat(boat.command("anchor", "reset").accepted()).isTrue();
        }
    }
}
