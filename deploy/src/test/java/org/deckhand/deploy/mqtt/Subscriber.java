package org.deckhand.deploy.mqtt;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.awaitility.core.ConditionFactory;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Somebody's MQTT client, which keeps all that it hears. */
public final class Subscriber implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final MqttClient client;
    private final Queue<Heard> heard = new ConcurrentLinkedQueue<>();

    public record Heard(String topic, String text, int qos, boolean retained) {
        public JsonNode json() {
            try {
                return JSON.readTree(text);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }

        public String field(String key) {
            return json().path(key).asText();
        }
    }

    public Subscriber(String url, String filter) throws MqttException {
        this(url, filter, options -> {});
    }

    public Subscriber(String url, String filter, Consumer<MqttConnectOptions> adjust) throws MqttException {
        client = new MqttClient(url, MqttClient.generateClientId(), new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(10_000);
        adjust.accept(options);
        client.connect(options);
        client.subscribe(
                filter,
                1,
                (topic, message) -> heard.add(new Heard(
                        topic,
                        new String(message.getPayload(), StandardCharsets.UTF_8),
                        message.getQos(),
                        message.isRetained())));
    }

    public static ConditionFactory patiently() {
        return await().atMost(Duration.ofSeconds(90)).pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(20));
    }

    public void publish(String topic, String text, boolean retained) throws MqttException {
        client.publish(topic, text.getBytes(StandardCharsets.UTF_8), 1, retained);
    }

    /** At QoS 0, without waiting for the broker. */
    public void toss(String topic, String text) throws MqttException {
        client.publish(topic, text.getBytes(StandardCharsets.UTF_8), 0, false);
    }

    public List<Heard> all() {
        return List.copyOf(heard);
    }

    public List<Heard> on(String topic) {
        return heard.stream().filter(message -> message.topic().equals(topic)).toList();
    }

    /** The first such message, once there is one. */
    public Heard first(String topic, Predicate<Heard> wanted) {
        return patiently()
                .alias("a message on " + topic)
                .until(() -> on(topic).stream().filter(wanted).findFirst(), Optional::isPresent)
                .orElseThrow();
    }

    public Heard first(String topic) {
        return first(topic, any -> true);
    }

    /** The newest message, once there is one. */
    public Heard latest(String topic) {
        List<Heard> all = patiently().alias("a message on " + topic).until(() -> on(topic), some -> !some.isEmpty());
        return all.get(all.size() - 1);
    }

    public void forget() {
        heard.clear();
    }

    /** Drops the socket without a goodbye, as a lost link does. */
    public void vanish() throws MqttException {
        client.disconnectForcibly(0, 1, false);
    }

    @Override
    public void close() throws MqttException {
        if (client.isConnected()) {
            vanish();
        }
        client.close(true);
    }
}
