package org.deckhand.deploy.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deckhand.deploy.mqtt.Subscriber;
import org.deckhand.deploy.mqtt.Subscriber.Heard;
import org.deckhand.protocol.BadInput;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
    private static List<Path> filesBefore;
    private static EmbeddedBroker broker;

    @BeforeAll
    static void start() throws IOException {
        filesBefore = workingFolder();
        broker = EmbeddedBroker.start(0);
    }

    @AfterAll
    static void stopHavingWrittenNothing() throws IOException {
        broker.close();
        assertThat(workingFolder()).isEqualTo(filesBefore);
    }

    @Test
    void flagsARetainedMessageOnlyForALaterSubscriber() throws Exception {
        try (Subscriber early = new Subscriber(broker.url(), "a/#")) {
            early.publish("a/x/state", "old", true);
            early.publish("a/x/state", "new", true);
            assertThat(early.first("a/x/state", heard -> heard.text().equals("new"))
                            .retained())
                    .isFalse();
            try (Subscriber late = new Subscriber(broker.url(), "a/+/state")) {
                assertThat(late.first("a/x/state")).isEqualTo(new Heard("a/x/state", "new", 1, true));
            }
        }
    }

    @Test
    void keepsARetainedMessageForEverySubscriberAfterItsSenderHasGone() throws Exception {
        try (Subscriber sender = new Subscriber(broker.url(), "nothing")) {
            sender.publish("b/kept", "1", true);
        }
        for (String filter : List.of("#", "b/kept", "+/kept")) {
            try (Subscriber late = new Subscriber(broker.url(), filter)) {
                assertThat(late.first("b/kept").retained()).isTrue();
            }
        }
    }

    @Test
    void forgetsWhatIsClearedOrWasNeverRetained() throws Exception {
        try (Subscriber sender = new Subscriber(broker.url(), "nothing")) {
            sender.publish("c/cleared", "1", true);
            sender.publish("c/cleared", "", true);
            sender.publish("c/passing", "2", false);
            try (Subscriber late = new Subscriber(broker.url(), "c/#")) {
                sender.publish("c/last", "3", false);
                late.first("c/last");
                assertThat(late.all()).extracting(Heard::topic).containsExactly("c/last");
            }
        }
    }

    @Test
    void publishesAndRetainsTheWillOfAClientThatVanishes() throws Exception {
        byte[] will = "offline".getBytes(StandardCharsets.UTF_8);
        try (Subscriber watcher = new Subscriber(broker.url(), "d/#");
                Subscriber doomed =
                        new Subscriber(broker.url(), "nothing", o -> o.setWill("d/status", will, 1, true))) {
            doomed.vanish();
            assertThat(watcher.first("d/status").text()).isEqualTo("offline");
        }
        try (Subscriber late = new Subscriber(broker.url(), "d/status")) {
            assertThat(late.first("d/status").retained()).isTrue();
        }
    }

    @Test
    void namesATakenPortAndTheWayOut() {
        assertThatThrownBy(() -> EmbeddedBroker.start(broker.port()))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("port " + broker.port(), "in use", "--mqtt-port");
    }

    private static List<Path> workingFolder() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(""))) {
            return files.sorted().toList();
        }
    }
}
