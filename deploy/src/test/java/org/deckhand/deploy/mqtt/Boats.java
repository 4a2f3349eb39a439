package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.deckhand.controller.core.Finding;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.deploy.ControllerFixture;
import org.deckhand.deploy.station.Connections;
import org.deckhand.sim.rig.Rig;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Controllers for tests of the networks. */
public final class Boats {
    public static final String ROOT = "deckhand/demo/";

    private Boats() {}

    /** A built-in profile with more top-level YAML. */
    public static Profile profile(String builtIn, String more) {
        return Profile.parse("boat.yaml", more + "\n" + BuiltInProfiles.text(builtIn));
    }

    static ControllerFixture on(String brokerUrl, Profile profile, Path folder, double speed) {
        return ControllerFixture.start(
                profile, new Connections(folder.resolve("data"), BrokerUrl.parse(brokerUrl), 0, null), speed);
    }

    static ControllerFixture on(String brokerUrl, String builtIn, Path folder, double speed) {
        return on(brokerUrl, Profile.load(builtIn), folder, speed);
    }

    /** Lets this much of the simulation's time go by. */
    public static void pass(ControllerFixture boat, double seconds) {
        double endS = boat.call(Rig::nowS) + seconds;
        boat.station().simulated().await(rig -> rig.nowS() >= endS);
    }

    static void awaitOnline(Subscriber watcher) {
        Subscriber.patiently()
                .until(() -> watcher.latest(ROOT + "status").text().equals("online"));
    }

    static void awaitState(Subscriber watcher, String device, String state) {
        Subscriber.patiently()
                .untilAsserted(() -> assertThat(
                                watcher.latest(ROOT + device + "/state").field("state"))
                        .as(() -> "after "
                                + watcher.on(ROOT + device + "/event").stream()
                                        .map(event -> event.field("message"))
                                        .toList())
                        .isEqualTo(state));
    }

    static void awaitWarnings(ControllerFixture boat, String... codes) {
        Subscriber.patiently()
                .untilAsserted(() -> assertThat(boat.view("boat").warnings())
                        .extracting(Finding::code)
                        .filteredOn(code -> !code.equals("machine-too-slow"))
                        .containsExactly(codes));
    }

    /** Sends a command, and gives the next reply from that device. */
    static Subscriber.Heard ask(Subscriber watcher, String device, String payload) throws MqttException {
        String replies = ROOT + device + "/reply";
        int before = watcher.on(replies).size();
        watcher.publish(ROOT + device + "/command", payload, false);
        return Subscriber.patiently()
                .until(() -> watcher.on(replies), heard -> heard.size() > before)
                .get(before);
    }

    static void order(Subscriber watcher, String device, String payload) throws MqttException {
        Subscriber.Heard reply = ask(watcher, device, payload);
        assertThat(reply.field("accepted")).as(reply.text()).isEqualTo("true");
    }

    /** Waits until the watcher has each of the device's events so far, and checks that they first came in order. */
    static void awaitEveryEvent(Subscriber watcher, ControllerFixture boat, String device) {
        List<Long> all = LongStream.rangeClosed(1, boat.hub().events().lastSeq(device))
                .boxed()
                .toList();
        assertThat(all).isNotEmpty();
        Subscriber.patiently()
                .untilAsserted(() -> assertThat(watcher.on(ROOT + device + "/event").stream()
                                .map(event -> event.json().get("seq").asLong())
                                .distinct()
                                .limit(all.size())
                                .toList())
                        .isEqualTo(all));
    }
}
