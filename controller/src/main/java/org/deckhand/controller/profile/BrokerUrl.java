package org.deckhand.controller.profile;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deckhand.protocol.BadInput;

/** Where the broker is. */
public record BrokerUrl(String host, int port, boolean tls) {
    private static final Map<String, Boolean> ENCRYPTED =
            Map.of("tcp", false, "mqtt", false, "ssl", true, "mqtts", true, "tls", true);
    private static final Pattern FORM =
            Pattern.compile("(?:([A-Za-z]+)://)?([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?/?");

    /** Reads {@code tcp://HOST:PORT} or {@code ssl://HOST:PORT}. A refusal never quotes the text, which may hold a password. */
    public static BrokerUrl parse(String text) {
        if (text.contains("@")) {
            throw new BadInput(
                    "The broker's URL must not hold a user or password, which others could read there. "
                            + "Use mqtt.username and mqtt.password_file, or DECKHAND_MQTT_USERNAME and DECKHAND_MQTT_PASSWORD.");
        }
        Matcher url = FORM.matcher(text.strip());
        if (!url.matches()) {
            throw new BadInput("The broker's URL must have the form tcp://HOST:PORT, or ssl://HOST:PORT for TLS.");
        }
        String scheme = url.group(1) == null ? "tcp" : url.group(1).toLowerCase(Locale.ROOT);
        Boolean tls = ENCRYPTED.get(scheme);
        if (tls == null) {
            throw new BadInput("The broker's URL starts with " + scheme + "://. Use tcp://, or ssl:// for TLS.");
        }
        int port = url.group(3) != null ? Integer.parseInt(url.group(3)) : tls ? 8883 : 1883;
        if (port < 1 || port > 65535) {
            throw new BadInput("The broker's port is " + port + ". It must be from 1 to 65535.");
        }
        return new BrokerUrl(url.group(2), port, tls);
    }

    @Override
    public String toString() {
        return (tls ? "ssl://" : "tcp://") + host + ":" + port;
    }
}
