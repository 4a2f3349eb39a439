package org.deckhand.controller.adapter.mqtt;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import org.deckhand.controller.config.PemFiles;
import org.deckhand.controller.config.SecretFile;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.MqttSettings;
import org.deckhand.protocol.BadInput;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** How the controller and the broker prove themselves to each other. The only holder of the secrets, and it prints none. */
final class Login {
    private static final String PREFIX = "DECKHAND_MQTT_";

    private final Path profile;
    private final Map<String, String> environment;
    private final Optional<String> username;
    private final Optional<char[]> password;
    private final @Nullable SSLSocketFactory tls;

    /** Reads every file at once, so that a wrong one stops the start. The environment overrides the profile. */
    Login(BrokerUrl url, MqttSettings settings, Path profile, Map<String, String> environment) {
        this.profile = profile;
        this.environment = environment;
        username = variable("USERNAME").or(settings::username);
        password = variable("PASSWORD")
                .or(() -> file("PASSWORD_FILE", settings.passwordFile()).map(SecretFile::read))
                .map(String::toCharArray);
        if (password.isPresent() && username.isEmpty()) {
            throw new BadInput("The MQTT password needs a user. Set mqtt.username, or " + PREFIX + "USERNAME.");
        }
        Optional<Path> authority = file("CA_FILE", settings.caFile());
        Optional<Path> certificate = file("CERTIFICATE_FILE", settings.certificateFile());
        Optional<Path> key = file("KEY_FILE", settings.keyFile());
        if (certificate.isPresent() != key.isPresent()) {
            throw new BadInput("An MQTT client certificate needs both certificate_file and key_file.");
        }
        if (!url.tls() && (authority.isPresent() || certificate.isPresent())) {
            throw new BadInput(
                    "MQTT certificates are set, but " + url + " is not encrypted. Start the URL with ssl://.");
        }
        tls = url.tls() ? sockets(authority, certificate, key) : null;
    }

    void applyTo(MqttConnectOptions options) {
        username.map(TopicEscapes::escape).ifPresent(options::setUserName);
        password.ifPresent(options::setPassword);
    }

    @Nullable
    SSLSocketFactory tls() {
        return tls;
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(PREFIX + name)).filter(value -> !value.isEmpty());
    }

    private Optional<Path> file(String variable, Optional<Path> inProfile) {
        return variable(variable).map(Path::of).or(() -> inProfile.map(profile::resolveSibling));
    }

    private static SSLSocketFactory sockets(Optional<Path> authority, Optional<Path> certificate, Optional<Path> key) {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(
                    certificate.isPresent() ? PemFiles.keyManagers(certificate.get(), key.orElseThrow()) : null,
                    authority.isPresent() ? PemFiles.trustManagers(authority.get()) : null,
                    null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new BadInput("The MQTT certificates cannot be used: " + e.getMessage(), e);
        }
    }
}
