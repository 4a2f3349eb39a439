package org.deckhand.controller.adapter.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.deckhand.controller.profile.BrokerUrl;
import org.deckhand.controller.profile.BuiltInProfiles;
import org.deckhand.controller.profile.Profile;
import org.deckhand.protocol.BadInput;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoginTest {
    @TempDir
    private Path folder;

    @Test
    void readsThePasswordFromAFileBesideTheProfile() throws IOException {
        Files.writeString(folder.resolve("secret"), "\uFEFFfrom a file\r\n");
        MqttConnectOptions options = login("tcp://pi", "username: deckhand, password_file: secret", Map.of());
        assertThat(options.getUserName()).isEqualTo("deckhand");
        assertThat(new String(options.getPassword())).isEqualTo("from a file");
    }

    @Test
    void theEnvironmentOverridesTheProfile() {
        MqttConnectOptions options = login(
                "tcp://pi",
                "username: deckhand, password_file: missing",
                Map.of("DECKHAND_MQTT_USERNAME", "other", "DECKHAND_MQTT_PASSWORD", "from outside"));
        assertThat(options.getUserName()).isEqualTo("other");
        assertThat(new String(options.getPassword())).isEqualTo("from outside");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   tcp://pi | password: hunter2                   | must not stand in the profile
   tcp://pi | broker: "tcp://me:hunter2@pi"       | must not hold a user or password
   tcp://pi | password_file: secret               | needs a user
   tcp://pi | username: a, password_file: missing | missing
   tcp://pi | ca_file: secret                     | is not encrypted
   ssl://pi | ca_file: secret                     | must be a PEM file
   ssl://pi | certificate_file: secret            | needs both
   tcp://pi | signal_k_topic: "a/#"               | no wildcard
   """)
    void refusesAMistakeWithoutQuotingTheSecret(String url, String settings, String words) throws IOException {
        Files.writeString(folder.resolve("secret"), "hunter2\n");
        assertThatThrownBy(() -> login(url, settings, Map.of()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("hunter2");
    }

    private MqttConnectOptions login(String url, String settings, Map<String, String> environment) {
        Profile profile = Profile.parse("boat.yaml", "mqtt: {" + settings + "}\n" + BuiltInProfiles.text("bow-roller"));
        MqttConnectOptions options = new MqttConnectOptions();
        new Login(BrokerUrl.parse(url), profile.mqtt(), folder.resolve("boat.yaml"), environment).applyTo(options);
        return options;
    }
}
