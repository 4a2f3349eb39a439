package org.deckhand.deploy.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.deckhand.controller.config.PemFiles;
import org.deckhand.deploy.Cli;
import org.deckhand.testing.GeneratedDoc;
import org.deckhand.testing.OutsideProgram;
import org.deckhand.testing.Tool;
import org.eclipse.paho.client.mqttv3.MqttException;

/** The shipped Mosquitto files, installed in a folder as the manual says, with free loopback ports in place of theirs. */
final class BrokerFiles {
    static final String PASSWORD = "sw0rdfish-and-chips";
    private static final Path SHIPPED = GeneratedDoc.ROOT.resolve("deploy/mosquitto");
    final int plainPort = Cli.freePort();
    final int tlsPort = Cli.freePort();
    private final Path folder;

    /** The broker's certificate names 127.0.0.1. Every user has the same password. */
    BrokerFiles(Path folder, String... users) throws IOException, InterruptedException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("certs"));
        for (String acl : List.of("boat.acl", "shore.acl")) {
            Files.copy(SHIPPED.resolve(acl), folder.resolve(acl));
        }
        Files.write(
                folder.resolve("passwords"),
                Stream.of(users).map(user -> user + ":" + PASSWORD).toList());
        Tool.run(folder, "", List.of(OutsideProgram.require("mosquitto_passwd").toString(), "-U", "passwords"));
        certificate("ca", "");
        issue("broker", "IP:127.0.0.1");
    }

    /** Makes NAME.crt and NAME.key, signed by this installation's authority. */
    void issue(String name, String host) throws IOException, InterruptedException {
        certificate(name, " -CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=" + host);
    }

    private void certificate(String name, String more) throws IOException, InterruptedException {
        String arguments =
                "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=NAME -keyout NAME.key -out NAME.crt"
                                .replace("NAME", name)
                        + more;
        Tool.run(
                folder.resolve("certs"),
                "",
                Stream.concat(Stream.of(OutsideProgram.require("openssl").toString()), Stream.of(arguments.split(" ")))
                        .toList());
    }

    Path file(String name) {
        return folder.resolve("certs").resolve(name);
    }

    String shipped(String name) throws IOException {
        return Files.readString(SHIPPED.resolve(name))
                .replace("/etc/mosquitto", folder.toString())
                .replace("listener 1883 ", "listener " + plainPort + " ")
                .replace("listener 8883", "listener " + tlsPort + " 127.0.0.1");
    }

    Mosquitto start(String settings) throws IOException {
        assertThat(settings.lines().filter(line -> line.matches("(listener|address) .*")))
                .as("all on loopback")
                .allMatch(line -> line.contains("127.0.0.1"));
        return new Mosquitto(folder, tlsPort, "persistence_location " + folder + "/\n" + settings).start();
    }

    String tlsUrl() {
        return "ssl://127.0.0.1:" + tlsPort;
    }

    String plainUrl() {
        return "tcp://127.0.0.1:" + plainPort;
    }

    Subscriber overTls(String user, String filter) throws GeneralSecurityException, MqttException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, PemFiles.trustManagers(file("ca.crt")), null);
        return new Subscriber(tlsUrl(), filter, options -> {
            options.setSocketFactory(context.getSocketFactory());
            options.setUserName(user);
            options.setPassword(PASSWORD.toCharArray());
        });
    }

    Subscriber onBoard(String user, String filter) throws MqttException {
        return new Subscriber(plainUrl(), filter, options -> {
            options.setUserName(user);
            options.setPassword(PASSWORD.toCharArray());
        });
    }

    /** The keys of a profile's {@code mqtt} section with which the controller logs in. */
    String login(String password) throws IOException {
        return "username: deckhand, password_file: '" + Files.writeString(folder.resolve("secret"), password + "\r\n")
                + "'";
    }

    String trust() {
        return "ca_file: '" + file("ca.crt") + "'";
    }
}
