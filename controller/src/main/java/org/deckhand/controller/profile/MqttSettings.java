package org.deckhand.controller.profile;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.deckhand.controller.config.Node;
import org.deckhand.protocol.BadInput;

/**
 * The profile's {@code mqtt} section. It names the files that hold secrets, and holds none itself.
 *
 * @param discoveryPrefix where Home Assistant looks for entities; empty if they are not announced
 * @param signalKTopic empty if no deltas are sent
 */
public record MqttSettings(
        Optional<BrokerUrl> broker,
        Optional<String> clientId,
        int keepAliveS,
        Optional<String> username,
        Optional<Path> passwordFile,
        Optional<Path> caFile,
        Optional<Path> certificateFile,
        Optional<Path> keyFile,
        Optional<String> discoveryPrefix,
        Optional<String> signalKTopic) {
    private static final Pattern TOPIC = Pattern.compile("[\\w.-]{1,64}(?:/[\\w.-]{1,64}){0,7}");

    public static MqttSettings read(Node section) {
        section.forbid(
                "password",
                "must not stand in the profile, which is copied into the journal. Use password_file, or DECKHAND_MQTT_PASSWORD.");
        return new MqttSettings(
                section.find("broker").map(MqttSettings::url),
                section.find("client_id").map(Node::name),
                section.get("keep_alive_s", 10).integer(1, 600),
                section.find("username").map(Node::text),
                section.find("password_file").map(MqttSettings::file),
                section.find("ca_file").map(MqttSettings::file),
                section.find("certificate_file").map(MqttSettings::file),
                section.find("key_file").map(MqttSettings::file),
                topicIf(section.get("home_assistant", true), section.get("discovery_prefix", "homeassistant")),
                topicIf(section.get("signal_k", true), section.get("signal_k_topic", "signalk/delta")));
    }

    private static BrokerUrl url(Node node) {
        String text = node.text();
        try {
            return BrokerUrl.parse(text);
        } catch (BadInput e) {
            throw node.error(String.valueOf(e.getMessage()));
        }
    }

    private static Path file(Node node) {
        try {
            return Path.of(node.text());
        } catch (InvalidPathException e) {
            throw node.error("cannot be a file's name: " + e.getReason() + ".");
        }
    }

    private static Optional<String> topicIf(Node wanted, Node topic) {
        if (!TOPIC.matcher(topic.text()).matches()) {
            throw topic.error(
                    "must be a topic of plain letters and digits, with \"/\" between its levels and no wildcard.");
        }
        return wanted.bool() ? Optional.of(topic.text()) : Optional.empty();
    }
}
